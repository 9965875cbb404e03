import {describeAmount, formatAmount, smaller} from '../values/amount.js'
import type {Asset} from '../values/asset.js'
import type {AllowedBorrowMarket} from '../config/allowed.js'
import type {ActionsConfig} from '../config/types.js'
import {ActionsError} from '../values/errors.js'
import {percent} from '../values/text.js'

/** Values in the unit that prices are in. */
interface Totals {
  collateral: bigint
  debt: bigint
  /** The debt at which liquidation starts. */
  liquidationLimit: bigint
  /** The debt up to which the protocol lends. */
  borrowLimit: bigint
}

/** One collateral and one debt, beside whatever else shares their fate. Ratios are scaled by 1e18. */
export interface Exposure {
  /** In base units. */
  collateral: bigint
  debt: bigint
  /** Of one base unit, in any common unit. Zero for collateral that does not count. */
  collateralPrice: bigint
  debtPrice: bigint
  liquidationLtv: bigint
  borrowLtv: bigint
  others: Totals
}

/** How near a position is to liquidation. */
export interface Health {
  ltv: null | number
  maxLtv: number
  healthFactor: null | number
}

/** The part of a write that adds risk. */
export interface Risk {
  kind: 'borrow' | 'withdrawal'
  asset: Asset
  amount: bigint
  /** How many of the exposure's base units `amount` is, where those are a vault's shares. */
  shares?: bigint
}

const WAD = 10n ** 18n
const DEFAULT_BUFFER = 0.05
// An amount that is suggested is this much on the safe side, so that it still holds after some interest.
const SUGGESTION_MARGIN = 100_000n

const ratio = (a: bigint, b: bigint): number => Number((a * WAD) / b) / 1e18

function totals({borrowLtv, collateral, collateralPrice, debt, debtPrice, liquidationLtv, others}: Exposure): Totals {
  const value = collateral * collateralPrice
  return {
    collateral: others.collateral + value,
    debt: others.debt + debt * debtPrice,
    liquidationLimit: others.liquidationLimit + (value * liquidationLtv) / WAD,
    borrowLimit: others.borrowLimit + (value * borrowLtv) / WAD,
  }
}

/** The ratios of a whole account. Those that need debt are null without it. */
export function healthOf(exposure: Exposure): Health {
  const {collateral, debt, liquidationLimit} = totals(exposure)
  return {
    ltv: debt > 0n && collateral > 0n ? ratio(debt, collateral) : null,
    maxLtv: collateral > 0n ? ratio(liquidationLimit, collateral) : ratio(exposure.liquidationLtv, WAD),
    healthFactor: debt > 0n ? ratio(liquidationLimit, debt) : null,
  }
}

/** The market's buffer, or its provider's, or the namespace's. */
export function healthBufferOf(
  {borrow}: ActionsConfig,
  {healthBufferPct, provider}: Pick<AllowedBorrowMarket, 'healthBufferPct' | 'provider'>,
): number {
  const settings = borrow?.[provider]
  return healthBufferPct ?? settings?.healthBufferPct ?? borrow?.settings?.healthBufferPct ?? DEFAULT_BUFFER
}

/** The most debt that keeps the buffer. */
function safeLimitOf(liquidationLimit: bigint, buffer: number): bigint {
  return (liquidationLimit * (WAD - BigInt(Math.round(buffer * 1e12)) * 1_000_000n)) / WAD
}

/** Whether a position is closer to liquidation than its buffer allows. */
export function isPastBuffer(exposure: Exposure, buffer: number): boolean {
  const {debt, liquidationLimit} = totals(exposure)
  return debt > safeLimitOf(liquidationLimit, buffer)
}

/** How much more can be borrowed, in base units, within the buffer and the protocol's own limit. */
export function mostToBorrow(exposure: Exposure, buffer: number): bigint {
  const {borrowLimit, debt, liquidationLimit} = totals(exposure)
  const safeLimit = safeLimitOf(liquidationLimit, buffer)
  const limit = smaller(borrowLimit, safeLimit)
  const room = limit - limit / SUGGESTION_MARGIN - debt
  return room > 0n && exposure.debtPrice > 0n ? room / exposure.debtPrice : 0n
}

/** How much of the collateral can leave, in its base units, within the buffer. */
export function mostToWithdraw(exposure: Exposure, buffer: number): bigint {
  const {collateral, collateralPrice, liquidationLtv, others} = exposure
  const {debt} = totals(exposure)
  const uncovered = debt + debt / SUGGESTION_MARGIN - safeLimitOf(others.liquidationLimit, buffer)
  if (uncovered <= 0n || collateralPrice === 0n) return collateral
  const perUnit = safeLimitOf(collateralPrice * liquidationLtv, buffer)
  const needed = perUnit > 0n ? (uncovered * WAD) / perUnit + 1n : collateral
  return collateral > needed ? collateral - needed : 0n
}

/** The repayment, or else the added collateral, that brings the health factor to `target`. Each is rounded up. */
export function toReachHealth(exposure: Exposure, target: number): {repayment: bigint; collateral?: bigint} {
  const {collateralPrice, debtPrice, liquidationLtv} = exposure
  const {debt, liquidationLimit} = totals(exposure)
  const exact = BigInt(Math.round(target * 1e9)) * 10n ** 9n
  const aim = exact + exact / SUGGESTION_MARGIN
  const missing = debt * aim - liquidationLimit * WAD
  if (missing <= 0n) return {collateral: 0n, repayment: 0n}
  const perUnit = collateralPrice * liquidationLtv
  return {repayment: missing / (aim * debtPrice) + 1n, collateral: perUnit > 0n ? missing / perUnit + 1n : undefined}
}

/** The fraction by which the collateral's price can fall before liquidation. Null when no price of it would liquidate. */
export function priceFallOf(exposure: Exposure): null | number {
  const {debt, liquidationLimit} = totals(exposure)
  const cover = liquidationLimit - exposure.others.liquidationLimit
  if (cover === 0n || debt <= exposure.others.liquidationLimit) return null
  return debt < liquidationLimit ? ratio(liquidationLimit - debt, cover) : 0
}

/** What `risk` could have been instead. */
function mostInstead(after: Exposure, {amount, kind, shares = amount}: Risk, buffer: number): bigint {
  if (kind === 'borrow') return mostToBorrow({...after, debt: after.debt - amount}, buffer)
  return (mostToWithdraw({...after, collateral: after.collateral + shares}, buffer) * amount) / shares
}

/** Refuses a write that would leave `after` past the buffer, and says how much is safe. */
export function checkHealth(after: Exposure, risk: Risk, buffer: number): void {
  const {asset, kind} = risk
  const {borrowLimit, debt} = totals(after)
  const isUnsafe = isPastBuffer(after, buffer)
  if (kind === 'borrow' ? !isUnsafe && debt <= borrowLimit : !isUnsafe || after.collateralPrice === 0n) return

  const most = mostInstead(after, risk, buffer)
  const {ltv, maxLtv} = healthOf(after)
  const safeLtv = Number((maxLtv * (1 - buffer)).toFixed(12))
  const {decimals, symbol} = asset.metadata
  const details = {ltv, safeLtv, symbol, maxSafe: formatAmount(most, decimals), maxSafeRaw: most}
  const advice = `The most that is safe is ${describeAmount(most, asset)}.`
  const hint = `${most > 0n ? 'Use details.maxSafe or less, or first' : 'First'} deposit collateral or repay debt.`
  if (!isUnsafe) {
    const message = `The protocol does not lend this much against the collateral. ${advice}`
    throw new ActionsError('onchain', 'insufficient_collateral', message, {details, hint})
  }
  const outcome =
    ltv === null
      ? 'leave debt with no collateral'
      : `take the LTV to ${percent(ltv)}, past the safe ${percent(safeLtv)}`
  throw new ActionsError('policy', 'health_buffer_exceeded', `This ${kind} would ${outcome}. ${advice}`, {
    details: {rule: 'healthBufferPct', ...details},
    hint,
  })
}

/** As `checkHealth`, where several steps end. The protocol's own limit on lending held when the loan was taken. */
export function checkHealthAtEnd(end: Exposure, risk: Risk, buffer: number): void {
  if (isPastBuffer(end, buffer)) checkHealth(end, risk, buffer)
}
