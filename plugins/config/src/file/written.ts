import type {Asset, ConfigDocument} from '@actions-cli/core'

const ASSET_KEYS = new Set(['asset', 'borrowAsset', 'collateralAsset'])

/** A config as a file would hold it: a market gives an asset by symbol, wherever that says the same. */
export function toWritten(document: ConfigDocument): Record<string, unknown> {
  const listed = new Map<string, Asset[]>()
  for (const asset of [...(document.assets?.allow ?? []), ...(document.assets?.block ?? [])]) {
    const symbol = asset.metadata.symbol.toLowerCase()
    listed.set(symbol, [...(listed.get(symbol) ?? []), asset])
  }
  function shorten(asset: Asset): Asset | string {
    const same = listed.get(asset.metadata.symbol.toLowerCase())
    return same?.length === 1 && JSON.stringify(same[0]) === JSON.stringify(asset) ? asset.metadata.symbol : asset
  }
  function write(key: string, value: unknown): unknown {
    if (typeof value === 'bigint') return String(value)
    if (ASSET_KEYS.has(key)) return shorten(value as Asset)
    return key === 'assets' && Array.isArray(value) ? value.map(shorten) : value
  }

  const {assets, auditLog, borrow, chains, engine, lend, policy, priceFeeds, swap, wallet} = document
  const markets = JSON.parse(JSON.stringify({lend, swap, borrow}, write)) as object
  return {version: 1, engine, chains, assets, wallet, ...markets, policy, priceFeeds, auditLog}
}
