import type {AllowedSwapMarket, Chain, Setup} from '@actions-cli/core'
import {parseAbi} from 'viem'
import {discoverPools, type PoolSearch} from '../shared/pool-discovery.js'
import {hopOf} from '../shared/pool-quotes.js'
import {poolNotFound} from '../shared/pool.js'
import {refusal, refuseFlags} from '../shared/refusals.js'
import {contractIfAny, factoriesOn, generationOf, isFirst, isSlipstream, nameOf, velodromeContract} from './identity.js'
import {openPool} from './pools.js'

const abi = parseAbi(['function tickSpacings() view returns (int24[])'])

const BASIC_KINDS: PoolSearch['kinds'] = [
  {fields: {stable: false}, flags: {volatile: true}},
  {fields: {stable: true}, flags: {stable: true}},
]

const exists = async (chain: Chain, market: AllowedSwapMarket): Promise<boolean> =>
  (await openPool(chain, hopOf(market)).state()) !== undefined

async function slipstreamKinds(chain: Chain): Promise<PoolSearch['kinds']> {
  const kinds = factoriesOn(chain).map(async ({factory, generation}) => {
    // A fork of an earlier block lacks the newer factories, and that must not hide the other pools.
    const spacings = (await chain.tryRead({abi, address: factory, functionName: 'tickSpacings'})) ?? []
    const named = !isFirst(generation) && {factory}
    return spacings.map((tickSpacing) => ({
      fields: {tickSpacing, ...named},
      flags: {'tick-spacing': `${tickSpacing}`, ...named},
    }))
  })
  return (await Promise.all(kinds)).flat()
}

async function hintFor(chain: Chain, market: AllowedSwapMarket): Promise<string> {
  // The newest comes first, since liquidity moves to it.
  const factories = (isSlipstream(market) ? factoriesOn(chain) : []).map(({factory}) => factory).reverse()
  const found = await Promise.all(factories.map((factory) => exists(chain, Object.assign({}, market, {factory}))))
  const other = factories[found.indexOf(true)]
  return other
    ? `Another factory has such a pool: --factory ${other}.`
    : "Check the pool's kind: volatile, stable or a tick spacing."
}

export const setup: Setup = {
  swap: {
    choose({factory, fee, stable, tickSpacing, version}, chain) {
      refuseFlags({fee, version}, ['fee', 'version'], 'velodrome')
      // The first factory goes without saying, so that a pool has one spelling.
      if (tickSpacing !== undefined)
        return isFirst(generationOf(chain, {factory})) ? {tickSpacing} : {tickSpacing, factory}
      if (factory === undefined) return {stable: stable ?? false}
      throw refusal(
        'missing_flag',
        '--factory is for a Slipstream or Aero pool, which needs --tick-spacing.',
        'Pass --tick-spacing.',
      )
    },

    async verify(chain, market) {
      if (!(await exists(chain, market))) throw poolNotFound(nameOf(market), chain, await hintFor(chain, market))
    },
  },

  async discover(chain, assets) {
    const basic = contractIfAny(chain, 'velodromePoolFactory') ? BASIC_KINDS : []
    return discoverPools(chain, assets, {
      provider: 'velodrome',
      open: openPool,
      coinOf: () => velodromeContract(chain, 'weth'),
      kinds: [...basic, ...(await slipstreamKinds(chain))],
    })
  },
}
