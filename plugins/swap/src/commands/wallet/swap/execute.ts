import {
  approvalFlags,
  type FieldsOf,
  Flags,
  type Intent,
  lazyView,
  type WalletContext,
  WriteCommand,
  writeShape,
} from '@actions-cli/core'
import {swapIntent} from '../../../execute.js'
import {quoteFlags} from '../../../flags.js'
import {BRIEF_SWAP, swapFields} from '../../../report.js'

export default class WalletSwapExecute extends WriteCommand<typeof WalletSwapExecute> {
  static summary = 'Swap one asset for another, on the route with the best price.'
  static description =
    'The price is quoted afresh, and --slippage counts from it. To hold an earlier quote, pass its limit as --min-out or --max-in.'
  static examples = [
    '<%= config.bin %> wallet swap execute --in USDC_DEMO --out OP_DEMO --amount-in 10 --dry-run',
    '<%= config.bin %> wallet swap execute --in USDC_DEMO --out OP_DEMO --amount-in 10 --min-out 50 --idempotency-key swap-1',
    '<%= config.bin %> wallet swap execute --in ETH --out USDC --amount-out 20',
    '<%= config.bin %> wallet swap execute --in OP_DEMO --out USDC_DEMO --max --dry-run',
  ]
  static flags = {
    ...quoteFlags,
    'amount-in': Flags.string({
      exclusive: ['amount-out'],
      helpValue: '<decimal|percent>',
      summary: 'Pay exactly this much, or a percent of --max: 50%.',
    }),
    max: Flags.boolean({exclusive: ['amount-in', 'amount-out'], summary: 'Pay all that the wallet can spend of --in.'}),
    'min-out': Flags.string({
      helpValue: '<decimal>',
      summary: 'With --amount-in or --max, receive at least this much.',
    }),
    'max-in': Flags.string({helpValue: '<decimal>', summary: 'With --amount-out, pay at most this much.'}),
    recipient: Flags.string({helpValue: '<address|name>', summary: 'Who receives the output (default: the wallet).'}),
    deadline: Flags.string({helpValue: '<unix>', summary: "Revert after this time (default: the quote's expiry)."}),
    ...approvalFlags,
  }
  static result = writeShape(swapFields)
  static brief = BRIEF_SWAP

  intent(context: WalletContext): Promise<Intent<FieldsOf<typeof WalletSwapExecute>>> {
    return swapIntent(context, this.flags)
  }

  view = lazyView(async () => (await import('../../../views.js')).swapView)
}
