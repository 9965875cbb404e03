import {amountOrMaxFlags, chainFlags} from '../../command/flags.js'
import {WriteCommand} from '../../command/write.js'
import type {WalletContext} from '../../context.js'
import {wrapFields, type WrapIntent, wrapIntent} from '../../wallet/wrap.js'
import {writeShape} from '../../write/result.js'

export default class WalletWrap extends WriteCommand<typeof WalletWrap> {
  static summary = 'Wrap ETH into WETH.'
  static examples = ['<%= config.bin %> wallet wrap --amount 0.1 --chain base-sepolia']
  static flags = {
    ...amountOrMaxFlags('How much ETH to wrap, or a percent of it.', 'Wrap all of it, less what gas needs.'),
    ...chainFlags,
  }
  static result = writeShape(wrapFields)

  intent(context: WalletContext): WrapIntent {
    return wrapIntent(context, 'wrap', this.flags)
  }
}
