import type {Log} from '../../chain/replies.js'
import type {WalletContext} from '../../context.js'
import {sameAddress} from '../../values/address.js'
import {ActionsError, toActionsError} from '../../values/errors.js'
import {totalValue} from '../account.js'
import {arrived, type Evidence, hasNativeLogs, holdingOf, walletChanges} from '../evidence/claims.js'
import type {Intent, Moment, Outcome} from '../intent.js'
import {assetChanges, netChanges, unwrapped} from '../report/changes.js'
import {holdingKey} from '../simulate/probe.js'
import {combine} from './combine.js'
import type {StepsFields} from './fields.js'
import {splitLogs} from './logs.js'
import {Sequence} from './sequence.js'
import {inStep, type StepLabel} from './step.js'
import type {Trial} from './trial.js'
import {sum} from '../../values/amount.js'

/** The policy for a replay, which must report a past write even if today's policy would refuse it. */
const ANYTHING = {allowMaxApproval: true, allowRawCalls: true, allowSignerChanges: true, maxPriceImpact: 1}

type Entry = StepsFields['steps'][number]

/** Some steps that were added to a sequence. */
export interface Built<Fields> {
  sequence: Sequence
  /** Takes the result of every step in the whole sequence. */
  fields(entries: Entry[], outcome: Outcome): Fields | Promise<Fields>
}

/** A write that is made of steps. */
export interface Recipe<Fields> extends Pick<Intent<Fields>, 'action' | 'args' | 'chainId'> {
  /** Adds the steps. `label` is the write's own, where it is itself a step. */
  build(sequence: Sequence, label?: StepLabel): Promise<Built<Fields>>
  /** For a replay whose steps cannot be planned again. */
  bare: Fields
}

export type Composed<Fields> = Intent<Fields> & Pick<Recipe<Fields>, 'build'>

function nativeChangeOf({scope, steps}: Sequence, index: number, logs: Log[]): bigint {
  const {intent, plan} = steps[index]!
  const {address} = scope.context.wallet
  if (hasNativeLogs(logs)) return netChanges(logs, address).get('native') ?? 0n
  const sent = totalValue(plan.calls.filter(({to}) => !sameAddress(to, address)))
  return intent.nativeChange?.(logs) ?? unwrapped(logs, address) - sent
}

function partsOf(logs: Log[], trial: NonNullable<Trial>): Log[][] {
  return splitLogs(
    logs,
    trial.map((evidence) => evidence.logs),
  )
}

/** Each step's share of an outcome, as if it had been a write of its own. */
function outcomesOf(sequence: Sequence, trial: Trial, whole: Outcome): Outcome[] {
  const {scope, steps} = sequence
  const {chain, context} = scope
  const {address} = context.wallet
  const parts = trial && whole.status === 'confirmed' ? partsOf(whole.logs, trial) : undefined
  return steps.map(({plan}, index): Outcome => {
    if (!trial || !parts) {
      const evidence: Evidence = trial?.[index] ?? {}
      const changes = assetChanges(context, chain, walletChanges(evidence, address))
      const received: Outcome['received'] = (gain) => arrived(holdingOf(scope, gain), evidence, address)
      return {assetChanges: changes, chain: whole.chain, logs: evidence.logs ?? [], plan, received, status: 'simulated'}
    }
    const logs = parts[index]!
    const changes = netChanges(logs, address).set('native', nativeChangeOf(sequence, index, logs))
    const isShared = (key: string): boolean => trial.some(({measured}, other) => other !== index && measured.get(key))
    return {
      ...whole,
      assetChanges: assetChanges(context, chain, changes),
      logs,
      plan: whole.plan && plan,
      received: (gain) => (isShared(holdingKey(holdingOf(scope, gain))) ? undefined : whole.received?.(gain)),
    }
  })
}

function spendsAlike({scope}: Sequence, actual: Log[], simulated: Log[]): boolean {
  const [first, second] = [actual, simulated].map((logs) =>
    assetChanges(scope.context, scope.chain, netChanges(logs, scope.context.wallet.address))
      .filter(({address, amountRaw}) => amountRaw < 0n && address !== 'native')
      .map(({amountRaw}) => amountRaw)
      .join(),
  )
  return first === second
}

function entriesOf(
  sequence: Sequence,
  trial: Trial,
  whole: Outcome,
  warn: (message: string) => void,
): Promise<Entry[]> {
  if (!trial && whole.status === 'confirmed') {
    warn(
      "This RPC has no eth_simulateV1, so each step's amounts are as planned, and assetChanges may omit ETH that a contract paid.",
    )
  }
  return Promise.all(
    outcomesOf(sequence, trial, whole).map(async (outcome, index) => {
      const {command, intent, label, usesPrevious} = sequence.steps[index]!
      try {
        // A replay works `previous` out anew, and the write itself may have had an earlier price.
        if (usesPrevious && !whole.plan && !spendsAlike(sequence, outcome.logs, trial![index]!.logs))
          throw new ActionsError('onchain', 'unknown_amount', 'Its amount cannot be told from the receipt.')
        return {action: intent.action, command, ...((await intent.report(outcome)) as object)}
      } catch (error) {
        if (whole.status === 'simulated') throw inStep(error, label)
        warn(`Step ${label.number} lacks its own result fields: ${toActionsError(error).message}`)
        return {action: intent.action, command}
      }
    }),
  )
}

/** Turns steps into one write: one simulation, one fee and one idempotency key. */
export function compose<Fields>(context: WalletContext, recipe: Recipe<Fields>): Composed<Fields> {
  if (context.wallet.account === 'eoa') {
    throw new ActionsError('validation', 'needs_smart_wallet', 'A plain account cannot make several writes as one.', {
      hint: 'Pass --account smart, or run each write on its own.',
    })
  }
  const {action, args, bare, build, chainId} = recipe
  const chain = context.chain(chainId)
  let built: Built<Fields> | undefined
  let trial: Trial
  let moment: Moment | undefined

  return {
    action,
    args,
    build,
    chainId,
    async plan() {
      const {sequence} = (built = await build(Sequence.start(context, chain)))
      moment = await sequence.moment
      return {
        ...combine(sequence.scope, sequence.plans),
        async review() {
          const plan = await sequence.review()
          trial = await sequence.trial()
          sequence.steps.flatMap(({warnings}) => warnings).forEach(context.warn)
          return plan
        },
      }
    },
    plannedAt: () => moment,
    // A receipt does not say where one step ends, so the steps are planned again on the block before it.
    async replaying(blockNumber) {
      try {
        const quiet = {...context, config: {...context.config, policy: ANYTHING}, warn: () => {}}
        built = await build(Sequence.start(quiet, chain.at(blockNumber - 1n)))
        trial = await built.sequence.trial()
      } catch {
        trial = undefined
      }
      if (trial) return
      built = undefined
      context.warn(
        'The steps could not be told apart in this past write, so their own fields are missing, and assetChanges may omit ETH that a contract paid.',
      )
    },
    nativeChange: (logs) =>
      trial && sum(partsOf(logs, trial).map((part, index) => nativeChangeOf(built!.sequence, index, part))),
    explain: (revert) => built?.sequence.steps.map(({intent}) => intent.explain?.(revert)).find(Boolean),
    blame(error) {
      const owners = built?.sequence.steps.flatMap(({label, plan}) => plan.calls.map(() => label))
      const label = owners?.[Number(error.details?.callIndex)]
      return label ? inStep(error, label) : error
    },
    report: async (outcome) =>
      built ? built.fields(await entriesOf(built.sequence, trial, outcome, context.warn), outcome) : bare,
  }
}
