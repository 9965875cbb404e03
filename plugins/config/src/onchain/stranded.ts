import {
  allowedAssets,
  allowedBorrowMarkets,
  allowedLendMarkets,
  approvalsOn,
  type Context,
  createContext,
  describeAmount,
  loadConfig,
  loadNamespace,
  mindingOtherAccounts,
  protocolFor,
  sameAddress,
  type Session,
  sleep,
  type ActionsConfig,
  type Token,
  type WalletContext,
  walletInUse,
} from '@actions-cli/core'
import type {Address} from 'viem'

const PATIENCE_MS = 4000

/** Something that commands can reach, and a reading of what the wallet has in it. */
interface Place {
  id: string
  name: string
  chainId: number
  /** The token, or the contract that the wallet may have approved. */
  address?: string
  held(context: Context, owner: Address): Promise<string[]>
}

function placesIn(config: ActionsConfig): Place[] {
  const tokens = allowedAssets(config).flatMap((asset) =>
    (Object.entries(asset.address) as [string, Token][]).map(([chainId, token]): Place => ({
      id: `asset ${chainId} ${token}`,
      name: `${asset.metadata.symbol} on chain ${chainId}`,
      chainId: Number(chainId),
      address: token,
      async held(context, owner) {
        const balance = await context.chain(Number(chainId)).balanceOf(token, owner)
        return balance ? [describeAmount(balance, asset)] : []
      },
    })),
  )
  const deposits = allowedLendMarkets(config).map((market): Place => ({
    id: `lend ${market.chainId} ${market.address}`,
    name: market.name,
    chainId: market.chainId,
    address: market.address,
    async held(context, owner) {
      const load = await loadNamespace(context, 'lend', ({lender}) => lender.provider(context))
      const {balance} = await (await load(market)).provider.getPosition(market, owner)
      return balance ? [`a deposit of ${describeAmount(balance, market.asset)}`] : []
    },
  }))
  const loans = allowedBorrowMarkets(config).map((market): Place => ({
    id: `borrow ${market.chainId} ${market.marketId}`,
    name: market.name,
    chainId: market.chainId,
    async held(context, owner) {
      const {borrower} = await (await protocolFor(context.cli, 'borrow', market.provider)).borrow!()
      const {borrowAmount, collateralAmount} = await borrower.readStanding(context.chain(market.chainId), market, owner)
      return [
        ...(collateralAmount ? [`collateral of ${describeAmount(collateralAmount, market.collateralAsset)}`] : []),
        ...(borrowAmount ? [`a debt of ${describeAmount(borrowAmount, market.borrowAsset)}`] : []),
      ]
    },
  }))
  return [...tokens, ...deposits, ...loans]
}

/** An approval outlives its line in the config, and an RPC with few logs will no longer show it. */
async function approvalWarnings(context: WalletContext, chainId: number, lost: Place[]): Promise<string[]> {
  const isLost = (address: string): boolean =>
    lost.some((place) => place.chainId === chainId && sameAddress(place.address, address))
  const approvals = await approvalsOn({...context, warn: () => {}}, chainId)
  return approvals
    .filter(({spender, token}) => isLost(spender) || isLost(token))
    .map(({amountFormatted, spender, spenderName, symbol, token, unlimited}) => {
      const revoke = `actions wallet revoke --chain-id ${chainId} --asset ${token} --spender ${spender}`
      const first = isLost(token) ? 'Add the asset again, and end' : 'End'
      return `${spenderName} may still take ${unlimited ? 'unlimited' : amountFormatted} ${symbol} from the wallet. ${first} that with \`${revoke}\`.`
    })
}

async function fundsWarnings(context: WalletContext, {held, name}: Place): Promise<string[]> {
  const found = await held(context, context.wallet.address)
  return found.length > 0
    ? [`${name}: the wallet still has ${found.join(' and ')}, out of reach until it is added again.`]
    : []
}

async function warnOfLost(before: Context, after: ActionsConfig): Promise<void> {
  const kept = new Set(placesIn(after).map(({id}) => id))
  const lost = placesIn(before.config).filter(({id}) => !kept.has(id))
  // An operator may edit the config on a machine that has no key.
  const wallet = lost.length > 0 && (await walletInUse(before, {}).catch(() => undefined))
  if (!wallet) return
  const giveUp = sleep(PATIENCE_MS, before.signal).then(
    () => undefined,
    () => undefined,
  )
  const context = {...before, wallet}
  const inTime = (checking: Promise<string[]>): Promise<string[] | undefined> =>
    Promise.race([checking.catch(() => undefined), giveUp])
  const chainIds = [...new Set(lost.flatMap(({address, chainId}) => (address ? [chainId] : [])))]
  const [funds, approvals] = await mindingOtherAccounts(before, {choice: {}, wallet}, () =>
    Promise.all([
      Promise.all(lost.map((place) => inTime(fundsWarnings(context, place)))),
      Promise.all(chainIds.map((chainId) => inTime(approvalWarnings(context, chainId, lost)))),
    ]),
  )
  for (const warning of [...funds, ...approvals].flatMap((warnings) => warnings ?? [])) before.warn(warning)
  const unchecked = lost.filter(
    ({address, chainId}, index) => !funds[index] || (address && !approvals[chainIds.indexOf(chainId)]),
  )
  if (unchecked.length > 0) {
    before.warn(
      `Whether the wallet has funds or approvals in these is not known: ${unchecked.map(({name}) => name).join(', ')}.`,
    )
  }
}

/** Runs a change to the config, and then warns of the wallet's funds that it put out of reach. It never blocks it. */
export async function watchingFunds<Result>(
  session: Session,
  configFlag: string | undefined,
  change: () => Promise<Result>,
): Promise<Result> {
  // A config that names an unset variable can still be edited.
  const before = await createContext(session, configFlag).catch(() => undefined)
  const result = await change()
  const after = before && (await loadConfig(session, configFlag).catch(() => undefined))
  if (before && after) await warnOfLost(before, after)
  return result
}
