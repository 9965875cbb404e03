import * as Flags from '@oclif/core/flags'
import {amountOrMaxFlags, chainFlags} from '../../command/flags.js'
import type {WalletContext} from '../../context.js'
import {type FieldsOf, WriteCommand} from '../../command/write.js'
import {chainsWithAsset, resolveAsset} from '../../resolve/asset.js'
import {resolveChain} from '../../resolve/chain.js'
import {resolveRecipient} from '../../resolve/recipient.js'
import {transferFields, transferIntent} from '../../wallet/transfer.js'
import type {Intent} from '../../write/intent.js'
import {portionFromFlags} from '../../write/plan/portion.js'
import {writeShape} from '../../write/result.js'

export default class WalletTransfer extends WriteCommand<typeof WalletTransfer> {
  static summary = 'Send an asset to an address or a name.'
  static examples = [
    '<%= config.bin %> wallet transfer --asset USDC_DEMO --amount 2.5 --to 0x70997970C51812dc3A010C7d01b50e0d17dc79C8',
    '<%= config.bin %> wallet transfer --asset ETH --max --chain op-sepolia --to 0x70997970C51812dc3A010C7d01b50e0d17dc79C8 --dry-run',
  ]
  static flags = {
    asset: Flags.string({helpValue: '<symbol>', required: true, summary: 'Symbol or address of an allowed asset.'}),
    to: Flags.string({helpValue: '<address>', required: true, summary: 'Address or ENS name of the payee.'}),
    ...amountOrMaxFlags('Amount to send, or a percent of the balance.', 'Send the whole balance.'),
    ...chainFlags,
  }
  static result = writeShape(transferFields)

  async intent(context: WalletContext): Promise<Intent<FieldsOf<typeof WalletTransfer>>> {
    const {config} = context
    const chainId = resolveChain(config, this.flags, chainsWithAsset(config, this.flags.asset))
    const asset = resolveAsset(config, this.flags.asset, chainId)
    const amount = portionFromFlags(this.flags, asset)
    return transferIntent(context, {
      amount,
      asset,
      chainId,
      recipient: await resolveRecipient(context, this.flags.to, '--to', chainId),
    })
  }
}
