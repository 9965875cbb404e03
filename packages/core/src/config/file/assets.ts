import type {Asset} from '../../values/asset.js'
import type {Input, JsonPath} from '../../input/fault.js'
import {listChoices, misspeltName} from '../../values/suggest.js'
import {quoted} from '../../values/text.js'
import type {WrittenLendMarket} from './market-schema.js'

type Reference = WrittenLendMarket['asset']
type WrittenAsset = Exclude<Reference, string>

/** The assets that a file describes, indexed so that checking it stays linear in its size. */
export interface AssetIndex {
  /** Checks an asset that is written out. With `named`, markets may then refer to it. */
  add(asset: WrittenAsset, path: JsonPath, named?: boolean): Asset
  /** The asset that a market means, which must be on `chainId` when there is one. */
  resolve(reference: Reference, path: JsonPath, chainId?: number): Asset
  readonly all: Asset[]
}

export function createAssetIndex(fault: Input['fault']): AssetIndex {
  const all: Asset[] = []
  const byName = new Map<string, Map<string, Asset>>()
  const decimalsByToken = new Map<string, number>()

  function add({address: written, metadata, type}: WrittenAsset, path: JsonPath, named = false): Asset {
    const tokens = Object.entries(written).flatMap(([chainId, token]) => (token ? [[chainId, token] as const] : []))
    const asset = {address: Object.fromEntries(tokens), metadata, type}
    for (const [chainId, token] of tokens) {
      if (token === 'native' && type !== 'native') {
        throw fault([...path, 'type'], 'is "erc20", but an address is "native"', 'Write "native", or give an address.')
      }
      const decimals = decimalsByToken.get(chainId + token) ?? metadata.decimals
      if (decimals !== metadata.decimals) {
        const problem = `is ${metadata.decimals}, but the same token has ${decimals} elsewhere in the file`
        throw fault([...path, 'metadata', 'decimals'], problem, "Write the token's real decimals in both places.")
      }
      decimalsByToken.set(chainId + token, decimals)
    }
    all.push(asset)
    if (!named) return asset
    const identity = JSON.stringify(asset.address)
    for (const name of [metadata.symbol, ...tokens.map(([, token]) => token)].map((text) => text.toLowerCase())) {
      byName.set(name, (byName.get(name) ?? new Map<string, Asset>()).set(identity, asset))
    }
    return asset
  }

  function find(name: string, path: JsonPath, chainId?: number): Asset {
    const matches = [...(byName.get(name.toLowerCase())?.values() ?? [])]
    if (!matches[0]) {
      const symbols = all.map(({metadata}) => metadata.symbol)
      const closest = misspeltName(name, symbols)
      const others =
        symbols.length > 0
          ? `, or name one of: ${listChoices(
              name,
              symbols.map((symbol) => quoted(symbol)),
            )}`
          : ''
      const hint = closest
        ? `Did you mean ${quoted(closest)}? If not, add it to assets.allow.`
        : `Add it to assets.allow${others}.`
      throw fault(path, `names ${quoted(name)}, which is not under "assets"`, hint, 'unknown_asset')
    }
    const fitting = matches.filter(({address}) => chainId === undefined || address[chainId])
    if (fitting.length <= 1) return fitting[0] ?? matches[0]
    const both = fitting.map(
      ({address, metadata}) => `${metadata.name} (${address[chainId!] ?? Object.values(address)[0]})`,
    )
    const problem = `names ${quoted(name)}, which fits ${both.join(' and ')}`
    throw fault(
      path,
      problem,
      "Write the token's address in place of its symbol, and give the chainId.",
      'ambiguous_asset',
    )
  }

  function resolve(reference: Reference, path: JsonPath, chainId?: number): Asset {
    const asset = typeof reference === 'string' ? find(reference, path, chainId) : add(reference, path)
    if (chainId === undefined || asset.address[chainId]) return asset
    const problem = `is ${asset.metadata.symbol}, which has no address on chain ${chainId}`
    throw fault(path, problem, "Add that address to the asset, or correct the market's chainId.")
  }

  return {add, all, resolve}
}
