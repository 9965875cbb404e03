import type {Input, JsonPath} from '../../input/fault.js'
import type {Configurable, NamespaceName} from '../sections.js'
import type {BorrowMarketConfig, ConfigDocument, LendMarketConfig, MarketLists, SwapMarketConfig} from '../types.js'
import type {AssetIndex} from './assets.js'
import type {WrittenBorrowMarket, WrittenLendMarket, WrittenSwapMarket} from './market-schema.js'
import type {WrittenConfig} from './schema.js'

/** Puts each market's assets in place of their names, and fills in what its provider implies. */
export function linkMarkets(
  config: WrittenConfig,
  protocols: Configurable[],
  assets: AssetIndex,
  fault: Input['fault'],
): Pick<ConfigDocument, 'borrow' | 'lend' | 'swap'> {
  function implied<T extends string>(written: string | undefined, expected: T, path: JsonPath): T {
    if (written === undefined || written === expected) return expected
    throw fault(path, `is "${written}" in the list of ${path[1]}`, `Write "${expected}", or move the market.`)
  }

  function lend(market: WrittenLendMarket, path: JsonPath, provider: string): LendMarketConfig {
    return {
      ...market,
      asset: assets.resolve(market.asset, [...path, 'asset'], market.chainId),
      lendProvider: implied(market.lendProvider, provider, [...path, 'lendProvider']),
    }
  }

  function swap(market: WrittenSwapMarket, path: JsonPath): SwapMarketConfig {
    const linked = market.assets.map((asset, index) =>
      assets.resolve(asset, [...path, 'assets', index], market.chainId),
    )
    if (new Set(linked.map(({address}) => JSON.stringify(address))).size < linked.length) {
      throw fault([...path, 'assets'], 'holds the same asset twice', 'List each asset once.')
    }
    return {...market, assets: linked}
  }

  function borrow(market: WrittenBorrowMarket, path: JsonPath, provider: string): BorrowMarketConfig {
    const section = protocols.find(({name}) => name === provider)?.config.borrow
    return {
      ...market,
      kind: implied(market.kind, (section ?? market).kind ?? provider, [...path, 'kind']),
      collateralAsset: assets.resolve(market.collateralAsset, [...path, 'collateralAsset'], market.chainId),
      borrowAsset: assets.resolve(market.borrowAsset, [...path, 'borrowAsset'], market.chainId),
    }
  }

  function namespace<Written, Linked>(
    name: NamespaceName,
    link: (market: Written, path: JsonPath, provider: string) => Linked,
  ): Record<string, MarketLists<Linked>> | undefined {
    const providers = config[name] as Record<string, MarketLists<Written> | undefined> | undefined
    if (!providers) return undefined
    const linked: Record<string, MarketLists<Linked>> = {}
    for (const [provider, section] of Object.entries(providers)) {
      if (!section) continue
      const {marketAllowlist, marketBlocklist, ...settings} = section
      linked[provider] = settings
      for (const [list, markets] of Object.entries({marketAllowlist, marketBlocklist})) {
        if (!markets) continue
        linked[provider][list as keyof MarketLists<Linked>] = markets.map((market, index) =>
          link(market, [name, provider, list, index], provider),
        )
      }
    }
    return linked
  }

  return {lend: namespace('lend', lend), swap: namespace('swap', swap), borrow: namespace('borrow', borrow)}
}
