import {amountOrMaxFlags, approvalFlags, marketFlags, type WalletContext, WriteCommand} from '@actions-cli/core'
import {borrowWriteShape, briefFields, viewWrite} from '../../../report.js'
import {type BorrowIntent, borrowIntent} from '../../../write.js'

export default class WalletBorrowWithdrawCollateral extends WriteCommand<typeof WalletBorrowWithdrawCollateral> {
  static summary = 'Withdraw collateral.'
  static description = 'A withdrawal that passes the health buffer is refused, with the most that is safe.'
  static examples = ['<%= config.bin %> wallet borrow withdraw-collateral --market aave-eth-usdc --amount 0.1']
  static flags = {
    ...marketFlags,
    ...amountOrMaxFlags('How much collateral to withdraw, or a percent of it.', 'Withdraw all of it.'),
    ...approvalFlags,
  }
  static result = borrowWriteShape
  static brief = briefFields

  view = viewWrite

  intent(context: WalletContext): Promise<BorrowIntent> {
    return borrowIntent(context, 'withdrawCollateral', this.flags)
  }
}
