import {
  ActionsError,
  type AllowedSwapMarket,
  allowedSwapMarkets,
  type ActionsConfig,
  type Context,
  resolveProviders,
  type SwapProvider,
  type SwapSettings,
  unknownName,
} from '@actions-cli/core'
import {uniswap} from '@actions-cli/protocols/uniswap/swap'
import {velodrome} from '@actions-cli/protocols/velodrome/swap'

const BUILT_IN = {uniswap, velodrome}

/** Finds the provider of a market, in the configured engine. */
export async function loadProviders(context: Context): Promise<(market: AllowedSwapMarket) => SwapProvider> {
  const providers = await resolveProviders<SwapProvider>(context, 'swap', () =>
    Object.fromEntries(Object.entries(BUILT_IN).map(([name, create]) => [name, create(context)])),
  )
  return ({provider}) => {
    const found = providers[provider]
    if (found) return found
    throw new ActionsError('config', 'unknown_provider', `The ${context.config.engine} engine has no ${provider}.`)
  }
}

/** The allowlisted pools, of one venue if `--provider` names it. */
export function allowedPools(config: ActionsConfig, providerFlag?: string): AllowedSwapMarket[] {
  const markets = allowedSwapMarkets(config)
  if (providerFlag === undefined) return markets
  const name = providerFlag.trim().toLowerCase()
  const known = [...Object.keys(BUILT_IN), ...markets.map(({provider}) => provider)]
  if (!known.includes(name)) throw unknownName('provider', providerFlag, known)
  return markets.filter(({provider}) => provider === name)
}

/** A venue's own settings, over the shared ones. */
export function settingsOf({swap}: ActionsConfig, {provider}: AllowedSwapMarket): SwapSettings {
  return {...swap?.settings, ...(swap as Record<string, SwapSettings> | undefined)?.[provider]}
}
