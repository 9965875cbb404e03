import type {Address, Hex} from 'viem'
import {ActionsError} from '../values/errors.js'
import {isRecord} from '../values/record.js'
import type {Message} from './call.js'
import {hex, isHex, list, quantity, record, toQuantity} from './replies.js'

interface Wrapped {
  method: string
  params: unknown[]
  /** What the call itself returned. */
  unwrap(result: unknown): Hex
}

function reverted(index: number | undefined, {error, returnData}: Record<string, unknown>): ActionsError {
  // geth puts the revert data in the error, and others in returnData.
  const data = isRecord(error) && isHex(error.data) && error.data !== '0x' ? error.data : hex(returnData ?? '0x')
  return new ActionsError('onchain', 'simulation_reverted', 'A call that comes before this read would revert.', {
    details: {data, index},
  })
}

/** An `eth_call` on the state that some messages leave. */
export function callAfter(
  messages: readonly Message[],
  call: {to: Address; data: Hex},
  tag: string,
  {stateOverrides, time}: {stateOverrides?: object; time?: bigint},
): Wrapped {
  const calls = [...messages.map(({data, from, to, value}) => ({data, from, to, value: toQuantity(value)})), call]
  const blockOverrides = time === undefined ? undefined : {time: toQuantity(time)}
  const codeless = messages.flatMap((message) => (message.codeless ? [[message.from, {code: '0x'}]] : []))
  const overrides = codeless.length > 0 ? {...stateOverrides, ...Object.fromEntries(codeless)} : stateOverrides
  return {
    method: 'eth_simulateV1',
    params: [{blockStateCalls: [{blockOverrides, calls, stateOverrides: overrides}]}, tag],
    unwrap(result) {
      const steps = list(record(list(result)[0]).calls).map(record)
      if (steps.length !== calls.length) throw new TypeError('wrong number of results')
      const failed = steps.findIndex(({status}) => quantity(status) !== 1n)
      if (failed >= 0) throw reverted(failed, steps[failed]!)
      return hex(steps.at(-1)!.returnData)
    },
  }
}

export function cannotSimulate(refusal: Error): ActionsError {
  // A message that sends more of the coin than there is fails the whole request.
  if (/insufficient funds/i.test(refusal.message)) return reverted(undefined, {})
  const message = `This needs an RPC with eth_simulateV1, to read what earlier steps leave. ${refusal.message}`
  return new ActionsError('config', 'simulation_unsupported', message, {
    hint: 'Use an RPC that has it, or run the steps one at a time.',
  })
}
