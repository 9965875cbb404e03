import {
  type BorrowPosition,
  borrowPositionShape,
  lazyView,
  marketFlags,
  WalletCommand,
  type WalletContext,
} from '@actions-cli/core'
import {briefPosition, findLoan, readPosition} from '../../../markets.js'

export default class WalletBorrowPosition extends WalletCommand<typeof WalletBorrowPosition> {
  static summary = "Show the wallet's collateral, debt and health in one market."
  static description = 'On Aave, `ltv`, `maxLtv` and `healthFactor` cover the whole account.'
  static examples = ['<%= config.bin %> wallet borrow position --market aave-eth-usdc']
  static flags = marketFlags
  static result = borrowPositionShape
  static brief = briefPosition

  async read(context: WalletContext): Promise<BorrowPosition> {
    return readPosition(context, await findLoan(context, this.flags), context.wallet.address)
  }

  view = lazyView(async () => (await import('../../../views.js')).positionView)
}
