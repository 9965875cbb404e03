// Checks on what servers return. Each throws on a malformed value, which the RPC client reports.
import type {Address, Hex} from 'viem'
import {isRecord} from '../values/record.js'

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

export function quantity(value: unknown): bigint {
  return BigInt(typeof value === 'number' ? value : hex(value))
}

export function toQuantity(value: bigint | number): Hex {
  return `0x${value.toString(16)}`
}

export function log(value: unknown): Log {
  const {address, data, topics} = record(value)
  return {address: hex(address), data: hex(data), topics: list(topics).map(hex) as Log['topics']}
}

/** Undefined while the transaction is not mined. */
export function receipt(value: unknown): Receipt | undefined {
  if (value === null) return undefined
  const fields = record(value)
  if (fields.blockNumber === null) return undefined
  const gasUsed = quantity(fields.gasUsed)
  return {
    transactionHash: hex(fields.transactionHash),
    success: quantity(fields.status) === 1n,
    blockNumber: quantity(fields.blockNumber),
    gasUsed,
    fee: gasUsed * quantity(fields.effectiveGasPrice) + quantity(fields.l1Fee ?? 0),
    logs: list(fields.logs).map(log),
  }
}
