import {type Context, lazyView, ReadCommand, shape, type SwapMarket, swapMarketShape} from '@actions-cli/core'
import {marketsFlags} from '../../flags.js'
import {listMarkets} from '../../markets.js'

export default class SwapMarketsCommand extends ReadCommand<typeof SwapMarketsCommand> {
  static summary = 'List the allowed pools.'
  static examples = ['<%= config.bin %> swap markets', '<%= config.bin %> swap markets --asset OP_DEMO']
  static flags = marketsFlags
  static result = shape.array(swapMarketShape)

  read(context: Context): Promise<SwapMarket[]> {
    return listMarkets(context, this.flags)
  }

  view = lazyView(async () => (await import('../../views.js')).marketsView)
}
