import {type BareCall, CAPPED, FREE, type Rule} from '@actions-cli/core'
import {type Address, concat, type Hex, keccak256, pad, stringToHex, toHex} from 'viem'

/** What the chain keeps of a rule: enough to tell whether a call fits it, and what the call is charged. */
export interface Shape {
  /** A short hash of the rule's call. Each rule is a role of its own, with this as its key. */
  role: Hex
  /** The words after the selector that may hold any number. */
  free: number[]
  /** The word that counts against the cap, or the call's value. */
  charged?: 'value' | number
  /** Which of the grant's caps. */
  cap?: number
}

/** A rule as it is installed. */
export interface Scoped extends Shape {
  to: Address
  data: Hex
}

/** A condition names its parent in one byte. */
const MAX_WORDS = 250
const ROLE_BYTES = 8

export const wordOf = (value: bigint): string => value.toString(16).padStart(64, '0')
export const wordsOf = (data: Hex): string[] =>
  data
    .slice(10)
    .toLowerCase()
    .match(/.{1,64}/g) ?? []

/** The keys of the module's allowances. Grants on chain depend on them. */
export const allowanceKey = (name: 'expiry' | `${'cap' | 'record'}.${number}`): Hex =>
  stringToHex(`actions.1.${name}`, {size: 32})

export const roleKey = (role: Hex): Hex => pad(role, {dir: 'right'})

/** The hash of a call with markers where the shape leaves it open. Grants on chain depend on this formula. */
function roleOf({data, to}: Pick<BareCall, 'data' | 'to'>, {charged, free}: Omit<Shape, 'role'>): Hex {
  const words = wordsOf(data).map((word, index) =>
    index === charged ? wordOf(CAPPED) : free.includes(index) ? wordOf(FREE) : word,
  )
  const marked = concat([to, toHex(charged === 'value', {size: 1}), `0x${data.slice(2, 10)}${words.join('')}`])
  return keccak256(marked).slice(0, 2 + 2 * ROLE_BYTES) as Hex
}

/**
 * Finds a rule's open words. Undefined if it cannot be pinned: Roles sees only whole words, so a number that is
 * out of line with them can be neither capped nor left free.
 */
export function scope({data, to, value = 0n}: Rule, cap: number | undefined): Scoped | undefined {
  const words = wordsOf(data)
  const indexesOf = (marker: bigint): number[] => words.flatMap((word, index) => (word === wordOf(marker) ? index : []))
  const capped = indexesOf(CAPPED)
  const charged = value === CAPPED ? 'value' : capped[0]
  const free = [...capped, ...indexesOf(FREE)].filter((index) => index !== charged).sort((a, b) => a - b)
  const pinned = words.filter((_, index) => index !== charged && !free.includes(index)).join('')

  const aligned = (data === '0x' || (data.length - 10) % 64 === 0) && words.length <= MAX_WORDS
  if (!aligned || [CAPPED, FREE].some((marker) => pinned.includes(marker.toString(16)))) return undefined
  if ((value !== 0n && value !== CAPPED) || (charged !== undefined && cap === undefined)) return undefined
  const shape: Omit<Shape, 'role'> = charged === undefined ? {free} : {cap, charged, free}
  return {...shape, data, role: roleOf({data, to}, shape), to}
}

/** The rule that a call fits, whatever its amounts. One that charges nothing comes first. */
export function ruleFor(shapes: readonly Shape[], call: BareCall): Shape | undefined {
  const fitting = shapes.filter(
    (shape) => (call.value === 0n || shape.charged === 'value') && roleOf(call, shape) === shape.role,
  )
  return fitting.find(({charged}) => charged === undefined) ?? fitting[0]
}

/** What a call that fits the rule takes from its cap. */
export function chargeOf({charged}: Shape, {data, value}: BareCall): bigint {
  if (charged === undefined) return 0n
  return charged === 'value' ? value : BigInt(`0x${wordsOf(data)[charged]}`)
}
