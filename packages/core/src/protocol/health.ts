import {describeAmount, formatAmount} from '../values/amount.js'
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
// The safe amount in an error is this much inside the limit, so that it still passes after some interest.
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

/** Refuses a write that would leave `after` past the buffer, and says how much is safe. */
export function checkHealth(after: Exposure, {amount, asset, kind, shares = amount}: Risk, buffer: number): void {
  const kept = WAD - BigInt(Math.round(buffer * 1e12)) * 1_000_000n
  const {borrowLimit, debt, liquidationLimit} = totals(after)
  const safeLimit = (liquidationLimit * kept) / WAD
  const limit = kind === 'borrow' && borrowLimit < safeLimit ? borrowLimit : safeLimit
  const perUnit =
    kind === 'borrow' ? after.debtPrice : (after.collateralPrice * after.liquidationLtv * kept) / WAD ** 2n
  if (debt <= limit || (kind === 'withdrawal' && after.collateralPrice === 0n)) return

  const excess = debt - limit + (kind === 'borrow' ? limit : debt) / SUGGESTION_MARGIN
  const safeShares = perUnit > 0n ? shares - excess / perUnit - 1n : 0n
  const most = safeShares > 0n ? (safeShares * amount) / shares : 0n
  const {ltv, maxLtv} = healthOf(after)
  const safeLtv = Number((maxLtv * (1 - buffer)).toFixed(12))
  const {decimals, symbol} = asset.metadata
  const details = {ltv, safeLtv, symbol, maxSafe: formatAmount(most, decimals), maxSafeRaw: most}
  const advice = `The most that is safe is ${describeAmount(most, asset)}.`
  const hint = `${most > 0n ? 'Use details.maxSafe or less, or first' : 'First'} deposit collateral or repay debt.`
  if (debt <= safeLimit) {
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
