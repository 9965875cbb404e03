import {lazyView, type SwapMarket, swapMarketShape, WalletCommand, type WalletContext} from '@actions-cli/core'
import {marketFlags} from '../../../flags.js'
import {findMarket} from '../../../markets.js'

export default class WalletSwapMarket extends WalletCommand<typeof WalletSwapMarket> {
  static summary = 'Show one pool.'
  static examples = [
    '<%= config.bin %> wallet swap market --pool 0x635ff1a79ab35605f796eb427df348167a5b6a773ed32769411d9d59dd2fe2a0',
  ]
  static flags = marketFlags
  static result = swapMarketShape

  read(context: WalletContext): Promise<SwapMarket> {
    return findMarket(context, this.flags)
  }

  view = lazyView(async () => (await import('../../../views.js')).marketView)
}
