import {
  amountOrMaxFlags,
  approvalFlags,
  chainFlags,
  Flags,
  type Intent,
  type StepsFields,
  stepsFields,
  type WalletContext,
  WriteCommand,
  writeShape,
} from '@actions-cli/core'
import {moveIntent} from '../../../move.js'

export default class WalletLendMove extends WriteCommand<typeof WalletLendMove> {
  static summary = 'Move a deposit to another market of the same asset, in one operation.'
  static description =
    'With --max no shares are left. The interest that accrues until the block stays in the wallet. Needs a smart wallet.'
  static examples = ['<%= config.bin %> wallet lend move --from gauntlet-usdc --to vault-v2 --max']
  static flags = {
    from: Flags.string({helpValue: '<market>', required: true, summary: 'The market to withdraw from.'}),
    to: Flags.string({helpValue: '<market>', required: true, summary: 'The market to supply to, on the same chain.'}),
    ...amountOrMaxFlags('How much to move, or a percent of the deposit.', 'Move all of it.'),
    ...chainFlags,
    ...approvalFlags,
  }
  static result = writeShape(stepsFields)

  intent(context: WalletContext): Promise<Intent<StepsFields>> {
    return moveIntent(context, this.flags)
  }
}
