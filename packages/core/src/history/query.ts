import type {Address} from 'viem'
import {ActionsError} from '../values/errors.js'
import {quoted} from '../values/text.js'

const DEFAULT_LIMIT = 50
const MAX_LIMIT = 10_000
const SECONDS: Record<string, number> = {s: 1, m: 60, h: 3600, d: 86_400, w: 604_800}

export type Since = {ago: number} | {block: bigint} | {time: number}

/** Where a page starts, going back. */
export interface Cursor {
  block: bigint
  /** Later transactions of that block were on earlier pages. Absent: none was. */
  index?: number
  /** How many entries of that transaction were. */
  skip: number
  /** The first block that is wanted. */
  floor: bigint
}

export function parseLimit(text: string | undefined): number {
  const limit = text === undefined ? DEFAULT_LIMIT : /^\d{1,9}$/.test(text.trim()) ? Number(text) : 0
  if (limit >= 1 && limit <= MAX_LIMIT) return limit
  throw new ActionsError('validation', 'invalid_limit', `--limit ${quoted(text!)} is not from 1 to ${MAX_LIMIT}.`, {
    hint: 'For more, pass the cursor of each page to the next.',
  })
}

export function parseSince(typed: string): Since {
  const text = typed.trim()
  if (/^\d{1,15}$/.test(text)) return {block: BigInt(text)}
  const [, count, unit] = /^(\d{1,9})([smhdw])$/.exec(text) ?? []
  if (unit) return {ago: Number(count) * SECONDS[unit]!}
  const [date, day] = /^(\d{4}-\d\d-\d\d)(?:T\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:Z|[+-]\d\d:\d\d))?$/.exec(text) ?? []
  const time = Date.parse(date ?? '')
  // JavaScript would take 30 February for a day in March.
  if (!Number.isNaN(time) && new Date(day!).toISOString().startsWith(day!)) return {time: Math.ceil(time / 1000)}
  throw new ActionsError('validation', 'invalid_since', `--since ${quoted(typed)} is not an age, a date or a block.`, {
    hint: 'Write 12h, 7d or 4w, a date in UTC such as 2030-01-31 or 2030-01-31T18:00Z, or a block number.',
  })
}

function prefixOf(chainId: number, wallet: Address): string {
  return `c${chainId}-${wallet.slice(2, 10).toLowerCase()}-`
}

/** The last field is unused. It stays so that a cursor from any release can be passed to any other. */
export function formatCursor({block, floor, index, skip}: Cursor, chainId: number, wallet: Address): string {
  return prefixOf(chainId, wallet) + [block, index ?? 'x', skip, floor, 'x'].join('-')
}

export function parseCursor(typed: string, chainId: number, wallet: Address): Cursor {
  const [, prefix, block, index, skip, floor] =
    /^(c\d+-[\da-f]{8}-)(\d{1,15})-(\d{1,9}|x)-(\d{1,9})-(\d{1,15})-(?:\d{1,15}|x)$/.exec(typed.trim()) ?? []
  if (prefix !== prefixOf(chainId, wallet)) {
    const problem = prefix ? 'is for another wallet or chain' : 'is not a cursor'
    throw new ActionsError('validation', 'invalid_cursor', `--cursor ${quoted(typed)} ${problem}.`, {
      hint: "Pass the last page's `cursor` as it is, with the same wallet and chain.",
    })
  }
  return {
    block: BigInt(block!),
    floor: BigInt(floor!),
    index: index === 'x' ? undefined : Number(index),
    skip: Number(skip),
  }
}
