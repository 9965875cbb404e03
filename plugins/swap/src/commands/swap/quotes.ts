import {type Context, lazyView, ReadCommand, shape, type SwapQuote, swapQuoteShape} from '@actions-cli/core'
import {quoteFlags} from '../../flags.js'
import {allQuotes, BRIEF_QUOTE} from '../../quotes.js'

export default class SwapQuotesCommand extends ReadCommand<typeof SwapQuotesCommand> {
  static summary = 'Get a quote for each route, best first.'
  static description =
    'Best is the most output or, for --amount-out, the least input, after the gas of any extra pools. A pool that cannot serve the trade becomes a warning.'
  static examples = ['<%= config.bin %> swap quotes --in USDC_DEMO --out OP_DEMO --amount-in 10']
  static flags = quoteFlags
  static result = shape.array(swapQuoteShape)
  static brief = BRIEF_QUOTE

  read(context: Context): Promise<SwapQuote[]> {
    return allQuotes(context, this.flags)
  }

  view = lazyView(async () => (await import('../../views.js')).quotesView)
}
