import {amountOrMaxFlags, chainFlags} from '../../command/flags.js'
import {WriteCommand} from '../../command/write.js'
import type {WalletContext} from '../../context.js'
import {wrapFields, type WrapIntent, wrapIntent} from '../../wallet/wrap.js'
import {writeShape} from '../../write/result.js'

export default class WalletUnwrap extends WriteCommand<typeof WalletUnwrap> {
  static summary = 'Unwrap WETH into ETH.'
  static examples = ['<%= config.bin %> wallet unwrap --amount 50% --chain base-sepolia']
  static flags = {
    ...amountOrMaxFlags('How much WETH to unwrap, or a percent of it.', 'Unwrap all of it.'),
    ...chainFlags,
  }
  static result = writeShape(wrapFields)

  intent(context: WalletContext): WrapIntent {
    return wrapIntent(context, 'unwrap', this.flags)
  }
}
