import * as shape from '../../values/shape.js'
import {assetChangeShape} from '../../write/result.js'
import {stepsFields} from '../../write/steps/fields.js'
import {leftFields} from '../left.js'

export const exitFields = {
  ...stepsFields,
  ...leftFields,
  dust: shape.optional(shape.array(assetChangeShape)),
}

export type ExitFields = shape.ObjectOf<typeof exitFields>
