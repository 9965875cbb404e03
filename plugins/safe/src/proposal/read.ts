import {type BareCall, MAX_UINT256, type readJsonInput} from '@actions-cli/core'
import {type Address, getAddress, type Hex, isAddress} from 'viem'
import {checksumOf} from './batch.js'

const MAX_CALLS = 500
/** Nodes refuse a transaction of over 128 kB. */
const MAX_BYTES = 120_000
const ASK_AGAIN = 'Ask for the proposal again: the write with --propose, saved whole.'

type Input = Pick<Awaited<ReturnType<typeof readJsonInput>>, 'fault' | 'value'>
type Fields = Record<string, unknown>
type Refuse = (path: (number | string)[], problem: string, hint?: string, reason?: string) => Error

/** All that is believed of a proposal. Its name and description are its author's words, and are never read. */
export interface Proposal {
  chainId: number
  /** The Safe that it says it is for. */
  safe?: Address
  calls: BareCall[]
  hasChecksum: boolean
}

const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

function addressIn(value: unknown, refuse: (problem: string) => Error): Address {
  // Text in one case has no checksum to be wrong.
  const text = typeof value === 'string' && /^0x[\dA-F]+$/.test(value) ? value.toLowerCase() : value
  if (typeof text === 'string' && isAddress(text)) return getAddress(text)
  throw refuse('is not an address, or has a wrong checksum')
}

function callIn(entry: unknown, refuse: Refuse): BareCall {
  if (!isFields(entry)) throw refuse([], 'is not a transaction')
  const {contractMethod, operation = 0, value} = entry
  const to = addressIn(entry.to, (problem) => refuse(['to'], problem))
  if (operation !== 0 && operation !== '0')
    throw refuse(['operation'], 'is not a plain call', 'A proposal cannot delegate a call.')
  if (typeof value !== 'string' || !/^\d{1,78}$/.test(value) || BigInt(value) > MAX_UINT256) {
    throw refuse(['value'], 'is not a whole number of wei, written as text')
  }
  if (!entry.data && contractMethod) {
    throw refuse(['data'], 'is missing', "A call that is given by its method runs only in Safe's Transaction Builder.")
  }
  const data = entry.data === '' ? '0x' : (entry.data ?? '0x')
  if (typeof data !== 'string' || !/^0x[\da-fA-F]*$/.test(data) || data.length % 2 !== 0) {
    throw refuse(['data'], 'is not whole bytes in hexadecimal')
  }
  return {data: data.toLowerCase() as Hex, to, value: BigInt(value)}
}

/** Reads a Transaction Builder batch, bare or inside the whole result of a write. */
export function readProposal({fault, value}: Input): Proposal {
  const nested = isFields(value) && 'proposal' in value
  const batch = nested ? value.proposal : value
  const refuse: Refuse = (path, problem, hint = ASK_AGAIN, reason = 'invalid_proposal') =>
    fault([...(nested ? ['proposal'] : []), ...path], problem, hint, reason)
  if (!isFields(batch) || !Array.isArray(batch.transactions)) throw refuse([], 'is not a proposal')
  // Another tool would run the outer list, and whoever reviewed the file may have read either.
  if (nested && Array.isArray(value.transactions)) throw refuse([], 'stands beside a second list of transactions')

  const {chainId, meta = {}, transactions, version} = batch
  if (version !== '1.0') throw refuse(['version'], 'is not "1.0"')
  if (!['number', 'string'].includes(typeof chainId) || !/^[1-9]\d{0,14}$/.test(String(chainId))) {
    throw refuse(['chainId'], "is not a chain's id")
  }
  if (!isFields(meta)) throw refuse(['meta'], 'is not an object')
  if (transactions.length === 0 || transactions.length > MAX_CALLS) {
    throw refuse(['transactions'], `must have 1 to ${MAX_CALLS} entries`)
  }
  const calls = transactions.map((entry, index) =>
    callIn(entry, (path, ...rest) => refuse(['transactions', index, ...path], ...rest)),
  )
  if (calls.reduce((sum, {data}) => sum + data.length / 2, 0) > MAX_BYTES) {
    throw refuse(['transactions'], `holds over ${MAX_BYTES} bytes of calldata`, 'Split it into several proposals.')
  }
  const {checksum, createdFromSafeAddress: from} = meta
  const safe = from ? addressIn(from, (problem) => refuse(['meta', 'createdFromSafeAddress'], problem)) : undefined
  if (checksum && checksum !== checksumOf(batch)) {
    throw refuse(
      ['meta', 'checksum'],
      'does not match, so the batch has changed since it was made',
      ASK_AGAIN,
      'invalid_checksum',
    )
  }
  return {calls, chainId: Number(chainId), hasChecksum: Boolean(checksum), safe}
}
