import type {ChainFacts} from '../chain/catalog.js'
import {ActionsError} from '../errors.js'
import type {Env} from '../session.js'
import type {ChainConfig, ChainSettings} from './types.js'

/** `base-sepolia` and `RPC_URL` give `BASE_SEPOLIA_RPC_URL`. */
export function chainVariable(name: string, suffix: string): string {
  return `${name.toUpperCase().replace(/[^A-Z\d]+/g, '_')}_${suffix}`
}

export function isHttpUrl(text: string): boolean {
  return /^https?:\/\/\S+$/i.test(text) && URL.canParse(text)
}

function urlsFromEnv({names}: ChainFacts, suffix: string, env: Env): string[] | undefined {
  const variable = names.map((name) => chainVariable(name, suffix)).find((name) => env[name])
  if (!variable) return undefined
  const urls = env[variable]!.split(',')
    .map((url) => url.trim())
    .filter(Boolean)
  if (urls.length > 0 && urls.every(isHttpUrl)) return urls
  throw new ActionsError('config', 'invalid_url', `${variable} is not an http or https URL.`, {
    hint: `Set ${variable} to a full URL, scheme included.`,
  })
}

/** One chain's settings, where the environment beats the config. */
export function chainSettings(chain: ChainConfig, facts: ChainFacts, env: Env): ChainSettings {
  const bundlerUrl = urlsFromEnv(facts, 'BUNDLER_URL', env)?.[0]
  const bundler = bundlerUrl ? {type: 'simple' as const, ...chain.bundler, url: bundlerUrl} : chain.bundler
  return {
    ...chain,
    ...facts,
    rpcUrls: urlsFromEnv(facts, 'RPC_URL', env) ?? chain.rpcUrls,
    bundler,
    paymasterUrl:
      urlsFromEnv(facts, 'PAYMASTER_URL', env)?.[0] ??
      chain.paymasterUrl ??
      (bundler?.type === 'pimlico' ? bundler.url : undefined),
  }
}
