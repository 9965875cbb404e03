import type {Address} from 'viem'
import {type Asset, assetShape} from '../values/asset.js'
import type {AllowedBorrowMarket} from '../config/allowed.js'
import type {ApprovalMode} from '../config/types.js'
import * as shape from '../values/shape.js'
import type {Wallet} from '../keys/wallet.js'
import type {Call} from '../chain/call.js'

export const borrowMarketIdShape = shape.object({
  kind: shape.text('Such as morpho-blue or aave-v3.'),
  marketId: shape.hex(),
  chainId: shape.integer(),
})

const terms = {
  borrowApy: shape.number('0.05 is 5% a year.'),
  maxLtv: shape.number('The loan-to-value ratio at which liquidation starts.'),
  liquidationBonus: shape.number("The liquidator's premium, as a fraction of the debt that it repays."),
}

export const borrowMarketShape = shape.object({
  marketId: borrowMarketIdShape,
  name: shape.text(),
  collateralAsset: assetShape,
  borrowAsset: assetShape,
  ...terms,
  healthBufferPct: shape.number('A fraction. No write may take ltv past maxLtv × (1 − healthBufferPct).'),
  totalBorrowed: shape.raw(),
  totalBorrowedFormatted: shape.optional(shape.text()),
  totalCollateral: shape.raw('Always 0 on Morpho, which keeps no such total.'),
  totalCollateralFormatted: shape.optional(shape.text()),
})

export const borrowPositionShape = shape.object({
  marketId: borrowMarketIdShape,
  name: shape.text(),
  collateralAsset: assetShape,
  collateralShares: shape.raw("In the token that the market holds, which can be a vault's shares."),
  collateralAmount: shape.raw('The same, in collateralAsset.'),
  collateralAmountFormatted: shape.text(),
  borrowAsset: assetShape,
  borrowAmount: shape.raw('The debt, with interest.'),
  borrowAmountFormatted: shape.text(),
  ltv: shape.nullable(shape.number('Null without debt. On Aave it covers the whole account.')),
  healthFactor: shape.nullable(shape.number('Liquidation starts below 1. Null without debt.')),
  liquidationPrice: shape.raw('Of one collateralAsset, in borrowAsset. 0 when no price of it would liquidate.'),
  liquidationPriceFormatted: shape.text(),
  priceFallToLiquidation: shape.nullable(
    shape.number("How far the collateral's price can fall: 0.3 is 30%. Null when no price of it would liquidate."),
  ),
  maxSafeBorrow: shape.raw('How much more borrowAsset the health buffer and the protocol allow.'),
  maxSafeBorrowFormatted: shape.text(),
  maxSafeWithdraw: shape.raw('How much collateralAsset can leave within the health buffer.'),
  maxSafeWithdrawFormatted: shape.text(),
  category: shape.optional(shape.integer("The account's efficiency mode, on a protocol that has them. 0 is none.")),
  ...terms,
})

export type BorrowMarket = shape.Infer<typeof borrowMarketShape>
export type BorrowPosition = shape.Infer<typeof borrowPositionShape>

/** The parts of a market and of a position that come from the chain. */
export type BorrowMarketState = Pick<BorrowMarket, 'totalBorrowed' | 'totalCollateral' | keyof typeof terms>
export type BorrowPositionState = Pick<
  BorrowPosition,
  'borrowAmount' | 'collateralShares' | 'healthFactor' | 'liquidationPrice' | 'ltv' | keyof typeof terms
>

export type BorrowAction = 'close' | 'depositCollateral' | 'open' | 'repay' | 'withdrawCollateral'

/**
 * `open` and `depositCollateral` add to the position, and never carry `max`. The others take from
 * it, where `max` must leave nothing, whatever interest accrues before the calls land.
 */
export interface BorrowRequest {
  action: BorrowAction
  market: AllowedBorrowMarket
  wallet: Wallet
  approvalMode: ApprovalMode
  /** In base units of the borrow asset. */
  borrowAmount?: 'max' | bigint
  /** In base units of the token that the market holds: already converted, where that is a vault's shares. */
  collateralShares?: 'max' | bigint
  /** The position before the write. */
  position: Pick<BorrowPosition, 'borrowAmount' | 'collateralShares'>
  /** The vault's shares, where the market holds those. */
  shares?: Asset
  /** Calls to make between a deposit and the loan that it backs. */
  afterDeposit?: Call[]
}

/** Reads one protocol and writes its calls, approvals included. The borrow plugin checks health and reports. */
export interface BorrowProvider {
  getMarket(market: AllowedBorrowMarket): Promise<BorrowMarketState>
  getPosition(market: AllowedBorrowMarket, owner: Address): Promise<BorrowPositionState>
  getCalls(request: BorrowRequest): Promise<Call[]>
}
