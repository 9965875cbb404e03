import * as Flags from '@oclif/core/flags'
import {chainFlags} from '../../command/flags.js'
import type {WalletContext} from '../../context.js'
import {WriteCommand} from '../../command/write.js'
import {resolveChain} from '../../resolve/chain.js'
import {readCalls} from '../../wallet/calls-file.js'
import {rawCallsIntent} from '../../wallet/raw-calls.js'
import type {Intent} from '../../write/intent.js'
import {writeShape} from '../../write/result.js'

export default class WalletSendBatch extends WriteCommand<typeof WalletSendBatch> {
  static summary = 'Make up to 200 raw calls as one atomic operation.'
  static description =
    'The calls are a JSON list of {to, data, value}, with value in wei, as a dry run prints them. Needs `policy.allowRawCalls`. From a plain account they are separate transactions.'
  static examples = [
    `<%= config.bin %> wallet send-batch --chain base-sepolia --calls '[{"to":"0x4200000000000000000000000000000000000006","data":"0xd0e30db0","value":"1000"}]'`,
  ]
  static flags = {
    calls: Flags.string({
      helpValue: '<file|-|json>',
      required: true,
      summary: 'A file, - for standard input, or the list itself.',
    }),
    ...chainFlags,
  }
  static result = writeShape({})

  async intent(context: WalletContext): Promise<Intent<object>> {
    const chainId = resolveChain(context.config, this.flags)
    return rawCallsIntent(context, 'sendBatch', chainId, await readCalls(this.flags.calls))
  }
}
