import {deflateRawSync, inflateRawSync} from 'node:zlib'
import type {Token} from '@actions-cli/core'
import type {Address} from 'viem'
import type {Shape} from './rules.js'

/**
 * What a grant says of itself. Roles has no getter for its rules, and logs are out of reach on many RPCs, so this is
 * kept in allowances that no rule draws on. It informs, and enforces nothing. Only the Safe can write it.
 */
export interface GrantRecord {
  agent: Address
  allows: string[]
  markets: string[]
  recipients: Address[]
  caps: {symbol: string; decimals: number; token: Token}[]
  rules: Shape[]
}

/** In the order in which Roles' `allowances` returns them. */
export type Allowance = readonly [refill: bigint, maxRefill: bigint, period: bigint, balance: bigint, timestamp: bigint]

/** The bytes in each field, after a leading 1, since Roles puts a default in place of some zeros. */
const WIDTHS = [15, 15, 7, 15, 7]
const CHUNK_BYTES = 59
const LENGTH_BYTES = 2
const MAX_TEXT_BYTES = 1 << 18

/** The record, compressed and cut into allowances. */
export function packRecord({rules, ...rest}: GrantRecord): Allowance[] {
  const shapes = rules.map(({cap, charged, free, role}) => ({role, free, charged, cap}))
  const body = deflateRawSync(JSON.stringify({...rest, rules: shapes}), {level: 9})
  const count = Math.ceil((LENGTH_BYTES + body.length) / CHUNK_BYTES)
  const bytes = Buffer.alloc(count * CHUNK_BYTES)
  bytes.writeUInt16BE(count)
  body.copy(bytes, LENGTH_BYTES)
  let at = 0
  const field = (width: number): bigint => BigInt(`0x01${bytes.toString('hex', at, (at += width))}`)
  return Array.from({length: count}, () => WIDTHS.map(field) as unknown as Allowance)
}

function bytesOf(chunk: Allowance): Buffer {
  const fields = chunk.map((field, index) => BigInt.asUintN(8 * WIDTHS[index]!, field))
  return Buffer.from(fields.map((field, index) => field.toString(16).padStart(2 * WIDTHS[index]!, '0')).join(''), 'hex')
}

/** How many allowances the record that starts with this one takes. Zero where there is none. */
export function recordLength(first: Allowance): number {
  return bytesOf(first).readUInt16BE()
}

const isList = <T>(value: T[], fits: (item: T) => unknown): boolean => Array.isArray(value) && value.every(fits)
const isText = (value: unknown): boolean => typeof value === 'string'
const isAddress = (value: string): boolean => isText(value) && /^0x[\da-f]{40}$/i.test(value)

function isWhole({agent, allows, caps, markets, recipients, rules}: GrantRecord): boolean {
  return (
    isAddress(agent) &&
    isList(recipients, isAddress) &&
    [allows, markets].every((list) => isList(list, isText)) &&
    isList(caps, ({decimals, symbol, token}) => isText(symbol) && isText(token) && decimals === (decimals & 0xff)) &&
    isList(
      rules,
      ({cap, charged, free, role}) => isText(role) && Array.isArray(free) && (charged === undefined || caps[cap!]),
    )
  )
}

/** Undefined if the allowances hold no record of ours. */
export function unpackRecord(chunks: Allowance[]): GrantRecord | undefined {
  try {
    const body = Buffer.concat(chunks.map(bytesOf)).subarray(LENGTH_BYTES)
    const record = JSON.parse(inflateRawSync(body, {maxOutputLength: MAX_TEXT_BYTES}).toString()) as GrantRecord
    return isWhole(record) ? record : undefined
  } catch {
    return undefined
  }
}
