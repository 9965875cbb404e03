// Checks on what servers return. Each throws on a malformed value, which the RPC client reports.
import type {Address, Hex} from 'viem'
import {isRecord} from '../values/record.js'

/** Far beyond any block's time, and within what a date can hold. */
export const LAST_SECOND: bigint = 2n ** 40n

export interface Log {
  address: Address
  topics: [] | [Hex, ...Hex[]]
  data: Hex
}

export interface Receipt {
  transactionHash: Hex
  success: boolean
  blockNumber: bigint
  gasUsed: bigint
  /** All that the sender paid, with the L1 data fee of an OP Stack chain. */
  fee: bigint
  logs: Log[]
}

export function isHex(value: unknown): value is Hex {
  return typeof value === 'string' && /^0x[\da-f]*$/i.test(value)
}

export function record(value: unknown): Record<string, unknown> {
  if (!isRecord(value)) throw new TypeError('not an object')
  return value
}

export function list(value: unknown): unknown[] {
  if (!Array.isArray(value)) throw new TypeError('not an array')
  return value
}

export function hex(value: unknown): Hex {
  if (!isHex(value)) throw new TypeError('not hexadecimal')
  return value
}

function sized(value: unknown, bytes: number): Hex {
  if (hex(value).length !== 2 + 2 * bytes) throw new TypeError(`not ${bytes} bytes`)
  return value as Hex
}

export function hash(value: unknown): Hex {
  return sized(value, 32)
}

export function address(value: unknown): Address {
  return sized(value, 20)
}

/** A whole number from 0 to 2^256 - 1. */
export function quantity(value: unknown): bigint {
  const fits = typeof value === 'number' ? Number.isSafeInteger(value) && value >= 0 : hex(value).length <= 66
  if (!fits) throw new TypeError('not a quantity')
  return BigInt(value as Hex | number)
}

/** A block's time, which must be one that a date can hold. */
export function seconds(value: unknown): bigint {
  if (quantity(value) > LAST_SECOND) throw new TypeError('not a time')
  return quantity(value)
}

export function toQuantity(value: bigint | number): Hex {
  return `0x${value.toString(16)}`
}

export function log(value: unknown): Log {
  const fields = record(value)
  return {
    address: address(fields.address),
    data: hex(fields.data),
    topics: list(fields.topics).map(hash) as Log['topics'],
  }
}

/** Undefined while the transaction is not mined. */
export function receipt(value: unknown): Receipt | undefined {
  if (value === null) return undefined
  const fields = record(value)
  if (fields.blockNumber === null) return undefined
  const gasUsed = quantity(fields.gasUsed)
  return {
    transactionHash: hash(fields.transactionHash),
    success: quantity(fields.status) === 1n,
    blockNumber: quantity(fields.blockNumber),
    gasUsed,
    fee: gasUsed * quantity(fields.effectiveGasPrice) + quantity(fields.l1Fee ?? 0),
    logs: list(fields.logs).map(log),
  }
}

export interface Transaction {
  hash: Hex
  from: Address
  /** Absent where it makes a contract. */
  to?: Address
  nonce: number
  value: bigint
  input: Hex
}

export function transaction(value: unknown): Transaction {
  const fields = record(value)
  return {
    hash: hash(fields.hash),
    from: address(fields.from),
    to: fields.to ? address(fields.to) : undefined,
    nonce: Number(quantity(fields.nonce ?? 0)),
    value: quantity(fields.value ?? 0),
    input: hex(fields.input),
  }
}
