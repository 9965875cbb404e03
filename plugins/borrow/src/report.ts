import {
  type Asset,
  borrowMarketIdShape,
  type Change,
  displayAmount,
  formatAmount,
  isActionsError,
  type Outcome,
  shape,
  type Standing,
  type WalletContext,
  writeShape,
} from '@actions-cli/core'
import {figuresOf} from './figures.js'
import {idOf, type Loan} from './markets.js'
import type {BorrowPlan} from './plan.js'
import {toAssets} from '@actions-cli/protocols/shared/vault'

const typedShape = shape.optional(shape.union(shape.number('For display.'), shape.literal('max')))

const fields = {
  market: shape.object({
    name: shape.text(),
    marketId: borrowMarketIdShape,
    chainId: shape.integer(),
    provider: shape.text(),
  }),
  borrowAmount: typedShape,
  borrowAmountRaw: shape.optional(shape.raw('What was borrowed or repaid.')),
  collateralAmount: typedShape,
  collateralAmountRaw: shape.optional(shape.raw('What was deposited or withdrawn, in the collateral asset.')),
  // These are absent, with a warning, when the position cannot be read or priced.
  positionAfter: shape.optional(
    shape.object({
      collateralShares: shape.raw(),
      collateralAmount: shape.raw(),
      collateralAmountFormatted: shape.text(),
      borrowAmount: shape.raw(),
      borrowAmountFormatted: shape.text(),
    }),
  ),
  ltv: shape.optional(shape.nullable(shape.number('After the write. Null without debt.'))),
  healthFactor: shape.optional(shape.nullable(shape.number('After the write. Null without debt.'))),
  liquidationPriceFormatted: shape.optional(shape.text()),
}

export const borrowWriteShape = writeShape(fields)
export type BorrowFields = shape.ObjectOf<typeof fields>

function asTyped(amount: Change['debt'], {metadata}: Asset): BorrowFields['borrowAmount'] {
  return typeof amount === 'bigint' ? displayAmount(amount, metadata.decimals) : amount
}

function positionAfter({market}: Loan, standing: Standing): BorrowFields['positionAfter'] {
  const {borrowAmount, collateralAmount, collateralShares} = standing
  return {
    collateralShares,
    collateralAmount,
    collateralAmountFormatted: formatAmount(collateralAmount, market.collateralAsset.metadata.decimals),
    borrowAmount,
    borrowAmountFormatted: formatAmount(borrowAmount, market.borrowAsset.metadata.decimals),
  }
}

export async function reportWrite(
  context: WalletContext,
  loan: Loan,
  change: Change,
  {chain, logs, plan, status}: Outcome<BorrowPlan>,
): Promise<BorrowFields> {
  const {market, protocol} = loan
  const moved = protocol.amountsMoved(market, change, logs)
  const result: BorrowFields = {
    market: {name: market.name, marketId: idOf(market), chainId: market.chainId, provider: market.provider},
    borrowAmount: asTyped(change.debt, market.borrowAsset),
    borrowAmountRaw: change.debt && (moved.debt ?? plan?.debt ?? 0n),
    collateralAmount: asTyped(change.collateral, market.collateralAsset),
    collateralAmountRaw: change.collateral === 'max' ? undefined : change.collateral,
  }
  try {
    const shares = moved.collateralShares ?? plan?.collateral.shares ?? 0n
    const [after, worth] = await Promise.all([
      plan && status !== 'confirmed' ? plan.after : protocol.readStanding(chain, market, context.wallet.address),
      change.collateral === 'max' ? toAssets(chain, protocol.collateralVault(market), shares) : change.collateral,
    ])
    Object.assign(result, {collateralAmountRaw: worth, positionAfter: positionAfter(loan, after)})
    const {healthFactor, liquidationPrice, ltv} = figuresOf(market, after)
    const liquidationPriceFormatted = formatAmount(liquidationPrice, market.borrowAsset.metadata.decimals)
    return {...result, ltv, healthFactor, liquidationPriceFormatted}
  } catch (error) {
    // What moved is known from the receipt, even where an RPC has dropped that block's state.
    if (!isActionsError(error)) throw error
    context.warn(`The result lacks the position's health: ${error.message}`)
    return result
  }
}
