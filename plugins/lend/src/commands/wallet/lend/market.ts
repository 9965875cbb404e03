import {
  lazyView,
  type LendMarket,
  lendMarketShape,
  marketFlags,
  WalletCommand,
  type WalletContext,
} from '@actions-cli/core'
import {briefMarket, getMarket} from '../../../markets.js'

export default class WalletLendMarket extends WalletCommand<typeof WalletLendMarket> {
  static summary = "Show one lending market's size and yield."
  static description = 'The same as `lend market`.'
  static examples = ['<%= config.bin %> wallet lend market --market aave-eth']
  static flags = marketFlags
  static result = lendMarketShape
  static brief = briefMarket

  read(context: WalletContext): Promise<LendMarket> {
    return getMarket(context, this.flags)
  }

  view = lazyView(async () => (await import('../../../views.js')).marketView)
}
