import type {Address, Hex} from 'viem'
import * as z from 'zod/mini'
import {parseAddress} from '../../values/address.js'
import {isActionsError} from '../../values/errors.js'
import {inertText} from '../../values/text.js'
import {isKeyVariable, isUrlTemplate, KEY_IN_URL, variablesIn} from '../url.js'

export type Field<T> = z.ZodMiniType<T>

/** What the published JSON Schema says of each field. */
export const annotations: z.core.$ZodRegistry<Record<string, unknown>> = z.registry()

export function described<T extends z.ZodMiniType>(schema: T, description: string): T {
  annotations.add(schema as z.ZodMiniType, {description})
  return schema
}

/** Thrown by a field's reader that can say more than what it expected. */
class Refusal {
  constructor(
    readonly problem: string,
    readonly hint: string,
  ) {}
}

/** A single value. `read` gives undefined for one that is not `expected`. No message repeats the value. */
function field<T>(expected: string, json: Record<string, unknown>, read: (value: unknown) => T | undefined): Field<T> {
  const input = z.unknown()
  annotations.add(input, json)
  return z.pipe(
    input,
    z.transform((value, {issues}) => {
      let refusal = new Refusal(value === undefined ? 'is missing' : 'is not valid', `Write ${expected}.`)
      try {
        const result = read(value)
        if (result !== undefined) return result
      } catch (error) {
        if (!(error instanceof Refusal)) throw error
        refusal = error
      }
      issues.push({code: 'custom', input: value, message: refusal.problem, params: {hint: refusal.hint}})
      return z.NEVER
    }),
  )
}

function digitsOf(value: unknown): string {
  return ['bigint', 'number', 'string'].includes(typeof value) ? String(value).trim() : ''
}

export function integer(minimum: number, maximum: number): Field<number> {
  const json = {maximum, minimum, pattern: '^[0-9]+$', type: ['integer', 'string']}
  return field(`a whole number from ${minimum} to ${maximum}`, json, (value) => {
    const number = /^\d+(\.0+)?$/.test(digitsOf(value)) ? Number(value) : NaN
    return number >= minimum && number <= maximum ? number : undefined
  })
}

export function oneOf<const T extends boolean | number | string>(...values: T[]): Field<T> {
  const expected = values.map((value) => JSON.stringify(value)).join(' or ')
  return field(expected, {enum: values}, (value) => values.find((known) => known === value || `${known}` === value))
}

function readAddress(value: unknown): Address | undefined {
  try {
    return typeof value === 'string' ? parseAddress(value, '') : undefined
  } catch (error) {
    if (!isActionsError(error) || error.reason !== 'invalid_checksum') return undefined
    throw new Refusal('has a wrong checksum', error.hint!)
  }
}

const AN_ADDRESS = 'an address: 0x and 40 hexadecimal digits, in quotes'

export const address: Field<Address> = field(AN_ADDRESS, {pattern: '^0x[0-9a-fA-F]{40}$', type: 'string'}, readAddress)

export const token: Field<'native' | Address> = field(
  `"native", or ${AN_ADDRESS}`,
  {pattern: '^(native|0x[0-9a-fA-F]{40})$', type: 'string'},
  (value) => (value === 'native' ? value : readAddress(value)),
)

export const hash: Field<Hex> = field(
  '0x and 64 hexadecimal digits, in quotes',
  {pattern: '^0x[0-9a-fA-F]{64}$', type: 'string'},
  (value) => (typeof value === 'string' && /^0x[\da-f]{64}$/i.test(value) ? (value.toLowerCase() as Hex) : undefined),
)

export const chainId: Field<number> = integer(1, Number.MAX_SAFE_INTEGER)

export const flag: Field<boolean> = field('true or false, without quotes', {type: 'boolean'}, (value) =>
  typeof value === 'boolean' ? value : undefined,
)

/** Names reach results and terminals, so they are made inert here, once. */
export const text: Field<string> = field(
  'text of 1 to 256 characters, in quotes',
  {maxLength: 256, minLength: 1, type: 'string'},
  (value) => (typeof value === 'string' && value.trim() && value.length <= 256 ? inertText(value.trim()) : undefined),
)

export const fraction: Field<number> = field(
  'a fraction from 0 to 1, such as 0.005 for 0.5%',
  {maximum: 1, minimum: 0, type: ['number', 'string']},
  (value) => (/^[\d.]+(e-\d+)?$/i.test(digitsOf(value)) && Number(value) <= 1 ? Number(value) : undefined),
)

export const uint: Field<bigint> = field(
  'a whole number in quotes, such as "860000000000000000"',
  {minimum: 0, pattern: '^[0-9]+$', type: ['string', 'integer']},
  // A float this large, which only a script can hold, has already lost digits.
  (value) =>
    /^\d{1,77}$/.test(digitsOf(value)) && (typeof value !== 'number' || Number.isSafeInteger(value))
      ? BigInt(digitsOf(value))
      : undefined,
)

/** Its digits are checked later, against the asset's decimals. A bigint would mean base units, so it is refused. */
export const amount: Field<string> = field(
  'a decimal amount in quotes, such as "100" or "0.5"',
  {minimum: 0, pattern: '^([0-9]+\\.?[0-9]*|\\.[0-9]+)$', type: ['string', 'number']},
  (value) => (typeof value === 'bigint' ? undefined : digitsOf(value) || undefined),
)

export const url: Field<string> = field(
  'an http or https URL, which may hold ${ENV_VAR} references',
  {pattern: '^(https?://|\\$\\{)', type: 'string'},
  (value) => {
    if (typeof value !== 'string' || !isUrlTemplate(value.trim())) return undefined
    if (variablesIn(value).some(isKeyVariable)) throw new Refusal(KEY_IN_URL.problem, KEY_IN_URL.hint)
    return value.trim()
  },
)
