import {sameAddress} from '../../values/address.js'
import type {Chain} from '../../chain/client.js'
import type {Log, Receipt} from '../../chain/replies.js'
import {toActionsError, withDetails} from '../../values/errors.js'
import {type Execution, type Job, type Simulation, totalValue} from '../account.js'
import {assetChanges, formatFee, netChanges, unwrapped} from './changes.js'
import {positionChanges} from './positions.js'
import {statusCommand} from '../send/doubt.js'
import type {Intent, Outcome, Plan} from '../intent.js'
import type {Fee, TransactionSummary, Write} from '../result.js'
import {awaitVisible} from '../send/visibility.js'

export interface Reporting {
  job: Job
  intent: Intent<unknown>
  fullReceipts: boolean
}

interface Rehearsal {
  plan: Plan
  simulation: Simulation
}

export function summarize(chain: Chain, receipt: Receipt, withLogs = false): TransactionSummary {
  const {blockNumber, gasUsed, logs, success, transactionHash} = receipt
  const {explorerUrl} = chain.settings
  return {
    transactionHash,
    status: success ? 'success' : 'reverted',
    blockNumber,
    gasUsed,
    explorerUrl: explorerUrl && `${explorerUrl}/tx/${transactionHash}`,
    logs: withLogs ? logs : undefined,
  }
}

function expected({chain, context}: Job, status: Outcome['status'], {plan, simulation}: Rehearsal): Outcome {
  const logs = simulation.logs ?? []
  if (!simulation.logs) context.warn('This RPC has no eth_simulateV1, so assetChanges is empty.')
  return {
    assetChanges: assetChanges(context, chain, netChanges(logs, context.wallet.address)),
    chain,
    logs,
    plan,
    status,
  }
}

/** A receipt has no record of native transfers, so they come from the calls and the protocol's events. */
function nativeChange({intent, job}: Reporting, calls: Execution['calls'], logs: Log[]): bigint {
  const {address} = job.context.wallet
  const sent = totalValue(calls.filter(({to}) => !sameAddress(to, address)))
  return intent.nativeChange?.(logs) ?? unwrapped(logs, address) - sent
}

function actual(reporting: Reporting, {calls, logs, receipts}: Execution, rehearsal?: Rehearsal): Outcome {
  const {chain, context} = reporting.job
  const changes = netChanges(logs, context.wallet.address).set('native', nativeChange(reporting, calls, logs))
  const simulated = rehearsal?.simulation.logs
  if (simulated) {
    const seen = netChanges(simulated, context.wallet.address).get('native') ?? 0n
    const unseen = seen - nativeChange(reporting, calls, simulated)
    if (unseen !== 0n) context.warn(`assetChanges omits about ${unseen} wei that a contract paid without an event.`)
  }
  return {
    assetChanges: assetChanges(context, chain, changes),
    chain: chain.at(receipts.at(-1)!.blockNumber),
    logs,
    plan: rehearsal?.plan,
    status: 'confirmed',
  }
}

function heading(
  {intent, job}: Reporting,
  status: Write['status'],
): Pick<Write, 'action' | 'chainId' | 'status' | 'wallet'> {
  return {action: intent.action, status, wallet: job.context.wallet.address, chainId: intent.chainId}
}

async function moves(
  {chain, context}: Job,
  outcome: Outcome,
): Promise<Pick<Write, 'assetChanges' | 'positionChanges'>> {
  return {
    assetChanges: outcome.assetChanges,
    positionChanges: await positionChanges(context, chain, context.wallet.address, outcome.logs),
  }
}

/** The result of a dry run. */
export async function reportSimulation(reporting: Reporting, rehearsal: Rehearsal, fee: Fee): Promise<Write> {
  const outcome = expected(reporting.job, 'simulated', rehearsal)
  const fields = (await reporting.intent.report(outcome)) as object
  return {
    ...heading(reporting, 'simulated'),
    ...fields,
    calls: rehearsal.plan.calls,
    ...(await moves(reporting.job, outcome)),
    fee: formatFee(reporting.job.chain, fee),
  }
}

/** The result of a write that was sent, now or by an earlier call. */
export async function reportExecution(
  reporting: Reporting,
  execution: Execution,
  rehearsal?: Rehearsal,
): Promise<Write> {
  const {fullReceipts, intent, job} = reporting
  const {hash, replayed, revertData, userOpHash} = execution
  const fee = formatFee(job.chain, execution.fee)
  const transactions = execution.receipts.map((receipt) => summarize(job.chain, receipt, fullReceipts))
  if (revertData) {
    job.context.doubt.error = undefined
    throw withDetails(job.reverted(revertData, 'did'), {hash, transactions, fee, replayed})
  }

  const unmined = !execution.mined && rehearsal
  const outcome = unmined ? expected(job, 'submitted', rehearsal) : actual(reporting, execution, rehearsal)
  if (unmined)
    job.context.warn(`Not confirmed yet: amounts are from the simulation. Run \`${statusCommand(job, hash)}\`.`)
  const visible = unmined || awaitVisible(job, execution.receipts.at(-1)!.blockNumber)
  const moved = moves(job, outcome)
  let fields = {}
  try {
    fields = (await intent.report(outcome)) as object
  } catch (error) {
    // The funds have moved, and an error now would invite a second attempt.
    job.context.warn(
      `The write is ${outcome.status}, but its own result fields are missing: ${toActionsError(error).message}`,
    )
  }
  await visible
  return {
    ...heading(reporting, outcome.status),
    ...fields,
    hash,
    userOpHash,
    transactions,
    ...(await moved),
    fee,
    replayed,
  }
}
