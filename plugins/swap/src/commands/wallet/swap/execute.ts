import {
  approvalFlags,
  type FieldsOf,
  Flags,
  type Intent,
  type WalletContext,
  WriteCommand,
  writeShape,
} from '@actions-cli/core'
import {swapFields, swapIntent} from '../../../execute.js'
import {quoteFlags} from '../../../flags.js'

export default class WalletSwapExecute extends WriteCommand<typeof WalletSwapExecute> {
  static summary = 'Swap one asset for another, in the pool with the best price.'
  static description =
    'The price is quoted afresh, and --slippage counts from it. To hold an earlier quote, pass its limit as --min-out or --max-in.'
  static examples = [
    '<%= config.bin %> wallet swap execute --in USDC_DEMO --out OP_DEMO --amount-in 10 --dry-run',
    '<%= config.bin %> wallet swap execute --in USDC_DEMO --out OP_DEMO --amount-in 10 --min-out 50 --idempotency-key swap-1',
    '<%= config.bin %> wallet swap execute --in ETH --out USDC --amount-out 20',
  ]
  static flags = {
    ...quoteFlags,
    'min-out': Flags.string({helpValue: '<decimal>', summary: 'With --amount-in, receive at least this much.'}),
    'max-in': Flags.string({helpValue: '<decimal>', summary: 'With --amount-out, pay at most this much.'}),
    recipient: Flags.string({helpValue: '<address|name>', summary: 'Who receives the output (default: the wallet).'}),
    deadline: Flags.string({helpValue: '<unix>', summary: "Revert after this time (default: the quote's expiry)."}),
    ...approvalFlags,
  }
  static result = writeShape(swapFields)

  intent(context: WalletContext): Promise<Intent<FieldsOf<typeof WalletSwapExecute>>> {
    return swapIntent(context, this.flags)
  }
}
