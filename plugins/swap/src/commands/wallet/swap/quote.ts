import {lazyView, type SwapQuote, swapQuoteShape, WalletCommand, type WalletContext} from '@actions-cli/core'
import {quoteFlags} from '../../../flags.js'
import {bestQuote, BRIEF_QUOTE} from '../../../quotes.js'

export default class WalletSwapQuote extends WalletCommand<typeof WalletSwapQuote> {
  static summary = 'Get the best quote for a swap, with the wallet as recipient.'
  static examples = [
    '<%= config.bin %> wallet swap quote --in USDC --out ETH --amount-in 10',
    '<%= config.bin %> wallet swap quote --in USDC_DEMO --out OP_DEMO --amount-out 50 --slippage 0.1',
  ]
  static flags = quoteFlags
  static result = swapQuoteShape
  static brief = BRIEF_QUOTE

  read(context: WalletContext): Promise<SwapQuote> {
    return bestQuote(context, this.flags)
  }

  view = lazyView(async () => (await import('../../../views.js')).quoteView)
}
