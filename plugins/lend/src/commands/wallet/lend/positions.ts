import {
  chainListFlags,
  Flags,
  lazyView,
  type LendPosition,
  lendPositionShape,
  shape,
  WalletCommand,
  type WalletContext,
} from '@actions-cli/core'
import {briefPosition, getPositions} from '../../../markets.js'

export default class WalletLendPositions extends WalletCommand<typeof WalletLendPositions> {
  static summary = "List the wallet's deposits in every allowed market."
  static description = 'A market that cannot be read is left out and named in `warnings`, never shown as zero.'
  static examples = [
    '<%= config.bin %> wallet lend positions',
    '<%= config.bin %> wallet lend positions --non-zero-only',
  ]
  static flags = {...chainListFlags, 'non-zero-only': Flags.boolean({summary: 'Leave out markets with no balance.'})}
  static result = shape.array(lendPositionShape)
  static brief = briefPosition

  read(context: WalletContext): Promise<LendPosition[]> {
    return getPositions(context, this.flags)
  }

  view = lazyView(async () => (await import('../../../views.js')).positionsView)
}
