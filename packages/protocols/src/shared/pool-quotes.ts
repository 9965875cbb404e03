// Quoting a route is the same on every venue: each pool's answer is the next one's question.
import {
  ActionsError,
  type AllowedSwapMarket,
  type Chain,
  describeAmount,
  type MidPrice,
  type SwapHop,
  type SwapOffer,
  type SwapRoute,
} from '@actions-cli/core'
import {type Address, getAddress, maxInt128} from 'viem'
import {asNumber, type Price, priceImpact} from './prices.js'

export interface PoolState {
  address: Address
  /** In millionths. */
  fee: number
  /** Absent where the pool holds nothing to price. */
  price?: Price
  paused?: boolean
}

export interface Fill {
  /** The other side's amount. */
  other: bigint
  gas?: bigint
}

/** A pool, in the direction of one hop. Its reads start at once, so that a whole route's share a request. */
export interface Pool {
  name: string
  version: SwapOffer['pools'][number]['version']
  /** Undefined if there is no such pool. */
  state(): Promise<PoolState | undefined>
  /** `next` stands for the other side's amount in a later read. The result is undefined if the pool would run dry. */
  fill(exact: SwapRoute['exact'], amountRaw: bigint): {next: bigint; result: Promise<Fill | undefined>}
}

export type OpenPool = (chain: Chain, hop: SwapHop) => Pool

export interface RouteQuote extends Omit<SwapOffer, 'approvals' | 'execution'> {
  /** The least that passes between any two pools, or at either end. */
  smallestRaw: bigint
}

/** A market, from its first asset to its second. */
export function hopOf(market: AllowedSwapMarket): SwapHop {
  return {assetIn: market.assets[0], assetOut: market.assets[1], market}
}

export function noRoute(name: string, {optional}: AllowedSwapMarket, chain: Chain, problem: string): ActionsError {
  const message = `No route: the pool ${name} ${problem} on ${chain.settings.shortname}.`
  return new ActionsError('onchain', 'no_route', message, {
    details: optional ? {optional} : undefined,
    hint: "Check the pool's parameters in the config, or allow another pool for this pair.",
  })
}

function usable(chain: Chain, {name}: Pool, {market}: SwapHop, state?: PoolState): PoolState & {price: Price} {
  if (!state) throw noRoute(name, market, chain, 'does not exist')
  if (state.paused) {
    throw new ActionsError('onchain', 'paused', `The pool ${name} is paused.`, {hint: 'Use another venue, or wait.'})
  }
  if (!state.price) throw noRoute(name, market, chain, 'is empty')
  return {...state, price: state.price}
}

function tooLittleLiquidity({name}: Pool, hop: SwapHop, exact: SwapRoute['exact'], amountRaw: bigint): ActionsError {
  const trade =
    exact === 'in'
      ? `take ${describeAmount(amountRaw, hop.assetIn)}`
      : `pay out ${describeAmount(amountRaw, hop.assetOut)}`
  const message = `The pool ${name} has too little liquidity to ${trade}.`
  return new ActionsError('onchain', 'insufficient_liquidity', message, {hint: 'Use a smaller amount.'})
}

export async function quoteRoute(chain: Chain, route: SwapRoute, open: OpenPool): Promise<RouteQuote> {
  const {amountRaw, exact, hops} = route
  const pools = hops.map((hop) => open(chain, hop))
  // An exact output is worked out from the last pool to the first.
  const order = exact === 'in' ? [...hops.keys()] : [...hops.keys()].reverse()
  let asked = amountRaw
  const answers = order.map((index) => {
    const {next, result} = pools[index]!.fill(exact, asked)
    asked = next
    // A later hop may be refused before this is awaited.
    result.catch(() => {})
    return result
  })
  const found = await Promise.all(pools.map((pool) => pool.state()))
  const states = hops.map((hop, index) => usable(chain, pools[index]!, hop, found[index]))

  let [amount, smallestRaw, gas] = [amountRaw, amountRaw, 0n]
  for (const [step, index] of order.entries()) {
    // Too small an input buys nothing, which says nothing about the next pool.
    if (amount === 0n) break
    const fill = await answers[step]
    // No router takes a larger amount, with its slippage, and no real pool quotes one.
    if (!fill || fill.other > maxInt128) throw tooLittleLiquidity(pools[index]!, hops[index]!, exact, amount)
    amount = fill.other
    gas += fill.gas ?? 0n
    if (amount < smallestRaw) smallestRaw = amount
  }
  const [amountInRaw, amountOutRaw] = exact === 'in' ? [amountRaw, amount] : [amount, amountRaw]
  return {
    amountInRaw,
    amountOutRaw,
    gasEstimate: gas || undefined,
    pools: states.map(({address, fee}, index) => ({address: getAddress(address), fee, version: pools[index]!.version})),
    priceImpact: priceImpact(
      {amountInRaw, amountOutRaw},
      states.map(({price}) => asNumber(price)),
    ),
    smallestRaw,
  }
}

export async function midPriceOf(
  chain: Chain,
  market: AllowedSwapMarket,
  open: OpenPool,
): Promise<MidPrice | undefined> {
  const {fee, price} = (await open(chain, hopOf(market)).state()) ?? {}
  return price?.liquidity ? {...price, fee} : undefined
}
