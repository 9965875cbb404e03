import {amountOrMaxFlags, approvalFlags, marketFlags, type WalletContext, WriteCommand} from '@actions-cli/core'
import {briefWrite, type LendIntent, lendIntent, lendWriteShape, viewWrite} from '../../../write.js'

export default class WalletLendOpen extends WriteCommand<typeof WalletLendOpen> {
  static summary = 'Supply an asset to a lending market.'
  static examples = [
    '<%= config.bin %> wallet lend open --market gauntlet-usdc --amount 100',
    '<%= config.bin %> wallet lend open --market aave-eth --amount 0.1 --dry-run',
  ]
  static flags = {
    ...marketFlags,
    ...amountOrMaxFlags(
      "How much of the market's asset to supply, or a percent of the wallet's balance.",
      "Supply the wallet's whole balance.",
    ),
    ...approvalFlags,
  }
  static result = lendWriteShape
  static brief = briefWrite

  view = viewWrite

  intent(context: WalletContext): Promise<LendIntent> {
    return lendIntent(context, 'open', this.flags)
  }
}
