import {ActionsError} from '../values/errors.js'
import type {JsonSchema} from '../values/shape.js'
import {nearest, quoted} from '../values/text.js'

export type FieldPath = string[]

// Without these, a partial answer would pass for a whole one.
const ALWAYS_KEPT = ['unavailable', 'warnings']

function hasField(schema: JsonSchema, [name, ...rest]: FieldPath): boolean {
  if (name === undefined) return true
  if (schema.anyOf) return schema.anyOf.some((option) => hasField(option, [name, ...rest]))
  if (schema.items) return hasField(schema.items, [name, ...rest])
  const child =
    schema.properties && Object.hasOwn(schema.properties, name) ? schema.properties[name] : schema.additionalProperties
  return child ? hasField(child, rest) : !schema.type && !schema.enum
}

/** Checks `--fields` against the result's schema before the command runs, so that a typo cannot hide a write's result. */
export function parseFields(text: string | undefined, schema: JsonSchema): FieldPath[] | undefined {
  return text?.split(',').map((field) => {
    const path = field.trim().split('.')
    if (ALWAYS_KEPT.includes(field.trim()) || (path.every(Boolean) && hasField(schema, path))) return path
    const available = Object.keys((schema.items ?? schema).properties ?? {})
    const [closest] = nearest(field, available)
    throw new ActionsError('validation', 'unknown_field', `The result has no field ${quoted(field)}.`, {
      details: {available},
      hint: closest && `Did you mean ${quoted(closest)}?`,
    })
  })
}

/** Keeps only the given paths, and any warning or outage beside them. A path passes through lists. */
export function keepFields(value: unknown, paths: FieldPath[]): unknown {
  if (typeof value !== 'object' || value === null || paths.some((path) => path.length === 0)) return value
  if (Array.isArray(value)) return value.map((entry) => keepFields(entry, paths))
  return Object.fromEntries(
    Object.entries(value).flatMap(([name, child]) => {
      if (ALWAYS_KEPT.includes(name)) return [[name, child]]
      const inner = paths.filter(([first]) => first === name).map((path) => path.slice(1))
      return inner.length > 0 ? [[name, keepFields(child, inner)]] : []
    }),
  )
}
