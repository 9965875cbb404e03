import type {Setup} from '@actions-cli/core'
import {discoverPools} from '../shared/pool-discovery.js'
import {hopOf} from '../shared/pool-quotes.js'
import {poolNotFound} from '../shared/pool.js'
import {refusal, refuseFlags, required} from '../shared/refusals.js'
import {uniswapDeployments, uniswapV3Deployments} from './deployments.js'
import {isV3, v3Contract} from './identity.js'
import {openPool} from './pools.js'

/** By fee. v4 allows any other pair of the two, which only its events would show. */
const USUAL_TICK_SPACING: Record<number, number> = {100: 1, 500: 10, 3000: 60, 10_000: 200}
const USUAL = Object.entries(USUAL_TICK_SPACING).map(([fee, tickSpacing]) => ({fee: Number(fee), tickSpacing}))
/** Base's v3 factory has these too. */
const V3_FEES = [...USUAL.map(({fee}) => fee), 200, 300, 400]
/** Pools of the lowest fee are also made with a spacing of 2. */
const V4_KINDS = [...USUAL, {fee: 100, tickSpacing: 2}]

export const setup: Setup = {
  swap: {
    choose({factory, fee, stable, tickSpacing, version = 4}) {
      refuseFlags({factory, [stable ? 'stable' : 'volatile']: stable}, ['stable', 'volatile', 'factory'], 'uniswap')
      const usual = USUAL_TICK_SPACING[required(fee, '--fee', 'uniswap')]
      if (version === 4) return {fee, tickSpacing: required(tickSpacing ?? usual, '--tick-spacing', 'uniswap')}
      if (version !== 3)
        throw refusal('invalid_flag', `Uniswap v${version} is not supported.`, 'Pass --version 3 or 4.')
      refuseFlags({'tick-spacing': tickSpacing}, ['tick-spacing'], 'uniswap --version 3')
      return {version, fee}
    },

    async verify(chain, market) {
      const pool = openPool(chain, hopOf(market))
      const hint = `Check the pool's ${isV3(market) ? 'fee' : 'fee and tick spacing'}, and its version.`
      if (!(await pool.state())) throw poolNotFound(pool.name, chain, hint)
    },
  },

  discover(chain, assets) {
    const {contracts} = chain.settings
    const v3 = (contracts?.uniswapV3Factory ?? uniswapV3Deployments[chain.id]) ? V3_FEES : []
    const v4 = (contracts?.uniswapPoolManager ?? uniswapDeployments[chain.id]) ? V4_KINDS : []
    return discoverPools(chain, assets, {
      provider: 'uniswap',
      open: openPool,
      coinOf: (market) => (isV3(market) ? v3Contract(chain, 'weth') : 'native'),
      kinds: [
        ...v4.map((fields) => ({fields, flags: {fee: `${fields.fee}`, 'tick-spacing': `${fields.tickSpacing}`}})),
        ...v3.map((fee) => ({fields: {version: 3, fee}, flags: {version: '3', fee: `${fee}`}})),
      ],
    })
  },
}
