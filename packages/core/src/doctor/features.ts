// What an RPC may lack and still serve. Each check asks as the commands do, and says what would not work.
import {obstacleOf} from '../chain/log-limits.js'
import {scanLogs} from '../chain/logs.js'
import {toQuantity} from '../chain/replies.js'
import type {Rpc} from '../chain/rpc.js'
import {isDeclined} from '../chain/rpc-errors.js'
import {callAfter} from '../chain/simulated.js'
import {ENTRY_POINT} from '../keys/smart-address.js'
import {ZERO_ADDRESS} from '../values/address.js'
import {larger} from '../values/amount.js'
import {type Check, flag, pass} from './check.js'

const PROBED_BLOCKS = 100_000n
const COMFORTABLE_BLOCKS = 1000n
// No event has this topic, so the answer is small.
const NO_EVENT = {address: ENTRY_POINT, topics: [`0x${'ff'.repeat(32)}` as const]}
const EMPTY_CALL = {data: '0x', to: ZERO_ADDRESS} as const

/** Why the RPC will not answer a request. Undefined if it does. */
function refusalOf(rpc: Rpc, method: string, params: unknown): Promise<string | undefined> {
  return rpc.read({method, params, parse: () => undefined}).catch((error: unknown) => {
    if (!isDeclined(error)) throw error
    return (error as Error).message
  })
}

/** How many blocks one log query may cover. */
async function checkLogs(rpc: Rpc, url: string, range: {from: bigint; to: bigint}, hasState: boolean): Promise<Check> {
  const fix = hasState
    ? 'Writes work, and status, repeats and history search its old state, which takes more requests. For history that misses less, add an RPC with a wider range.'
    : 'Writes work. To find old ones, and for `wallet history`, add an RPC with a wider range or with old state.'
  try {
    const {from} = (await scanLogs(rpc, [NO_EVENT], range).next()).value as {from: bigint}
    const span = range.to - from + 1n
    const blocks = from === 0n ? 'the whole chain' : `${span} blocks${from === range.from ? ' or more' : ''}`
    const message = `${url} serves logs over ${blocks} at once.`
    return from === range.from || span >= COMFORTABLE_BLOCKS
      ? pass('rpc', message)
      : flag('rpc', 'warn', {fix, message, reason: 'narrow_log_range'})
  } catch (error) {
    if (!obstacleOf(error)) throw error
    return flag('rpc', 'warn', {fix, message: `${url} serves no logs. ${(error as Error).message}`, reason: 'no_logs'})
  }
}

/** The log range, and a warning for each of old state and `eth_simulateV1` that is missing. */
export async function checkFeatures(rpc: Rpc, url: string, head: bigint): Promise<Check[]> {
  const from = larger(head - PROBED_BLOCKS + 1n, 0n)
  const simulation = callAfter([], EMPTY_CALL, 'latest', {})
  const [noState, noSimulation] = await Promise.all([
    refusalOf(rpc, 'eth_call', [EMPTY_CALL, toQuantity(from)]),
    refusalOf(rpc, simulation.method, simulation.params),
  ])
  const problems = [
    noState && {
      reason: 'no_old_state',
      message: `${url} keeps no state from ${head - from} blocks ago. ${noState}`,
      fix: 'Writes work. Older history cannot be checked against balances, and lacks the ETH that others sent. For that, add an archive node.',
    },
    noSimulation && {
      reason: 'no_simulation',
      message: `${url} has no eth_simulateV1. ${noSimulation}`,
      fix: 'These will be refused: `safe grant`, `wallet exit`, `wallet lend move`, steps that depend on each other, and raw calls under a limit. A dry run shows no amounts. Add an RPC that has it.',
    },
  ]
  return [
    await checkLogs(rpc, url, {from, to: head}, !noState),
    ...problems.flatMap((problem) => (problem ? flag('rpc', 'warn', problem) : [])),
  ]
}
