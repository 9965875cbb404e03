import type {Chain, SwapHop} from '@actions-cli/core'
import {concat, keccak256, maxInt128, maxUint128, maxUint160, pad, parseAbi, toHex} from 'viem'
import {chainedRead} from '../shared/chained-reads.js'
import {concentratedPool, quoterV2} from '../shared/pool-concentrated.js'
import type {Pool} from '../shared/pool-quotes.js'
import {concentratedPrice} from '../shared/prices.js'
import {contract, nameOf, type PoolHop, poolHop, poolIdOf, type PoolKey, v3Address, v3Contract} from './identity.js'

/** The pool manager's mapping of pools, and two of each pool's words. */
const POOLS_SLOT = pad('0x06')
const [SLOT0, LIQUIDITY] = [0n, 3n]

const abi = parseAbi([
  'function extsload(bytes32 slot) view returns (uint256)',
  'function quoteExactInputSingle(((address, address, uint24, int24, address), bool, uint128, bytes)) returns (uint256, uint256)',
  'function quoteExactOutputSingle(((address, address, uint24, int24, address), bool, uint128, bytes)) returns (uint256, uint256)',
])

/** In millionths. The protocol's fee, which each direction has apart, comes off the input before the pool's own. */
export function swapFee(slot0: bigint, zeroForOne: boolean): number {
  const protocolFee = Number((slot0 >> (zeroForOne ? 184n : 196n)) & 0xfffn)
  const poolFee = Number((slot0 >> 208n) & 0xffffffn)
  return protocolFee + poolFee - Math.floor((protocolFee * poolFee) / 1e6)
}

function v4Pool(chain: Chain, name: string, hop: PoolHop, key: PoolKey): Pool {
  const address = contract(chain, 'uniswapPoolManager')
  const zeroForOne = hop.tokenIn === key[0]
  return {
    name,
    version: 'v4',

    async state() {
      const start = BigInt(keccak256(concat([poolIdOf(hop), POOLS_SLOT])))
      const word = (offset: bigint): Promise<bigint | undefined> =>
        chainedRead(chain, {abi, address, args: [toHex(start + offset, {size: 32})], functionName: 'extsload'}).result
      const [slot0, liquidity = 0n] = await Promise.all([word(SLOT0), word(LIQUIDITY)])
      if (!slot0) return undefined
      const price = concentratedPrice(slot0 & maxUint160, liquidity & maxUint128, zeroForOne)
      return {address, fee: swapFee(slot0, zeroForOne), price}
    },

    fill(exact, amountRaw) {
      // The quoter would take a larger amount for a negative one.
      if (amountRaw > maxInt128) return {next: 0n, result: Promise.resolve(undefined)}
      const {amount, result} = chainedRead(chain, {
        abi,
        address: contract(chain, 'uniswapQuoter'),
        args: [[key, zeroForOne, amountRaw, '0x']],
        functionName: exact === 'in' ? 'quoteExactInputSingle' : 'quoteExactOutputSingle',
      })
      return {next: amount, result: result.then((got) => got && {gas: got[1], other: got[0]})}
    },
  }
}

export function openPool(chain: Chain, swapHop: SwapHop): Pool {
  const [hop, name] = [poolHop(chain, swapHop), nameOf(swapHop.market)]
  if (hop.key) return v4Pool(chain, name, hop, hop.key)
  const address = v3Address(chain, hop)
  return concentratedPool(chain, {
    ...hop,
    name,
    find: () => ({address, result: Promise.resolve(address)}),
    quote: quoterV2(chain, hop, 'uint24', () => v3Contract(chain, 'uniswapV3Quoter')),
  })
}
