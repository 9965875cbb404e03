import {contractOn, type Chain, type SwapOffer, type SwapTerms, type SwapTrade} from '@actions-cli/core'
import {type VelodromeDeployment, velodromeDeployments} from './deployments.js'
import type {Address, Hex} from 'viem'

/** A trade, with WETH in the place of ETH. */
export interface WrappedTrade extends SwapTrade {
  tokenIn: Address
  tokenOut: Address
}

export interface PoolQuote extends Omit<SwapOffer, 'approvals' | 'execution'> {
  router: Address
  /** Undefined when there is no recipient and the router needs one. */
  encode(terms: SwapTerms): Hex | undefined
}

/** One of Velodrome's two families of pool. */
export interface PoolKind {
  /** What follows the two tokens in the pool's id. */
  idSuffix: Hex
  /** The zero address if there is no such pool. */
  find(tokenA: Address, tokenB: Address): Promise<Address>
  /** In millionths. */
  fee(pool: Address): Promise<number>
  /** Refuses a trade that no pool of this kind can serve. */
  check?(trade: SwapTrade): void
  quote(pool: Address, trade: WrappedTrade): Promise<PoolQuote>
}

export function velodromeContract(chain: Chain, name: keyof VelodromeDeployment): Address {
  return contractOn(chain, name, velodromeDeployments)
}
