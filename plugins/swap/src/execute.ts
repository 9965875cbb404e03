import {type Explanation, type Intent, type Log, type Revert, sameAddress, type WalletContext} from '@actions-cli/core'
import {executedSwap} from './executed.js'
import {type ExecuteFlags, resolveOrder, type SwapOrder} from './order.js'
import {planSwap, type SwapPlan} from './plan.js'
import {reportSwap, type SwapFields} from './report.js'

/** The pools' figures are net of the router's refund, which no event shows. */
function nativeChange(context: WalletContext, order: SwapOrder, logs: Log[]): bigint | undefined {
  const {amountInRaw, amountOutRaw} = executedSwap(context, order, logs)
  if (order.assetIn.type === 'native') return amountInRaw && -amountInRaw
  const paidInEth = order.assetOut.type === 'native' && sameAddress(order.recipient.address, context.wallet.address)
  return paidInEth ? amountOutRaw : 0n
}

/** A replay has no plan to name the venue, so each is asked. */
function explain({exact, pools}: SwapOrder, revert: Revert, provider?: string): Explanation | undefined {
  const venues = pools.filter(({market}) => market.provider === (provider ?? market.provider)).map(({venue}) => venue)
  return [...new Set(venues)].map((venue) => venue.explain?.(revert, exact)).find(Boolean)
}

export async function swapIntent(context: WalletContext, flags: ExecuteFlags): Promise<Intent<SwapFields, SwapPlan>> {
  const order = await resolveOrder(context, flags)
  const {amount, chainId, deadline, exact, limitRaw, maxHops, slippage} = order
  let planned: string | undefined
  return {
    action: 'execute',
    chainId,
    args: {
      amountRaw: amount,
      deadline,
      exact,
      limitRaw,
      maxHops,
      provider: flags.provider?.trim(),
      recipient: order.recipient.address,
      slippage,
      tokenIn: order.assetIn.address[chainId],
      tokenOut: order.assetOut.address[chainId],
    },
    explain: (revert) => explain(order, revert, planned),
    nativeChange: (logs) => nativeChange(context, order, logs),
    async plan(planning) {
      const plan = await planSwap(context, order, planning)
      planned = plan.candidate.provider
      return plan
    },
    report: (outcome) => reportSwap(context, order, outcome),
  }
}
