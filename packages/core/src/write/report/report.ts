import {sameAddress} from '../../values/address.js'
import type {Chain} from '../../chain/client.js'
import type {Log, Receipt} from '../../chain/replies.js'
import {ActionsError, toActionsError, withDetails} from '../../values/errors.js'
import {type Execution, type Job, type Simulation, totalValue} from '../account.js'
import {describeAmount} from '../../values/amount.js'
import {
  arrived,
  type Claim,
  claimsOf,
  hasNativeLogs,
  holdingOf,
  logged,
  shortfall,
  walletChanges,
} from '../evidence/claims.js'
import {measureReceipt} from '../evidence/receipt.js'
import {holdingKey} from '../simulate/probe.js'
import {assetChanges, formatFee, netChanges, unwrapped} from './changes.js'
import {asWallet} from '../simulate/simulate.js'
import {type Around, healthChanges} from './health.js'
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

function expected(job: Job, status: Outcome['status'], {plan, simulation}: Rehearsal): Outcome {
  const {chain, context} = job
  const {address} = context.wallet
  if (!simulation.logs)
    context.warn('This RPC has no eth_simulateV1, so assetChanges is empty, and no change in health is shown.')
  return {
    assetChanges: simulation.logs ? assetChanges(context, chain, walletChanges(simulation, address)) : [],
    chain,
    logs: simulation.logs ?? [],
    plan,
    received: (gain) => arrived(holdingOf(job, gain), simulation, address),
    status,
  }
}

/** Before EIP-7708 a receipt has no record of native transfers, so they come from the calls and the protocol's events. */
function nativeChange({intent, job}: Reporting, calls: Execution['calls'], logs: Log[]): bigint {
  const {address} = job.context.wallet
  const sent = totalValue(calls.filter(({to}) => !sameAddress(to, address)))
  return intent.nativeChange?.(logs) ?? unwrapped(logs, address) - sent
}

async function actual(
  reporting: Reporting,
  execution: Execution,
  claims: Claim[],
  rehearsal?: Rehearsal,
): Promise<Outcome> {
  const {job} = reporting
  const {chain, context} = job
  const {address} = context.wallet
  const {calls, logs, receipts} = execution
  const measured = await measureReceipt(job, claims, execution, rehearsal?.simulation)
  const changes = walletChanges({logs, measured}, address)
  const simulated = rehearsal?.simulation.logs
  if (!hasNativeLogs(logs)) {
    changes.set('native', nativeChange(reporting, calls, logs))
    const seen = simulated && netChanges(simulated, address).get('native')
    const unseen = simulated ? (seen ?? 0n) - nativeChange(reporting, calls, simulated) : 0n
    if (unseen !== 0n) context.warn(`assetChanges omits about ${unseen} wei that a contract paid without an event.`)
  }
  const {blockNumber} = receipts.at(-1)!
  return {
    assetChanges: assetChanges(context, chain, changes),
    blockNumber,
    chain: chain.at(blockNumber),
    logs,
    plan: rehearsal?.plan,
    received: (gain) => measured.get(holdingKey(holdingOf(job, gain))),
    status: 'confirmed',
  }
}

/** What reached a claim's holding. */
function receivedFor({chain}: Job, {asset, owner, token}: Claim, outcome: Outcome): bigint | undefined {
  return outcome.received?.({asset: {...asset, address: {[chain.id]: token}, type: 'erc20'}, owner})
}

/** A price that moves is no news, but a token that keeps part of what it was asked to move is. */
function warnOfCuts(job: Job, claims: Claim[], outcome: Outcome): void {
  for (const claim of claims.filter(({expected, spent}) => expected !== undefined && spent === 0n)) {
    const {asset, owner, token} = claim
    const received = receivedFor(job, claim, outcome)
    // A payment should arrive whole. Of a trade, only the logs know how much was sent.
    const isPayment = claim.minimum === 1n && outcome.plan?.priceImpact === undefined
    const due = isPayment ? claim.expected! : logged(claim, outcome.logs, job.context.wallet.address)
    if (received === undefined || received >= due || token === 'native') continue
    job.context.warn(
      `The token keeps part of a transfer: of ${describeAmount(due, asset)}, ${describeAmount(received, asset)} reaches ${owner}.`,
    )
  }
}

function heading(
  {intent, job}: Reporting,
  status: Write['status'],
): Pick<Write, 'action' | 'chainId' | 'status' | 'wallet'> {
  return {action: intent.action, status, wallet: job.context.wallet.address, chainId: intent.chainId}
}

function aroundSimulation({chain, context, plannedAt}: Job, {calls}: Plan): Around {
  const moment = plannedAt?.()
  const before = moment ? chain.at(moment.block) : chain
  return {after: before.after(asWallet(context.wallet.address, calls), moment?.time), before}
}

function aroundReceipts({chain}: Job, {receipts}: Execution): Around {
  return {after: chain.at(receipts.at(-1)!.blockNumber), before: chain.at(receipts[0]!.blockNumber - 1n)}
}

async function moves(
  {intent, job}: Reporting,
  {assetChanges, logs, plan}: Outcome,
  around: Around,
): Promise<Pick<Write, 'assetChanges' | 'healthChanges' | 'positionChanges'>> {
  const {chain, context} = job
  const market = typeof intent.args.market === 'string' ? intent.args.market : undefined
  const [positions, health] = await Promise.all([
    positionChanges(context, chain, context.wallet.address, logs, market),
    plan?.debtFree ? undefined : healthChanges(context, chain, logs, around),
  ])
  return {assetChanges, positionChanges: positions, healthChanges: health}
}

/** The result of a dry run. */
export async function reportSimulation(reporting: Reporting, rehearsal: Rehearsal, fee: Fee): Promise<Write> {
  const outcome = expected(reporting.job, 'simulated', rehearsal)
  warnOfCuts(reporting.job, claimsOf(reporting.job, rehearsal.plan), outcome)
  const moved = moves(reporting, outcome, aroundSimulation(reporting.job, rehearsal.plan))
  const fields = (await reporting.intent.report(outcome)) as object
  return {
    ...heading(reporting, 'simulated'),
    ...fields,
    calls: rehearsal.plan.calls,
    ...(await moved),
    fee: formatFee(reporting.job.chain, fee),
  }
}

/** A write that reverted on chain has used its key, so a hint to run it again must say that. */
function spendingKey({idempotencyKey}: Job, error: ActionsError): ActionsError {
  const {code, details, hint = '', message, reason} = error
  if (idempotencyKey === undefined || hint.includes('idempotency key')) return error
  return new ActionsError(code, reason, message, {
    details,
    hint: `${hint} This idempotency key is used up: another try needs a new one.`.trim(),
  })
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
    throw withDetails(spendingKey(job, job.reverted(revertData, 'did')), {hash, transactions, fee, replayed})
  }

  const unmined = !execution.mined && rehearsal
  const visible = unmined || awaitVisible(job, execution.receipts.at(-1)!.blockNumber)
  if (!rehearsal) await intent.replaying?.(execution.receipts.at(-1)!.blockNumber)
  const claims = claimsOf(job, rehearsal?.plan ?? execution)
  const outcome = unmined
    ? expected(job, 'submitted', rehearsal)
    : await actual(reporting, execution, claims, rehearsal)
  for (const claim of unmined ? [] : claims) {
    const received = receivedFor(job, claim, outcome)
    if (received === undefined || received + claim.spent >= claim.minimum) continue
    await visible
    job.context.doubt.error = undefined
    throw withDetails(shortfall(claim, received, true), {
      hash,
      transactions,
      assetChanges: outcome.assetChanges,
      fee,
      replayed,
    })
  }
  warnOfCuts(job, claims, outcome)
  if (unmined)
    job.context.warn(`Not confirmed yet: amounts are from the simulation. Run \`${statusCommand(job, hash)}\`.`)
  const moved = moves(
    reporting,
    outcome,
    unmined ? aroundSimulation(job, rehearsal.plan) : aroundReceipts(job, execution),
  )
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
