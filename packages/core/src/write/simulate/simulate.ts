import type {Address, Hex} from 'viem'
import {hex, isHex, list, log, type Log, quantity, record, toQuantity} from '../../chain/replies.js'
import {isDeclined, isRevert, isRpcError} from '../../chain/rpc-errors.js'
import {despiteLag} from '../../chain/rpc.js'
import {sameAddress, ZERO_ADDRESS} from '../../values/address.js'
import {ActionsError} from '../../values/errors.js'
import {isRecord} from '../../values/record.js'
import type {Job} from '../account.js'
import type {Moment} from '../intent.js'
import {isOutOfGas, MAX_TRANSACTION_GAS, overGasLimit} from '../send/gas-limit.js'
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
  /** Its sender is simulated without code. */
  codeless?: boolean
}

/**
 * Calls as the wallet's own messages, which holds for any kind of account, deployed or not. Each message is a
 * transaction of its own, in which a proxy is cold and cannot take ETH on the 2,300 gas that WETH gives it. So the
 * wallet's code is left out, unless a call needs it.
 */
export function asWallet(from: Address, calls: readonly Omit<Message, 'from'>[]): Message[] {
  const codeless = !calls.some(({data, to}) => data !== '0x' && sameAddress(to, from))
  return calls.map(({data, to, value}) => ({codeless, data, from, to, value}))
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

interface Simulator extends Pick<Job, 'chain' | 'plannedAt' | 'rpc'> {
  /** `index` is that of the message. */
  reverted(data: Hex, tense: 'would', index?: number): ActionsError
}

function isUnsupported(error: unknown): boolean {
  return isRpcError(error) || isDeclined(error)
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
export async function simulateInOrder(job: Simulator, messages: Message[], at?: Moment): Promise<Step[] | undefined> {
  const {chain, reverted, rpc} = job
  const codeless = messages.filter((message) => message.codeless).map(({from}) => [from, {code: '0x'}])
  const block = {
    blockOverrides: at && {time: toQuantity(at.time)},
    calls: messages.map(toParams),
    stateOverrides: codeless.length > 0 ? Object.fromEntries(codeless) : undefined,
  }
  let room = MAX_TRANSACTION_GAS
  let time: bigint | undefined
  const simulate = (): Promise<Step[]> =>
    rpc.read({
      method: 'eth_simulateV1',
      params: [{blockStateCalls: [block], traceTransfers: true}, at ? toQuantity(at.block) : 'latest'],
      parse(result) {
        const {calls, gasLimit, timestamp} = record(list(result)[0])
        time = timestamp ? quantity(timestamp) : undefined
        if (gasLimit && quantity(gasLimit) < room) room = quantity(gasLimit)
        const parsed = list(calls).map(parseStep)
        if (parsed.length !== messages.length) throw new TypeError('wrong number of results')
        return parsed
      },
    })
  let steps: Step[]
  try {
    // Another node behind the same URL may not have the moment's block yet.
    steps = at ? (await despiteLag(rpc, simulate))! : await simulate()
  } catch (error) {
    if (at && isRpcError(error) && /header|unknown block|timestamp|block.*(not found|range)/i.test(error.rpc.message)) {
      throw new ActionsError('network', 'rpc_lagging', `The RPC's nodes disagree on block ${at.block}.`, {
        hint: 'Try again, or use another URL.',
      })
    }
    if (isUnsupported(error)) return undefined
    throw error
  }
  // A node that is behind has not paid the interest that the plan counts on, and would call the plan a revert.
  const planned = at ? undefined : await job.plannedAt?.()
  if (planned && time !== undefined && time < planned.time) return simulateInOrder(job, messages, planned)
  const failed = steps.find((step, index) => !step.success && !messages[index]!.mayRevert)
  if (!failed) return steps
  // An inner call that runs out of gas comes back as an empty revert, so only the gas that is gone tells.
  const spent = steps.slice(0, steps.indexOf(failed) + 1).reduce((sum, {gasUsed}) => sum + gasUsed, 0n)
  throw failed.returnData === '0x' && spent * 10n > room * 9n
    ? overGasLimit(chain)
    : reverted(failed.returnData, 'would', steps.indexOf(failed))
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
  job: Simulator,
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
export async function estimateGas({chain, reverted, rpc}: Job, message: Message): Promise<bigint> {
  try {
    return await rpc.read({method: 'eth_estimateGas', params: [toParams(message)], parse: quantity})
  } catch (error) {
    if (isRevert(error)) throw reverted(error.rpc.data ?? '0x', 'would')
    throw isRpcError(error) && isOutOfGas(error.rpc.message) ? overGasLimit(chain) : error
  }
}
