import {type ConfigSource, shape} from '@actions-cli/core'

export const sourceKindShape: shape.Shape<ConfigSource['kind']> = shape.literal('flag', 'environment', 'user', 'demo')

export const sourceShape: shape.Shape<ConfigSource> = shape.object({
  kind: sourceKindShape,
  path: shape.optional(shape.text('Absent for the demo.')),
})
