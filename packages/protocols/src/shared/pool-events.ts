// What a swap did, from its pools' own events. A replay has nothing else to go by.
import type {Asset, Chain, ExecutedSwap, SwapOffer} from '@actions-cli/core'
import {type Address, getAddress, parseAbi} from 'viem'
import {type Amounts, priceImpact} from './prices.js'

/** Uniswap v3's, and that of its forks. */
export const SWAP_EVENT =
  'event Swap(address indexed sender, address indexed recipient, int256 amount0, int256 amount1, uint160 sqrtPriceX96, uint128 liquidity, int24 tick)'

/** What one pool took and paid. */
export interface Leg extends Amounts {
  address: Address
  version: SwapOffer['pools'][number]['version']
  /** In millionths. Undefined if it cannot be read. */
  fee(chain: Chain): Promise<number | undefined>
  /** Before the swap. Undefined where the events do not determine it. */
  midPrice(chain: Chain): Promise<number | undefined>
}

export interface ConcentratedSwap {
  /** Positive for what the pool took in. */
  amount0: bigint
  amount1: bigint
  sqrtPriceX96: bigint
  liquidity: bigint
  /** Left out, it is read from the pool. */
  fee?: number
}

export function concentratedLeg(address: Address, version: Leg['version'], event: ConcentratedSwap): Leg {
  const {amount0, amount1, liquidity, sqrtPriceX96} = event
  const zeroForOne = amount0 > 0n
  const [amountInRaw, amountOutRaw] = zeroForOne ? [amount0, -amount1] : [amount1, -amount0]
  const abi = parseAbi(['function fee() view returns (uint24)'])
  const fee: Leg['fee'] = async (chain) =>
    event.fee ?? chain.tryRead({abi, address, functionName: 'fee'}).catch(() => undefined)

  async function midPrice(chain: Chain): Promise<number | undefined> {
    const charged = await fee(chain)
    if (charged === undefined) return undefined
    // Under constant liquidity the output gives the price before. The input shows whether it was constant.
    const [amountIn, amountOut] = [Number(amountInRaw), Number(amountOutRaw)]
    const after = (Number(sqrtPriceX96) / 2 ** 96) ** (zeroForOne ? 1 : -1)
    const before = after + amountOut / Number(liquidity)
    const mismatch = Math.abs(amountOut / (before * after) / (amountIn * (1 - charged / 1e6)) - 1)
    return mismatch <= 1e-7 + 3 / amountIn + 3 / amountOut ? before ** 2 : undefined
  }
  return {address, amountInRaw, amountOutRaw, fee, midPrice, version}
}

const allKnown = <T>(values: (T | undefined)[]): values is T[] => !values.includes(undefined)

/** A swap through these legs, in the route's order. `via` has the asset after each but the last. */
export function executedOver(
  {amountInRaw, amountOutRaw}: Amounts,
  legs: Leg[],
  via: (Asset | undefined)[],
): ExecutedSwap {
  return {
    amountInRaw,
    amountOutRaw,
    async priceImpact(chain) {
      const prices = await Promise.all(legs.map((leg) => leg.midPrice(chain)))
      return allKnown(prices) ? priceImpact({amountInRaw, amountOutRaw}, prices) : undefined
    },
    async route(chain) {
      const fees = await Promise.all(legs.map((leg) => leg.fee(chain)))
      if (!allKnown(fees) || !allKnown(via)) return undefined
      return {
        pools: legs.map(({address, version}, index) => ({address: getAddress(address), fee: fees[index]!, version})),
        via,
      }
    },
  }
}
