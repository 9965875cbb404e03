// Which pool a market means. It reads nothing.
import {
  ActionsError,
  type AllowedSwapMarket,
  type Chain,
  contractOn,
  describePool,
  type SwapHop,
  type SwapMarketConfig,
  ZERO_ADDRESS,
} from '@actions-cli/core'
import {type Address, encodeAbiParameters, getCreate2Address, type Hex, keccak256, parseAbiParameters} from 'viem'
import {poolToken, sortedTokens} from '../shared/pool.js'
import {
  type UniswapDeployment,
  uniswapDeployments,
  type UniswapV3Deployment,
  uniswapV3Deployments,
} from './deployments.js'

export const POOL_KEY = '(address, address, uint24, int24, address)'
const V3_POOL_CODE_HASH = '0xe34f199b19b2b4f47f68442619d555527d244f78a3297ea89325f843f87b8b54'

/** The two currencies in order, the fee, the tick spacing and the hooks. */
export type PoolKey = readonly [Address, Address, number, number, Address]

/** A hop as the contracts see it. Addresses are in lower case, and the zero address is ETH. */
export interface PoolHop {
  tokenIn: Address
  tokenOut: Address
  /** The fee. */
  tier: number
  /** Absent for v3. */
  key?: PoolKey
}

export const contract = (chain: Chain, name: keyof UniswapDeployment): Address =>
  contractOn(chain, name, uniswapDeployments)

export const v3Contract = (chain: Chain, name: keyof UniswapV3Deployment): Address =>
  contractOn(chain, name, uniswapV3Deployments)

export const isV3 = (market: SwapMarketConfig): boolean => 'version' in market && market.version === 3

export function describe(market: SwapMarketConfig): string {
  const {fee, tickSpacing} = market
  return isV3(market) ? `v3, fee ${fee}` : `${fee === undefined ? '' : `fee ${fee}, `}tick spacing ${tickSpacing}`
}

export const nameOf = (market: AllowedSwapMarket): string => describePool(market, {describe})

/** ETH in a v3 market means WETH, since v3 holds only tokens. */
export function poolHop(chain: Chain, {assetIn, assetOut, market}: SwapHop): PoolHop {
  const {assets, fee, tickSpacing} = market
  if (fee === undefined || (tickSpacing === undefined && !isV3(market))) {
    const message = `The pool ${nameOf(market)} needs a fee${isV3(market) ? '' : ' and a tickSpacing'}.`
    throw new ActionsError('config', 'invalid_config', message)
  }
  const coin = isV3(market) && assets.some(({type}) => type === 'native') ? v3Contract(chain, 'weth') : ZERO_ADDRESS
  return {
    key: isV3(market) ? undefined : [...sortedTokens(market, coin), fee, tickSpacing!, ZERO_ADDRESS],
    tier: fee,
    tokenIn: poolToken(assetIn, chain.id, coin),
    tokenOut: poolToken(assetOut, chain.id, coin),
  }
}

/** A v4 pool's id, or the salt of a v3 pool's address. */
export function poolIdOf({key, tier, tokenIn, tokenOut}: PoolHop): Hex {
  if (key) return keccak256(encodeAbiParameters(parseAbiParameters(POOL_KEY), [key]))
  const [token0, token1] = [tokenIn, tokenOut].sort()
  return keccak256(encodeAbiParameters(parseAbiParameters('address, address, uint24'), [token0!, token1!, tier]))
}

/** The router works it out in the same way, and never asks the factory. */
export function v3Address(chain: Chain, hop: PoolHop): Address {
  const from = v3Contract(chain, 'uniswapV3Factory')
  return getCreate2Address({bytecodeHash: V3_POOL_CODE_HASH, from, salt: poolIdOf(hop)})
}
