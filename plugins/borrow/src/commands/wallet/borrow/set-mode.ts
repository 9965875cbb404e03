import {Flags, marketFlags, shape, type WalletContext, WriteCommand, writeShape} from '@actions-cli/core'
import {type ModeIntent, modeIntent} from '../../../mode.js'
import {borrowFields, briefFields, viewWrite} from '../../../report.js'

export default class WalletBorrowSetMode extends WriteCommand<typeof WalletBorrowSetMode> {
  static summary = "Enter or leave Aave's efficiency mode."
  static description =
    'A mode lends more against related assets, and lends only its own. It covers the whole account on that pool. A change that passes the health buffer is refused.'
  static examples = [
    '<%= config.bin %> wallet borrow set-mode --market aave-eth-usdc --category 2',
    '<%= config.bin %> wallet borrow set-mode --market aave-eth-usdc --category none',
  ]
  static flags = {
    ...marketFlags,
    category: Flags.string({helpValue: '<id|none>', required: true, summary: "The mode's id, or none to leave it."}),
  }
  static result = writeShape({...borrowFields, category: shape.integer('The mode afterwards. 0 is none.')})
  static brief = [...briefFields, 'category']

  view = viewWrite

  intent(context: WalletContext): Promise<ModeIntent> {
    return modeIntent(context, this.flags)
  }
}
