import type {Address, Hex} from 'viem'
import {hex, isHex, list, log, type Log, quantity, record, toQuantity} from '../../chain/replies.js'
import {isDeclined, isRevert, isRpcError} from '../../chain/rpc-errors.js'
import {latestBlock} from '../../chain/blocks.js'
import {despiteLag} from '../../chain/rpc.js'
import {sameAddress, ZERO_ADDRESS} from '../../values/address.js'
import {ActionsError} from '../../values/errors.js'
import {isRecord} from '../../values/record.js'
import type {Job} from '../account.js'
import type {Moment} from '../intent.js'
import {isOutOfGas, MAX_TRANSACTION_GAS, overGasLimit} from '../send/gas-limit.js'
import type {Measured, Probe} from './probe.js'
import {relay} from './relay.js'
import {smaller, sum} from '../../values/amount.js'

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

/** A block to build on, and maybe the time of the simulated one. */
type Pin = Partial<Moment> & Pick<Moment, 'block'>

interface SimulatedBlock {
  steps: Step[]
  gasLimit?: bigint
  number?: bigint
  time?: bigint
}

function parseBlock(result: unknown, count: number): SimulatedBlock {
  const {calls, gasLimit, number, timestamp} = record(list(result)[0])
  const steps = list(calls).map(parseStep)
  if (steps.length !== count) throw new TypeError('wrong number of results')
  const ifAny = (value: unknown): bigint | undefined => (value ? quantity(value) : undefined)
  return {gasLimit: ifAny(gasLimit), number: ifAny(number), steps, time: ifAny(timestamp)}
}

/** Undefined where the RPC cannot simulate. */
async function simulateBlock({rpc}: Simulator, messages: Message[], at?: Pin): Promise<SimulatedBlock | undefined> {
  const codeless = messages.filter((message) => message.codeless).map(({from}) => [from, {code: '0x'}])
  const block = {
    blockOverrides: at?.time === undefined ? undefined : {time: toQuantity(at.time)},
    calls: messages.map(toParams),
    stateOverrides: codeless.length > 0 ? Object.fromEntries(codeless) : undefined,
  }
  const simulate = (): Promise<SimulatedBlock> =>
    rpc.read({
      method: 'eth_simulateV1',
      params: [{blockStateCalls: [block], traceTransfers: true}, at ? toQuantity(at.block) : 'latest'],
      parse: (result) => parseBlock(result, messages.length),
    })
  try {
    // Another node behind the same URL may not have that block yet.
    return await (at ? despiteLag(rpc, simulate) : simulate())
  } catch (error) {
    if (at && isRpcError(error) && /header|unknown block|timestamp|block.*(not found|range)/i.test(error.rpc.message)) {
      throw new ActionsError('network', 'rpc_lagging', `The RPC's nodes disagree on block ${at.block}.`, {
        hint: 'Try again, or use another URL.',
      })
    }
    if (isUnsupported(error)) return undefined
    throw error
  }
}

/**
 * Where to simulate again, if the node that answered may be behind the one that the plan was read from. Such a node
 * lacks the last write, or the interest that the plan counts on, and would call a sound plan a revert.
 */
async function laterPin(job: Simulator, {number, time}: SimulatedBlock, failed: boolean): Promise<Pin | undefined> {
  const planned = job.plannedAt?.()
  if (planned) return time !== undefined && time < planned.time ? planned : undefined
  if (!failed || number === undefined) return undefined
  const head = await latestBlock(job.rpc).catch(() => 0n)
  return number <= head ? {block: head} : undefined
}

/** Runs the messages in order, and throws if one reverts. Undefined where the RPC cannot. */
export async function simulateInOrder(job: Simulator, messages: Message[], at?: Pin): Promise<Step[] | undefined> {
  const simulated = await simulateBlock(job, messages, at)
  if (!simulated) return undefined
  const {gasLimit = MAX_TRANSACTION_GAS, steps} = simulated
  const failure = steps.findIndex((step, index) => !step.success && !messages[index]!.mayRevert)
  const later = at ? undefined : await laterPin(job, simulated, failure >= 0)
  if (later) return simulateInOrder(job, messages, later)
  if (failure < 0) return steps

  // An inner call that runs out of gas comes back as an empty revert, so only the gas that is gone tells.
  const spent = sum(steps.slice(0, failure + 1).map(({gasUsed}) => gasUsed))
  const room = smaller(gasLimit, MAX_TRANSACTION_GAS)
  const {returnData} = steps[failure]!
  throw returnData === '0x' && spent * 10n > room * 9n
    ? overGasLimit(job.chain)
    : job.reverted(returnData, 'would', failure)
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
