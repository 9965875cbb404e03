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
  const factory = factoryIn(market)
  if (!factory) return `tick spacing ${market.tickSpacing}`
  const isAero = Object.values(velodromeDeployments).some(({aeroFactory}) => sameAddress(aeroFactory, factory))
  return `${isAero ? 'Aero, ' : ''}tick spacing ${market.tickSpacing}, factory ${factory}`
}

export const nameOf = (market: AllowedSwapMarket): string => describePool(market, {describe})

/** A market that names no factory is of the first, as it was before there were others. */
export const isFirst = (generation: Generation): boolean => generation === GENERATIONS[0]

/** The chain's factories of concentrated pools, oldest first. One that an override repeats counts under its first name. */
export function factoriesOn(chain: Chain): {factory: Address; generation: Generation}[] {
  const all = GENERATIONS.flatMap((generation) => {
    const factory = contractIfAny(chain, generation.factory)
    return factory ? [{factory, generation}] : []
  })
  return all.filter(({factory}, index) => all.findIndex((other) => sameAddress(other.factory, factory)) === index)
}

/** The factory, quoter and router of a concentrated pool. */
export function generationOf(chain: Chain, market: object): Generation {
  const named = factoryIn(market)
  const known = factoriesOn(chain)
  if (named === undefined && known.length === 0) return GENERATIONS[0]
  const found = known.find(({factory, generation}) => (named ? sameAddress(factory, named) : isFirst(generation)))
  if (found) return found.generation

  const {shortname} = chain.settings
  const message = named
    ? `${named} is no known Slipstream factory on ${shortname}.`
    : `A pool that names no factory is of Slipstream's first, which is not on ${shortname}.`
  const listed = known.map(({factory, generation}) => `${factory} (${generation.factory})`).join(', ')
  const choices = listed && `Give one of these as --factory, or as the market's \`factory\`: ${listed}. `
  throw new ActionsError('config', 'no_deployment', message, {
    hint: `${choices}For another, set aeroFactory, aeroQuoter and aeroRouter in the chain's \`contracts\`, or for Slipstream's code slipstreamFactory3, slipstreamQuoter3 and slipstreamRouter3.`,
  })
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
