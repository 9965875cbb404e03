import {
  ActionsError,
  type AllowedBorrowMarket,
  type BorrowPositionState,
  type Exposure,
  healthOf,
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
