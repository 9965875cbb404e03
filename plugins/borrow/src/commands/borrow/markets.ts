import {
  type BorrowMarket,
  borrowMarketShape,
  chainListFlags,
  type Context,
  Flags,
  lazyView,
  ReadCommand,
  shape,
} from '@actions-cli/core'
import {briefMarket, readMarkets} from '../../markets.js'

export default class BorrowMarkets extends ReadCommand<typeof BorrowMarkets> {
  static summary = 'List the allowed borrow markets, with their rates and limits.'
  static description = 'A market that cannot be read is left out, and named in `warnings`.'
  static examples = [
    '<%= config.bin %> borrow markets',
    '<%= config.bin %> borrow markets --collateral ETH --borrow-asset USDC',
  ]
  static flags = {
    collateral: Flags.string({helpValue: '<symbol>', summary: 'Only markets with this collateral.'}),
    'borrow-asset': Flags.string({helpValue: '<symbol>', summary: 'Only markets that lend this asset.'}),
    ...chainListFlags,
  }
  static result = shape.array(borrowMarketShape)
  static brief = briefMarket

  read(context: Context): Promise<BorrowMarket[]> {
    return readMarkets(context, this.flags)
  }

  view = lazyView(async () => (await import('../../views.js')).marketsView)
}
