import {
  type ActionsError,
  allInOrder,
  allowedAssets,
  type AllowedBorrowMarket,
  allowedBorrowMarkets,
  type AllowedLendMarket,
  allowedLendMarkets,
  type Asset,
  type Chain,
  healthOf,
  isActionsError,
  protocolFor,
  tokenOn,
  type WalletContext,
} from '@actions-cli/core'

/** Something that the wallet has or owes. */
export interface Balance {
  kind: 'deposit' | 'holding' | 'loan'
  /** The token or the market that records it. Two balances with one ledger are the same money. */
  ledger: string
  chainId: number
  asset: Asset
  amount: bigint
  market?: {name: string; provider: string}
  apy?: number
  collateral?: boolean
  healthFactor?: null | number
}

export interface Failure {
  chainId: number
  what?: string
  error: ActionsError
}

/** A wrong chain or an interrupt ends the command. Any other failure costs only the part that it hit. */
export function survivable(error: unknown): ActionsError {
  if (!isActionsError(error) || ['interrupted', 'wrong_chain'].includes(error.reason)) throw error
  return error
}

const orUnknown = <T>(reading: Promise<T>): Promise<T | undefined> => reading.catch((error) => void survivable(error))

async function readHolding({wallet}: WalletContext, chain: Chain, asset: Asset): Promise<Balance[]> {
  const token = tokenOn(asset, chain.id)
  const amount = await chain.balanceOf(token, wallet.address)
  return [{kind: 'holding', ledger: token, chainId: chain.id, asset, amount}]
}

async function readDeposit(context: WalletContext, chain: Chain, market: AllowedLendMarket): Promise<Balance[]> {
  const {lender} = await (await protocolFor(context.cli, 'lend', market.provider)).lend!()
  const provider = lender.provider(context)
  const [, {balance}, receipt] = await allInOrder([
    lender.verify(context, market),
    provider.getPosition(market, context.wallet.address),
    lender.receiptToken?.(chain, market),
  ])
  const apy = balance ? (await orUnknown(provider.getMarket(market)))?.apy.total : undefined
  const {address, asset, chainId} = market
  return [{kind: 'deposit', ledger: receipt ?? address, chainId, asset, amount: balance, market, apy}]
}

async function readLoan(context: WalletContext, chain: Chain, market: AllowedBorrowMarket): Promise<Balance[]> {
  const {borrower} = await (await protocolFor(context.cli, 'borrow', market.provider)).borrow!()
  const [, {borrowAmount, collateralAmount, exposure}, ledger, terms] = await allInOrder([
    borrower.check(chain, market),
    borrower.readStanding(chain, market, context.wallet.address),
    borrower.ledger?.(chain, market),
    orUnknown(borrower.getMarket(chain, market)),
  ])
  const {borrowAsset, chainId, collateralAsset, marketId} = market
  return [
    {
      kind: 'deposit',
      ledger: ledger?.collateralToken ?? `collateral in ${marketId}`,
      ...{chainId, asset: collateralAsset, amount: collateralAmount, market, collateral: true},
      apy: ledger?.collateralApy ?? (borrower.collateralVault(market) ? undefined : 0),
    },
    {
      kind: 'loan',
      ledger: ledger?.debtToken ?? `debt in ${marketId}`,
      ...{chainId, asset: borrowAsset, amount: borrowAmount, market, apy: terms?.borrowApy},
      healthFactor: exposure ? healthOf(exposure).healthFactor : null,
    },
  ]
}

/** The first of each ledger stays, so a receipt token counts as its deposit, and a deposit that is collateral once. */
export function countOnce(balances: Balance[]): Balance[] {
  const byLedger = new Map<string, Balance>()
  for (const balance of balances) {
    const key = `${balance.chainId} ${balance.ledger.toLowerCase()}`
    const first = byLedger.get(key) ?? balance
    byLedger.set(key, {...first, collateral: first.collateral || balance.collateral})
  }
  return [...byLedger.values()].filter(({amount}) => amount > 0n)
}

/** All that the wallet has or owes on a chain, as far as the config knows. */
export async function readChain(
  context: WalletContext,
  chainId: number,
): Promise<{balances: Balance[]; failures: Failure[]}> {
  const {config} = context
  const chain = context.chain(chainId)
  const here = (market: {chainId: number}): boolean => market.chainId === chainId
  const parts = [
    ...allowedLendMarkets(config)
      .filter(here)
      .map((market) => ({what: market.name, reading: readDeposit(context, chain, market)})),
    ...allowedBorrowMarkets(config)
      .filter(here)
      .map((market) => ({what: market.name, reading: readLoan(context, chain, market)})),
    ...allowedAssets(config)
      .filter(({address}) => address[chainId])
      .map((asset) => ({what: asset.metadata.symbol, reading: readHolding(context, chain, asset)})),
  ]
  const results = await Promise.allSettled(parts.map(({reading}) => reading))
  const failures = results.flatMap((result, index) =>
    result.status === 'rejected' ? [{chainId, error: survivable(result.reason), what: parts[index]!.what}] : [],
  )
  // Deposits without the debts beside them would flatter the wallet.
  const outage = failures.find(({error}) => error.code === 'network')
  if (outage) return {balances: [], failures: [{chainId, error: outage.error}]}
  return {
    balances: countOnce(results.flatMap((result) => (result.status === 'fulfilled' ? result.value : []))),
    failures,
  }
}
