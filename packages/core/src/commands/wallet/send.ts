import * as Flags from '@oclif/core/flags'
import {parseAmount} from '../../values/amount.js'
import {chainFlags} from '../../command/flags.js'
import type {WalletContext} from '../../context.js'
import {type FieldsOf, WriteCommand} from '../../command/write.js'
import {resolveChain} from '../../resolve/chain.js'
import {resolveRecipient} from '../../resolve/recipient.js'
import * as shape from '../../values/shape.js'
import {parseCalldata, rawCallsIntent} from '../../wallet/raw-calls.js'
import {nativeAsset} from '../../write/report/changes.js'
import type {Intent} from '../../write/intent.js'
import {writeShape} from '../../write/result.js'

export default class WalletSend extends WriteCommand<typeof WalletSend> {
  static summary = 'Make one raw call from the wallet.'
  static description = 'Needs `policy.allowRawCalls`. To pay somebody, use `wallet transfer`.'
  static examples = [
    '<%= config.bin %> wallet send --chain base-sepolia --to 0x4200000000000000000000000000000000000006 --data 0xd0e30db0 --value 0.01',
  ]
  static flags = {
    to: Flags.string({helpValue: '<address>', required: true, summary: 'Address or ENS name to call.'}),
    data: Flags.string({helpValue: '<hex>', summary: 'Calldata.'}),
    value: Flags.string({helpValue: '<decimal>', summary: 'ETH to send with the call, in ETH, not wei.'}),
    ...chainFlags,
  }
  static result = writeShape({
    recipient: shape.address(),
    recipientName: shape.optional(shape.text('The name that resolved to `recipient`.')),
  })

  async intent(context: WalletContext): Promise<Intent<FieldsOf<typeof WalletSend>>> {
    const chainId = resolveChain(context.config, this.flags)
    const data = parseCalldata(this.flags.data ?? '0x', '--data')
    const coin = nativeAsset(context.chain(chainId))
    const value = parseAmount(this.flags.value ?? '0', coin, {allowZero: true, label: '--value'})
    const {address, name} = await resolveRecipient(context, this.flags.to, '--to', chainId)
    return {
      ...rawCallsIntent(context, 'send', chainId, [{to: address, data, value}]),
      report: () => ({recipient: address, recipientName: name}),
    }
  }
}
