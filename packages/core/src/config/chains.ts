import type {ChainFacts} from '../chain/catalog.js'
import {ActionsError} from '../values/errors.js'
import type {Input, JsonPath} from '../input/fault.js'
import type {Env} from '../values/env.js'
import {type ChainConfig, type ChainSettings, chainVariable} from '../chain/settings.js'
import {displayUrl, expandUrl, isHttpUrl} from './url.js'

interface Url {
  url: string
  display: string
}

function urlsFromEnv({names}: ChainFacts, suffix: string, env: Env): Url[] | undefined {
  const variable = names.map((name) => chainVariable(name, suffix)).find((name) => env[name])
  if (!variable) return undefined
  const urls = env[variable]!.split(',')
    .map((url) => url.trim())
    .filter(Boolean)
  if (urls.length > 0 && urls.every(isHttpUrl)) return urls.map((url) => ({display: displayUrl(url), url}))
  throw new ActionsError('config', 'invalid_url', `${variable} is not an http or https URL.`, {
    hint: `Set ${variable} to a full URL, scheme included.`,
  })
}

const plainFault: Input['fault'] = ([key], problem, hint, reason = 'invalid_config') =>
  new ActionsError('config', reason, `The chain's ${key} ${problem}.`, {hint})

/** One chain's settings, where the environment beats the config. A URL that is overridden is never expanded. */
export function chainSettings(chain: ChainConfig, facts: ChainFacts, env: Env, fault = plainFault): ChainSettings {
  const written = (template: string, ...path: JsonPath): Url => ({
    display: displayUrl(template),
    url: expandUrl(template, env, (...cause) => fault(path, ...cause)),
  })
  const rpcs = urlsFromEnv(facts, 'RPC_URL', env) ?? chain.rpcUrls?.map((url, index) => written(url, 'rpcUrls', index))
  const bundler =
    urlsFromEnv(facts, 'BUNDLER_URL', env)?.[0] ?? (chain.bundler && written(chain.bundler.url, 'bundler', 'url'))
  const paymaster =
    urlsFromEnv(facts, 'PAYMASTER_URL', env)?.[0] ??
    (chain.paymasterUrl ? written(chain.paymasterUrl, 'paymasterUrl') : undefined) ??
    (chain.bundler?.type === 'pimlico' ? bundler : undefined)
  return {
    ...chain,
    ...facts,
    rpcUrls: rpcs?.map(({url}) => url),
    bundler: bundler && {type: 'simple', ...chain.bundler, url: bundler.url},
    paymasterUrl: paymaster?.url,
    display: {
      rpcUrls: rpcs?.map(({display}) => display),
      bundlerUrl: bundler?.display,
      paymasterUrl: paymaster?.display,
    },
  }
}
