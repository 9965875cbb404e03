import {
  lazyView,
  type LendPosition,
  lendPositionShape,
  marketFlags,
  WalletCommand,
  type WalletContext,
} from '@actions-cli/core'
import {briefPosition, getPosition} from '../../../markets.js'

export default class WalletLendPosition extends WalletCommand<typeof WalletLendPosition> {
  static summary = "Show the wallet's deposit in one market, with interest."
  static examples = ['<%= config.bin %> wallet lend position --market gauntlet-usdc']
  static flags = marketFlags
  static result = lendPositionShape
  static brief = briefPosition

  read(context: WalletContext): Promise<LendPosition> {
    return getPosition(context, this.flags)
  }

  view = lazyView(async () => (await import('../../../views.js')).positionView)
}
