import type {SwapRoute, SwapTerms} from '@actions-cli/core'
import {type Address, encodeFunctionData, type Hex, parseAbi} from 'viem'
import {NO_PRICE_LIMIT, packedPath} from '../shared/pool-concentrated.js'
import {leastOutput} from '../shared/pool.js'
import type {PoolHop} from './identity.js'

const SIGNATURES = [
  'function exactInputSingle((address, address, int24, address, uint256, uint256, uint256, uint160)) payable',
  'function exactOutputSingle((address, address, int24, address, uint256, uint256, uint256, uint160)) payable',
  'function exactInput((bytes, address, uint256, uint256, uint256)) payable',
  'function exactOutput((bytes, address, uint256, uint256, uint256)) payable',
  'function unwrapWETH9(uint256 amountMinimum, address recipient) payable',
  'function refundETH() payable',
  'function multicall(bytes[] calls) payable',
] as const

/**
 * Slipstream's and Aero's routers take the same calls, and cannot pay "whoever calls". A swap of ETH is a multicall,
 * which no grant can pin. Keep it so: sent less ETH than the input, these routers take the caller's WETH instead, so
 * a cap on the call's value would hold nothing.
 */
export function encodeSlipstream(
  hops: PoolHop[],
  route: SwapRoute,
  terms: SwapTerms,
  router: Address,
): Hex | undefined {
  const {amountRaw, assetIn, assetOut, exact} = route
  const {deadline, limitRaw, recipient} = terms
  if (!recipient) return undefined
  const abi = parseAbi(SIGNATURES)
  const unwraps = assetOut.type === 'native'
  const name = exact === 'in' ? 'exactInput' : 'exactOutput'
  const numbers = [unwraps ? router : recipient, BigInt(deadline), amountRaw, limitRaw] as const
  const {tier, tokenIn, tokenOut} = hops[0]!
  const swap =
    hops.length === 1
      ? encodeFunctionData({
          abi,
          args: [[tokenIn, tokenOut, tier, ...numbers, NO_PRICE_LIMIT]],
          functionName: `${name}Single`,
        })
      : encodeFunctionData({abi, args: [[packedPath(hops, exact), ...numbers]], functionName: name})
  if (!unwraps && assetIn.type !== 'native') return swap
  const payOut = unwraps
    ? encodeFunctionData({abi, args: [leastOutput(route, terms), recipient], functionName: 'unwrapWETH9'})
    : encodeFunctionData({abi, functionName: 'refundETH'})
  return encodeFunctionData({abi, args: [[swap, payOut]], functionName: 'multicall'})
}
