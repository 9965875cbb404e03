import {
  type Asset,
  type BorrowMarketConfig,
  type ConfigDocument,
  type LendMarketConfig,
  type MarketLists,
  type SwapMarketConfig,
} from '@actions-cli/core'
import type {Key} from '../file/json-edit.js'

interface Markets {
  borrow: BorrowMarketConfig
  lend: LendMarketConfig
  swap: SwapMarketConfig
}

/** A market with its place in the file. */
export type Listed<Name extends keyof Markets> = Markets[Name] & {provider: string; place: Key[]}

/** Every entry of a namespace's lists, whether or not it is usable. */
export function listed<Name extends keyof Markets>(
  document: ConfigDocument,
  name: Name,
  list: keyof MarketLists<never> = 'marketAllowlist',
): Listed<Name>[] {
  return Object.entries((document[name] ?? {}) as Record<string, MarketLists<Markets[Name]>>).flatMap(
    ([provider, lists]) =>
      (lists[list] ?? []).map((market, index) => ({...market, place: [name, provider, list, index], provider})),
  )
}

/** Each allowlisted market's assets. */
export function assetUses(document: ConfigDocument): {place: Key[]; chainId?: number; assets: Asset[]}[] {
  return [
    ...listed(document, 'lend').map((market) => ({...market, assets: [market.asset]})),
    ...listed(document, 'swap'),
    ...listed(document, 'borrow').map((market) => ({...market, assets: [market.collateralAsset, market.borrowAsset]})),
  ]
}
