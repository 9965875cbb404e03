import {amountOrMaxFlags, approvalFlags, marketFlags, type WalletContext, WriteCommand} from '@actions-cli/core'
import {borrowWriteShape, briefFields, viewWrite} from '../../../report.js'
import {type BorrowIntent, borrowIntent} from '../../../write.js'

export default class WalletBorrowRepay extends WriteCommand<typeof WalletBorrowRepay> {
  static summary = 'Repay debt, and leave the collateral.'
  static description = 'With --max the wallet needs the debt and the interest that accrues until the write lands.'
  static examples = ['<%= config.bin %> wallet borrow repay --market aave-eth-usdc --amount 100']
  static flags = {
    ...marketFlags,
    ...amountOrMaxFlags('How much debt to repay, or a percent of it.', 'Repay all of it.'),
    ...approvalFlags,
  }
  static result = borrowWriteShape
  static brief = briefFields

  view = viewWrite

  intent(context: WalletContext): Promise<BorrowIntent> {
    return borrowIntent(context, 'repay', this.flags)
  }
}
