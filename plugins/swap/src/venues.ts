import {
  type ActionsConfig,
  type AllowedSwapMarket,
  allowedSwapMarkets,
  type Context,
  installedProtocols,
  loadNamespace,
  type SwapProvider,
  type SwapSettings,
  unknownName,
} from '@actions-cli/core'

/** Finds the provider of a market, in the configured engine. */
export async function loadProviders(context: Context): Promise<(market: AllowedSwapMarket) => Promise<SwapProvider>> {
  const load = await loadNamespace(context, 'swap', ({venue}) => venue.provider(context))
  return async (market) => (await load(market)).provider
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
