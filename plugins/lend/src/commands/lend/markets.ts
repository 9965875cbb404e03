import {
  chainListFlags,
  type Context,
  Flags,
  lazyView,
  type LendMarket,
  lendMarketShape,
  ReadCommand,
  shape,
} from '@actions-cli/core'
import {briefMarket, getMarkets} from '../../markets.js'

export default class LendMarkets extends ReadCommand<typeof LendMarkets> {
  static summary = 'List the allowed lending markets, with their yields.'
  static description = 'A market that cannot be read is left out, and named in `warnings`.'
  static examples = ['<%= config.bin %> lend markets', '<%= config.bin %> lend markets --asset ETH --chain op-sepolia']
  static flags = {
    asset: Flags.string({helpValue: '<symbol>', summary: 'Only markets in this asset.'}),
    ...chainListFlags,
  }
  static result = shape.array(lendMarketShape)
  static brief = briefMarket

  read(context: Context): Promise<LendMarket[]> {
    return getMarkets(context, this.flags)
  }

  view = lazyView(async () => (await import('../../views.js')).marketsView)
}
