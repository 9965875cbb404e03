import {Flags, type Intent, type WalletChoice, type WalletContext, WriteCommand, writeShape} from '@actions-cli/core'
import {asSafe, safeFlags} from '../../flags.js'
import {executeIntent} from '../../proposal/execute.js'

export default class SafeExecute extends WriteCommand<typeof SafeExecute> {
  static summary = 'Run a proposal as an owner of the Safe.'
  static description =
    "Read its dry run first: that describes the calls from their calldata, and never from the file's own words. A proposal runs as often as it is executed, unless you pass --idempotency-key."
  static examples = ['<%= config.bin %> safe execute --file proposal.json --dry-run --pretty']
  static mcp = false
  static flags = {
    file: Flags.string({
      helpValue: '<file|->',
      required: true,
      summary: 'The result of a write with --propose, or the batch in it.',
    }),
    ...safeFlags,
  }
  static result = writeShape({})

  protected walletChoice(): WalletChoice {
    return asSafe(this.flags)
  }

  intent(context: WalletContext): Promise<Intent<object>> {
    return executeIntent(context, this.flags)
  }
}
