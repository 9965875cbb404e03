import type {Call} from '../../chain/call.js'
import type {Chain} from '../../chain/client.js'
import type {WalletContext} from '../../context.js'
import {type ActionsError, toActionsError} from '../../values/errors.js'
import type {Intent} from '../../write/intent.js'
import {addStep, type ParsedStep, resolveStep} from '../../write/steps/commands.js'
import {cannotFollow} from '../../write/steps/previous.js'
import type {Sequence} from '../../write/steps/sequence.js'
import {stepContext} from '../../write/steps/state.js'
import type {StepLabel} from '../../write/steps/step.js'
import {NOT_GRANTED} from '../left.js'
import {withRemedy} from './remedy.js'

export type Parse = (words: string[]) => Promise<ParsedStep>

/** A step, as a command's words or as an intent that is made for the step's context. */
export type Candidate = string[] | ((context: WalletContext) => Intent<unknown>)

/** A position's own trouble stops only that position. A refusal by the operator, or a blind RPC, stops everything. */
function isObstacle({code, details, reason}: ActionsError): boolean {
  if (code === 'policy') return [undefined, 'healthBufferPct'].includes(details?.rule as string | undefined)
  return code === 'onchain' || ['contract_missing', 'market_mismatch'].includes(reason)
}

/** A context that reads one chain in some state, and warns of nothing. */
export function seeing(context: WalletContext, state: Chain): WalletContext {
  return {...context, chain: (id) => (id === state.id ? state : context.chain(id)), warn: () => {}}
}

/** A sequence that grows by each step that turns out to work. */
export class Attempts {
  constructor(
    public sequence: Sequence,
    private readonly parse: Parse,
    readonly permitted: (call: Call) => boolean,
    private readonly label?: StepLabel,
  ) {}

  /** Reads what the steps so far leave, and warns of nothing. */
  get context(): WalletContext {
    return seeing(this.sequence.scope.context, this.sequence.state)
  }

  private async extend(candidate: Candidate): Promise<Sequence> {
    const {scope, steps} = this.sequence
    const label = this.label ?? {number: steps.length + 1}
    if (Array.isArray(candidate)) {
      const step = await resolveStep(scope.context, await this.parse(candidate), label, scope.chain.id)
      return (await addStep(this.sequence, step, {})).sequence
    }
    const {context, during} = stepContext(scope.context)
    const intent = candidate(context)
    return this.sequence.add({command: intent.action, during, intent, label}, {})
  }

  /** Adds the step, or else says why it cannot run and what would free it. */
  async attempt(candidate: Candidate): Promise<string | undefined> {
    try {
      const longer = await this.extend(candidate)
      const added = longer.plans.slice(this.sequence.steps.length).flatMap(({calls}) => calls)
      if (!added.every(this.permitted)) return NOT_GRANTED
      if (!(await longer.check())) throw cannotFollow('An exit must see what each of its steps leaves.')
      this.sequence = longer
      return undefined
    } catch (thrown) {
      const error = toActionsError(thrown)
      if (!isObstacle(error)) throw error
      return `${error.message.replace(/^Step \d+( \(.*?\))?: /, '')} ${withRemedy(error).hint ?? ''}`.trim()
    }
  }
}
