import {
  ActionsError,
  type AllowedBorrowMarket,
  type BorrowPosition,
  type BorrowPositionState,
  type Context,
  type Exposure,
  formatAmount,
  healthBufferOf,
  healthOf,
  isPastBuffer,
  mostToBorrow,
  mostToWithdraw,
  priceFallOf,
  type Standing,
} from '@actions-cli/core'

export type Figures = Omit<BorrowPositionState, 'borrowApy' | 'liquidationBonus'>

const WAD = 10n ** 18n

export function exposureOf({exposure}: Standing): Exposure {
  if (exposure) return exposure
  throw new ActionsError('onchain', 'oracle_unavailable', "The market's oracle gives no price, so health is unknown.", {
    hint: 'Try again later. Repaying and depositing collateral need no price.',
  })
}

/** The collateral asset's price at which liquidation starts, if no other price moves. */
function liquidationPrice({collateralAsset}: AllowedBorrowMarket, standing: Standing): bigint {
  const {collateralPrice, debt, debtPrice, liquidationLtv, others} = exposureOf(standing)
  const uncovered = others.debt + debt * debtPrice - others.liquidationLimit
  const cover = standing.collateralAmount * liquidationLtv * debtPrice
  if (uncovered <= 0n || cover === 0n || collateralPrice === 0n) return 0n
  return (uncovered * WAD * 10n ** BigInt(collateralAsset.metadata.decimals)) / cover
}

export function figuresOf(market: AllowedBorrowMarket, standing: Standing): Figures {
  const {borrowAmount, collateralShares} = standing
  return {
    collateralShares,
    borrowAmount,
    ...healthOf(exposureOf(standing)),
    liquidationPrice: liquidationPrice(market, standing),
  }
}

/** The most of the collateral asset that can leave within the buffer. */
export function safeWithdrawal(standing: Standing, buffer: number): bigint {
  const {collateralAmount, collateralShares} = standing
  return collateralShares && (mostToWithdraw(exposureOf(standing), buffer) * collateralAmount) / collateralShares
}

type Room = Pick<BorrowPosition, 'priceFallToLiquidation' | `maxSafe${'Borrow' | 'Withdraw'}${'' | 'Formatted'}`>

/** How far a position is from its limits. A loan turns dormant collateral on, so that counts for borrowing. */
export function roomOf(market: AllowedBorrowMarket, standing: Standing, buffer: number): Room {
  const exposure = exposureOf(standing)
  const maxSafeBorrow = standing.refusals?.borrow ? 0n : mostToBorrow(standing.dormant?.exposure ?? exposure, buffer)
  const maxSafeWithdraw = safeWithdrawal(standing, buffer)
  return {
    priceFallToLiquidation: priceFallOf(exposure),
    maxSafeBorrow,
    maxSafeBorrowFormatted: formatAmount(maxSafeBorrow, market.borrowAsset.metadata.decimals),
    maxSafeWithdraw,
    maxSafeWithdrawFormatted: formatAmount(maxSafeWithdraw, market.collateralAsset.metadata.decimals),
  }
}

/** Cut rather than rounded, so that 0.9999 never reads as 1. */
export function healthText(factor: number): string {
  return `${Math.floor(factor * 1000) / 1000}`
}

export function warnOfRisk(context: Context, market: AllowedBorrowMarket, standing: Standing): void {
  const {borrowAmount, collateralShares, exposure} = standing
  const isOpen = borrowAmount > 0n || collateralShares > 0n
  if (!isOpen || !exposure || !isPastBuffer(exposure, healthBufferOf(context.config, market))) return
  const factor = healthOf(exposure).healthFactor!
  const state = factor < 1 ? 'can be liquidated' : 'is past its health buffer'
  context.warn(
    `The loan in ${market.name} ${state}: its health factor is ${healthText(factor)}, and liquidation starts below 1. Repay debt or deposit collateral.`,
  )
}
