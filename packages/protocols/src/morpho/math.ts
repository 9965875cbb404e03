import type {Address} from 'viem'

export interface MarketParams {
  loanToken: Address
  collateralToken: Address
  oracle: Address
  irm: Address
  lltv: bigint
}

/** A market as Morpho stores it: as of the last time that anybody touched it. */
export interface Market {
  totalSupplyAssets: bigint
  totalSupplyShares: bigint
  totalBorrowAssets: bigint
  totalBorrowShares: bigint
  lastUpdate: bigint
  fee: bigint
}

/** Rates are per second, scaled by 1e18. */
export interface AccruedMarket extends Market {
  borrowRate: bigint
  supplyRate: bigint
}

export const WAD: bigint = 10n ** 18n
export const ORACLE_SCALE: bigint = 10n ** 36n
export const YEAR = 31_536_000n

const VIRTUAL_SHARES = 1_000_000n
const LN_2 = 693_147_180_559_945_309n
// The adaptive curve, which is the only rate model that Morpho allows.
const TARGET_UTILIZATION = (WAD * 9n) / 10n
const ADJUSTMENT_SPEED = (50n * WAD) / YEAR
const MIN_RATE_AT_TARGET = WAD / 1000n / YEAR
const MAX_RATE_AT_TARGET = (2n * WAD) / YEAR

const clamp = (value: bigint, low: bigint, high: bigint): bigint => (value < low ? low : value > high ? high : value)

/** The contract's own approximation of e^x: a debt must match it to the last unit. */
function exp(exponent: bigint): bigint {
  // Beyond ±20 every rate is at its bound anyway.
  const x = clamp(exponent, -20n * WAD, 20n * WAD)
  const doublings = (x + (x < 0n ? -LN_2 : LN_2) / 2n) / LN_2
  const rest = x - doublings * LN_2
  return (WAD + rest + (rest * rest) / WAD / 2n) << doublings
}

function utilization({totalBorrowAssets, totalSupplyAssets}: Market): bigint {
  return totalSupplyAssets > 0n ? (totalBorrowAssets * WAD) / totalSupplyAssets : 0n
}

/** From −1 when nothing is borrowed, through 0 at the target, to 1 when everything is. */
function strain(market: Market): bigint {
  const excess = utilization(market) - TARGET_UTILIZATION
  return (excess * WAD) / (excess > 0n ? WAD - TARGET_UTILIZATION : TARGET_UTILIZATION)
}

function borrowRateOf(market: Market, rateAtTarget: bigint): bigint {
  const slope = strain(market) < 0n ? (WAD * 3n) / 4n : 3n * WAD
  return (((slope * strain(market)) / WAD + WAD) * rateAtTarget) / WAD
}

/** The market as it would be if it were touched at `now`. `rateAtTarget` is 0 where it has no rate model. */
export function accrue(market: Market, rateAtTarget: bigint, now: bigint): AccruedMarket {
  const elapsed = now > market.lastUpdate ? now - market.lastUpdate : 0n
  const drift = ((ADJUSTMENT_SPEED * strain(market)) / WAD) * elapsed
  const drifted = (by: bigint): bigint =>
    rateAtTarget && clamp((rateAtTarget * exp(by)) / WAD, MIN_RATE_AT_TARGET, MAX_RATE_AT_TARGET)
  const averageAtTarget = (rateAtTarget + drifted(drift) + 2n * drifted(drift / 2n)) / 4n

  const linear = borrowRateOf(market, averageAtTarget) * elapsed
  const quadratic = (linear * linear) / (2n * WAD)
  const interest = (market.totalBorrowAssets * (linear + quadratic + (quadratic * linear) / (3n * WAD))) / WAD
  const fee = (interest * market.fee) / WAD
  const totalSupplyAssets = market.totalSupplyAssets + interest
  const feeShares = (fee * (market.totalSupplyShares + VIRTUAL_SHARES)) / (totalSupplyAssets - fee + 1n)
  const accrued = {
    ...market,
    lastUpdate: market.lastUpdate + elapsed,
    totalBorrowAssets: market.totalBorrowAssets + interest,
    totalSupplyAssets,
    totalSupplyShares: market.totalSupplyShares + feeShares,
  }
  const borrowRate = borrowRateOf(accrued, drifted(drift))
  return {...accrued, borrowRate, supplyRate: (borrowRate * utilization(accrued) * (WAD - market.fee)) / WAD ** 2n}
}

export function suppliedAssets(market: Market, shares: bigint): bigint {
  return (shares * (market.totalSupplyAssets + 1n)) / (market.totalSupplyShares + VIRTUAL_SHARES)
}

/** Rounded up, as a repayment is. */
export function borrowedAssets(market: Market, shares: bigint): bigint {
  const totalShares = market.totalBorrowShares + VIRTUAL_SHARES
  return (shares * (market.totalBorrowAssets + 1n) + totalShares - 1n) / totalShares
}

export function rateToApy(rate: bigint): number {
  return Math.expm1(Number(rate * YEAR) / 1e18)
}

/** As a fraction. It follows from the liquidation LTV, up to 15%. */
export function liquidationBonus(lltv: bigint): number {
  const factor = WAD ** 2n / (WAD - (3n * (WAD - lltv)) / 10n)
  return Math.min(0.15, Number(factor - WAD) / 1e18)
}
