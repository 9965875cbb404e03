import {type Context, displayAmount, type SwapQuote, type Wallet} from '@actions-cli/core'
import type {Address} from 'viem'
import type {QuoteFlags} from './flags.js'
import {type Candidate, executionOf, rankOffers} from './offers.js'
import {CALLER} from '@actions-cli/protocols/shared/pool'
import {resolveRequest, type SwapRequest, withDefaultProvider} from './request.js'
import {asFraction} from './slippage.js'

type QuoteContext = Context & {wallet?: Wallet}

async function toQuote(request: SwapRequest, candidate: Candidate, recipient?: Address): Promise<SwapQuote> {
  const {assetIn, assetOut, chainId, exact} = request
  const {deadline, market, offer, quotedAt} = candidate
  const {amountInRaw, amountOutRaw} = offer
  const call = await executionOf(request, candidate, {deadline, limitRaw: candidate.limitRaw, recipient})
  const limitRaw = call?.limitRaw ?? candidate.limitRaw
  const amountOutMinRaw = exact === 'in' ? limitRaw : amountOutRaw
  const amountIn = displayAmount(amountInRaw, assetIn.metadata.decimals)
  const amountOut = displayAmount(amountOutRaw, assetOut.metadata.decimals)
  return {
    provider: market.provider,
    chainId,
    assetIn,
    assetOut,
    amountIn,
    amountInRaw,
    amountOut,
    amountOutRaw,
    amountOutMin: displayAmount(amountOutMinRaw, assetOut.metadata.decimals),
    amountOutMinRaw,
    amountInMaxRaw: exact === 'out' ? limitRaw : undefined,
    price: amountOut / amountIn,
    priceInverse: amountIn / amountOut,
    priceImpact: offer.priceImpact,
    slippage: asFraction(candidate.slippage),
    route: {path: [assetIn, assetOut], pools: offer.pools},
    execution: call && {routerAddress: call.routerAddress, swapCalldata: call.swapCalldata, value: call.value},
    recipient: call && (recipient ?? CALLER),
    deadline,
    quotedAt,
    expiresAt: deadline,
    gasEstimate: offer.gasEstimate,
  }
}

/** The quote that `wallet swap execute` would take. */
export async function bestQuote(context: QuoteContext, flags: QuoteFlags): Promise<SwapQuote> {
  const request = withDefaultProvider(context.config, await resolveRequest(context, flags))
  const [best] = await rankOffers(context, request)
  return toQuote(request, best, context.wallet?.address)
}

/** A quote from each pool that can serve the trade, best first. */
export async function allQuotes(context: QuoteContext, flags: QuoteFlags): Promise<SwapQuote[]> {
  const request = await resolveRequest(context, flags)
  const candidates = await rankOffers(context, request)
  return Promise.all(candidates.map((candidate) => toQuote(request, candidate, context.wallet?.address)))
}
