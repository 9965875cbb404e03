import type {Setup} from '@actions-cli/core'
import {poolNotFound} from '../shared/pool.js'
import {refuseFlags, required} from '../shared/refusals.js'
import {poolManagerAbi, priceSlotOf} from './pool-key.js'
import {contract, poolKeyOf} from './swap.js'

const USUAL_TICK_SPACING: Record<number, number> = {100: 1, 500: 10, 3000: 60, 10_000: 200}

export const setup: Setup = {
  swap: {
    choose({fee, stable, tickSpacing}) {
      refuseFlags({[stable ? 'stable' : 'volatile']: stable}, ['stable', 'volatile'], 'uniswap')
      const usual = USUAL_TICK_SPACING[required(fee, '--fee', 'uniswap')]
      return {fee, tickSpacing: required(tickSpacing ?? usual, '--tick-spacing', 'uniswap')}
    },

    async verify(chain, market) {
      const manager = {abi: poolManagerAbi, address: contract(chain, 'uniswapPoolManager')}
      const slot0 = await chain.read({...manager, args: [priceSlotOf(poolKeyOf(market))], functionName: 'extsload'})
      if (slot0 === 0n) throw poolNotFound(market, chain, 'fee and tick spacing')
    },
  },
}
