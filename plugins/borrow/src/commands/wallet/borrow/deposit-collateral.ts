import {amountOrMaxFlags, approvalFlags, marketFlags, type WalletContext, WriteCommand} from '@actions-cli/core'
import {borrowWriteShape, briefFields, viewWrite} from '../../../report.js'
import {type BorrowIntent, borrowIntent} from '../../../write.js'

export default class WalletBorrowDepositCollateral extends WriteCommand<typeof WalletBorrowDepositCollateral> {
  static summary = 'Add collateral.'
  static description =
    'Where the collateral is shares of a vault, type their worth in its asset; `wallet lend open` buys them.'
  static examples = ['<%= config.bin %> wallet borrow deposit-collateral --market aave-eth-usdc --amount 0.5']
  static flags = {
    ...marketFlags,
    ...amountOrMaxFlags(
      "How much collateral to deposit, or a percent of the wallet's.",
      'Deposit all that the wallet holds.',
    ),
    ...approvalFlags,
  }
  static result = borrowWriteShape
  static brief = briefFields

  view = viewWrite

  intent(context: WalletContext): Promise<BorrowIntent> {
    return borrowIntent(context, 'depositCollateral', this.flags)
  }
}
