// Which routes get a quote. A quote costs the RPC as much as the swap would, so their number is bounded.
import type {AllowedSwapMarket, MidPrice, SwapHop, SwapTrade} from '@actions-cli/core'
import {countRoutes, type Path, routesOf} from '@actions-cli/protocols/shared/paths'
import {asNumber} from '@actions-cli/protocols/shared/prices'

/** Up to this many routes of several pools are all quoted, in one round trip. */
export const QUOTED_AT_ONCE = 48
/** Beyond that, the pools' prices and depths are read first, and this many are quoted. */
const SHORTLIST = 16
/** The best so far that are kept at each step of a path. */
const BEAM = 4

export type PriceOf = (market: AllowedSwapMarket) => Promise<MidPrice | undefined>

type Side = Pick<SwapTrade, 'amountRaw' | 'exact'>

interface Estimate {
  hops: SwapHop[]
  /** At the side that is not exact. */
  amount: number
}

/** Output for one of input, and the depth in the output, in the hop's direction. */
export function directed({assetIn, market}: SwapHop, mid: MidPrice): {depth: number; price: number} {
  const [depth, price] = [Number(mid.liquidity), asNumber(mid)]
  return assetIn === market.assets[0] ? {depth, price} : {depth: depth / price, price: 1 / price}
}

/** The other side's amount, as if the pool's curve were xy = k. Undefined if it cannot serve. */
export function estimate(hop: SwapHop, mid: MidPrice, exact: Side['exact'], amount: number): number | undefined {
  const {depth, price} = directed(hop, mid)
  const rate = price * (1 - (mid.fee ?? 0) / 1e6)
  if (exact === 'in') return (amount * rate * depth) / (depth + amount * rate)
  return amount < depth ? (amount * depth) / (rate * (depth - amount)) : undefined
}

function best(estimates: Estimate[], exact: Side['exact'], count: number): Estimate[] {
  return estimates.sort((a, b) => (exact === 'in' ? b.amount - a.amount : a.amount - b.amount)).slice(0, count)
}

function bestAlong(
  path: Path,
  {amountRaw, exact}: Side,
  mids: Map<AllowedSwapMarket, MidPrice | undefined>,
): Estimate[] {
  let kept: Estimate[] = [{amount: Number(amountRaw), hops: []}]
  for (const step of exact === 'in' ? path : path.toReversed()) {
    const extended = kept.flatMap(({amount: before, hops}) =>
      step.flatMap((hop) => {
        const mid = mids.get(hop.market)
        const amount = mid && estimate(hop, mid, exact, before)
        return amount ? [{amount, hops: exact === 'in' ? [...hops, hop] : [hop, ...hops]}] : []
      }),
    )
    kept = best(extended, exact, BEAM)
  }
  return kept
}

/** How many routes have several pools. */
export function longerRoutes(paths: Path[]): number {
  return paths.reduce((count, path) => count + (path.length > 1 ? countRoutes(path) : 0), 0)
}

/** Every single pool, and the routes of several that could be the best. */
export async function routesToQuote(
  paths: Path[],
  side: Side,
  priceOf: PriceOf,
  atOnce = QUOTED_AT_ONCE,
): Promise<SwapHop[][]> {
  if (longerRoutes(paths) <= atOnce) return paths.flatMap(routesOf)

  const longer = paths.filter((path) => path.length > 1)
  const markets = [...new Set([...new Set(longer.flat())].flat().map(({market}) => market))]
  const mids = new Map(await Promise.all(markets.map(async (market) => [market, await priceOf(market)] as const)))
  const found = best(
    longer.flatMap((path) => bestAlong(path, side, mids)),
    side.exact,
    SHORTLIST,
  )
  // Where nothing can be priced, some quotes still say why, or serve a venue that gives no prices.
  const chosen =
    found.length > 0
      ? found.map(({hops}) => hops)
      : longer.slice(0, SHORTLIST).map((path) => path.map((step) => step[0]!))
  return [...paths.filter((path) => path.length === 1).flatMap(routesOf), ...chosen]
}
