import {
  type AllowedBorrowMarket,
  allowedLendMarkets,
  type Asset,
  describeAmount,
  type ExitHook,
  formatAmount,
  healthBufferOf,
  isActionsError,
  type Ledger,
  sameAddress,
  smaller,
  type Standing,
  tokenOn,
  type WalletContext,
  type WayOut,
} from '@actions-cli/core'
import {toRepayAll} from '../debt.js'
import {safeWithdrawal} from '../figures.js'
import {type Loan, loadLoans, marketArguments, onChains} from '../markets.js'

interface Position {
  market: AllowedBorrowMarket
  /** Absent where the market cannot be read. */
  standing?: Standing
  ledger?: Ledger
  /** The wallet's balance of the debt's asset. */
  held?: bigint
  /** A vault whose shares the wallet holds, and which no lend market would close. */
  strayVault?: string
}

async function read(context: WalletContext, market: AllowedBorrowMarket, loan: Promise<Loan>): Promise<Position> {
  const chain = context.chain(market.chainId)
  const {address} = context.wallet
  try {
    const {protocol} = await loan
    const vault = protocol.collateralVault(market)
    const isLent = allowedLendMarkets(context.config).some(
      (lent) => lent.chainId === chain.id && sameAddress(lent.address, vault),
    )
    const [standing, ledger, held, shares] = await Promise.all([
      protocol.readStanding(chain, market, address),
      vault ? undefined : protocol.ledger?.(chain, market),
      chain.balanceOf(tokenOn(market.borrowAsset, chain.id), address),
      vault && !isLent ? chain.balanceOf(vault, address) : 0n,
    ])
    return {held, ledger, market, standing, strayVault: shares > 0n ? vault : undefined}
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

/** The step is refused until the config lists the vault, which is what `left` then says. */
function strayShares(vault: string, chainId: number): WayOut {
  const all = ['lend', 'close', '--market', vault, '--chain-id', `${chainId}`, '--max']
  return {
    kind: 'deposit',
    what: `shares of the vault ${vault}, which is not an allowed lend market`,
    all,
    record: vault,
  }
}

/** With the debt in hand but not its interest, a part would pass for enough, and the rest would revert in the block. */
function repayable(held: bigint, debt: bigint): bigint {
  if (held < debt) return held
  return held < toRepayAll(debt) ? 0n : debt - 1n
}

/** The collateral that comes out while a debt stays. */
function spareCollateral(context: WalletContext, {market}: Position, standing: Standing, owed: Asset[]): bigint {
  if (!standing.exposure) return 0n
  const {chainId, collateralAsset} = market
  const whole = standing.collateralAmount
  const safe = safeWithdrawal(standing, healthBufferOf(context.config, market))
  const repays = owed.some(({address}) => sameAddress(address[chainId], collateralAsset.address[chainId]))
  const needed = whole - safe
  // Taking a loan to the edge of its buffer is worth it only if what comes out repays a debt. Dust of a debt
  // keeps many times what it needs, since rounding alone can double it.
  const spare = repays || needed === 0n ? safe : needed <= whole / 100n ? whole - 10n * needed - whole / 10_000n : 0n
  const most = smaller(spare, standing.liquidity?.collateral ?? spare)
  return most < whole ? most : 0n
}

const hook: ExitHook = async ({actions: context, chainId}) => {
  const loanOf = await loadLoans(context)
  const markets = onChains(context, {'chain-id': `${chainId}`})
  const positions = await Promise.all(markets.map((market) => read(context, market, loanOf(market))))
  const owed = positions.filter(({standing}) => standing?.borrowAmount).map(({market}) => market.borrowAsset)
  // Markets that one token records hold the same money, which needs only one way out.
  const seen = new Set<string>()
  const isNew = (token?: string): boolean => !token || seen.size < seen.add(token).size

  return positions.flatMap((position): WayOut[] => {
    const {held = 0n, ledger, market, standing, strayVault} = position
    if (!standing) {
      // Its step fails in the same way, and that goes in `left`.
      const all = ['borrow', 'close', ...marketArguments(market), '--borrow-max', '--collateral-max']
      return [{kind: 'debt', what: `any loan in ${market.name}`, all}]
    }
    const {borrowAmount, collateralAmount, collateralShares} = standing
    const spare = spareCollateral(context, position, standing, owed)
    return [
      ...(borrowAmount > 0n && isNew(ledger?.debtToken)
        ? [{...wayOut(market, 'debt', borrowAmount, repayable(held, borrowAmount)), record: ledger?.debtToken}]
        : []),
      ...(collateralShares > 0n && isNew(ledger?.collateralToken)
        ? [{...wayOut(market, 'collateral', collateralAmount, spare), record: ledger?.collateralToken}]
        : []),
      ...(strayVault && isNew(strayVault) ? [strayShares(strayVault, chainId)] : []),
    ]
  })
}

export default hook
