import {sameAddress} from '../values/address.js'
import type {Asset} from '../values/asset.js'
import type {
  ActionsConfig,
  BorrowMarketConfig,
  LendMarketConfig,
  MarketLists,
  Namespace,
  SwapMarketConfig,
} from './types.js'

export type AllowedLendMarket = LendMarketConfig & {provider: string}
export type AllowedBorrowMarket = BorrowMarketConfig & {provider: string}
export type AllowedSwapMarket = SwapMarketConfig & {provider: string; chainId: number; assets: [Asset, Asset]}

function listed<Market>(
  namespace: Namespace<never, Market, object> | undefined,
  list: keyof MarketLists<Market>,
): (Market & {provider: string})[] {
  return Object.entries(namespace ?? {})
    .filter(([provider]) => provider !== 'settings')
    .flatMap(([provider, lists]) =>
      ((lists as MarketLists<Market>)?.[list] ?? []).map((market) => ({...market, provider})),
    )
}

function isUsable(config: ActionsConfig, asset: Asset, chainId: number): boolean {
  const token = asset.address[chainId]
  return (
    token !== undefined &&
    config.chains.some((chain) => chain.chainId === chainId) &&
    !config.assets?.block?.some((blocked) => sameAddress(blocked.address[chainId], token))
  )
}

/** Lend markets that are allowlisted, on a configured chain, and neither blocked nor in a blocked asset. */
export function allowedLendMarkets(config: ActionsConfig): AllowedLendMarket[] {
  const blocked = listed<LendMarketConfig>(config.lend, 'marketBlocklist')
  return listed<LendMarketConfig>(config.lend, 'marketAllowlist').filter(
    ({address, asset, chainId}) =>
      isUsable(config, asset, chainId) &&
      !blocked.some((market) => market.chainId === chainId && sameAddress(market.address, address)),
  )
}

/** As `allowedLendMarkets`, for borrowing. */
export function allowedBorrowMarkets(config: ActionsConfig): AllowedBorrowMarket[] {
  const blocked = listed<BorrowMarketConfig>(config.borrow, 'marketBlocklist')
  return listed<BorrowMarketConfig>(config.borrow, 'marketAllowlist').filter(
    ({borrowAsset, chainId, collateralAsset, marketId}) =>
      isUsable(config, borrowAsset, chainId) &&
      isUsable(config, collateralAsset, chainId) &&
      !blocked.some((market) => market.chainId === chainId && sameAddress(market.marketId, marketId)),
  )
}

/** As `allowedLendMarkets`, with one entry for each pair on each chain. Blocking a pair blocks all its pools. */
export function allowedSwapMarkets(config: ActionsConfig): AllowedSwapMarket[] {
  const blocked = listed<SwapMarketConfig>(config.swap, 'marketBlocklist')
  const isBlocked = ({assets, chainId, provider}: AllowedSwapMarket): boolean =>
    blocked.some(
      (market) =>
        market.provider === provider &&
        (market.chainId ?? chainId) === chainId &&
        assets.every((asset) =>
          market.assets.some((held) => sameAddress(held.address[chainId], asset.address[chainId])),
        ),
    )

  return listed<SwapMarketConfig>(config.swap, 'marketAllowlist')
    .flatMap((market) =>
      (market.chainId ? [market.chainId] : config.chains.map((chain) => chain.chainId)).flatMap((chainId) => {
        const usable = market.assets.filter((asset) => isUsable(config, asset, chainId))
        return usable.flatMap((first, index) =>
          usable.slice(index + 1).map((second): AllowedSwapMarket => ({...market, assets: [first, second], chainId})),
        )
      }),
    )
    .filter((market) => !isBlocked(market))
}

function marketAssets(config: ActionsConfig): Asset[] {
  return [
    ...allowedLendMarkets(config).map((market) => market.asset),
    ...allowedSwapMarkets(config).flatMap((market) => market.assets),
    ...allowedBorrowMarkets(config).flatMap((market) => [market.collateralAsset, market.borrowAsset]),
  ]
}

function distinct(assets: Asset[]): Asset[] {
  const identity = ({address, metadata}: Asset): string => JSON.stringify([metadata.symbol, address]).toLowerCase()
  return [...new Map(assets.map((asset) => [identity(asset), asset])).values()]
}

/** The allowlist (without one, the markets' assets), cut down to configured chains and less the blocklist. */
export function allowedAssets(config: ActionsConfig): Asset[] {
  return distinct(config.assets?.allow ?? marketAssets(config))
    .map((asset) => ({
      ...asset,
      address: Object.fromEntries(Object.entries(asset.address).filter(([id]) => isUsable(config, asset, Number(id)))),
    }))
    .filter((asset) => Object.keys(asset.address).length > 0)
}

/** Every asset that the config describes, allowed or not. */
export function knownAssets(config: ActionsConfig): Asset[] {
  return distinct([...(config.assets?.allow ?? []), ...marketAssets(config), ...(config.assets?.block ?? [])])
}
