// Uniswap v3's pools, quoter and paths, of which Slipstream's and Aero's are forks.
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

/** A quoter's answer: the other side's amount, the root of the price that it leaves, and from some the swap's gas. */
export type QuoterAnswer = readonly [other: bigint, rootAfter: bigint, ticks: number, gas?: bigint]
export type Quoter = (exact: SwapRoute['exact'], amountRaw: bigint) => Chained<QuoterAnswer>

interface Concentrated extends ConcentratedHop {
  name: string
  /** Where the pool is, if it exists. */
  find(): Omit<Chained<Address>, 'amount'>
  quote: Quoter
}

/** QuoterV2, which finds the pool by its pair and its tier. `tierType` is the tier's ABI type. */
export function quoterV2(
  chain: Chain,
  {tier, tokenIn, tokenOut}: ConcentratedHop,
  tierType: 'int24' | 'uint24',
  address: () => Address,
): Quoter {
  return (exact, amountRaw) => {
    const functionName: string = exact === 'in' ? 'quoteExactInputSingle' : 'quoteExactOutputSingle'
    const signature: string = `function ${functionName}((address, address, uint256, ${tierType}, uint160)) returns (uint256, uint160, uint32, uint256)`
    const args = [[tokenIn, tokenOut, amountRaw, tier, NO_PRICE_LIMIT]]
    const call = {abi: parseAbi([signature]) as Abi, address: address(), args, functionName}
    return chainedRead(chain, call) as Chained<QuoterAnswer>
  }
}

export function concentratedPool(chain: Chain, pool: Concentrated): Pool {
  const {name, tokenIn, tokenOut} = pool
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
      const {amount, result} = pool.quote(exact, amountRaw)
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
