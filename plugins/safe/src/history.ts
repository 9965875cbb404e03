import {
  type AccountHistorian,
  type BareCall,
  type Log,
  sameAddress,
  type Transfer,
  ZERO_ADDRESS,
} from '@actions-cli/core'
import {type Address, type Log as ViemLog, parseAbi, parseEventLogs, toEventSelector, toFunctionSelector} from 'viem'
import {CONTRACTS, rolesAbi, safeAbi} from './contracts.js'
import {callsIn, type Execution, executionsSent} from './executions.js'
import {readGrant} from './grant/read.js'
import {allowanceKey} from './grant/rules.js'
import {readSafe} from './safe.js'

/** What the Safes that we make log before each transaction. A Safe of the cheaper kind for Ethereum does not. */
const announcements = parseAbi([
  'event SafeMultiSigTransaction(address to, uint256 value, bytes data, uint8 operation, uint256 safeTxGas, uint256 baseGas, uint256 gasPrice, address gasToken, address refundReceiver, bytes signatures, bytes additionalInfo)',
  'event SafeModuleTransaction(address module, address to, uint256 value, bytes data, uint8 operation)',
])
const RECEIVED = toEventSelector('SafeReceived(address,uint256)')
const ENABLED = toEventSelector('EnabledModule(address)')
const DISABLED = toEventSelector('DisabledModule(address)')
const ROLES_ASSIGNED = toEventSelector('AssignRoles(address,bytes32[],bool[])')
const OWNERS_CHANGED = ['AddedOwner(address)', 'RemovedOwner(address)', 'ChangedThreshold(uint256)'].map((event) =>
  toEventSelector(event),
)
const OUTCOMES = new Map<string | undefined, {failed: boolean; role: 'agent' | 'owner'}>([
  [toEventSelector('ExecutionSuccess(bytes32,uint256)'), {failed: false, role: 'owner'}],
  [toEventSelector('ExecutionFailure(bytes32,uint256)'), {failed: true, role: 'owner'}],
  [toEventSelector('ExecutionFromModuleSuccess(address)'), {failed: false, role: 'agent'}],
  [toEventSelector('ExecutionFromModuleFailure(address)'), {failed: true, role: 'agent'}],
])
const LOCK = toFunctionSelector('transferFrom(address,address,uint160,address)')

const loggedBy = (account: Address, logs: Log[]): Log[] => logs.filter(({address}) => sameAddress(address, account))
/** Safe 1.4 indexes an event's address, and 1.3 leaves it in the data. */
const addressIn = ({data, topics}: Log): Address => `0x${(topics[1] ?? data.slice(0, 66)).slice(-40)}`
const lastWord = ({data}: Log): bigint => BigInt(`0x0${data.slice(2).slice(-64)}`)

/** The call of no amount with which a keyed write binds the owner's signature to its block. */
const isLock = ({data, to}: BareCall): boolean =>
  sameAddress(to, CONTRACTS.Permit2) && data.startsWith(LOCK) && /^0{64}$/.test(data.slice(138, 202))

function announced(logs: Log[]): Execution[] {
  return parseEventLogs({abi: announcements, logs: logs as ViemLog[]}).map(({args}) => ({
    calls: callsIn(args),
    refund: 'gasToken' in args ? args : undefined,
  }))
}

/** A refund in a token is among the token's own logs. */
function refundOf(outcome: Log, {refund}: Execution, safe: Address, origin: Address): Transfer[] {
  if (refund?.gasToken !== ZERO_ADDRESS) return []
  const to = refund.refundReceiver === ZERO_ADDRESS ? origin : refund.refundReceiver
  return [{amount: lastWord(outcome), from: safe, to, token: 'native'}]
}

export const historian: AccountHistorian = {
  writeIn(logs, safe, {origin, sent}) {
    const own = loggedBy(safe, logs)
    const outcomes = own.filter(({topics}) => OUTCOMES.has(topics[0]))
    if (outcomes.length === 0) return undefined
    const executions = [announced(own), executionsSent(sent)].find(({length}) => length === outcomes.length)
    const runs = outcomes.map((log, index) => ({...OUTCOMES.get(log.topics[0])!, ...executions?.[index], log}))
    const failed = runs.every((run) => run.failed)
    const counted = runs.filter((run) => failed || !run.failed)
    return {
      role: runs[0]!.role,
      failed,
      calls: counted.every(({calls}) => calls)
        ? counted.flatMap(({calls}) => calls!).filter((call) => !isLock(call))
        : undefined,
      paid: runs.flatMap((run) => refundOf(run.log, run, safe, origin)),
    }
  },

  received: (logs, safe) =>
    loggedBy(safe, logs)
      .filter((log) => log.topics[0] === RECEIVED && !sameAddress(addressIn(log), safe))
      .map((log) => ({amount: lastWord(log), from: addressIn(log), to: safe, token: 'native'})),

  deedOf(log, {logs, wallet}) {
    const [event] = log.topics
    if (!event || !sameAddress(log.address, wallet)) return undefined
    if (OWNERS_CHANGED.includes(event)) return {command: 'safe change-owners'}
    const grants = logs.some(({topics}) => topics[0] === ROLES_ASSIGNED)
    if (event === ENABLED) return {command: grants ? 'safe grant' : 'safe enable-module'}
    // A grant that replaces another ends it, and that is part of granting.
    return event === DISABLED && !grants ? {command: 'safe revoke'} : undefined
  },

  // A module keeps its record of the grant after the Safe has let it go.
  async agentsIn(chain, logs, safe) {
    const modules = loggedBy(safe, logs).filter(({topics}) => topics[0] === ENABLED || topics[0] === DISABLED)
    const grants = await Promise.all(modules.map((log) => readGrant(chain, addressIn(log), 0n)))
    return [...new Set(grants.flatMap((grant) => grant?.agent ?? []))]
  },

  // An owner's transaction raises the Safe's nonce, and each call of an agent draws on its grant's expiry allowance.
  async counters(chain, address) {
    const {modules} = await readSafe(chain, address)
    const args = [allowanceKey('expiry')] as const
    return (past) => [
      past.tryRead({abi: safeAbi, address, functionName: 'nonce'}),
      ...modules.map((module) => past.tryRead({abi: rolesAbi, address: module, args, functionName: 'allowances'})),
    ]
  },
}
