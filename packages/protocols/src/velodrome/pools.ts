import {ActionsError, type Chain, type SwapHop, ZERO_ADDRESS} from '@actions-cli/core'
import {type Address, parseAbi} from 'viem'
import {type Chained, chainedRead} from '../shared/chained-reads.js'
import {concentratedPool, NO_PRICE_LIMIT, type Quoter, quoterV2} from '../shared/pool-concentrated.js'
import type {Pool} from '../shared/pool-quotes.js'
import {reservePrice} from '../shared/prices.js'
import {generationOf, isSlipstream, nameOf, poolHop, velodromeContract} from './identity.js'

const MILLIONTHS_PER_BASIS_POINT = 100

const basicAbi = parseAbi([
  'function getPool(address tokenA, address tokenB, bool stable) view returns (address)',
  'function getFee(address pool, bool stable) view returns (uint256)',
  'function isPaused() view returns (bool)',
  'function getReserves() view returns (uint256, uint256, uint256)',
  'function getAmountOut(uint256 amountIn, address tokenIn) view returns (uint256)',
])
const slipstreamAbi = parseAbi(['function getPool(address, address, int24 tickSpacing) view returns (address)'])
const aeroQuoterAbi = parseAbi([
  'function quoteExactInputSingleV3(address pool, address tokenIn, uint256 amountIn, uint160 limit) returns (uint256, uint160, uint32)',
  'function quoteExactOutputSingleV3(address pool, address tokenIn, uint256 amountOut, uint160 limit) returns (uint256, uint160, uint32)',
])

/** In millionths. */
export async function basicFee(chain: Chain, pool: Address, stable: boolean): Promise<number> {
  const factory = {abi: basicAbi, address: velodromeContract(chain, 'velodromePoolFactory')}
  const fee = await chainedRead(chain, {...factory, args: [pool, stable], functionName: 'getFee'}).result
  return Number(fee ?? 0) * MILLIONTHS_PER_BASIS_POINT
}

/** A volatile or a stable pool. */
function basicPool(chain: Chain, hop: SwapHop): Pool {
  const {stable, tokenIn, tokenOut} = poolHop(chain, hop)
  const factory = {abi: basicAbi, address: velodromeContract(chain, 'velodromePoolFactory')}
  const find = (): Chained<Address> =>
    chainedRead(chain, {...factory, args: [tokenIn, tokenOut, stable], functionName: 'getPool'})
  const name = nameOf(hop.market)
  return {
    name,
    version: 'v2',

    async state() {
      const pool = find()
      const [address, [reserve0, reserve1] = [0n, 0n], fee, paused] = await Promise.all([
        pool.result,
        chainedRead(chain, {abi: basicAbi, address: pool.address, functionName: 'getReserves'}).result,
        basicFee(chain, pool.address, stable),
        chainedRead(chain, {...factory, functionName: 'isPaused'}, {mayBeMissing: true}).result,
      ])
      if (!address || address === ZERO_ADDRESS) return undefined
      const [reserveIn, reserveOut] = tokenIn < tokenOut ? [reserve0, reserve1] : [reserve1, reserve0]
      const price = reserveIn && reserveOut ? reservePrice(reserveIn, reserveOut, stable ? hop : undefined) : undefined
      return {address, fee, paused, price}
    },

    fill(exact, amountRaw) {
      if (exact === 'out') {
        const message = `The pool ${name} swaps only an exact input.`
        throw new ActionsError('validation', 'exact_output_unsupported', message, {
          hint: 'Use --amount-in, or a Uniswap, Slipstream or Aero pool.',
        })
      }
      const call = {
        abi: basicAbi,
        address: find().address,
        args: [amountRaw, tokenIn],
        functionName: 'getAmountOut',
      } as const
      const {amount, result} = chainedRead(chain, call)
      return {next: amount, result: result.then((other) => (other === undefined ? undefined : {other}))}
    },
  }
}

/** A concentrated pool, of Slipstream or of Aero. They differ only in how their quoters are asked. */
function slipstreamPool(chain: Chain, swapHop: SwapHop): Pool {
  const hop = poolHop(chain, swapHop)
  const generation = generationOf(chain, swapHop.market)
  const factory = {abi: slipstreamAbi, address: velodromeContract(chain, generation.factory)}
  const find = (): Chained<Address> =>
    chainedRead(chain, {...factory, args: [hop.tokenIn, hop.tokenOut, hop.tier], functionName: 'getPool'})
  const quoter = (): Address => velodromeContract(chain, generation.quoter)
  const askAero: Quoter = (exact, amountRaw) =>
    chainedRead(chain, {
      abi: aeroQuoterAbi,
      address: quoter(),
      args: [find().address, hop.tokenIn, amountRaw, NO_PRICE_LIMIT],
      functionName: exact === 'in' ? 'quoteExactInputSingleV3' : 'quoteExactOutputSingleV3',
    })
  const quote = generation.quoter === 'aeroQuoter' ? askAero : quoterV2(chain, hop, 'int24', quoter)
  return concentratedPool(chain, {...hop, find, name: nameOf(swapHop.market), quote})
}

export function openPool(chain: Chain, hop: SwapHop): Pool {
  return isSlipstream(hop.market) ? slipstreamPool(chain, hop) : basicPool(chain, hop)
}
