import {displayAmount, formatAmount, type Outcome, shape, swapPoolShape, type WalletContext} from '@actions-cli/core'
import {executedSwap} from './executed.js'
import type {SwapOrder} from './order.js'
import type {SwapPlan} from './plan.js'
import {BRIEF_AMOUNTS, viaOf} from './quotes.js'

const named = shape.object({symbol: shape.text()})
const UNTIL_CONFIRMED = 'Until it is confirmed, and in a step'

export const swapFields = {
  assetIn: named,
  assetOut: named,
  amountIn: shape.number(),
  amountOut: shape.number(),
  amountInRaw: shape.raw('As executed; in a dry run, as simulated.'),
  amountInFormatted: shape.text(),
  amountOutRaw: shape.raw('What arrived; in a dry run, as simulated.'),
  amountOutFormatted: shape.text(),
  amountOutMinRaw: shape.optional(shape.raw(`${UNTIL_CONFIRMED}: the least that an exact input accepts.`)),
  amountOutMinFormatted: shape.optional(shape.text('What --min-out takes.')),
  amountInMaxRaw: shape.optional(shape.raw(`${UNTIL_CONFIRMED}: the most that an exact output pays.`)),
  amountInMaxFormatted: shape.optional(shape.text('What --max-in takes.')),
  surplusRaw: shape.optional(shape.raw('In a step: the output above its minimum, on which no later step counts.')),
  surplusFormatted: shape.optional(shape.text()),
  price: shape.number('Output for one unit of input.'),
  priceImpact: shape.optional(shape.number("As in a quote. Absent from a replay whose events don't determine it.")),
  provider: shape.text(),
  route: shape.optional(shape.object({path: shape.array(named), pools: shape.array(swapPoolShape)})),
  recipient: shape.address(),
  recipientName: shape.optional(shape.text('The name that `recipient` was resolved from.')),
}

export type SwapFields = shape.ObjectOf<typeof swapFields>

/** What `--brief` keeps of these. */
export const BRIEF_SWAP = [...BRIEF_AMOUNTS, 'surplusFormatted', 'recipient', 'recipientName']

/** A confirmed swap leaves its limit out, so that its replay, which has no plan, reads the same. */
function limitFields(
  {assetIn, assetOut, exact}: SwapOrder,
  {plan, status}: Outcome<SwapPlan>,
  amountOutRaw: bigint,
): Partial<SwapFields> {
  if (!plan || (status === 'confirmed' && !plan.asStep)) return {}
  const {asStep, limitRaw} = plan
  if (exact === 'out')
    return {amountInMaxRaw: limitRaw, amountInMaxFormatted: formatAmount(limitRaw, assetIn.metadata.decimals)}
  const {decimals} = assetOut.metadata
  const surplusRaw = amountOutRaw - limitRaw
  return {
    amountOutMinRaw: limitRaw,
    amountOutMinFormatted: formatAmount(limitRaw, decimals),
    ...(asStep && {surplusRaw, surplusFormatted: formatAmount(surplusRaw, decimals)}),
  }
}

export async function reportSwap(
  context: WalletContext,
  order: SwapOrder,
  outcome: Outcome<SwapPlan>,
): Promise<SwapFields> {
  const {assetIn, assetOut, recipient} = order
  const planned = outcome.plan?.candidate
  const executed = executedSwap(context, order, outcome.logs, planned?.provider)
  const quoted = outcome.status === 'confirmed' ? undefined : planned?.offer
  const {amountInRaw = quoted?.amountInRaw, amountOutRaw: paidOut = quoted?.amountOutRaw, provider} = executed
  if (!amountInRaw || !paidOut || !provider) throw new Error('its receipt has no Swap event')
  // A token's events can claim more than arrived.
  const measured = assetOut.type === 'erc20' && outcome.received?.({asset: assetOut, owner: recipient.address})
  const amountOutRaw = measured && measured > 0n && measured < paidOut ? measured : paidOut

  const [priceImpact = planned?.offer.priceImpact, route] = await Promise.all([
    executed.priceImpact?.(outcome.chain),
    planned ? {pools: planned.offer.pools, via: viaOf(planned)} : executed.route?.(outcome.chain),
  ])
  if (priceImpact === undefined) context.warn("priceImpact is missing: the pool's events do not determine it.")
  const amountIn = displayAmount(amountInRaw, assetIn.metadata.decimals)
  const amountOut = displayAmount(amountOutRaw, assetOut.metadata.decimals)
  return {
    assetIn: {symbol: assetIn.metadata.symbol},
    assetOut: {symbol: assetOut.metadata.symbol},
    amountIn,
    amountOut,
    amountInRaw,
    amountInFormatted: formatAmount(amountInRaw, assetIn.metadata.decimals),
    amountOutRaw,
    amountOutFormatted: formatAmount(amountOutRaw, assetOut.metadata.decimals),
    ...limitFields(order, outcome, amountOutRaw),
    price: amountOut / amountIn,
    priceImpact,
    provider,
    route: route && {
      path: [assetIn, ...route.via, assetOut].map(({metadata}) => ({symbol: metadata.symbol})),
      pools: route.pools,
    },
    recipient: recipient.address,
    recipientName: recipient.name,
  }
}
