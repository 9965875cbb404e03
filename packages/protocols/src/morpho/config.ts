import {type Protocol, shape} from '@actions-cli/core'

const marketParams = shape.object({
  loanToken: shape.address(),
  collateralToken: shape.address(),
  oracle: shape.address(),
  irm: shape.address(),
  lltv: shape.raw(),
})

export const config: Protocol['config'] = {lend: {}, borrow: {kind: 'morpho-blue', fields: {marketParams}}}
