import type {Address, Hex} from 'viem'
import {hex, isHex, list, log, type Log, quantity, record, toQuantity} from '../../chain/replies.js'
import {isRevert, isRpcError} from '../../chain/rpc-errors.js'
import {isRecord} from '../../values/record.js'
import type {Job} from '../account.js'

export interface Message {
  from: Address
  to: Address
  data: Hex
  value: bigint
}

export interface Step {
  gasUsed: bigint
  logs: Log[]
  returnData: Hex
  success: boolean
}

function toParams({data, from, to, value}: Message): Record<string, string> {
  return {data, from, to, value: toQuantity(value)}
}

function parseStep(value: unknown): Step {
  const {error, gasUsed, logs, returnData, status} = record(value)
  // geth puts the revert data in the error, and others in returnData.
  const data = isRecord(error) && isHex(error.data) && error.data !== '0x' ? error.data : hex(returnData ?? '0x')
  return {
    gasUsed: quantity(gasUsed),
    logs: list(logs ?? []).map(log),
    returnData: data,
    success: quantity(status) === 1n,
  }
}

/** Runs the messages in order, and throws if one reverts. Undefined where the RPC cannot. */
export async function simulateInOrder({reverted, rpc}: Job, messages: Message[]): Promise<Step[] | undefined> {
  let steps: Step[]
  try {
    steps = await rpc.read({
      method: 'eth_simulateV1',
      params: [{blockStateCalls: [{calls: messages.map(toParams)}], traceTransfers: true}, 'latest'],
      parse(result) {
        const parsed = list(record(list(result)[0]).calls).map(parseStep)
        if (parsed.length !== messages.length) throw new TypeError('wrong number of results')
        return parsed
      },
    })
  } catch (error) {
    // Providers refuse a method in too many ways to list, some with only an HTTP status.
    if (isRpcError(error) || /HTTP 40[0345]\b/.test((error as Error).message)) return undefined
    throw error
  }
  const failed = steps.find((step) => !step.success)
  if (failed) throw reverted(failed.returnData, 'would')
  return steps
}

/** The gas that one message needs. Throws if it reverts. */
export async function estimateGas({reverted, rpc}: Job, message: Message): Promise<bigint> {
  try {
    return await rpc.read({method: 'eth_estimateGas', params: [toParams(message)], parse: quantity})
  } catch (error) {
    throw isRevert(error) ? reverted(error.rpc.data ?? '0x', 'would') : error
  }
}
