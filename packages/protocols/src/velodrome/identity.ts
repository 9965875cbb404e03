// Which pool a market means. It reads nothing.
import {
  ActionsError,
  type AllowedSwapMarket,
  type Chain,
  contractOn,
  describePool,
  sameAddress,
  type SwapHop,
  type SwapMarketConfig,
  ZERO_ADDRESS,
} from '@actions-cli/core'
import type {Address} from 'viem'
import {poolToken} from '../shared/pool.js'
import {type Generation, GENERATIONS, type VelodromeDeployment, velodromeDeployments} from './deployments.js'

/** A hop, with WETH in the place of ETH. Addresses are in lower case. */
export interface PoolHop {
  tokenIn: Address
  tokenOut: Address
  stable: boolean
  /** A Slipstream pool's tick spacing. */
  tier: number
}

export function velodromeContract(chain: Chain, name: keyof VelodromeDeployment): Address {
  return contractOn(chain, name, velodromeDeployments)
}

export function contractIfAny({id, settings}: Chain, name: keyof VelodromeDeployment): Address | undefined {
  return settings.contracts?.[name] ?? velodromeDeployments[id]?.[name]
}

export const isSlipstream = ({tickSpacing}: SwapMarketConfig): boolean => tickSpacing !== undefined

export const factoryIn = (market: object): string | undefined => (market as {factory?: string}).factory

export function describe(market: SwapMarketConfig): string {
  if (!isSlipstream(market)) return market.stable ? 'stable' : 'volatile'
  return `tick spacing ${market.tickSpacing}${factoryIn(market) ? `, factory ${factoryIn(market)}` : ''}`
}

export const nameOf = (market: AllowedSwapMarket): string => describePool(market, {describe})

/** The chain's Slipstream factories, oldest first. */
export function factoriesOn(chain: Chain): {factory: Address; generation: Generation}[] {
  return GENERATIONS.flatMap((generation) => {
    const factory = contractIfAny(chain, `slipstreamFactory${generation}`)
    return factory ? [{factory, generation}] : []
  })
}

/** A market that names no factory is of the first, as it was before there were others. */
export function generationOf(chain: Chain, market: object): Generation {
  const named = factoryIn(market)
  if (named === undefined) return ''
  const known = factoriesOn(chain)
  const found = known.find(({factory}) => sameAddress(factory, named))
  if (found) return found.generation
  const choices = known.length > 0 ? `Its factories are ${known.map(({factory}) => factory).join(', ')}. ` : ''
  throw new ActionsError(
    'config',
    'no_deployment',
    `${named} is no known Slipstream factory on ${chain.settings.shortname}.`,
    {
      hint: `${choices}For another, set slipstreamFactory3, slipstreamQuoter3 and slipstreamRouter3 in the chain's \`contracts\`.`,
    },
  )
}

export function poolHop(chain: Chain, {assetIn, assetOut, market}: SwapHop): PoolHop {
  const {assets, stable = false, tickSpacing = 0} = market
  // A pair of tokens needs no WETH, so its chain need not name one.
  const coin = assets.some(({type}) => type === 'native') ? velodromeContract(chain, 'weth') : ZERO_ADDRESS
  return {
    stable,
    tier: tickSpacing,
    tokenIn: poolToken(assetIn, chain.id, coin),
    tokenOut: poolToken(assetOut, chain.id, coin),
  }
}
