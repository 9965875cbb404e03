import {
  displayAmount,
  type Intent,
  type Log,
  type Outcome,
  sameAddress,
  shape,
  type WalletContext,
} from '@actions-cli/core'
import {executedSwap} from './executed.js'
import {type ExecuteFlags, resolveOrder, type SwapOrder} from './order.js'
import {planSwap, type SwapPlan} from './plan.js'
import {explainRevert} from './reverts.js'

export const swapFields = {
  assetIn: shape.object({symbol: shape.text()}),
  assetOut: shape.object({symbol: shape.text()}),
  amountIn: shape.number(),
  amountOut: shape.number(),
  amountInRaw: shape.raw('As executed; in a dry run, as simulated.'),
  amountOutRaw: shape.raw('As executed; in a dry run, as simulated.'),
  price: shape.number('Output for one unit of input.'),
  priceImpact: shape.optional(shape.number("As in a quote. Absent from a replay whose events don't determine it.")),
  provider: shape.text(),
  recipient: shape.address(),
  recipientName: shape.optional(shape.text('The name that `recipient` was resolved from.')),
}

type SwapFields = shape.ObjectOf<typeof swapFields>

async function report(context: WalletContext, order: SwapOrder, outcome: Outcome<SwapPlan>): Promise<SwapFields> {
  const {assetIn, assetOut, recipient} = order
  const executed = executedSwap(outcome.logs, order)
  const planned = outcome.plan?.candidate
  const amounts = executed ?? (outcome.status === 'confirmed' ? undefined : planned?.offer)
  const provider = planned?.market.provider ?? executed?.provider
  if (!amounts || !provider) throw new Error('its receipt has no Swap event')
  const priceImpact = (await executed?.priceImpact(outcome.chain)) ?? planned?.offer.priceImpact
  if (priceImpact === undefined) context.warn("priceImpact is missing: the pool's events do not determine it.")
  const amountIn = displayAmount(amounts.amountInRaw, assetIn.metadata.decimals)
  const amountOut = displayAmount(amounts.amountOutRaw, assetOut.metadata.decimals)
  return {
    assetIn: {symbol: assetIn.metadata.symbol},
    assetOut: {symbol: assetOut.metadata.symbol},
    amountIn,
    amountOut,
    amountInRaw: amounts.amountInRaw,
    amountOutRaw: amounts.amountOutRaw,
    price: amountOut / amountIn,
    priceImpact,
    provider,
    recipient: recipient.address,
    recipientName: recipient.name,
  }
}

/** The pool's figures are net of the router's refund, which no event shows. */
function nativeChange({wallet}: WalletContext, order: SwapOrder, logs: Log[]): bigint | undefined {
  const executed = executedSwap(logs, order)
  if (!executed) return undefined
  if (order.assetIn.type === 'native') return -executed.amountInRaw
  const paidInEth = order.assetOut.type === 'native' && sameAddress(order.recipient.address, wallet.address)
  return paidInEth ? executed.amountOutRaw : 0n
}

export async function swapIntent(context: WalletContext, flags: ExecuteFlags): Promise<Intent<SwapFields, SwapPlan>> {
  const order = await resolveOrder(context, flags)
  const {amountRaw, chainId, deadline, exact, limitRaw, slippage} = order
  return {
    action: 'execute',
    chainId,
    args: {
      amountRaw,
      deadline,
      exact,
      limitRaw,
      provider: flags.provider?.trim(),
      recipient: order.recipient.address,
      slippage,
      tokenIn: order.assetIn.address[chainId],
      tokenOut: order.assetOut.address[chainId],
    },
    explain: (revert) => explainRevert(revert, exact),
    nativeChange: (logs) => nativeChange(context, order, logs),
    plan: () => planSwap(context, order),
    report: (outcome) => report(context, order, outcome),
  }
}
