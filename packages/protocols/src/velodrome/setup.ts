import {type Setup, ZERO_ADDRESS} from '@actions-cli/core'
import {poolNotFound, sortedTokens} from '../shared/pool.js'
import {refuseFlags} from '../shared/refusals.js'
import {kindOf, wrappedEth} from './swap.js'

export const setup: Setup = {
  swap: {
    choose({fee, stable, tickSpacing}) {
      refuseFlags({fee}, ['fee'], 'velodrome')
      return tickSpacing === undefined ? {stable: stable ?? false} : {tickSpacing}
    },

    async verify(chain, market) {
      const pool = await kindOf(chain, market).find(...sortedTokens(market, wrappedEth(chain, market)))
      if (pool === ZERO_ADDRESS) throw poolNotFound(market, chain, 'kind: volatile, stable or a tick spacing')
    },
  },
}
