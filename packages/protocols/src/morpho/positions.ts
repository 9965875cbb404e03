import {
  type AllowedBorrowMarket,
  allowedBorrowMarkets,
  type Chain,
  type Historian,
  type Log,
  type Position,
  type Quantity,
  sameAddress,
} from '@actions-cli/core'
import {type Address, type Log as ViemLog, parseAbi, parseEventLogs} from 'viem'
import {sharesOf} from '../shared/vault.js'
import {morphoAbi} from './abi.js'
import {blueOn, loan, readMarket} from './loan.js'
import {borrowedAssets, suppliedAssets} from './math.js'

const events = [
  ...morphoAbi,
  ...parseAbi([
    'event Supply(bytes32 indexed id, address indexed caller, address indexed onBehalf, uint256 assets, uint256 shares)',
    'event Withdraw(bytes32 indexed id, address caller, address indexed onBehalf, address indexed receiver, uint256 assets, uint256 shares)',
    'event Liquidate(bytes32 indexed id, address indexed caller, address indexed onBehalf, uint256 repaidAssets, uint256 repaidShares, uint256 seizedAssets, uint256 badDebtAssets, uint256 badDebtShares)',
  ]),
]

function movesIn(
  logs: Log[],
  {marketId}: AllowedBorrowMarket,
  wallet: Address,
): Record<'assets' | 'collateral' | 'lent' | 'lentShares' | 'shares', bigint> {
  const moves = {assets: 0n, collateral: 0n, lent: 0n, lentShares: 0n, shares: 0n}
  for (const {args, eventName} of parseEventLogs({abi: events, logs: logs as ViemLog[]})) {
    if (!('id' in args && 'onBehalf' in args) || !sameAddress(args.id, marketId) || !sameAddress(args.onBehalf, wallet))
      continue
    if (eventName === 'SupplyCollateral') moves.collateral += args.assets
    else if (eventName === 'WithdrawCollateral') moves.collateral -= args.assets
    else if (eventName === 'Borrow' || eventName === 'Repay') {
      const sign = eventName === 'Borrow' ? 1n : -1n
      moves.assets += sign * args.assets
      moves.shares += sign * args.shares
    } else if (eventName === 'Supply' || eventName === 'Withdraw') {
      const sign = eventName === 'Supply' ? 1n : -1n
      moves.lent += sign * args.assets
      moves.lentShares += sign * args.shares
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
  const stored = async (past: Chain): Promise<Record<'borrowShares' | 'collateral' | 'supplyShares', bigint>> =>
    (await past.tryRead({...blue, args: [market.marketId, wallet], functionName: 'position'})) ?? {
      borrowShares: 0n,
      collateral: 0n,
      supplyShares: 0n,
    }
  async function readShares(past: Chain, side: 'borrowShares' | 'supplyShares'): Promise<Quantity> {
    // The market cannot be read before its contracts were deployed, when there were no shares to price.
    const totals = readMarket(past, market)
    totals.catch(() => {})
    const units = (await stored(past))[side]
    const toAssets = side === 'borrowShares' ? borrowedAssets : suppliedAssets
    return {amount: units === 0n ? 0n : toAssets(await totals, units), units}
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
    read: (past) => readShares(past, 'borrowShares'),
    movedBy(logs) {
      const {assets, shares} = movesIn(logs, market, wallet)
      return {amount: assets, units: shares}
    },
  }
  const lent: Position = {
    ...debt,
    kind: 'shares',
    read: (past) => readShares(past, 'supplyShares'),
    movedBy(logs) {
      const moves = movesIn(logs, market, wallet)
      return {amount: moves.lent, units: moves.lentShares}
    },
  }
  return [collateral, debt, lent]
}

/** The collateral, the debt and any direct supply in each configured market. A vault's shares are a plain token, which core watches itself. */
export const positions: NonNullable<Historian['positions']> = async ({chain, config, wallet}) => {
  const markets = allowedBorrowMarkets(config).filter(
    ({chainId, provider}) => provider === 'morpho' && chainId === chain.id,
  )
  return (await Promise.all(markets.map((market) => positionsIn(chain, market, wallet)))).flat()
}
