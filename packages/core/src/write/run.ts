// Every write takes the path in this file. A command gives an `Intent`, which says what it wants, and the intent makes a
// `Plan`, which has the calls, the most that they spend and the least that they gain. We check the plan against the
// policy and a simulation. An `Account` then signs and sends it, and the receipt is held to the same gains.
import {createHash} from 'node:crypto'
import type {Hex} from 'viem'
import type {WalletContext} from '../context.js'
import type {Signer} from '../keys/key.js'
import type {Account, Job, Prepared, Simulation} from './account.js'
import {checkFunds} from './plan/funds.js'
import type {Intent, Plan} from './intent.js'
import {checkFee, checkPlan, checkSimulation, checkWritable} from './policy/policy.js'
import {assetChanges, formatFee} from './report/changes.js'
import {reportExecution, reportSimulation} from './report/report.js'
import type {Write} from './result.js'
import {checkFirstAnswer} from './evidence/answer.js'
import {checkGains, probeFor, walletChanges} from './evidence/claims.js'
import {checkPayees, lookElsewhere} from './policy/payees.js'
import type {Audit} from './report/audit.js'
import {isActionsError} from '../values/errors.js'
import {revertError} from './simulate/revert.js'

export interface WriteOptions {
  audit: Audit
  command: string
  dryRun: boolean
  fullReceipts: boolean
  idempotencyKey?: string
  wait: boolean
  openAccount(job: Job): Account | Promise<Account>
}

interface Checked {
  plan: Plan
  simulation: Simulation
  prepared: Prepared
  /** Ends once the other chains have had their say on the payees. */
  elsewhere: Promise<void>
}

/** Part of operations that are already on chain, so it can never change. */
export function fingerprint(command: string, args: Record<string, unknown>): Hex {
  const entries = Object.entries(args)
    .filter(([, value]) => value !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1))
  const text = JSON.stringify([command, entries], (_, value: unknown) =>
    typeof value === 'bigint' ? `${value}` : value,
  )
  return `0x${createHash('sha256').update(text.toLowerCase()).digest('hex').slice(0, 32)}`
}

function settled<T>(result: PromiseSettledResult<T>): T {
  if (result.status === 'rejected') throw result.reason
  return result.value
}

async function planAndCheck(job: Job, account: Account, intent: Intent<unknown>): Promise<Checked> {
  job.context.progress('Planning')
  const drafted = await intent.plan()
  checkPlan(job, drafted)

  job.context.progress('Simulating')
  const elsewhere = lookElsewhere(job, drafted)
  const simulating = account.simulate(drafted.calls, probeFor(job, [drafted]))
  // All of these run at once. Their failures are reported from the most telling to the least.
  const [reviewed, payees, funds, simulated, priced] = await Promise.allSettled([
    drafted.review?.() ?? drafted,
    checkPayees(job, drafted),
    checkFunds(job, drafted, intent),
    simulating,
    account.prepare(drafted.calls, simulating),
  ])
  const plan = settled(reviewed)
  if (plan !== drafted) checkPlan(job, plan)
  settled(payees)
  settled(funds)
  const simulation = settled(simulated)
  checkSimulation(job, plan, simulation)
  if (!simulation.measured) await checkFirstAnswer(job, plan)
  checkGains(job, plan, simulation)
  const prepared = settled(priced)
  job.approveFee(prepared.fee)
  return {elsewhere, plan, prepared, simulation}
}

/** The one path of every write: replay check, plan, policy, simulate, sign and send, confirm, report. */
export async function runWrite(
  context: WalletContext,
  signer: Signer,
  intent: Intent<unknown>,
  options: WriteOptions,
): Promise<Write> {
  const idempotencyKey = options.idempotencyKey ?? intent.idempotencyKey
  options.audit.note({action: intent.action, chainId: intent.chainId, args: intent.args, idempotencyKey})
  // To replay a key only reads.
  if (idempotencyKey === undefined) checkWritable(context.config)
  const chain = context.chain(intent.chainId)
  const job: Job = {
    approveFee: (fee) => checkFee(job, fee),
    chain,
    context,
    fingerprint: fingerprint(options.command, intent.args),
    idempotencyKey,
    nonce: intent.nonce,
    plannedAt: () => intent.plannedAt?.(),
    reverted: (data, tense) => revertError(data, tense, intent),
    rpc: (await chain.connection()).rpc,
    signer,
    wait: options.wait,
  }
  const account = await options.openAccount(job)
  const reporting = {fullReceipts: options.fullReceipts, intent, job}

  const earlier = await account.recall()
  if (earlier) return reportExecution(reporting, earlier)
  checkWritable(context.config)

  let checked: Checked
  try {
    checked = await planAndCheck(job, account, intent)
  } catch (error) {
    // A parallel call with the same key may have just spent the funds that this one found missing.
    const rival = await account.recall()
    if (rival) return reportExecution(reporting, rival)
    throw isActionsError(error) && intent.blame ? intent.blame(error) : error
  }

  const {elsewhere, plan, prepared, simulation} = checked
  const {proposal} = prepared
  if (options.dryRun || proposal) {
    const result = await reportSimulation(reporting, {plan, simulation}, prepared.fee)
    await elsewhere
    return proposal ? {...result, status: 'proposed', proposal} : result
  }
  context.progress('Sending')
  const changes = assetChanges(context, chain, walletChanges(simulation, context.wallet.address))
  options.audit.sending({assetChanges: changes, calls: plan.calls, fee: formatFee(chain, prepared.fee)})
  const execution = await prepared.send()
  const result = await reportExecution(reporting, execution, execution.replayed ? undefined : {plan, simulation})
  await elsewhere
  return result
}
