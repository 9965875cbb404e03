// This folder makes one atomic write out of several, for `wallet run`, `wallet exit` and `wallet lend move`.
//
// The problem is that a later step needs what an earlier one leaves, such as the tokens that a swap buys, and nothing
// has been sent yet. So we plan the steps in turn, and let each read the chain through a simulation of those before it.
// A step's own code does not know that it is a step: it asks its `Chain` for a balance as it always does.
//
// - `commands.ts` turns each typed step into its command's intent, and fills in `previous`.
// - `moment.ts` picks the `Moment`: the one block and time on which every simulation is built.
// - `sequence.ts` plans one more step at a time. `state.ts` is the simulated chain that the step reads.
// - `trial.ts` runs the `Trial`: a simulation that measures what each step moves. Every step is checked against it.
// - `previous.ts` works out the `Payout`: the least that a step is sure to pay the wallet, which `previous` stands for.
// - `compose.ts` hands the write path one intent with all the calls, and shares the receipt out among the steps.
import type {WalletContext} from '../../context.js'
import type {ChainFlags} from '../../resolve/chain.js'
import type {Intent} from '../intent.js'
import type {ParsedStep} from './commands.js'
import type {StepsFields} from './fields.js'

/**
 * Makes one atomic write of several commands. `chain` is for the steps that name none.
 * @example
 * stepsIntent(context, 'rewrap', ['unwrap --max', 'wrap --amount previous'].map((step) => parseStep(context.cli, step)))
 */
export async function stepsIntent(
  context: WalletContext,
  action: string,
  steps: (ParsedStep | Promise<ParsedStep>)[],
  chain: ChainFlags = {},
): Promise<Intent<StepsFields>> {
  const [parsed, {commandsIntent}] = await Promise.all([Promise.allSettled(steps), import('./commands.js')])
  return commandsIntent(context, action, parsed, chain)
}
