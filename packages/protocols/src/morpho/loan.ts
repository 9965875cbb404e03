import {
  allInOrder,
  type AllowedBorrowMarket,
  type Asset,
  type Borrower,
  type Chain,
  contractOn,
  type Exposure,
  marketMismatch,
  sameAddress,
  tokenOn,
  ZERO_ADDRESS,
} from '@actions-cli/core'
import {CollateralLens} from '../generated/CollateralLens.js'
import {throughLens} from '../shared/lens.js'
import {morphoDeployments} from './deployments.js'
import {adaptiveCurveIrmAbi, morphoAbi, morphoOracleAbi, vaultAbi} from './abi.js'
import {explainMorpho} from './errors.js'
import {accrue, type AccruedMarket, borrowedAssets, type MarketParams, ORACLE_SCALE} from './math.js'
import {type Address, erc20Abi, type Log, parseEventLogs} from 'viem'
import {toAssets} from '../shared/vault.js'
import {netApy, readEarnings} from './vault-market.js'

const NOTHING = {borrowLimit: 0n, collateral: 0n, debt: 0n, liquidationLimit: 0n}

/** All that it takes to read a market, which need not be in the config. */
type MarketKey = Pick<AllowedBorrowMarket, 'marketId' | 'marketParams' | 'name'>

export function hasMorpho({id, settings}: Chain): boolean {
  return id in morphoDeployments || settings.contracts?.morpho !== undefined
}

export function blueOn(chain: Chain): {abi: typeof morphoAbi; address: Address} {
  return {abi: morphoAbi, address: contractOn(chain, 'morpho', morphoDeployments)}
}

export function paramsOf(market: MarketKey): MarketParams {
  if (market.marketParams) return market.marketParams
  throw marketMismatch(market, 'it has no marketParams')
}

/** The market with its interest up to the latest block. */
export async function readMarket(chain: Chain, market: MarketKey): Promise<AccruedMarket> {
  const {irm} = paramsOf(market)
  const args = [market.marketId] as const
  const [stored, rateAtTarget, now] = await Promise.all([
    chain.read({...blueOn(chain), functionName: 'market', args}),
    irm === ZERO_ADDRESS
      ? 0n
      : chain.read({abi: adaptiveCurveIrmAbi, address: irm, functionName: 'rateAtTarget', args}),
    chain.timestamp(),
  ])
  return accrue(stored, rateAtTarget, now)
}

/** An account's loan in a market. It has no `exposure` while the oracle gives no price. */
export async function readPosition(
  chain: Chain,
  market: MarketKey,
  owner: Address,
): Promise<{collateral: bigint; debt: bigint; exposure?: Exposure; totals: AccruedMarket}> {
  const {lltv, oracle} = paramsOf(market)
  const [{borrowShares, collateral}, totals, price] = await Promise.all([
    chain.read({...blueOn(chain), functionName: 'position', args: [market.marketId, owner]}),
    readMarket(chain, market),
    chain.tryRead({abi: morphoOracleAbi, address: oracle, functionName: 'price'}),
  ])
  const debt = borrowedAssets(totals, borrowShares)
  const terms = {borrowLtv: lltv, debtPrice: ORACLE_SCALE, liquidationLtv: lltv, others: NOTHING}
  return {collateral, debt, exposure: price ? {...terms, collateral, collateralPrice: price, debt} : undefined, totals}
}

function collateralVault(market: AllowedBorrowMarket): Address | undefined {
  const {collateralToken} = paramsOf(market)
  return sameAddress(collateralToken, tokenOn(market.collateralAsset, market.chainId)) ? undefined : collateralToken
}

/** Calls name a market by its parameters and reads by its id, so the two must agree. */
async function checkParams(chain: Chain, market: AllowedBorrowMarket): Promise<void> {
  const params = paramsOf(market)
  const actual = await chain.read({...blueOn(chain), functionName: 'idToMarketParams', args: [market.marketId]})
  if (actual.loanToken === ZERO_ADDRESS) throw marketMismatch(market, 'Morpho has no market with its id')
  for (const key of ['loanToken', 'collateralToken', 'oracle', 'irm', 'lltv'] as const) {
    if (!sameAddress(`${actual[key]}`, `${params[key]}`))
      throw marketMismatch(market, `its ${key} is ${actual[key]} on chain`)
  }
}

async function checkAsset(
  chain: Chain,
  market: AllowedBorrowMarket,
  asset: Asset,
  actual: Address | Promise<Address | undefined>,
): Promise<void> {
  const {decimals, symbol} = asset.metadata
  const token = tokenOn(asset, chain.id)
  const [held, heldDecimals] = await Promise.all([
    actual,
    token === 'native' ? undefined : chain.tryRead({abi: erc20Abi, address: token, functionName: 'decimals'}),
  ])
  if (!sameAddress(held, token)) throw marketMismatch(market, `its marketParams do not name ${symbol} or a vault of it`)
  if ((heldDecimals ?? decimals) !== decimals) throw marketMismatch(market, `${symbol} has ${heldDecimals} decimals`)
}

export const loan: Omit<Borrower, 'collateralCalls' | 'debtCalls' | 'getMarket'> = {
  collateralVault,

  async check(chain, market) {
    const {collateralToken, loanToken} = paramsOf(market)
    const vault = collateralVault(market)
    const underlying = vault ? chain.tryRead({abi: vaultAbi, address: vault, functionName: 'asset'}) : collateralToken
    await allInOrder([
      checkParams(chain, market),
      checkAsset(chain, market, market.borrowAsset, loanToken),
      checkAsset(chain, market, market.collateralAsset, underlying),
    ])
  },

  async readStanding(chain, market, owner) {
    const vault = collateralVault(market)
    const lens = vault
      ? throughLens(chain, CollateralLens, blueOn(chain).address, market.marketId, owner, vault)
      : chain
    const {collateral, debt, exposure, totals} = await readPosition(chain, market, owner)
    return {
      collateralShares: collateral,
      collateralAmount: await toAssets(lens, vault, collateral),
      borrowAmount: debt,
      exposure,
      liquidity: {debt: totals.totalSupplyAssets - totals.totalBorrowAssets},
    }
  },

  async revision(chain, {marketId}, owner) {
    const position = await chain.read({...blueOn(chain), functionName: 'position', args: [marketId, owner]})
    return `${position.collateral},${position.borrowShares}`
  },

  positionMoved({marketId}, {chain, logs, owner}) {
    const own = logs.filter(({address}) => sameAddress(address, blueOn(chain).address)) as Log[]
    const moved = {collateralShares: 0n, debt: 0n}
    for (const {args, eventName} of parseEventLogs({abi: morphoAbi, logs: own})) {
      if (!sameAddress(args.id, marketId) || !sameAddress(args.onBehalf, owner)) continue
      const side = eventName.endsWith('Collateral') ? 'collateralShares' : 'debt'
      moved[side] += eventName === 'SupplyCollateral' || eventName === 'Borrow' ? args.assets : -args.assets
    }
    return moved
  },

  async ledger(chain, market) {
    const vault = collateralVault(market)
    const earnings = vault && (await readEarnings(chain, vault))
    return {collateralApy: earnings && netApy(earnings)}
  },

  amountsMoved({marketId}, {adds}, logs) {
    const events = parseEventLogs({abi: morphoAbi, logs: logs as Log[]})
    const assets = (name: (typeof events)[number]['eventName']): bigint | undefined =>
      events.find(({args, eventName}) => eventName === name && sameAddress(args.id, marketId))?.args.assets
    return {
      debt: assets(adds ? 'Borrow' : 'Repay'),
      collateralShares: assets(adds ? 'SupplyCollateral' : 'WithdrawCollateral'),
    }
  },

  explain: explainMorpho,
}
