import {
  type AllowedBorrowMarket,
  type Asset,
  describeAmount,
  type ExitHook,
  formatAmount,
  healthBufferOf,
  isActionsError,
  type Ledger,
  sameAddress,
  type Standing,
  tokenOn,
  type WalletContext,
  type WayOut,
} from '@actions-cli/core'
import {safeWithdrawal} from '../figures.js'
import {type Loan, loadLoans, marketArguments, onChains} from '../markets.js'

interface Position {
  market: AllowedBorrowMarket
  /** Absent where the market cannot be read. */
  standing?: Standing
  ledger?: Ledger
  /** The wallet's balance of the debt's asset. */
  held?: bigint
}

async function read(context: WalletContext, market: AllowedBorrowMarket, loan: Promise<Loan>): Promise<Position> {
  const chain = context.chain(market.chainId)
  const {address} = context.wallet
  try {
    const {protocol} = await loan
    const [standing, ledger, held] = await Promise.all([
      protocol.readStanding(chain, market, address),
      protocol.collateralVault(market) ? undefined : protocol.ledger?.(chain, market),
      chain.balanceOf(tokenOn(market.borrowAsset, chain.id), address),
    ])
    return {held, ledger, market, standing}
  } catch (error) {
    if (!isActionsError(error) || error.code === 'network') throw error
    return {market}
  }
}

function wayOut(market: AllowedBorrowMarket, kind: 'collateral' | 'debt', whole: bigint, part: bigint): WayOut {
  const [verb, asset] =
    kind === 'debt' ? ['repay', market.borrowAsset] : ['withdraw-collateral', market.collateralAsset]
  const step = ['borrow', verb, ...marketArguments(market)]
  return {
    kind,
    what: `${describeAmount(whole, asset)} of ${kind} in ${market.name}`,
    all: [...step, '--max'],
    part: part > 0n ? [...step, '--amount', formatAmount(part, asset.metadata.decimals)] : undefined,
  }
}

const smaller = (a: bigint, b: bigint): bigint => (a < b ? a : b)

/** Taking a loan to the edge of its buffer is worth it only if what comes out repays a debt. */
function spareCollateral(context: WalletContext, {market}: Position, standing: Standing, owed: Asset[]): bigint {
  if (!standing.exposure) return 0n
  const {chainId, collateralAsset} = market
  const safe = safeWithdrawal(standing, healthBufferOf(context.config, market))
  const repays = owed.some(({address}) => sameAddress(address[chainId], collateralAsset.address[chainId]))
  const most = smaller(safe, standing.liquidity?.collateral ?? safe)
  return (repays || safe === standing.collateralAmount) && most < standing.collateralAmount ? most : 0n
}

const hook: ExitHook = async ({chainId, context}) => {
  const loanOf = await loadLoans(context)
  const markets = onChains(context, {'chain-id': `${chainId}`})
  const positions = await Promise.all(markets.map((market) => read(context, market, loanOf(market))))
  const owed = positions.filter(({standing}) => standing?.borrowAmount).map(({market}) => market.borrowAsset)
  // Markets that one token records hold the same money, which needs only one way out.
  const seen = new Set<string>()
  const isNew = (token?: string): boolean => !token || seen.size < seen.add(token).size

  return positions.flatMap((position): WayOut[] => {
    const {held = 0n, ledger, market, standing} = position
    if (!standing) {
      // Its step fails in the same way, and that goes in `left`.
      const all = ['borrow', 'close', ...marketArguments(market), '--borrow-max', '--collateral-max']
      return [{kind: 'debt', what: `any loan in ${market.name}`, all}]
    }
    const {borrowAmount, collateralAmount, collateralShares} = standing
    return [
      ...(borrowAmount > 0n && isNew(ledger?.debtToken)
        ? [wayOut(market, 'debt', borrowAmount, smaller(held, borrowAmount - 1n))]
        : []),
      ...(collateralShares > 0n && isNew(ledger?.collateralToken)
        ? [wayOut(market, 'collateral', collateralAmount, spareCollateral(context, position, standing, owed))]
        : []),
    ]
  })
}

export default hook
