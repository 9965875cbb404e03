import {chainListFlags, lazyView, resolveChains, WalletCommand, type WalletContext} from '@actions-cli/core'
import {readPortfolio} from '../../portfolio.js'
import {type Portfolio, portfolioShape} from '../../result.js'

export default class WalletPortfolio extends WalletCommand<typeof WalletPortfolio> {
  static summary = 'Show holdings, deposits, collateral and debts, in USD.'
  static description =
    'It covers the config and all that Aave and Morpho show of the account, and counts nothing twice. `checks` says where that could not be verified. The totals leave out what is under `unpriced` and `unavailable`. Prices are for display: no limit or amount depends on them.'
  static examples = [
    '<%= config.bin %> wallet portfolio',
    '<%= config.bin %> wallet portfolio --chain op-sepolia --pretty',
  ]
  static flags = chainListFlags
  static result = portfolioShape
  static brief = [
    ...['netUsd', 'holdingsUsd', 'depositsUsd', 'debtUsd', 'yearlyInterestUsd', 'complete'],
    ...['holdings', 'deposits', 'loans', 'unpriced', 'checks.provider', 'checks.chainId', 'checks.status'],
  ]

  read(context: WalletContext): Promise<Portfolio> {
    return readPortfolio(context, resolveChains(context.config, this.flags))
  }

  view = lazyView(async () => (await import('../../view.js')).portfolioView)
}
