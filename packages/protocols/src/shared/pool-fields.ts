import {shape} from '@actions-cli/core'

export const feeShape = {...shape.integer('The fee in millionths.'), maximum: 2 ** 24 - 1}
export const tickSpacingShape = {...shape.integer(), minimum: 1, maximum: 2 ** 23 - 1}
