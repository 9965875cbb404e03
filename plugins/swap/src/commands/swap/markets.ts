import {
  type Lines,
  type Screen,
  type Context,
  ReadCommand,
  shape,
  type SwapMarket,
  swapMarketShape,
} from '@actions-cli/core'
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

  async view(result: SwapMarket[], screen: Screen): Promise<Lines> {
    return (await import('../../views.js')).marketsView(result, screen)
  }
}
