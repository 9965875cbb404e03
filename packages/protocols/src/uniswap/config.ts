import {type Protocol, shape} from '@actions-cli/core'
import {feeShape, tickSpacingShape} from '../shared/pool-fields.js'

const fields = {
  version: shape.optional({...shape.literal(3, 4), description: 'Left out: 4. A v3 pool has only a fee.'}),
  fee: shape.optional(feeShape),
  tickSpacing: shape.optional(tickSpacingShape),
}

export const config: Protocol['config'] = {swap: {fields}}
