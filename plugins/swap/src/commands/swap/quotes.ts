import {type Context, ReadCommand, shape, type SwapQuote, swapQuoteShape} from '@actions-cli/core'
import {quoteFlags} from '../../flags.js'
import {allQuotes} from '../../quotes.js'

export default class SwapQuotesCommand extends ReadCommand<typeof SwapQuotesCommand> {
  static summary = 'Get a quote from each pool, best first.'
  static description =
    'Best is the most output or, for --amount-out, the least input. A pool that cannot serve the trade becomes a warning.'
  static examples = ['<%= config.bin %> swap quotes --in USDC_DEMO --out OP_DEMO --amount-in 10']
  static flags = quoteFlags
  static result = shape.array(swapQuoteShape)

  read(context: Context): Promise<SwapQuote[]> {
    return allQuotes(context, this.flags)
  }
}
