import * as z from 'zod/mini'
import {offeredProtocols} from '../sections.js'
import {annotations} from './fields.js'
import {sectionsIn} from './keys.js'
import {configSchema} from './schema.js'

/** The schema of the file as it is written. It cannot say that a symbol exists or a checksum is right. */
export async function toJsonSchema(): Promise<Record<string, unknown>> {
  const protocols = await offeredProtocols()
  const file = configSchema((name) => sectionsIn({}, name, protocols))
  const {$schema, ...schema} = z.toJSONSchema(file, {io: 'input', metadata: annotations, target: 'draft-7'})
  return {$schema, title: 'actions config, version 1', ...schema}
}
