import {
  type Asset,
  type ExecutedSwap,
  type Log,
  sameAddress,
  type SwapSought,
  wrappedCoin,
  ZERO_ADDRESS,
} from '@actions-cli/core'
import {parseAbi, parseEventLogs, type RpcLog} from 'viem'
import {concentratedLeg, executedOver, type Leg, SWAP_EVENT} from '../shared/pool-events.js'
import {hopOf} from '../shared/pool-quotes.js'
import {poolToken} from '../shared/pool.js'
import {contract, poolHop, poolIdOf, v3Address} from './identity.js'

const V4_EVENT =
  'event Swap(bytes32 indexed id, address indexed sender, int128 amount0, int128 amount1, uint160 sqrtPriceX96, uint128 liquidity, int24 tick, uint24 fee)'

interface KnownPool {
  /** In the pool's own order. */
  assets: Asset[]
  fee: number
}

interface PoolSwap extends Leg {
  /** Both are set only for the router's swap in an allowlisted pool. */
  assetIn?: Asset
  assetOut?: Asset
}

/** By a v4 pool's id or a v3 pool's address, in lower case. */
function knownPools({chain, markets}: SwapSought): Map<string, KnownPool> {
  const pools = new Map<string, KnownPool>()
  for (const market of markets) {
    try {
      const hop = poolHop(chain, hopOf(market))
      const assets = hop.tokenIn < hop.tokenOut ? market.assets : market.assets.toReversed()
      pools.set((hop.key ? poolIdOf(hop) : v3Address(chain, hop)).toLowerCase(), {assets, fee: hop.tier})
    } catch {
      // No swap went through a pool whose config is incomplete.
    }
  }
  return pools
}

/** The pool manager's swaps, and the router's in anything like a v3 pool. */
function swapsIn(logs: Log[], sought: SwapSought): PoolSwap[] {
  const {chain} = sought
  const pools = knownPools(sought)
  const events = parseEventLogs({abi: parseAbi([SWAP_EVENT, V4_EVENT]), logs: logs as RpcLog[]})
  return events.flatMap(({address, args}) => {
    const routed = sameAddress(args.sender, contract(chain, 'uniswapRouter'))
    const isV4 = 'id' in args
    if (isV4 ? !sameAddress(address, contract(chain, 'uniswapPoolManager')) : !routed) return []
    const pool = routed ? pools.get((isV4 ? args.id : address).toLowerCase()) : undefined
    // v4 signs its amounts from the trader's side.
    const event = isV4 ? {...args, amount0: -args.amount0, amount1: -args.amount1} : {...args, fee: pool?.fee}
    const [assetIn, assetOut] = (event.amount0 > 0n ? pool?.assets : pool?.assets.toReversed()) ?? []
    return [{...concentratedLeg(address, isV4 ? 'v4' : 'v3', event), assetIn, assetOut}]
  })
}

/** A recipient that is paid ETH can add events of its own, but none that the router made in an allowlisted pool. */
function acrossPools(swaps: PoolSwap[], {assetIn, assetOut, chain}: SwapSought): ExecutedSwap | undefined {
  const coin = wrappedCoin(chain) ?? ZERO_ADDRESS
  const same = (a: Asset | undefined, b: Asset): boolean =>
    a !== undefined && poolToken(a, chain.id, coin) === poolToken(b, chain.id, coin)

  // v4 makes an exact output's swaps in reverse. A surplus goes back only after the route itself.
  const legs: PoolSwap[] = []
  do {
    const held = legs.at(-1)?.assetOut ?? assetIn
    const next = swaps.find((swap) => same(swap.assetIn, held) && !legs.includes(swap))
    if (!next) return undefined
    legs.push(next)
  } while (!same(legs.at(-1)!.assetOut, assetOut))

  const returned = legs.length > 1 ? swaps.find((swap) => same(swap.assetOut, assetIn)) : undefined
  const amountInRaw = legs[0]!.amountInRaw - (returned?.amountOutRaw ?? 0n)
  const via = legs.slice(0, -1).map((leg) => leg.assetOut)
  return executedOver({amountInRaw, amountOutRaw: legs.at(-1)!.amountOutRaw}, legs, via)
}

export function executed(logs: Log[], sought: SwapSought): ExecutedSwap | undefined {
  const swaps = swapsIn(logs, sought)
  return swaps.length === 1 ? executedOver(swaps[0]!, swaps, []) : acrossPools(swaps, sought)
}
