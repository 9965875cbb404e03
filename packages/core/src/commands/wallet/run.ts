import * as Flags from '@oclif/core/flags'
import {chainFlags} from '../../command/flags.js'
import {WriteCommand} from '../../command/write.js'
import type {WalletContext} from '../../context.js'
import {parseStep} from '../../runner/step.js'
import {MAX_STEPS, readSteps} from '../../wallet/steps-file.js'
import type {Intent} from '../../write/intent.js'
import {writeShape} from '../../write/result.js'
import {type StepsFields, stepsFields} from '../../write/steps/fields.js'
import {stepsIntent} from '../../write/steps/index.js'

export default class WalletRun extends WriteCommand<typeof WalletRun> {
  static summary = `Make up to ${MAX_STEPS} writes on one chain as one atomic operation.`
  static description =
    'Each step plans on what the earlier ones leave, with a swap counted at its minimum. An amount may be `previous`: what the step before is sure to pay the wallet.'
  static examples = [
    "<%= config.bin %> wallet run --step 'swap execute --in ETH --out USDC_DEMO --amount-in 0.1' --step 'lend open --market gauntlet-usdc --amount previous' --dry-run",
  ]
  static flags = {
    step: Flags.string({
      exclusive: ['steps'],
      helpValue: '<write>',
      multiple: true,
      multipleNonGreedy: true,
      summary: 'A write, without "actions wallet". Repeat it for each step.',
    }),
    steps: Flags.string({helpValue: '<file|->', summary: 'A file with one step a line, or - for standard input.'}),
    ...chainFlags,
  }
  static result = writeShape(stepsFields)

  async intent(context: WalletContext): Promise<Intent<StepsFields>> {
    const steps = (await readSteps(this.flags)).map((line) => parseStep(context.cli, line))
    return stepsIntent(context, 'run', steps, this.flags)
  }
}
