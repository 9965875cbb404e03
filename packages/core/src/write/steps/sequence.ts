import type {Chain} from '../../chain/client.js'
import type {WalletContext} from '../../context.js'
import {allInOrder} from '../../protocol/markets.js'
import {isActionsError} from '../../values/errors.js'
import type {Scope} from '../account.js'
import {checkGains} from '../evidence/claims.js'
import type {Intent, Moment, Plan, Planning} from '../intent.js'
import {checkFunds} from '../plan/funds.js'
import {checkPayees} from '../policy/payees.js'
import {checkDebt, checkPlan, checkSimulation} from '../policy/policy.js'
import {combine, debtsOf} from './combine.js'
import {checkIndependent} from './independence.js'
import {atMoment, momentOf} from './moment.js'
import {cannotFollow, checkPayoutUsed, checkSharesUsed, type Payout, payoutOf} from './previous.js'
import {laterState, type StepContext} from './state.js'
import {forStep, inStep, type StepLabel, type Planned} from './step.js'
import {messagesOf, surplusOf, type Trial, tryOut} from './trial.js'

/** A step that is yet to be planned. */
export interface Pending extends Pick<StepContext, 'during'> {
  label: StepLabel
  command: string
  intent: Intent<unknown>
  /** What `previous` stands for in it. */
  payout?: Payout
}

/** Some planned steps, and the state that they leave. `add` returns a longer sequence, so a step can be tried and dropped. */
export class Sequence {
  #trial?: Promise<Trial>
  /** Reads what the steps leave, at their worst: a swap counts at its minimum. */
  readonly state: Chain

  private constructor(
    readonly scope: Scope,
    readonly moment: Promise<Moment>,
    readonly steps: Planned[] = [],
    /**
     * Balance and payee checks that are still running. We start them early so that they share a request with the
     * next step, and await them in `check`.
     */
    private readonly checks: Promise<void>[] = [],
    after?: Chain,
  ) {
    const {chain, context} = scope
    const isCodeless = messagesOf(scope, steps).every(({codeless}) => codeless)
    this.state = after
      ? laterState(chain, after, context.wallet.address, () => this.surplus(), isCodeless)
      : atMoment(chain, moment)
  }

  static start(context: WalletContext, chain: Chain): Sequence {
    const moment = momentOf(chain)
    moment.catch(() => {})
    return new Sequence({chain, context}, moment)
  }

  get plans(): Plan[] {
    return this.steps.map(({plan}) => plan)
  }

  trial(): Promise<Trial> {
    return (this.#trial ??= this.moment.then((at) => tryOut(this.scope, this.steps, at)))
  }

  async surplus(): Promise<Map<string, bigint> | undefined> {
    const trial = await this.trial()
    return trial && surplusOf(this.scope, this.plans, trial)
  }

  /** What `previous` means in the next step. */
  payout(): Promise<Payout> {
    return payoutOf(this.scope, this.plans.at(-1)!, () => this.trial())
  }

  /** Has `check` refuse unless the step at `index` takes the shares, if any, that `previous` stood for. */
  expectUse(payout: Payout, index: number, label: StepLabel): void {
    if (!payout.shares) return
    const checked = forStep(label, async () => {
      // A trial's own failure is told by `check`.
      const evidence = (await this.trial().catch(() => undefined))?.[index]
      if (evidence) checkSharesUsed(this.scope, payout, evidence)
    })
    checked.catch(() => {})
    this.checks.push(checked)
  }

  /** Throws a step's error, unless the real cause is an earlier step that fails or an RPC that cannot simulate. */
  async explain(error: unknown, label: StepLabel): Promise<never> {
    if (this.steps.length === 0) throw inStep(error, label)
    await this.check()
    throw inStep(await this.blameMissingSimulation(error), label)
  }

  private async blameMissingSimulation(error: unknown): Promise<unknown> {
    const mayDepend = this.steps.length > 0 && isActionsError(error) && error.code === 'onchain'
    return mayDepend && !(await this.trial()) ? cannotFollow(`Without that: ${error.message}`) : error
  }

  /** Plans one more step on the state that these leave. */
  async add({command, during, intent, payout, label}: Pending, planning: Planning): Promise<Sequence> {
    const {scope, state} = this
    const warnings: string[] = []
    let plan: Plan
    try {
      plan = await during(state, warnings, async () => intent.plan(planning))
      if (payout) checkPayoutUsed(scope, plan, payout)
      // A step may borrow what a later one repays, so `review` applies the limit on debt after the last step.
      checkPlan(scope, {...plan, debtChange: debtsOf([plan]).find(({amount}) => amount < 0n)})
    } catch (error) {
      return this.explain(error, label)
    }

    const whenShort: Intent<unknown>['whenShort'] = (...short) =>
      during(state, [], async () => intent.whenShort?.(...short))
    const checked = forStep(label, async () => {
      const funded = checkFunds({...scope, chain: state}, plan, {whenShort}).catch(async (error: unknown) => {
        throw await this.blameMissingSimulation(error)
      })
      await allInOrder([checkPayees(scope, plan), funded])
    })
    checked.catch(() => {})
    const steps = [...this.steps, {command, intent, label, plan, usesPrevious: Boolean(payout), warnings}]
    const {block, time} = await this.moment
    const after = scope.chain.at(block).after(messagesOf(scope, steps), time)
    return new Sequence(scope, this.moment, steps, [...this.checks, checked], after)
  }

  /** Holds each step to its own funds, policy and gains. */
  async check(): Promise<Trial> {
    const {scope, steps} = this
    const [, trial] = await allInOrder([allInOrder(this.checks), this.trial()])
    for (const [index, {label, plan}] of steps.entries()) {
      await forStep(label, () => {
        checkSimulation(scope, plan, trial?.[index] ?? {})
        if (trial) checkGains(scope, plan, trial[index]!)
        else checkIndependent(scope, steps[index]!, steps.slice(0, index))
      })
    }
    return trial
  }

  /** As `check`, with what is due where the steps end. Returns them as one plan. */
  async review(): Promise<Plan> {
    const {plans, scope, state, steps} = this
    const ends = steps.map(({label, plan}) => forStep(label, () => plan.checkEnd?.(state)))
    const [trial] = await allInOrder([this.check(), allInOrder(ends)])
    for (const debt of debtsOf(plans)) {
      const {label} = steps.findLast(({plan}) => plan.debtChange?.asset.metadata.symbol === debt.asset.metadata.symbol)!
      await forStep(label, () => checkDebt(scope.context.config.policy, debt))
    }
    return combine(scope, plans, trial)
  }
}
