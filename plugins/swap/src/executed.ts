// What a swap did, from the pool's own events. A replay has nothing else to go by.
import type {Chain, Log} from '@actions-cli/core'
import {type Address, parseAbi, parseEventLogs, type RpcLog} from 'viem'
import {type Amounts, type Pair, priceImpact, reservePrice, rootPrice} from '@actions-cli/protocols/shared/prices'

const abi = parseAbi([
  'event Swap(bytes32 indexed id, address indexed sender, int128 amount0, int128 amount1, uint160 sqrtPriceX96, uint128 liquidity, int24 tick, uint24 fee)',
  'event Swap(address indexed sender, address indexed recipient, int256 amount0, int256 amount1, uint160 sqrtPriceX96, uint128 liquidity, int24 tick)',
  'event Swap(address indexed sender, address indexed to, uint256 amount0In, uint256 amount1In, uint256 amount0Out, uint256 amount1Out)',
  'event Fees(address indexed sender, uint256 amount0, uint256 amount1)',
  'event Sync(uint256 reserve0, uint256 reserve1)',
  'function fee() view returns (uint24)',
])

export interface Executed extends Amounts {
  provider: string
  /** Undefined where the events do not determine the price before the swap. */
  priceImpact(chain: Chain): Promise<number | undefined>
}

interface Concentrated {
  /** Positive for what the pool took in. */
  amount0: bigint
  amount1: bigint
  sqrtPriceX96: bigint
  liquidity: bigint
  fee?: number
}

interface Reserves {
  reserve0: bigint
  reserve1: bigint
}

function concentratedSwap(provider: string, pool: Address, event: Concentrated): Executed {
  const {amount0, amount1, liquidity, sqrtPriceX96} = event
  const zeroForOne = amount0 > 0n
  const amounts = {amountInRaw: zeroForOne ? amount0 : amount1, amountOutRaw: -(zeroForOne ? amount1 : amount0)}
  return {
    ...amounts,
    provider,
    async priceImpact(chain) {
      const fee = event.fee ?? (await chain.tryRead({abi, address: pool, functionName: 'fee'}).catch(() => undefined))
      if (fee === undefined) return undefined
      // Under constant liquidity the output gives the price before. The input shows whether it was constant.
      const [amountIn, amountOut] = [Number(amounts.amountInRaw), Number(amounts.amountOutRaw)]
      const after = rootPrice(sqrtPriceX96, zeroForOne)
      const before = after + amountOut / Number(liquidity)
      const mismatch = Math.abs(amountOut / (before * after) / (amountIn * (1 - fee / 1e6)) - 1)
      return mismatch <= 1e-7 + 3 / amountIn + 3 / amountOut ? priceImpact(amounts, before ** 2) : undefined
    },
  }
}

function reserveSwap(pair: Pair, amounts: Amounts, zeroForOne: boolean, fee: bigint, after?: Reserves): Executed {
  function impact({reserve0, reserve1}: Reserves): number {
    const net = amounts.amountInRaw - fee
    const reserveIn = (zeroForOne ? reserve0 : reserve1) - net
    const reserveOut = (zeroForOne ? reserve1 : reserve0) + amounts.amountOutRaw
    // No event names the curve, but a volatile pool pays exactly this.
    const stable = amounts.amountOutRaw !== (net * reserveOut) / (reserveIn + net)
    return priceImpact(amounts, reservePrice(pair, reserveIn, reserveOut, stable))
  }
  return {...amounts, priceImpact: async () => after && impact(after), provider: 'velodrome'}
}

/** The first swap in the logs. Any later one could be the doing of a recipient that was paid ETH. */
export function executedSwap(logs: Log[], pair: Pair): Executed | undefined {
  let fee = 0n
  let reserves: Reserves | undefined
  for (const {address, args, eventName} of parseEventLogs({abi, logs: logs as RpcLog[]})) {
    if (eventName === 'Fees') fee += args.amount0 + args.amount1
    else if (eventName === 'Sync') reserves = args
    else if ('id' in args) {
      // Uniswap v4 signs its amounts from the trader's side.
      return concentratedSwap('uniswap', address, {...args, amount0: -args.amount0, amount1: -args.amount1})
    } else if ('recipient' in args) return concentratedSwap('velodrome', address, args)
    else {
      const zeroForOne = args.amount1Out > 0n
      const amounts = zeroForOne
        ? {amountInRaw: args.amount0In, amountOutRaw: args.amount1Out}
        : {amountInRaw: args.amount1In, amountOutRaw: args.amount0Out}
      return reserveSwap(pair, amounts, zeroForOne, fee, reserves)
    }
  }
  return undefined
}
