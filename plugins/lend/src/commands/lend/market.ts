import {type Context, lazyView, type LendMarket, lendMarketShape, marketFlags, ReadCommand} from '@actions-cli/core'
import {briefMarket, getMarket} from '../../markets.js'

export default class LendMarketCommand extends ReadCommand<typeof LendMarketCommand> {
  static summary = "Show one lending market's size and yield."
  static description = '`apy.total` is what a lender earns after fees, as a fraction.'
  static examples = ['<%= config.bin %> lend market --market gauntlet-usdc']
  static flags = marketFlags
  static result = lendMarketShape
  static brief = briefMarket

  read(context: Context): Promise<LendMarket> {
    return getMarket(context, this.flags)
  }

  view = lazyView(async () => (await import('../../views.js')).marketView)
}
