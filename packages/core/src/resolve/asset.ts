import {parseAddress, sameAddress} from '../values/address.js'
import {type Asset, tokenOn} from '../values/asset.js'
import {allowedAssets} from '../config/allowed.js'
import type {ActionsConfig} from '../config/types.js'
import {ambiguousName, unknownName} from './unknown.js'

/** Every allowed asset with this symbol or address; at least one. */
export function matchAssets(config: ActionsConfig, text: string): Asset[] {
  const assets = allowedAssets(config)
  const wanted = text.trim().toLowerCase()
  if (/^0x[\da-f]{40}$/.test(wanted)) parseAddress(text, 'The asset')
  const matches = assets.filter(
    ({address, metadata}) =>
      metadata.symbol.toLowerCase() === wanted ||
      Object.values(address).some((token) => token !== 'native' && sameAddress(token, wanted)),
  )
  if (matches.length > 0) return matches
  throw unknownName(
    'asset',
    text,
    assets.map(({metadata}) => metadata.symbol),
  )
}

/** The chains that have an allowed asset with this symbol or address. */
export function chainsWithAsset(config: ActionsConfig, text: string): number[] {
  return [...new Set(matchAssets(config, text).flatMap(({address}) => Object.keys(address).map(Number)))]
}

/**
 * The one allowed asset with this symbol or address on a chain.
 * @example
 * const usdc = resolveAsset(context.config, flags.asset, resolveChain(context.config, flags))
 */
export function resolveAsset(config: ActionsConfig, text: string, chainId: number): Asset {
  const matches = matchAssets(config, text)
  const onChain = matches.filter(({address}) => address[chainId])
  if (onChain.length > 1) {
    const candidates = onChain.map(({address, metadata}) => `${metadata.name} (${address[chainId]})`)
    throw ambiguousName('asset', text, candidates, "Pass the token's address in place of its symbol.")
  }
  const asset = onChain[0] ?? matches[0]!
  tokenOn(asset, chainId)
  return asset
}
