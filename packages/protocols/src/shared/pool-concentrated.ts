// Uniswap v3's pools, quoter and paths, of which Slipstream's are a fork.
import type {Chain, SwapRoute} from '@actions-cli/core'
import {type Abi, type Address, concat, type Hex, parseAbi, toHex} from 'viem'
import {type Chained, chainedRead} from './chained-reads.js'
import type {Pool} from './pool-quotes.js'
import {concentratedPrice} from './prices.js'

/** Where the price stops when a pool runs dry. */
const PRICE_BOUNDS = [4_295_128_740n, 1_461_446_703_485_210_103_287_273_052_203_988_822_378_723_970_341n]
export const NO_PRICE_LIMIT = 0n

const abi = parseAbi([
  'function fee() view returns (uint24)',
  'function liquidity() view returns (uint128)',
  'function slot0() view returns (uint160 sqrtPriceX96)',
])

export interface ConcentratedHop {
  tokenIn: Address
  tokenOut: Address
  /** What tells the pair's pools apart: a fee or a tick spacing. */
  tier: number
}

interface Concentrated extends ConcentratedHop {
  name: string
  /** Where the pool is, if it exists. */
  find(): Omit<Chained<Address>, 'amount'>
  /** The ABI type of `tier`. */
  tierType: 'int24' | 'uint24'
  quoter(): Address
}

export function concentratedPool(chain: Chain, pool: Concentrated): Pool {
  const {name, tier, tierType, tokenIn, tokenOut} = pool
  return {
    name,
    version: 'v3',

    async state() {
      const found = pool.find()
      const at = {abi, address: found.address}
      const options = {mayBeMissing: true}
      const [address, root, liquidity = 0n, fee] = await Promise.all([
        found.result,
        chainedRead(chain, {...at, functionName: 'slot0'}, options).result,
        chainedRead(chain, {...at, functionName: 'liquidity'}, options).result,
        chainedRead(chain, {...at, functionName: 'fee'}, options).result,
      ])
      if (!address || fee === undefined) return undefined
      return {address, fee, price: root ? concentratedPrice(root, liquidity, tokenIn < tokenOut) : undefined}
    },

    fill(exact, amountRaw) {
      const functionName: string = exact === 'in' ? 'quoteExactInputSingle' : 'quoteExactOutputSingle'
      const signature: string = `function ${functionName}((address, address, uint256, ${tierType}, uint160)) returns (uint256, uint160, uint32, uint256)`
      const {amount, result} = chainedRead(chain, {
        abi: parseAbi([signature]) as Abi,
        address: pool.quoter(),
        args: [[tokenIn, tokenOut, amountRaw, tier, NO_PRICE_LIMIT]],
        functionName,
      }) as Chained<[other: bigint, rootAfter: bigint, ticks: number, gas: bigint]>
      return {
        next: amount,
        // The quoter prices a part of an exact input as if it were the whole.
        result: result.then((got) =>
          !got || PRICE_BOUNDS.includes(got[1]) ? undefined : {gas: got[3], other: got[0]},
        ),
      }
    },
  }
}

/** Tokens, with each pool's tier between them. An exact output's path runs backwards. */
export function packedPath(hops: ConcentratedHop[], exact: SwapRoute['exact']): Hex {
  const parts = [hops[0]!.tokenIn, ...hops.flatMap(({tier, tokenOut}) => [toHex(tier, {size: 3}), tokenOut])]
  return concat(exact === 'in' ? parts : parts.reverse())
}
