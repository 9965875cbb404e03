import {parseAddress, ZERO_ADDRESS} from '../values/address.js'
import {MAX_UINT256} from '../values/amount.js'
import {ActionsError, isActionsError} from '../values/errors.js'
import {type JsonInput, parseJsonInput, readJsonInput} from '../input/json-file.js'
import {isRecord} from '../values/record.js'
import {parseCalldata, type RawCall} from './raw-calls.js'

const MAX_CALLS = 200
// `description` lets a dry run's calls be sent as they are.
const KEYS = ['to', 'data', 'value', 'description']
const EXAMPLE = 'Write a list such as [{"to": "0x…", "data": "0x…", "value": "0"}].'

function parseWei(text: string): bigint {
  if (/^(\d{1,78}|0x[\da-f]{1,64})$/i.test(text.trim()) && BigInt(text) <= MAX_UINT256) return BigInt(text)
  throw new ActionsError('validation', 'invalid_amount', 'is not a whole number of wei', {
    hint: 'Values in a calls file are in wei: 0.5 ETH is "500000000000000000".',
  })
}

function parseCall({fault}: JsonInput, entry: unknown, index: number): RawCall {
  if (!isRecord(entry)) throw fault([index], 'is not a call', EXAMPLE)
  const stranger = Object.keys(entry).find((key) => !KEYS.includes(key))
  if (stranger) throw fault([index, stranger], 'is not a field of a call', 'A call has to, data and value.')

  function field<T>(name: string, problem: string, parse: (text: string) => T, fallback = ''): T {
    const value = (entry as Record<string, unknown>)[name] ?? fallback
    try {
      return parse(typeof value === 'object' ? JSON.stringify(value) : String(value))
    } catch (error) {
      if (!isActionsError(error)) throw error
      throw fault(
        [index, name],
        error.reason === 'invalid_checksum' ? 'has a wrong checksum' : problem,
        error.hint ?? EXAMPLE,
        error.reason,
      )
    }
  }

  const to = field('to', 'is not an address', (text) => parseAddress(text, 'to'))
  if (to === ZERO_ADDRESS)
    throw fault([index, 'to'], 'is the zero address', 'Funds sent there are lost.', 'invalid_recipient')
  return {
    to,
    data: field('data', 'is not calldata', (text) => parseCalldata(text || '0x', 'data')),
    value: field('value', 'is not a whole number of wei', parseWei, '0'),
  }
}

/** Reads calls from a file, from standard input for `-`, or from the argument itself when it is a JSON list. */
export async function readCalls(source: string): Promise<RawCall[]> {
  const input = source.startsWith('[')
    ? parseJsonInput(source, '--calls', 'validation')
    : await readJsonInput(source, {code: 'validation'})
  const {fault, value} = input
  if (!Array.isArray(value) || value.length === 0) throw fault([], 'is not a list of calls', EXAMPLE)
  if (value.length > MAX_CALLS) {
    throw fault(
      [],
      `has ${value.length} calls, and a batch takes ${MAX_CALLS}`,
      'Split it into several batches.',
      'too_many_calls',
    )
  }
  return value.map((entry, index) => parseCall(input, entry, index))
}
