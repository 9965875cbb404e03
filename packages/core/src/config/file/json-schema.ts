import * as z from 'zod/mini'
import {annotations} from './fields.js'
import {configSchema} from './schema.js'

/** The schema of the file as it is written. It cannot say that a symbol exists or a checksum is right. */
export function toJsonSchema(): Record<string, unknown> {
  const {$schema, ...schema} = z.toJSONSchema(configSchema, {io: 'input', metadata: annotations, target: 'draft-7'})
  return {$schema, title: 'actions config, version 1', ...schema}
}
