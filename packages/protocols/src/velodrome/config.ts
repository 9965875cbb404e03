import {type Protocol, shape} from '@actions-cli/core'
import {feeShape, tickSpacingShape} from '../shared/pool-fields.js'

const fields = {
  stable: shape.optional(
    shape.boolean('A stable or a volatile pool. For Slipstream or Aero give tickSpacing instead.'),
  ),
  tickSpacing: shape.optional(tickSpacingShape),
  factory: shape.optional(shape.address("A Slipstream or Aero pool's factory. Left out: Slipstream's first.")),
  // It chooses nothing here, and the file format has always taken it.
  fee: shape.optional(feeShape),
}

export const config: Protocol['config'] = {swap: {fields}}
