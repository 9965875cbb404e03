import type {Address, Hex} from 'viem'

export interface JsonSchema {
  type?: string
  description?: string
  pattern?: string
  enum?: readonly (boolean | number | string)[]
  items?: JsonSchema
  properties?: Record<string, JsonSchema>
  required?: string[]
  additionalProperties?: JsonSchema
  anyOf?: JsonSchema[]
}

/** A JSON Schema that also carries the type of the value before it is printed. */
export interface Shape<T = unknown> extends JsonSchema {
  readonly '~type'?: [T]
}

export interface Optional<T = unknown> {
  optional: Shape<T>
}

export type Infer<S> = S extends Optional<infer T> ? T : S extends Shape<infer T> ? T : never
export type Properties = Record<string, Optional | Shape>

type Flatten<T> = {[K in keyof T]: T[K]}
export type ObjectOf<P extends Properties> = Flatten<
  {[K in keyof P as P[K] extends Optional ? K : never]?: Infer<P[K]>} & {
    [K in keyof P as P[K] extends Optional ? never : K]: Infer<P[K]>
  }
>

const scalar =
  <T>(schema: JsonSchema) =>
  (description?: string): Shape<T> =>
    description ? {...schema, description} : schema

export const text: (description?: string) => Shape<string> = scalar({type: 'string'})
export const number: (description?: string) => Shape<number> = scalar({type: 'number'})
export const integer: (description?: string) => Shape<number> = scalar({type: 'integer'})
export const boolean: (description?: string) => Shape<boolean> = scalar({type: 'boolean'})
export const unknown: (description?: string) => Shape = scalar({})
/** A bigint, printed as a decimal string. */
export const raw: (description?: string) => Shape<bigint> = scalar({pattern: '^-?[0-9]+$', type: 'string'})
export const hex: (description?: string) => Shape<Hex> = scalar({pattern: '^0x[0-9a-fA-F]*$', type: 'string'})
export const address: (description?: string) => Shape<Address> = scalar({
  pattern: '^0x[0-9a-fA-F]{40}$',
  type: 'string',
})

export function literal<const T extends (boolean | number | string)[]>(...values: T): Shape<T[number]> {
  return {enum: values}
}

export function array<T>(items: Shape<T>): Shape<T[]> {
  return {items, type: 'array'}
}

export function record<T>(values: Shape<T>): Shape<Record<string, T>> {
  return {additionalProperties: values, type: 'object'}
}

export function union<S extends Shape[]>(...shapes: S): Shape<Infer<S[number]>> {
  return {anyOf: shapes}
}

export function nullable<T>(shape: Shape<T>): Shape<null | T> {
  return {anyOf: [shape, {type: 'null'}]}
}

export function optional<T>(shape: Shape<T>): Optional<T> {
  return {optional: shape}
}

/**
 * A result, or a part of one. It gives both a TypeScript type and a JSON Schema.
 * @example
 * const result = shape.object({symbol: shape.text(), amountRaw: shape.raw()})
 */
export function object<P extends Properties>(properties: P): Shape<ObjectOf<P>> {
  const entries = Object.entries(properties)
  return {
    properties: Object.fromEntries(
      entries.map(([name, shape]) => [name, 'optional' in shape ? shape.optional : shape]),
    ),
    required: entries.filter(([, shape]) => !('optional' in shape)).map(([name]) => name),
    type: 'object',
  }
}
