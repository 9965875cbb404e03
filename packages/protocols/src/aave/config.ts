import {type Protocol, shape} from '@actions-cli/core'

const reserves = shape.object({
  collateralReserve: shape.address(),
  debtReserve: shape.address(),
  collateralUsesWethGateway: shape.optional(shape.boolean()),
})

export const config: Protocol['config'] = {lend: {}, borrow: {kind: 'aave-v3', fields: {aave: reserves}}}
