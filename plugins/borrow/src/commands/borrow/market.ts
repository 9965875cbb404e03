import {type BorrowMarket, borrowMarketShape, type Context, lazyView, marketFlags, ReadCommand} from '@actions-cli/core'
import {briefMarket, findLoan, readMarket} from '../../markets.js'

export default class BorrowMarketCommand extends ReadCommand<typeof BorrowMarketCommand> {
  static summary = "Show one borrow market's rate and limits."
  static examples = ['<%= config.bin %> borrow market --market demo-dusdc-op']
  static flags = marketFlags
  static result = borrowMarketShape
  static brief = briefMarket

  async read(context: Context): Promise<BorrowMarket> {
    return readMarket(context, await findLoan(context, this.flags))
  }

  view = lazyView(async () => (await import('../../views.js')).marketView)
}
