import type {Address, Hex} from 'viem'
import {hex, isHex, list, log, type Log, quantity, record, toQuantity} from '../../chain/replies.js'
import {isRevert, isRpcError} from '../../chain/rpc-errors.js'
import {ZERO_ADDRESS} from '../../values/address.js'
import {isRecord} from '../../values/record.js'
import type {Job} from '../account.js'
import type {Measured, Probe} from './probe.js'
import {relay} from './relay.js'

export interface Message {
  from: Address
  to: Address
  data: Hex
  value: bigint
  /** The limit, where it matters. */
  gas?: bigint
  /** Its failure is an answer, and does not fail the simulation. */
  mayRevert?: boolean
}

export interface Step {
  gasUsed: bigint
  logs: Log[]
  returnData: Hex
  success: boolean
}

export function toParams({data, from, gas, to, value}: Message): Record<string, string> {
  return {data, from, to, value: toQuantity(value), ...(gas !== undefined && {gas: toQuantity(gas)})}
}

/** Providers refuse a method in too many ways to list, some with only an HTTP status. */
function isUnsupported(error: unknown): boolean {
  return isRpcError(error) || /HTTP 40[0345]\b/.test((error as Error).message)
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
export async function simulateInOrder(
  {reverted, rpc}: Pick<Job, 'reverted' | 'rpc'>,
  messages: Message[],
): Promise<Step[] | undefined> {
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
    if (isUnsupported(error)) return undefined
    throw error
  }
  const failed = steps.find((step, index) => !step.success && !messages[index]!.mayRevert)
  if (failed) throw reverted(failed.returnData, 'would')
  return steps
}

/** A failure here only means that nothing was measured: the account's own check is what names a revert. */
async function measureByRelay(
  rpc: Job['rpc'],
  messages: Message[],
  look: Message,
  probe: Probe,
): Promise<Measured | undefined> {
  const needed = messages.filter(({mayRevert}) => !mayRevert)
  const {from} = needed.at(-1)!
  const results = await relay(rpc, from, [look, ...needed, look]).catch((error: unknown) => {
    if (isUnsupported(error)) return undefined
    throw error
  })
  if (!results?.every(({success}) => success)) return undefined
  return probe.compare(results[0]!.returnData, results.at(-1)!.returnData)
}

/**
 * As `simulateInOrder`, and measures the probe's balances around the messages in the same request. Without
 * `eth_simulateV1` there are no `steps`, and one `eth_call` measures, as if the last sender sent every message.
 */
export async function rehearse(
  job: Pick<Job, 'reverted' | 'rpc'>,
  messages: Message[],
  probe?: Probe,
): Promise<{steps?: Step[]; measured?: Measured}> {
  if (!probe) return {steps: await simulateInOrder(job, messages)}
  const look: Message = {data: probe.data, from: ZERO_ADDRESS, mayRevert: true, to: probe.to, value: 0n}
  const all = await simulateInOrder(job, [look, ...messages, look])
  if (!all) return {measured: await measureByRelay(job.rpc, messages, look, probe)}
  return {measured: probe.compare(all[0]!.returnData, all.at(-1)!.returnData), steps: all.slice(1, -1)}
}

/** The gas that one message needs. Throws if it reverts. */
export async function estimateGas({reverted, rpc}: Job, message: Message): Promise<bigint> {
  try {
    return await rpc.read({method: 'eth_estimateGas', params: [toParams(message)], parse: quantity})
  } catch (error) {
    throw isRevert(error) ? reverted(error.rpc.data ?? '0x', 'would') : error
  }
}
