import {type AllowedSwapMarket, type Asset, type Chain, type Discovery, sameAddress, smaller} from '@actions-cli/core'
import type {Address} from 'viem'
import {hopOf, type OpenPool} from './pool-quotes.js'

export interface PoolSearch {
  provider: string
  open: OpenPool
  /** Every kind of pool that a pair could have: its fields in the config, and its flags for `config add`. */
  kinds: {fields: object; flags: Discovery['flags']}[]
  /** The token by which a pool of this kind holds ETH. */
  coinOf(market: AllowedSwapMarket): Address | 'native'
}

function pairsOf({id}: Chain, wanted: Asset[], all: Asset[]): [Asset, Asset][] {
  const isWanted = (asset: Asset): boolean => wanted.some(({address}) => sameAddress(address[id], asset.address[id]))
  const here = all.filter(({address}) => address[id])
  return here
    .flatMap((first, index) => here.slice(index + 1).map((second): [Asset, Asset] => [first, second]))
    .filter((pair) => pair.some(isWanted))
    .map((pair) => (pair[1].type === 'native' ? [pair[1], pair[0]] : pair))
}

/** The pools with liquidity among some assets. A pool of WETH comes once, and under ETH if that is one of them. */
export async function discoverPools(
  chain: Chain,
  {all, wanted}: {wanted: Asset[]; all: Asset[]},
  {coinOf, kinds, open, provider}: PoolSearch,
): Promise<Discovery[]> {
  const pairs = pairsOf(chain, wanted, all).sort(
    ([a], [b]) => Number(b.type === 'native') - Number(a.type === 'native'),
  )
  const seen = new Set<string>()
  const found = pairs.flatMap((assets) =>
    kinds.map(async ({fields, flags}): Promise<Discovery[]> => {
      const market: AllowedSwapMarket = {...fields, assets, chainId: chain.id, provider}
      const tokens = assets.map(({address, type}) => (type === 'native' ? coinOf(market) : address[chain.id]!))
      const identity = JSON.stringify([tokens.map((token) => token.toLowerCase()).sort(), fields])
      if (seen.has(identity) || sameAddress(tokens[0], tokens[1])) return []
      seen.add(identity)

      const pool = open(chain, hopOf(market))
      const state = await pool.state()
      if (!state?.price?.liquidity) return []
      // A concentrated pool's curve implies far more than it holds.
      const held = await chain.balanceOf(tokens[1]!, state.address)
      const liquidity = smaller(held, state.price.liquidity)
      const names = assets.map(({metadata}) => metadata.symbol).join(',')
      return [{asset: assets[1], flags: {assets: names, ...flags}, liquidity, name: pool.name, namespace: 'swap'}]
    }),
  )
  return (await Promise.all(found)).flat()
}
