// A route of several pools costs more gas than one pool, so it has to make up for that. No amount comes from here.
import type {Asset, Chain, SwapHop, SwapOffer, SwapTrade} from '@actions-cli/core'
import {findPaths, type Path} from '@actions-cli/protocols/shared/paths'
import {poolToken} from '@actions-cli/protocols/shared/pool'
import type {Amounts} from '@actions-cli/protocols/shared/prices'
import type {SwapRequest} from './request.js'
import {directed, type PriceOf} from './search.js'

/** About what one more pool costs at the least, for a quoter that measures less or nothing. */
const GAS_PER_POOL = 100_000
/** Where gas cannot be priced in the trade's assets, each further pool must gain this fraction. */
const MARGIN_PER_POOL = 0.001
/** How many paths, and pools at each step, are asked for the price of the chain's coin. */
const PRICE_SOURCES = 6

/** What a unit of gas costs, in base units of one of the trade's assets. */
export interface GasCost {
  perGas: number
  side: keyof Amounts
}

interface Ranked {
  hops: SwapHop[]
  offer: Pick<SwapOffer, 'amountInRaw' | 'amountOutRaw' | 'gasEstimate'>
}

/** By the deepest pool of each step. */
async function priceAlong(path: Path, priceOf: PriceOf): Promise<number | undefined> {
  const steps = path.map(async (step) => {
    const asked = step.slice(0, PRICE_SOURCES).map(async (hop) => {
      const mid = await priceOf(hop.market)
      return mid ? [directed(hop, mid)] : []
    })
    return (await Promise.all(asked)).flat().sort((a, b) => b.depth - a.depth)[0]?.price ?? 0
  })
  return (await Promise.all(steps)).reduce((product, price) => product * price, 1) || undefined
}

/** Base units of one of the trade's assets for a wei. */
async function coinPrice(chain: Chain, request: SwapRequest, priceOf: PriceOf): Promise<GasCost | undefined> {
  const {assetIn, assetOut, chainId, pools} = request
  const coin: Asset = {address: {[chainId]: 'native'}, metadata: chain.settings.coin, type: 'native'}
  const sides = [
    ['amountInRaw', assetIn],
    ['amountOutRaw', assetOut],
  ] as const
  const wrapped = pools.map(({routing}) => routing?.wrappedCoin(chainId)).find(Boolean) ?? '0x'
  const own = sides.find(([, asset]) => poolToken(asset, chainId, wrapped) === wrapped.toLowerCase())
  if (own) return {perGas: 1, side: own[0]}

  const sources = sides
    .flatMap(([side, asset]) => findPaths(pools, {assetIn: coin, assetOut: asset}, 2).map((path) => ({path, side})))
    .sort((a, b) => a.path.length - b.path.length)
    .slice(0, PRICE_SOURCES)
  const prices = await Promise.all(sources.map(({path}) => priceAlong(path, priceOf)))
  const index = prices.findIndex(Boolean)
  return sources[index] && {perGas: prices[index]!, side: sources[index].side}
}

/** Undefined if the RPC gives no gas price, or no allowlisted pool prices the chain's coin. */
export async function gasCost(chain: Chain, request: SwapRequest, priceOf: PriceOf): Promise<GasCost | undefined> {
  const [gasPrice, coin] = await Promise.all([
    chain.request({method: 'eth_gasPrice'}).then(Number, () => Number.NaN),
    coinPrice(chain, request, priceOf).catch(() => undefined),
  ])
  return coin && gasPrice >= 0 ? {...coin, perGas: coin.perGas * gasPrice} : undefined
}

/** The output less the further pools' gas, or for an exact output the input plus it, negated. */
function worth({hops, offer}: Ranked, exact: SwapTrade['exact'], cost?: GasCost): bigint {
  const further = hops.length - 1
  const gas = further * Math.max(Number(offer.gasEstimate ?? 0) / hops.length, GAS_PER_POOL)
  const share = cost ? (gas * cost.perGas) / Number(offer[cost.side]) : further * MARGIN_PER_POOL
  const amount = exact === 'in' ? offer.amountOutRaw : offer.amountInRaw
  return (exact === 'in' ? amount : -amount) - BigInt(Math.ceil(Number(amount) * share))
}

/** Best first. Of two that tie, the one with fewer pools leads. */
export function ranked<T extends Ranked>(routes: T[], exact: SwapTrade['exact'], cost?: GasCost): T[] {
  return routes.toSorted(
    (a, b) => Number(worth(b, exact, cost) - worth(a, exact, cost)) || a.hops.length - b.hops.length,
  )
}
