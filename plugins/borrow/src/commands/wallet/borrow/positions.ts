import {
  type BorrowPosition,
  borrowPositionShape,
  chainListFlags,
  Flags,
  lazyView,
  shape,
  WalletCommand,
  type WalletContext,
} from '@actions-cli/core'
import {briefPosition, readPositions} from '../../../markets.js'

export default class WalletBorrowPositions extends WalletCommand<typeof WalletBorrowPositions> {
  static summary = "List the wallet's collateral, debt and health in every allowed market."
  static description =
    'Markets on one Aave pool share one account, so their figures overlap. A market that cannot be read is named in `warnings`.'
  static examples = ['<%= config.bin %> wallet borrow positions --non-zero-only']
  static flags = {
    ...chainListFlags,
    'non-zero-only': Flags.boolean({summary: 'Leave out markets with no collateral and no debt.'}),
  }
  static result = shape.array(borrowPositionShape)
  static brief = briefPosition

  read(context: WalletContext): Promise<BorrowPosition[]> {
    return readPositions(context, this.flags)
  }

  view = lazyView(async () => (await import('../../../views.js')).positionsView)
}
