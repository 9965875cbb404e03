import {
  ActionsError,
  type Context,
  describeAmount,
  isActionsError,
  type SwapExecution,
  type SwapHop,
  type SwapOffer,
  type SwapSettings,
  type SwapTerms,
  toActionsError,
} from '@actions-cli/core'
import type {Path} from '@actions-cli/protocols/shared/paths'
import type {Failure} from './failures.js'
import {gasCost, ranked} from './ranking.js'
import type {Trade} from './request.js'
import {type PriceOf, routesToQuote} from './search.js'
import {isTighter, limitOf, slippageFor} from './slippage.js'
import {settingsOf} from './venues.js'

const DEFAULT_LIFETIME_SECONDS = 60
/** A plain account may need four transactions in a row, so a chain with slow blocks gets longer. */
const LIFETIME_BLOCKS = 25

/** A route's offer, under its venue's settings. */
export interface Candidate {
  provider: string
  hops: SwapHop[]
  /** For a sentence. */
  name: string
  offer: SwapOffer
  settings: SwapSettings
  slippage: bigint
  limitRaw: bigint
  /** Unix seconds. */
  quotedAt: number
  deadline: number
}

export interface Survey {
  /** Best first. */
  candidates: Candidate[]
  failures: Failure[]
}

/** The clock that deadlines go by: this machine's, unless the chain's is ahead of it. */
async function now(context: Context, chainId: number): Promise<number> {
  return Math.max(Number(await context.chain(chainId).timestamp()), Math.floor(Date.now() / 1000))
}

/** A config can list one pool twice: under ETH and under WETH, say. */
function distinct(candidates: Candidate[]): Candidate[] {
  const keys = candidates.map(({name, offer: {amountInRaw, amountOutRaw, pools}, provider}) =>
    JSON.stringify([provider, pools.length > 0 ? pools : name, `${amountInRaw} ${amountOutRaw}`]),
  )
  return candidates.filter((_, index) => keys.indexOf(keys[index]!) === index)
}

/** Asks for every route along these paths at once. */
export async function survey(context: Context, trade: Trade, paths: Path[], atOnce?: number): Promise<Survey> {
  const {amountRaw, assetIn, assetOut, chainId, exact} = trade
  const chain = context.chain(chainId)
  const pools = new Map(trade.pools.map((pool) => [pool.market, pool]))
  const nameOf = (hops: SwapHop[]): string => hops.map(({market}) => pools.get(market)!.name).join(', then ')
  const priceOf: PriceOf = async (market) => {
    try {
      return await pools.get(market)!.venue.midPrice?.(context, market)
    } catch (error) {
      if (isActionsError(error) && error.code === 'config') return undefined
      throw error
    }
  }
  const usualLifetime = Math.max(
    DEFAULT_LIFETIME_SECONDS,
    Math.ceil((LIFETIME_BLOCKS * chain.settings.blockTimeMs) / 1000),
  )
  let clock: Promise<number> | undefined

  async function ask(hops: SwapHop[]): Promise<Candidate> {
    const {market, provider, routing} = pools.get(hops[0]!.market)!
    const settings = settingsOf(context.config, market)
    const slippage = slippageFor(settings, trade.slippage)
    const asked = {amountRaw, assetIn, assetOut, exact}
    const quote = async (): Promise<SwapOffer> => routing?.quote({...asked, hops}) ?? provider.quote({...asked, market})
    const [quotedAt, offer] = await Promise.all([(clock ??= now(context, chainId)), quote()])
    if (offer.amountOutRaw === 0n) {
      const message = `${describeAmount(amountRaw, assetIn)} buys no ${assetOut.metadata.symbol} at all.`
      throw new ActionsError('validation', 'amount_too_small', message, {hint: 'Use a larger amount.'})
    }
    const deadline = quotedAt + Math.ceil(settings.quoteExpirationSeconds ?? usualLifetime)
    const limitRaw = limitOf(exact, offer, slippage)
    return {
      deadline,
      hops,
      limitRaw,
      name: nameOf(hops),
      offer,
      provider: market.provider,
      quotedAt,
      settings,
      slippage,
    }
  }

  const cost = paths.some(({length}) => length !== paths[0]!.length) ? gasCost(chain, trade, priceOf) : undefined
  const routes = await routesToQuote(paths, trade, priceOf, atOnce)
  const results = await Promise.allSettled(routes.map(ask))
  const failures = results.flatMap((result, index) =>
    result.status === 'rejected'
      ? [{error: toActionsError(result.reason), hops: routes[index]!, name: nameOf(routes[index]!)}]
      : [],
  )
  const offered = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []))
  return {candidates: distinct(ranked(offered, exact, await cost)), failures}
}

/** The offer's call. A provider may tighten the limit, never loosen it. */
export async function executionOf(
  {exact}: Trade,
  {offer, provider}: Candidate,
  terms: SwapTerms,
): Promise<SwapExecution | undefined> {
  const execution = await offer.execution(terms)
  if (execution && isTighter(exact, terms.limitRaw, execution.limitRaw)) {
    throw new Error(`${provider} encoded a limit of ${execution.limitRaw} in place of ${terms.limitRaw}`)
  }
  return execution
}
