import {
  allowedBorrowMarkets,
  type Asset,
  borrowMarketIdShape,
  displayAmount,
  formatAmount,
  isActionsError,
  type Lines,
  type Outcome,
  type Portion,
  type Screen,
  shape,
  type Standing,
  type WalletContext,
  type Write,
  writeShape,
} from '@actions-cli/core'
import {figuresOf, warnOfRisk} from './figures.js'
import {idOf, type Loan} from './markets.js'
import {type BorrowPlan, changeOf, type Order} from './plan.js'
import {SHARE_DRIFT, toAssets} from '@actions-cli/protocols/shared/vault'

const typedShape = shape.optional(shape.union(shape.number('For display.'), shape.literal('max')))

export const borrowFields = {
  market: shape.object({
    name: shape.text(),
    marketId: borrowMarketIdShape,
    chainId: shape.integer(),
    provider: shape.text(),
  }),
  borrowAmount: typedShape,
  borrowAmountRaw: shape.optional(shape.raw('What was borrowed or repaid.')),
  borrowAmountFormatted: shape.optional(shape.text()),
  collateralAmount: typedShape,
  collateralAmountRaw: shape.optional(shape.raw('What was deposited or withdrawn, in the collateral asset.')),
  collateralAmountFormatted: shape.optional(shape.text()),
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

export const borrowWriteShape = writeShape(borrowFields)
export type BorrowFields = shape.ObjectOf<typeof borrowFields>

/** The paths that `--brief` keeps. */
export const briefFields: string[] = [
  'market.name',
  'borrowAmountFormatted',
  'collateralAmountFormatted',
  'positionAfter.collateralAmountFormatted',
  'positionAfter.borrowAmountFormatted',
  'healthFactor',
  'liquidationPriceFormatted',
]

/** The `view` of a write on a loan. */
export function viewWrite(result: BorrowFields & Write, screen: Screen): Lines {
  const {healthFactor, market, positionAfter: after} = result
  const own = (screen.config ? allowedBorrowMarkets(screen.config) : []).find(
    ({chainId, marketId}) => chainId === market.chainId && marketId === market.marketId.marketId,
  )
  return screen.write(result, [
    ['Collateral after', after && screen.about(after.collateralAmountFormatted, own?.collateralAsset.metadata.symbol)],
    ['Debt after', after && screen.about(after.borrowAmountFormatted, own?.borrowAsset.metadata.symbol)],
    ['Health', healthFactor !== undefined && screen.health(healthFactor)],
  ])
}

/** One side's amount as it was typed, in base units, and as exact text. */
function amountFields(
  side: 'borrow' | 'collateral',
  asked: Portion | undefined,
  raw: bigint | undefined,
  asset: Asset,
): object {
  if (asked === undefined) return {}
  const {decimals} = asset.metadata
  return {
    [`${side}Amount`]: asked === 'max' ? asked : raw === undefined ? undefined : displayAmount(raw, decimals),
    [`${side}AmountRaw`]: raw,
    [`${side}AmountFormatted`]: raw === undefined ? undefined : formatAmount(raw, decimals),
  }
}

export function marketOf({market}: Loan): BorrowFields['market'] {
  return {name: market.name, marketId: idOf(market), chainId: market.chainId, provider: market.provider}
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

/** `worth` is given where the wallet has other shares too, which are not to be touched. */
function tellOfShares(context: WalletContext, {market}: Loan, vault: string, worth?: bigint): void {
  const {decimals, symbol} = market.collateralAsset.metadata
  const amount = worth === undefined ? '--max' : `--amount ${formatAmount(worth, decimals)}`
  context.warn(
    `The collateral comes back as vault shares. To turn them into ${symbol}, run this next: actions wallet lend close --market ${vault} ${amount}`,
  )
}

export async function reportWrite(
  context: WalletContext,
  loan: Loan,
  order: Pick<Order, 'adds' | 'collateral' | 'debt'>,
  {chain, logs, plan, status}: Outcome<BorrowPlan>,
): Promise<BorrowFields> {
  const {market, protocol} = loan
  const {borrowAsset, collateralAsset} = market
  const vault = protocol.collateralVault(market)
  const moved = protocol.amountsMoved(market, changeOf(order), logs)
  const shares = moved.collateralShares ?? plan?.collateral.shares ?? 0n
  const typed = typeof order.collateral === 'bigint' ? order.collateral : undefined
  const result: BorrowFields = {
    market: marketOf(loan),
    ...amountFields('borrow', order.debt, moved.debt ?? plan?.debt ?? 0n, borrowAsset),
    ...amountFields('collateral', order.collateral, vault ? typed : shares, collateralAsset),
  }
  try {
    const [after, worth, held] = await Promise.all([
      plan && status !== 'confirmed' ? plan.after : protocol.readStanding(chain, market, context.wallet.address),
      toAssets(chain, vault, shares),
      vault && !order.adds && shares ? chain.balanceOf(vault, context.wallet.address) : undefined,
    ])
    if (vault && held !== undefined) {
      const heldAfter = status === 'confirmed' ? held : (plan?.sharesAtEnd ?? held + shares)
      if (heldAfter >= shares) tellOfShares(context, loan, vault, heldAfter === shares ? undefined : worth)
    }
    // Shares are rounded down twice on their way back to the amount that was typed.
    const amount = vault && typed && typed - worth <= typed / SHARE_DRIFT / 2n + 2n ? typed : worth
    Object.assign(result, amountFields('collateral', order.collateral, amount, collateralAsset), {
      positionAfter: positionAfter(loan, after),
    })
    warnOfRisk(context, market, after)
    const {healthFactor, liquidationPrice, ltv} = figuresOf(market, after)
    const liquidationPriceFormatted = formatAmount(liquidationPrice, borrowAsset.metadata.decimals)
    return {...result, ltv, healthFactor, liquidationPriceFormatted}
  } catch (error) {
    // What moved is known from the receipt, even where an RPC has dropped that block's state.
    if (!isActionsError(error)) throw error
    context.warn(`The result lacks the position's health: ${error.message}`)
    return result
  }
}
