import {type Context, lazyView, ReadCommand, type SwapQuote, swapQuoteShape} from '@actions-cli/core'
import {quoteFlags} from '../../flags.js'
import {bestQuote, BRIEF_QUOTE} from '../../quotes.js'

export default class SwapQuoteCommand extends ReadCommand<typeof SwapQuoteCommand> {
  static summary = 'Get the best quote for a swap.'
  static examples = [
    '<%= config.bin %> swap quote --in USDC --out ETH --amount-in 10',
    '<%= config.bin %> swap quote --in USDC_DEMO --out OP_DEMO --amount-out 50 --slippage 0.1',
  ]
  static flags = quoteFlags
  static result = swapQuoteShape
  static brief = BRIEF_QUOTE

  read(context: Context): Promise<SwapQuote> {
    return bestQuote(context, this.flags)
  }

  view = lazyView(async () => (await import('../../views.js')).quoteView)
}
