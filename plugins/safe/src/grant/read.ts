import {type Chain, formatAmount, inertText, type Token} from '@actions-cli/core'
import type {Address} from 'viem'
import {rolesAbi} from '../contracts.js'
import type {Grant} from '../results.js'
import type {Safe} from '../safe.js'
import {type Allowance, type GrantRecord, recordLength, unpackRecord} from './record.js'
import {allowanceKey} from './rules.js'

export const PERIODS: Record<string, bigint> = {hour: 3600n, day: 86_400n, week: 604_800n}
export const MAX_CAPS = 12
/** More than a grant that fits in one transaction needs. */
const MAX_CHUNKS = 200
// Read before the count is known, which saves a round trip for nearly every grant.
const FIRST_CHUNKS = 24

export interface Cap {
  symbol: string
  decimals: number
  token: Token
  limit: bigint
  remaining: bigint
  /** In seconds. */
  period: bigint
  resetsAt: number
}

/** A grant at one block. */
export interface LiveGrant extends Omit<GrantRecord, 'caps'> {
  module: Address
  expiresAt: number
  expired: boolean
  caps: Cap[]
}

/** Roles adds a refill only when the allowance is next drawn on, so what it stores may be out of date. */
export function accrue(
  [refill, limit, period, balance, since]: Allowance,
  now: bigint,
): Pick<Cap, 'limit' | 'period' | 'remaining' | 'resetsAt'> {
  const periods = period > 0n && now > since ? (now - since) / period : 0n
  const refilled = balance + refill * periods
  const remaining = balance >= limit ? balance : refilled < limit ? refilled : limit
  return {limit, period, remaining, resetsAt: Number(since + (periods + 1n) * period)}
}

/** The grant that a module holds, or undefined if it is some other module. */
export async function readGrant(chain: Chain, module: Address, now: bigint): Promise<LiveGrant | undefined> {
  const read = (name: Parameters<typeof allowanceKey>[0]): Promise<Allowance | undefined> =>
    chain.tryRead({abi: rolesAbi, address: module, functionName: 'allowances', args: [allowanceKey(name)]})
  const readAll = async (name: 'cap' | 'record', from: number, to: number): Promise<Allowance[]> => {
    const found = await Promise.all(Array.from({length: to - from}, (_, index) => read(`${name}.${from + index}`)))
    return found.includes(undefined) ? [] : (found as Allowance[])
  }
  const [expiry, caps, first] = await Promise.all([
    read('expiry'),
    readAll('cap', 0, MAX_CAPS),
    readAll('record', 0, FIRST_CHUNKS),
  ])
  const length = first[0] ? recordLength(first[0]) : 0
  if (!expiry || length === 0 || length > MAX_CHUNKS) return undefined
  const record = unpackRecord([...first, ...(await readAll('record', FIRST_CHUNKS, length))].slice(0, length))
  if (!record || record.caps.length > caps.length) return undefined

  const [, , period, , since] = expiry
  return {
    ...record,
    module,
    expiresAt: Number(since + period),
    expired: now >= since + period,
    caps: record.caps.map((cap, index) => ({...cap, symbol: inertText(cap.symbol), ...accrue(caps[index]!, now)})),
  }
}

/** Every grant of a Safe, expired ones too, in one request. */
export async function readGrants(chain: Chain, {modules, now}: Safe): Promise<LiveGrant[]> {
  const grants = await Promise.all(modules.map((module) => readGrant(chain, module, now)))
  return grants.filter((grant) => grant !== undefined)
}

export function periodName(seconds: bigint): string {
  return Object.keys(PERIODS).find((name) => PERIODS[name] === seconds) ?? `${seconds} seconds`
}

/** A grant as commands report it. Once it has expired, nothing is left of any cap. */
export function toResult({agent, allows, caps, expired, expiresAt, markets, module, recipients}: LiveGrant): Grant {
  return {
    agent,
    module,
    expiresAt,
    expired,
    allows: allows.map((text) => inertText(text)),
    markets: markets.map((text) => inertText(text)),
    recipients,
    caps: caps.map(({decimals, limit, period, remaining, resetsAt, symbol}) => ({
      symbol,
      limitRaw: limit,
      limitFormatted: formatAmount(limit, decimals),
      remainingRaw: expired ? 0n : remaining,
      remainingFormatted: formatAmount(expired ? 0n : remaining, decimals),
      period: periodName(period),
      resetsAt,
    })),
  }
}
