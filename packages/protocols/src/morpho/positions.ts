import {
  type AllowedBorrowMarket,
  allowedBorrowMarkets,
  type Chain,
  type Historian,
  type Log,
  type Position,
  sameAddress,
} from '@actions-cli/core'
import {type Address, type Log as ViemLog, parseAbi, parseEventLogs} from 'viem'
import {sharesOf} from '../shared/vault.js'
import {morphoAbi} from './abi.js'
import {blueOn, loan, readMarket} from './loan.js'
import {borrowedAssets} from './math.js'

const events = [
  ...morphoAbi,
  ...parseAbi([
    'event Liquidate(bytes32 indexed id, address indexed caller, address indexed onBehalf, uint256 repaidAssets, uint256 repaidShares, uint256 seizedAssets, uint256 badDebtAssets, uint256 badDebtShares)',
  ]),
]

function movesIn(
  logs: Log[],
  {marketId}: AllowedBorrowMarket,
  wallet: Address,
): Record<'assets' | 'collateral' | 'shares', bigint> {
  const moves = {assets: 0n, collateral: 0n, shares: 0n}
  for (const {args, eventName} of parseEventLogs({abi: events, logs: logs as ViemLog[]})) {
    if (!('id' in args && 'onBehalf' in args) || !sameAddress(args.id, marketId) || !sameAddress(args.onBehalf, wallet))
      continue
    if (eventName === 'SupplyCollateral') moves.collateral += args.assets
    else if (eventName === 'WithdrawCollateral') moves.collateral -= args.assets
    else if (eventName === 'Borrow' || eventName === 'Repay') {
      const sign = eventName === 'Borrow' ? 1n : -1n
      moves.assets += sign * args.assets
      moves.shares += sign * args.shares
    } else if (eventName === 'Liquidate') {
      // Debt that no collateral is left to cover is written off.
      moves.collateral -= args.seizedAssets
      moves.assets -= args.repaidAssets + args.badDebtAssets
      moves.shares -= args.repaidShares + args.badDebtShares
    }
  }
  return moves
}

async function positionsIn(chain: Chain, market: AllowedBorrowMarket, wallet: Address): Promise<Position[]> {
  const blue = blueOn(chain)
  const vault = loan.collateralVault(market)
  const held = vault ? await sharesOf(chain, vault, market.collateralAsset) : market.collateralAsset
  const stored = async (past: Chain): Promise<{borrowShares: bigint; collateral: bigint}> =>
    (await past.tryRead({...blue, args: [market.marketId, wallet], functionName: 'position'})) ?? {
      borrowShares: 0n,
      collateral: 0n,
    }
  const shared = {contract: blue.address, market: market.name}
  const collateral: Position = {
    ...shared,
    kind: 'collateral',
    asset: held.metadata,
    read: (past) => stored(past).then(({collateral: units}) => ({amount: units, units})),
    movedBy(logs) {
      const units = movesIn(logs, market, wallet).collateral
      return {amount: units, units}
    },
  }
  const debt: Position = {
    ...shared,
    kind: 'debt',
    asset: market.borrowAsset.metadata,
    async read(past) {
      // The market cannot be read before its contracts were deployed, when there was no debt to price.
      const totals = readMarket(past, market)
      totals.catch(() => {})
      const {borrowShares: units} = await stored(past)
      return {amount: units === 0n ? 0n : borrowedAssets(await totals, units), units}
    },
    movedBy(logs) {
      const {assets, shares} = movesIn(logs, market, wallet)
      return {amount: assets, units: shares}
    },
  }
  return [collateral, debt]
}

/** The collateral and the debt of each configured loan. A vault's shares are a plain token, which core watches itself. */
export const positions: NonNullable<Historian['positions']> = async ({chain, config, wallet}) => {
  const markets = allowedBorrowMarkets(config).filter(
    ({chainId, provider}) => provider === 'morpho' && chainId === chain.id,
  )
  return (await Promise.all(markets.map((market) => positionsIn(chain, market, wallet)))).flat()
}
