import {
  allowedBorrowMarkets,
  allowedSwapMarkets,
  type Asset,
  formatAmount,
  larger,
  sameAddress,
  shellWord,
  sum,
  tokenOn,
  type WalletContext,
} from '@actions-cli/core'
import {type Loan, loadLoans} from './markets.js'

const sameSymbol = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase()

/** The entry of a policy rule that limits by symbol. */
export function limitFor(rule: Record<string, string> | undefined, {metadata}: Asset): string | undefined {
  return Object.entries(rule ?? {}).find(([symbol]) => sameSymbol(symbol, metadata.symbol))?.[1]
}

/** What the wallet owes of this loan's asset in the chain's other markets. It is read only where the policy limits it. */
export async function owedElsewhere(context: WalletContext, {market: own}: Loan): Promise<bigint> {
  const {config, wallet} = context
  if (limitFor(config.policy.maxBorrow, own.borrowAsset) === undefined) return 0n
  const chain = context.chain(own.chainId)
  const loanOf = await loadLoans(context)
  const markets = allowedBorrowMarkets(config).filter(
    ({borrowAsset, chainId}) =>
      chainId === chain.id && sameSymbol(borrowAsset.metadata.symbol, own.borrowAsset.metadata.symbol),
  )
  const debts = await Promise.all(
    markets.map(async (market) => {
      const {protocol} = await loanOf(market)
      const [{borrowAmount}, ledger] = await Promise.all([
        protocol.readStanding(chain, market, wallet.address),
        protocol.ledger?.(chain, market),
      ])
      return {borrowAmount, isOwn: market.marketId === own.marketId, record: ledger?.debtToken ?? market.marketId}
    }),
  )
  // Markets whose debt one token records owe the same money.
  const distinct = new Map(debts.map(({borrowAmount, record}) => [record, borrowAmount]))
  for (const {isOwn, record} of debts) if (isOwn) distinct.delete(record)
  return sum([...distinct.values()])
}

/** What the wallet could sell for the debt's asset: the collateral if it holds any, or else the largest holding. */
async function assetToSell(context: WalletContext, {market}: Loan): Promise<Asset | undefined> {
  const {borrowAsset, chainId, collateralAsset} = market
  const is = (a: Asset) => (b: Asset) => sameAddress(a.address[chainId], b.address[chainId])
  const candidates = allowedSwapMarkets(context.config)
    .filter((pool) => pool.chainId === chainId && pool.assets.some(is(borrowAsset)))
    .flatMap(({assets}) => assets.filter((asset) => !is(borrowAsset)(asset)))
  const holdings = await Promise.all(
    candidates.map(async (asset) => {
      const held = await context.chain(chainId).balanceOf(tokenOn(asset, chainId), context.wallet.address)
      return {asset, whole: Number(formatAmount(held, asset.metadata.decimals))}
    }),
  )
  const held = holdings.filter(({whole}) => whole > 0).sort((a, b) => b.whole - a.whole)
  return (held.find(({asset}) => is(collateralAsset)(asset)) ?? held[0])?.asset
}

/** The command that buys what a repayment lacks, and then makes it. `step` is the repayment's own arguments. */
export async function buyAndRepay(
  context: WalletContext,
  loan: Loan,
  missing: bigint,
  step: string[],
): Promise<string | undefined> {
  const sold = await assetToSell(context, loan)
  if (!sold) return undefined
  const {borrowAsset, chainId} = loan.market
  const {decimals, symbol} = borrowAsset.metadata
  // A pool cannot price dust. What is bought beyond the need stays in the wallet.
  const least = 10n ** BigInt(Math.min(decimals, Math.max(4, decimals - 3)))
  const bought = formatAmount(larger(missing, least), decimals)
  const pair = ['--in', sold.metadata.symbol, '--out', symbol]
  const swap = ['swap', 'execute', ...pair, '--amount-out', bought, '--chain-id', `${chainId}`]
  const lines = [swap, step].map((words) => words.map(shellWord).join(' '))
  // A plain account cannot take two steps at once.
  const command =
    context.wallet.account === 'eoa'
      ? lines.map((line) => `actions wallet ${line} --account eoa`).join(' && ')
      : `actions wallet run ${lines.map((line) => `--step ${shellWord(line)}`).join(' ')}`
  return `Repay less, or sell ${sold.metadata.symbol} for the rest and repay: ${command}`
}

/** What a wallet must hold to repay all of `debt`: with less, minutes of interest could revert the write. */
export function toRepayAll(debt: bigint): bigint {
  return debt + debt / 200_000n + 1n
}
