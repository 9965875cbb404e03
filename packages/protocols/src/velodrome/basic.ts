import {ActionsError, type Chain} from '@actions-cli/core'
import {type Address, parseAbi} from 'viem'
import {describePool, noRoute, tooLittleLiquidity} from '../shared/pool.js'
import {priceImpact, reservePrice} from '../shared/prices.js'
import {type PoolKind, velodromeContract} from './pool.js'
import {basicRouter} from './routers.js'

const MILLIONTHS_PER_BASIS_POINT = 100

const abi = parseAbi([
  'function getPool(address tokenA, address tokenB, bool stable) view returns (address)',
  'function getFee(address pool, bool stable) view returns (uint256)',
  'function isPaused() view returns (bool)',
  'function getReserves() view returns (uint256, uint256, uint256)',
  'function getAmountOut(uint256 amountIn, address tokenIn) view returns (uint256)',
])

/** Volatile and stable pools. */
export function basicPools(chain: Chain, stable: boolean): PoolKind {
  const factory = velodromeContract(chain, 'velodromePoolFactory')
  const readFee = async (pool: Address): Promise<number> =>
    Number(await chain.read({abi, address: factory, args: [pool, stable], functionName: 'getFee'})) *
    MILLIONTHS_PER_BASIS_POINT

  return {
    idSuffix: stable ? '0x01' : '0x00',
    fee: readFee,
    find: (a, b) => chain.read({abi, address: factory, args: [a, b, stable], functionName: 'getPool'}),

    check({exact, market}) {
      if (exact === 'in') return
      const message = `The pool ${describePool(market)} swaps only an exact input.`
      throw new ActionsError('validation', 'exact_output_unsupported', message, {
        hint: 'Use --amount-in, or a Uniswap or Slipstream pool.',
      })
    },

    async quote(pool, trade) {
      const {amountRaw: amountInRaw, market, tokenIn, tokenOut} = trade
      const router = basicRouter(chain, {...trade, factory, stable})
      const [[reserve0, reserve1], amountOutRaw, fee, paused] = await Promise.all([
        chain.read({abi, address: pool, functionName: 'getReserves'}),
        chain.tryRead({abi, address: pool, args: [amountInRaw, tokenIn], functionName: 'getAmountOut'}),
        readFee(pool),
        chain.tryRead({abi, address: factory, functionName: 'isPaused'}),
      ])
      if (paused) {
        const message = `The pool ${describePool(market)} is paused.`
        throw new ActionsError('onchain', 'paused', message, {hint: 'Use another venue, or wait.'})
      }
      if (reserve0 === 0n || reserve1 === 0n) throw noRoute(market, chain, 'is empty')
      if (amountOutRaw === undefined) throw tooLittleLiquidity(trade)
      const [reserveIn, reserveOut] = tokenIn < tokenOut ? [reserve0, reserve1] : [reserve1, reserve0]
      const amounts = {amountInRaw, amountOutRaw}
      return {
        ...amounts,
        ...router,
        pools: [{address: pool, fee, version: 'v2'}],
        priceImpact: priceImpact(amounts, reservePrice(trade, reserveIn, reserveOut, stable)),
      }
    },
  }
}
