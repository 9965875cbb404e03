import {type Asset, displayAmount, formatAmount, type SwapQuote} from '@actions-cli/core'
import {CALLER} from '@actions-cli/protocols/shared/pool'
import type {Address} from 'viem'
import {allOffers, chooseOffer, type QuoteContext} from './choice.js'
import type {QuoteFlags} from './flags.js'
import {type Candidate, executionOf} from './offers.js'
import {exactAmount, resolveRequest, type Trade} from './request.js'
import {asFraction} from './slippage.js'

/** What `--brief` keeps of both a quote and a swap. */
export const BRIEF_AMOUNTS = [
  'provider',
  'assetIn',
  'assetOut',
  'amountInFormatted',
  'amountOutFormatted',
  'amountOutMinFormatted',
  'amountInMaxFormatted',
  'priceImpact',
]
export const BRIEF_QUOTE = [...BRIEF_AMOUNTS, 'chainId', 'slippage']

/** The assets between a route's pools. */
export const viaOf = ({hops}: Candidate): Asset[] => hops.slice(0, -1).map(({assetOut}) => assetOut)

async function toQuote(trade: Trade, candidate: Candidate, recipient?: Address): Promise<SwapQuote> {
  const {assetIn, assetOut, chainId, exact} = trade
  const {deadline, offer, provider, quotedAt} = candidate
  const {amountInRaw, amountOutRaw} = offer
  const [decimalsIn, decimalsOut] = [assetIn.metadata.decimals, assetOut.metadata.decimals]
  const call = await executionOf(trade, candidate, {deadline, limitRaw: candidate.limitRaw, recipient})
  const limitRaw = call?.limitRaw ?? candidate.limitRaw
  const amountOutMinRaw = exact === 'in' ? limitRaw : amountOutRaw
  const amountIn = displayAmount(amountInRaw, decimalsIn)
  const amountOut = displayAmount(amountOutRaw, decimalsOut)
  return {
    provider,
    chainId,
    assetIn,
    assetOut,
    amountIn,
    amountInRaw,
    amountInFormatted: formatAmount(amountInRaw, decimalsIn),
    amountOut,
    amountOutRaw,
    amountOutFormatted: formatAmount(amountOutRaw, decimalsOut),
    amountOutMin: displayAmount(amountOutMinRaw, decimalsOut),
    amountOutMinRaw,
    amountOutMinFormatted: formatAmount(amountOutMinRaw, decimalsOut),
    ...(exact === 'out' && {amountInMaxRaw: limitRaw, amountInMaxFormatted: formatAmount(limitRaw, decimalsIn)}),
    price: amountOut / amountIn,
    priceInverse: amountIn / amountOut,
    priceImpact: offer.priceImpact,
    slippage: asFraction(candidate.slippage),
    route: {path: [assetIn, ...viaOf(candidate), assetOut], pools: offer.pools},
    execution: call && {routerAddress: call.routerAddress, swapCalldata: call.swapCalldata, value: call.value},
    recipient: call && (recipient ?? CALLER),
    deadline,
    quotedAt,
    expiresAt: deadline,
    gasEstimate: offer.gasEstimate,
  }
}

async function resolveTrade(context: QuoteContext, flags: QuoteFlags): Promise<Trade> {
  const request = await resolveRequest(context, flags)
  return {...request, ...exactAmount(flags, request)}
}

/** The quote that `wallet swap execute` would take. */
export async function bestQuote(context: QuoteContext, flags: QuoteFlags): Promise<SwapQuote> {
  const [trade, recipient] = [await resolveTrade(context, flags), context.wallet?.address]
  return toQuote(trade, await chooseOffer(context, trade, recipient), recipient)
}

/** A quote for each route that can serve the trade, best first. */
export async function allQuotes(context: QuoteContext, flags: QuoteFlags): Promise<SwapQuote[]> {
  const [trade, recipient] = [await resolveTrade(context, flags), context.wallet?.address]
  const candidates = await allOffers(context, trade, recipient)
  return Promise.all(candidates.map((candidate) => toQuote(trade, candidate, recipient)))
}
