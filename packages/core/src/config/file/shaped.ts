import * as z from 'zod/mini'
import * as shape from '../../values/shape.js'
import * as field from './fields.js'

type Bounded = shape.JsonSchema & {minimum?: number; maximum?: number}

const BY_PATTERN: Record<string, z.ZodMiniType> = {
  [shape.address().pattern!]: field.address,
  [shape.hex().pattern!]: field.hash,
  [shape.raw().pattern!]: field.uint,
}

function readerOf(schema: Bounded): z.ZodMiniType {
  const {items, maximum = Number.MAX_SAFE_INTEGER, minimum = 0, pattern = '', properties, required = [], type} = schema
  if (schema.enum) return field.oneOf(...schema.enum)
  if (items) return z.array(readerOf(items))
  if (type === 'integer') return field.integer(minimum, maximum)
  if (type === 'number') return field.fraction
  if (type === 'boolean') return field.flag
  if (type === 'string') return BY_PATTERN[pattern] ?? field.text
  if (!properties) return z.unknown()
  const readers = Object.entries(properties).map(([name, child]) => {
    if (required.includes(name)) return [name, readerOf(child)]
    const reader = z.optional(readerOf(child))
    return [name, child.description ? field.described(reader, child.description) : reader]
  })
  return z.object(Object.fromEntries(readers))
}

/** Reads a protocol's own fields as leniently as core's, with the same errors, so a protocol needs no validator. */
export function fieldsOf(properties: shape.Properties = {}): z.core.$ZodShape {
  return (readerOf(shape.object(properties)) as z.ZodMiniObject).shape
}
