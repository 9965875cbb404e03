import {approvalFlags, Flags, marketFlags, type WalletContext, WriteCommand} from '@actions-cli/core'
import {borrowWriteShape, briefFields, viewWrite} from '../../../report.js'
import {type BorrowIntent, borrowIntent} from '../../../write.js'

export default class WalletBorrowClose extends WriteCommand<typeof WalletBorrowClose> {
  static summary = 'Repay debt, and withdraw collateral in the same write.'
  static description = 'With --borrow-max and --collateral-max nothing is left, whatever interest has accrued.'
  static examples = ['<%= config.bin %> wallet borrow close --market aave-eth-usdc --borrow-max --collateral-max']
  static flags = {
    ...marketFlags,
    'borrow-amount': Flags.string({
      exclusive: ['borrow-max'],
      helpValue: '<decimal>',
      summary: 'How much debt to repay, or a percent of it.',
    }),
    'borrow-max': Flags.boolean({summary: 'Repay all the debt.'}),
    'collateral-amount': Flags.string({
      exclusive: ['collateral-max'],
      helpValue: '<decimal>',
      summary: 'How much collateral to withdraw, or a percent of it.',
    }),
    'collateral-max': Flags.boolean({summary: 'Withdraw all the collateral.'}),
    ...approvalFlags,
  }
  static result = borrowWriteShape
  static brief = briefFields

  view = viewWrite

  intent(context: WalletContext): Promise<BorrowIntent> {
    return borrowIntent(context, 'close', this.flags)
  }
}
