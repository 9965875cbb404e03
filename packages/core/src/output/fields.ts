import {ActionsError} from '../values/errors.js'
import type {JsonSchema} from '../values/shape.js'
import {choiceHint} from '../values/suggest.js'
import {quoted} from '../values/text.js'

export type FieldPath = string[]

// Without these, a partial answer would pass for a whole one.
const ALWAYS_KEPT = ['unavailable', 'warnings']
// With these values they matter as much: a replay would pass for a second payment, and a gap for all there is.
const KEPT_WHEN: Record<string, boolean> = {complete: false, replayed: true}

function hasField(schema: JsonSchema, [name, ...rest]: FieldPath): boolean {
  if (name === undefined) return true
  if (schema.anyOf) return schema.anyOf.some((option) => hasField(option, [name, ...rest]))
  if (schema.items) return hasField(schema.items, [name, ...rest])
  const child =
    schema.properties && Object.hasOwn(schema.properties, name) ? schema.properties[name] : schema.additionalProperties
  return child ? hasField(child, rest) : !schema.type && !schema.enum
}

function namesIn(schema: JsonSchema, [name, ...rest]: FieldPath): string[] {
  if (schema.anyOf) return schema.anyOf.flatMap((option) => namesIn(option, name === undefined ? [] : [name, ...rest]))
  if (schema.items) return namesIn(schema.items, name === undefined ? [] : [name, ...rest])
  if (name === undefined) return Object.keys(schema.properties ?? {})
  return namesIn(schema.properties?.[name] ?? schema.additionalProperties ?? {}, rest)
}

/** A path up to its first wrong step, and the paths that could stand in its place. */
function stray(schema: JsonSchema, path: FieldPath): {wrong: string; available: string[]} {
  const depth = Math.max(
    0,
    path.findIndex((_, index) => !hasField(schema, path.slice(0, index + 1))),
  )
  const parent = path.slice(0, depth)
  const available = [...new Set(namesIn(schema, parent))].map((name) => [...parent, name].join('.'))
  return {available, wrong: path.slice(0, depth + 1).join('.')}
}

/** Checks `--fields` against the result's schema before the command runs, so that a typo cannot hide a write's result. */
export function parseFields(text: string | undefined, schema: JsonSchema): FieldPath[] | undefined {
  return text?.split(',').map((field) => {
    const path = field.trim().split('.')
    if (ALWAYS_KEPT.includes(field.trim()) || (path.every(Boolean) && hasField(schema, path))) return path
    const {available, wrong} = stray(schema, path)
    throw new ActionsError('validation', 'unknown_field', `The result has no field ${quoted(field)}.`, {
      details: {available},
      hint: available.length > 0 ? choiceHint(wrong, available) : undefined,
    })
  })
}

/** Keeps only the given paths, and any warning, outage, gap or replay beside them. A path passes through lists. */
export function keepFields(value: unknown, paths: FieldPath[]): unknown {
  if (typeof value !== 'object' || value === null || paths.some((path) => path.length === 0)) return value
  if (Array.isArray(value)) return value.map((entry) => keepFields(entry, paths))
  return Object.fromEntries(
    Object.entries(value).flatMap(([name, child]) => {
      if (ALWAYS_KEPT.includes(name) || (typeof child === 'boolean' && KEPT_WHEN[name] === child))
        return [[name, child]]
      const inner = paths.filter(([first]) => first === name).map((path) => path.slice(1))
      return inner.length > 0 ? [[name, keepFields(child, inner)]] : []
    }),
  )
}
