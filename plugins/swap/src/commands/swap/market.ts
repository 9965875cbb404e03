import {type Context, lazyView, ReadCommand, type SwapMarket, swapMarketShape} from '@actions-cli/core'
import {marketFlags} from '../../flags.js'
import {findMarket} from '../../markets.js'

export default class SwapMarketCommand extends ReadCommand<typeof SwapMarketCommand> {
  static summary = 'Show one pool.'
  static examples = [
    '<%= config.bin %> swap market --pool 0x635ff1a79ab35605f796eb427df348167a5b6a773ed32769411d9d59dd2fe2a0',
  ]
  static flags = marketFlags
  static result = swapMarketShape

  read(context: Context): Promise<SwapMarket> {
    return findMarket(context, this.flags)
  }

  view = lazyView(async () => (await import('../../views.js')).marketView)
}
