import type {WalletContext} from '../../context.js'
import {type ChainFlags, resolveChain} from '../../resolve/chain.js'
import {formatAmount} from '../../values/amount.js'
import {ActionsError} from '../../values/errors.js'
import type {Intent, Planning} from '../intent.js'
import {fingerprint} from '../run.js'
import {type Built, compose, type Composed} from './compose.js'
import type {StepsFields} from './fields.js'
import {checkPayoutUsed, invalidPrevious, otherAsset, type Payout} from './previous.js'
import type {Sequence} from './sequence.js'
import {type StepContext, stepContext} from './state.js'
import {forStep, inStep, type StepLabel} from './step.js'

const PREVIOUS = 'previous'

/** A write command with its flags parsed. */
export interface ParsedStep {
  /** As in `wallet lend open`. */
  name: string
  command: {flags?: Record<string, object>}
  instance: {flags: object; intent(context: WalletContext): Intent<unknown> | Promise<Intent<unknown>>}
}

/** A step with its names and amounts resolved. */
export interface Resolved extends Pick<StepContext, 'during'> {
  label: StepLabel
  command: string
  intent: Intent<unknown>
  /** For a step that says `previous`: the same step with that amount. */
  withAmount?(text: string): Intent<unknown> | Promise<Intent<unknown>>
  /** All that an idempotency key must find the same. */
  identity: unknown
}

const shortName = ({name}: ParsedStep): string => name.replace(/^wallet /, '')

function invalidStep(message: string): ActionsError {
  return new ActionsError('validation', 'invalid_step', message, {hint: 'Run it as a command of its own.'})
}

function flagsSayingPrevious({command, instance}: ParsedStep): string[] {
  const isAmount = (name: string): boolean =>
    /amount|decimal/.test(`${name} ${(command.flags?.[name] as {helpValue?: string} | undefined)?.helpValue}`)
  const entries = Object.entries(instance.flags)
  return entries
    .filter(([name, value]) => `${value}`.trim().toLowerCase() === PREVIOUS && isAmount(name))
    .map(([name]) => name)
    .sort()
}

export async function resolveStep(
  outer: WalletContext,
  step: ParsedStep,
  label: StepLabel,
  chainId?: number,
): Promise<Resolved> {
  const {command, instance, name} = step
  const choice = (instance as {walletChoice?(): object}).walletChoice?.() ?? {}
  if (Object.values(choice).some((value) => value !== undefined)) throw invalidStep('It acts on another wallet.')
  if (command.flags?.step) throw invalidStep('Steps cannot hold a list of steps.')

  const {context, during} = stepContext(outer)
  const typed = instance.flags as ChainFlags
  const takesChain = chainId && command.flags?.['chain-id'] && (typed.chain ?? typed['chain-id']) === undefined
  const previous = flagsSayingPrevious(step)
  const withAmount = (text: string): Intent<unknown> | Promise<Intent<unknown>> => {
    const amounts = Object.fromEntries(previous.map((flag) => [flag, text]))
    const flags = {...typed, ...(takesChain && {'chain-id': `${chainId}`}), ...amounts}
    return (Object.assign(Object.create(instance), {flags}) as ParsedStep['instance']).intent(context)
  }
  // The 1 is a placeholder, so that the fingerprint does not depend on prices. Planning fills in the real amount.
  const intent = await withAmount('1')
  const identity = [fingerprint(name, intent.args), ...previous]
  return {
    command: shortName(step),
    during,
    identity,
    intent,
    label,
    withAmount: previous.length > 0 ? withAmount : undefined,
  }
}

/** Plans a step, which may itself be made of steps. `fields` gives its entry in the result. */
export async function addStep(
  before: Sequence,
  step: Resolved,
  planning: Planning,
  label: StepLabel = step.label,
): Promise<Built<StepsFields['steps'][number]>> {
  const {command, during} = step
  let {intent} = step
  let payout: Payout | undefined
  if (step.withAmount) {
    try {
      payout = await before.payout()
      intent = await step.withAmount(formatAmount(payout.amount, payout.asset.metadata.decimals))
    } catch (error) {
      // Only an amount of another asset can have too many decimals.
      const isMisfit = payout && (error as ActionsError).reason === 'invalid_amount'
      return before.explain(isMisfit ? otherAsset(payout!) : error, label)
    }
  }
  const {action, build} = intent as Intent<unknown> & Partial<Composed<object>>
  if (!build) {
    const sequence = await before.add({command, during, intent, payout, label}, planning)
    if (payout) sequence.expectUse(payout, before.steps.length, label)
    return {fields: (entries) => entries[before.steps.length]!, sequence}
  }
  const {fields, sequence} = await build(before, label)
  if (payout) {
    await forStep(label, () => checkPayoutUsed(sequence.scope, sequence.plans[before.steps.length]!, payout))
    sequence.expectUse(payout, before.steps.length, label)
  }
  return {fields: async (entries, outcome) => ({action, command, ...(await fields(entries, outcome))}), sequence}
}

/** A step that could be on several chains takes the one that the others are on. */
async function resolveAll(context: WalletContext, steps: ParsedStep[], named?: number): Promise<Resolved[]> {
  const labelOf = (index: number): StepLabel => ({name: shortName(steps[index]!), number: index + 1})
  const resolve = (index: number, chainId?: number): Promise<Resolved> =>
    forStep(labelOf(index), () => resolveStep(context, steps[index]!, labelOf(index), chainId))
  const first = await Promise.allSettled(steps.map((_, index) => resolve(index, named)))
  const chainId = named ?? first.find((result) => result.status === 'fulfilled')?.value.intent.chainId

  const resolved: Resolved[] = []
  for (const [index, result] of first.entries()) {
    const mayFit = result.status === 'rejected' && chainId && /^ambiguous_/.test((result.reason as ActionsError).reason)
    if (result.status === 'rejected' && !mayFit) throw result.reason
    const step = result.status === 'fulfilled' ? result.value : await resolve(index, chainId)
    if (step.intent.chainId !== chainId) {
      const [own, other] = [step.intent.chainId, chainId!].map((id) => context.chain(id).settings.shortname)
      const hint = 'One operation runs on one chain. Give each chain its own.'
      throw inStep(
        new ActionsError('validation', 'mixed_chains', `It is on ${own}, and the operation on ${other}.`, {hint}),
        step.label,
      )
    }
    if (index === 0 && step.withAmount) throw inStep(invalidPrevious('No step comes before it.'), step.label)
    resolved.push(step)
  }
  return resolved
}

export async function commandsIntent(
  context: WalletContext,
  action: string,
  parsed: PromiseSettledResult<ParsedStep>[],
  chain: ChainFlags,
): Promise<Intent<StepsFields>> {
  const commands = parsed.map((result, index) => {
    if (result.status === 'rejected') throw inStep(result.reason, {number: index + 1})
    return result.value
  })
  const isNamed = (chain.chain ?? chain['chain-id']) !== undefined
  const steps = await resolveAll(context, commands, isNamed ? resolveChain(context.config, chain) : undefined)

  return compose<StepsFields>(context, {
    action,
    args: {steps: steps.map(({identity}) => identity)},
    bare: {steps: steps.map(({command, intent}) => ({action: intent.action, command}))},
    chainId: steps[0]!.intent.chainId,
    async build(start, label) {
      const added: Built<StepsFields['steps'][number]>[] = []
      for (const step of steps) added.push(await addStep(added.at(-1)?.sequence ?? start, step, {asStep: true}, label))
      return {
        fields: async (entries, outcome) => ({
          steps: await Promise.all(added.map(({fields}) => fields(entries, outcome))),
        }),
        sequence: added.at(-1)!.sequence,
      }
    },
  })
}
