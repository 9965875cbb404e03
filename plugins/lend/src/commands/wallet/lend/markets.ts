import {lazyView, type LendMarket, WalletCommand, type WalletContext} from '@actions-cli/core'
import {briefMarket, getMarkets} from '../../../markets.js'
import LendMarkets from '../../lend/markets.js'

export default class WalletLendMarkets extends WalletCommand<typeof WalletLendMarkets> {
  static summary = LendMarkets.summary
  static description = 'The same as `lend markets`.'
  static examples = ['<%= config.bin %> wallet lend markets']
  static flags = LendMarkets.flags
  static result = LendMarkets.result
  static brief = briefMarket

  read(context: WalletContext): Promise<LendMarket[]> {
    return getMarkets(context, this.flags)
  }

  view = lazyView(async () => (await import('../../../views.js')).marketsView)
}
