import * as shape from '../../values/shape.js'
import {assetChangeShape} from '../../write/result.js'
import {stepsFields} from '../../write/steps/fields.js'

export const exitFields = {
  ...stepsFields,
  left: shape.array(shape.object({what: shape.text(), why: shape.text('What holds it, and what would free it.')})),
  dust: shape.optional(shape.array(assetChangeShape)),
}

export type ExitFields = shape.ObjectOf<typeof exitFields>
export type Left = ExitFields['left'][number]
