import {amountOrMaxFlags, approvalFlags, marketFlags, type WalletContext, WriteCommand} from '@actions-cli/core'
import {briefWrite, type LendIntent, lendIntent, lendWriteShape, viewWrite} from '../../../write.js'

export default class WalletLendClose extends WriteCommand<typeof WalletLendClose> {
  static summary = 'Withdraw from a lending market.'
  static description = 'On Aave a deposit is also collateral, so a withdrawal that passes the health buffer is refused.'
  static examples = [
    '<%= config.bin %> wallet lend close --market gauntlet-usdc --amount 10',
    '<%= config.bin %> wallet lend close --market gauntlet-usdc --max',
  ]
  static flags = {
    ...marketFlags,
    ...amountOrMaxFlags(
      "How much of the market's asset to withdraw, or a percent of the deposit.",
      'Withdraw everything, interest included.',
    ),
    ...approvalFlags,
  }
  static result = lendWriteShape
  static brief = briefWrite

  view = viewWrite

  intent(context: WalletContext): Promise<LendIntent> {
    return lendIntent(context, 'close', this.flags)
  }
}
