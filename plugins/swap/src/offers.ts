import {
  ActionsError,
  type AllowedSwapMarket,
  type Context,
  describeAmount,
  type SwapExecution,
  type SwapOffer,
  type SwapSettings,
  type SwapTerms,
  toActionsError,
} from '@actions-cli/core'
import {describePool} from '@actions-cli/protocols/shared/pool'
import type {SwapRequest} from './request.js'
import {isTighter, limitOf, slippageFor} from './slippage.js'
import {loadProviders, settingsOf} from './venues.js'

const DEFAULT_LIFETIME_SECONDS = 60
/** A plain account may need four transactions in a row, so a chain with slow blocks gets longer. */
const LIFETIME_BLOCKS = 25

/** A pool's offer, under its venue's settings. */
export interface Candidate {
  market: AllowedSwapMarket
  offer: SwapOffer
  settings: SwapSettings
  slippage: bigint
  limitRaw: bigint
  /** Unix seconds. */
  quotedAt: number
  deadline: number
}

interface Failure {
  market: AllowedSwapMarket
  error: ActionsError
}

/** The clock that deadlines go by: this machine's, unless the chain's is ahead of it. */
async function now(context: Context, chainId: number): Promise<number> {
  return Math.max(Number(await context.chain(chainId).timestamp()), Math.floor(Date.now() / 1000))
}

/** The one error for a trade that no pool can serve. A network failure wins, since a retry may succeed. */
function noneLeft(failures: Failure[]): ActionsError {
  const errors = failures.map(({error}) => error)
  const decisive = errors.find(({code}) => code === 'network')
  if (decisive || errors.every(({message}) => message === errors[0]!.message)) return decisive ?? errors[0]!
  const {code, hint, reason} = errors.every(({reason}) => reason === errors[0]!.reason)
    ? errors[0]!
    : {code: 'onchain' as const, hint: 'See `details.pools` for each cause.', reason: 'no_route'}
  const pools = failures.map(({error, market}) => ({pool: describePool(market), reason: error.reason}))
  const message = `No pool can serve this trade. ${errors.map((error) => error.message).join(' ')}`
  return new ActionsError(code, reason, message, {details: {pools}, hint})
}

/** Asks every pool at once. Best first: the most output, or the least input for an exact output. */
export async function rankOffers(context: Context, request: SwapRequest): Promise<[Candidate, ...Candidate[]]> {
  const {amountRaw, assetIn, assetOut, chainId, exact, markets} = request
  const providerOf = await loadProviders(context)
  const usualLifetime = Math.max(
    DEFAULT_LIFETIME_SECONDS,
    Math.ceil((LIFETIME_BLOCKS * context.chain(chainId).settings.blockTimeMs) / 1000),
  )
  let clock: Promise<number> | undefined

  async function ask(market: AllowedSwapMarket): Promise<Candidate> {
    const settings = settingsOf(context.config, market)
    const slippage = slippageFor(settings, request.slippage)
    const [quotedAt, offer] = await Promise.all([
      (clock ??= now(context, chainId)),
      providerOf(market).then((provider) => provider.quote({amountRaw, assetIn, assetOut, exact, market})),
    ])
    if (offer.amountOutRaw === 0n) {
      const message = `${describeAmount(amountRaw, assetIn)} buys no ${assetOut.metadata.symbol} at all.`
      throw new ActionsError('validation', 'amount_too_small', message, {hint: 'Use a larger amount.'})
    }
    const deadline = quotedAt + Math.ceil(settings.quoteExpirationSeconds ?? usualLifetime)
    return {deadline, limitRaw: limitOf(exact, offer, slippage), market, offer, quotedAt, settings, slippage}
  }

  const results = await Promise.allSettled(markets.map(ask))
  const failures = results.flatMap((result, index) =>
    result.status === 'rejected' ? [{error: toActionsError(result.reason), market: markets[index]!}] : [],
  )
  const [best, ...others] = results
    .flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []))
    .sort(({offer: a}, {offer: b}) =>
      Number(exact === 'in' ? b.amountOutRaw - a.amountOutRaw : a.amountInRaw - b.amountInRaw),
    )
  if (!best) throw noneLeft(failures)
  for (const {error, market} of failures) context.warn(`Left out ${describePool(market)}: ${error.message}`)
  return [best, ...others]
}

/** The offer's call. A provider may tighten the limit, never loosen it. */
export async function executionOf(
  {exact}: SwapRequest,
  {market, offer}: Candidate,
  terms: SwapTerms,
): Promise<SwapExecution | undefined> {
  const execution = await offer.execution(terms)
  if (execution && isTighter(exact, terms.limitRaw, execution.limitRaw)) {
    throw new Error(`${market.provider} encoded a limit of ${execution.limitRaw} in place of ${terms.limitRaw}`)
  }
  return execution
}
