import {approvalFlags, Flags, marketFlags, type WalletContext, WriteCommand} from '@actions-cli/core'
import {borrowWriteShape, briefFields, viewWrite} from '../../../report.js'
import {type BorrowIntent, borrowIntent} from '../../../write.js'

export default class WalletBorrowOpen extends WriteCommand<typeof WalletBorrowOpen> {
  static summary = 'Borrow, and deposit collateral in the same write.'
  static description = 'A loan that passes the health buffer is refused, with the most that is safe.'
  static examples = [
    '<%= config.bin %> wallet borrow open --market aave-eth-usdc --collateral-amount 1 --borrow-amount 500',
    '<%= config.bin %> wallet borrow open --market aave-eth-usdc --borrow-amount 100 --dry-run',
  ]
  static flags = {
    ...marketFlags,
    'borrow-amount': Flags.string({helpValue: '<decimal>', required: true, summary: 'How much to borrow.'}),
    'collateral-amount': Flags.string({helpValue: '<decimal>', summary: 'How much collateral to deposit first.'}),
    ...approvalFlags,
  }
  static result = borrowWriteShape
  static brief = briefFields

  view = viewWrite

  intent(context: WalletContext): Promise<BorrowIntent> {
    return borrowIntent(context, 'open', this.flags)
  }
}
