import {
  type BorrowPosition,
  borrowPositionShape,
  type Context,
  Flags,
  lazyView,
  marketFlags,
  parseAddress,
  ReadCommand,
} from '@actions-cli/core'
import {briefPosition, findLoan, readPosition} from '../../markets.js'

export default class BorrowPositionCommand extends ReadCommand<typeof BorrowPositionCommand> {
  static summary = "Show any address's collateral, debt and health. Needs no key."
  static examples = [
    '<%= config.bin %> borrow position --market aave-eth-usdc --wallet 0x1df462e2712496373a347f8ad10802a5e95f053d',
  ]
  static flags = {
    ...marketFlags,
    wallet: Flags.string({helpValue: '<address>', required: true, summary: 'Whose position to show.'}),
  }
  static result = borrowPositionShape
  static brief = briefPosition

  async read(context: Context): Promise<BorrowPosition> {
    const owner = parseAddress(this.flags.wallet, '--wallet')
    return readPosition(context, await findLoan(context, this.flags), owner)
  }

  view = lazyView(async () => (await import('../../views.js')).positionView)
}
