import {
  type ActionsConfig,
  type AllowedSwapMarket,
  allowedSwapMarkets,
  type Context,
  describePool,
  installedProtocols,
  loadNamespace,
  type SwapProvider,
  type SwapRouting,
  type SwapSettings,
  unknownName,
  type Venue,
} from '@actions-cli/core'

/** An allowlisted pool, with its protocol's venue and the configured engine's provider. */
export interface Pool {
  market: AllowedSwapMarket
  name: string
  venue: Venue
  provider: SwapProvider
  routing?: SwapRouting
}

/** A pool whose protocol is not installed fails when it is used, and stands in no other pool's way. */
function unavailable(error: unknown): {part: {venue: Venue}; provider: SwapProvider} {
  const fail = (): Promise<never> => Promise.reject(error)
  const provider = {market: fail, quote: fail}
  return {part: {venue: {provider: () => provider}}, provider}
}

/** Once this has resolved, no pool waits for a file, so the reads of all share one request. */
export async function loadPools(context: Context, markets: AllowedSwapMarket[]): Promise<Pool[]> {
  const load = await loadNamespace(context, 'swap', ({venue}) => venue.provider(context))
  const names = [...new Set(markets.map(({provider}) => provider))]
  const loaded = await Promise.all(names.map((provider) => load({provider}).catch(unavailable)))
  return markets.map((market) => {
    const {part, provider} = loaded[names.indexOf(market.provider)]!
    return {market, name: describePool(market, part.venue), provider, routing: provider.routing, venue: part.venue}
  })
}

/** The allowlisted pools, of one venue if `--provider` names it. */
export async function allowedPools({cli, config}: Context, providerFlag?: string): Promise<AllowedSwapMarket[]> {
  const markets = allowedSwapMarkets(config)
  if (providerFlag === undefined) return markets
  const name = providerFlag.trim().toLowerCase()
  const venues = (await installedProtocols(cli)).filter(({swap}) => swap)
  const known = [...venues.map((venue) => venue.name), ...markets.map(({provider}) => provider)]
  if (!known.includes(name)) throw unknownName('provider', providerFlag, known)
  return markets.filter(({provider}) => provider === name)
}

/** A venue's own settings, over the shared ones. */
export function settingsOf({swap}: ActionsConfig, {provider}: AllowedSwapMarket): SwapSettings {
  return {...swap?.settings, ...swap?.[provider]}
}
