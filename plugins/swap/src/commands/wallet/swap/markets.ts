import {lazyView, shape, type SwapMarket, swapMarketShape, WalletCommand, type WalletContext} from '@actions-cli/core'
import {marketsFlags} from '../../../flags.js'
import {listMarkets} from '../../../markets.js'

export default class WalletSwapMarkets extends WalletCommand<typeof WalletSwapMarkets> {
  static summary = 'List the allowed pools.'
  static examples = ['<%= config.bin %> wallet swap markets', '<%= config.bin %> wallet swap markets --asset OP_DEMO']
  static flags = marketsFlags
  static result = shape.array(swapMarketShape)

  read(context: WalletContext): Promise<SwapMarket[]> {
    return listMarkets(context, this.flags)
  }

  view = lazyView(async () => (await import('../../../views.js')).marketsView)
}
