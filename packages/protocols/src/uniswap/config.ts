import {type Protocol, shape} from '@actions-cli/core'
import {feeShape, tickSpacingShape} from '../shared/pool-fields.js'

const fields = {fee: shape.optional(feeShape), tickSpacing: shape.optional(tickSpacingShape)}

export const config: Protocol['config'] = {swap: {fields}}
