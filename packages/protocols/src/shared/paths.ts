// Which pools lead from one asset to another. It reads nothing: the config alone decides.
import {type AllowedSwapMarket, type Asset, sameAddress, type SwapHop, type SwapRouting} from '@actions-cli/core'
import type {Pair} from './prices.js'

export const DEFAULT_HOPS = 2
export const MAX_HOPS = 3

/** An allowlisted pool, with its provider's routing if that has any. */
export interface RoutablePool {
  market: AllowedSwapMarket
  routing?: Omit<SwapRouting, 'quote'>
}

/** A way through some assets on one router: for each step, the pools that can make it. */
export type Path = SwapHop[][]

/** From each token, to each other one. */
type Graph = Map<string, Map<string, SwapHop[]>>

function bothWays(market: AllowedSwapMarket): SwapHop[] {
  const [first, second] = market.assets
  return [
    {assetIn: first, assetOut: second, market},
    {assetIn: second, assetOut: first, market},
  ]
}

/** Whether a pool holds exactly the trade's two assets. */
export function isExact({assetIn, assetOut, market: {chainId}}: SwapHop, pair: Pair): boolean {
  return (
    sameAddress(assetIn.address[chainId], pair.assetIn.address[chainId]) &&
    sameAddress(assetOut.address[chainId], pair.assetOut.address[chainId])
  )
}

function walk(graph: Graph, visited: string[], to: string, hopsLeft: number): Path[] {
  const onward = graph.get(visited.at(-1)!) ?? new Map<string, SwapHop[]>()
  const direct = onward.has(to) ? [[onward.get(to)!]] : []
  if (hopsLeft === 1) return direct
  const longer = [...onward]
    .filter(([token]) => token !== to && !visited.includes(token))
    .flatMap(([token, step]) => walk(graph, [...visited, token], to, hopsLeft - 1).map((rest) => [step, ...rest]))
  return [...direct, ...longer]
}

function pathsOnRouter(pools: RoutablePool[], pair: Pair, maxHops: number): Path[] {
  const {market, routing} = pools[0]!
  const {chainId} = market
  const hops = pools.flatMap((pool) => bothWays(pool.market))
  const coin = routing?.wrappedCoin(chainId) ?? 'native'
  const tokenOf = ({address}: Asset): string =>
    `${address[chainId] === 'native' ? coin : address[chainId]}`.toLowerCase()
  const [from, to] = [tokenOf(pair.assetIn), tokenOf(pair.assetOut)]
  if (!routing || from === to) {
    const exact = hops.filter((hop) => isExact(hop, pair))
    return exact.length > 0 ? [[exact]] : []
  }

  const graph: Graph = new Map()
  for (const hop of hops) {
    const onward = graph.get(tokenOf(hop.assetIn)) ?? new Map<string, SwapHop[]>()
    graph.set(tokenOf(hop.assetIn), onward)
    onward.set(tokenOf(hop.assetOut), [...(onward.get(tokenOf(hop.assetOut)) ?? []), hop])
  }
  return walk(graph, [from], to, maxHops)
}

/** The paths over one chain's pools, shortest first. ETH and WETH count as one, and no token comes twice. */
export function findPaths(pools: RoutablePool[], pair: Pair, maxHops: number): Path[] {
  const routers = new Map<string, RoutablePool[]>()
  for (const pool of pools) {
    const key = `${pool.market.provider} ${pool.routing?.routerOf(pool.market)}`
    routers.set(key, [...(routers.get(key) ?? []), pool])
  }
  return [...routers.values()].flatMap((own) => pathsOnRouter(own, pair, maxHops)).sort((a, b) => a.length - b.length)
}

/** Every way to take one pool at each step. */
export function routesOf([step, ...rest]: Path): SwapHop[][] {
  if (!step) return [[]]
  const tails = routesOf(rest)
  return step.flatMap((hop) => tails.map((tail) => [hop, ...tail]))
}

export function countRoutes(path: Path): number {
  return path.reduce((count, step) => count * step.length, 1)
}
