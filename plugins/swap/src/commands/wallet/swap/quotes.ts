import {lazyView, shape, type SwapQuote, swapQuoteShape, WalletCommand, type WalletContext} from '@actions-cli/core'
import {quoteFlags} from '../../../flags.js'
import {allQuotes, BRIEF_QUOTE} from '../../../quotes.js'

export default class WalletSwapQuotes extends WalletCommand<typeof WalletSwapQuotes> {
  static summary = 'Get a quote for each route, best first, with the wallet as recipient.'
  static description =
    'Best is the most output or, for --amount-out, the least input, after the gas of any extra pools. A pool that cannot serve the trade becomes a warning.'
  static examples = ['<%= config.bin %> wallet swap quotes --in USDC_DEMO --out OP_DEMO --amount-in 10']
  static flags = quoteFlags
  static result = shape.array(swapQuoteShape)
  static brief = BRIEF_QUOTE

  read(context: WalletContext): Promise<SwapQuote[]> {
    return allQuotes(context, this.flags)
  }

  view = lazyView(async () => (await import('../../../views.js')).quotesView)
}
