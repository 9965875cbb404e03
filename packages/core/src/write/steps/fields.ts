import type {WalletContext} from '../../context.js'
import type {ChainFlags} from '../../resolve/chain.js'
import * as shape from '../../values/shape.js'
import type {Intent} from '../intent.js'
import type {ParsedStep} from './commands.js'

const stepShape = {
  ...shape.object({action: shape.text(), command: shape.text('Such as `lend open`.')}),
  additionalProperties: shape.unknown("The fields of that write's own result."),
}

/** What a write of several steps adds to its result. */
export const stepsFields = {steps: shape.array(stepShape)}

export type StepsFields = shape.ObjectOf<typeof stepsFields>

/** Makes one atomic write of several that `parseStep` gave. `chain` is for the steps that name none. */
export async function stepsIntent(
  context: WalletContext,
  action: string,
  steps: (ParsedStep | Promise<ParsedStep>)[],
  chain: ChainFlags = {},
): Promise<Intent<StepsFields>> {
  const [parsed, {commandsIntent}] = await Promise.all([Promise.allSettled(steps), import('./commands.js')])
  return commandsIntent(context, action, parsed, chain)
}
