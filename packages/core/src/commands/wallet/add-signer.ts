import * as Flags from '@oclif/core/flags'
import {parseAddress} from '../../values/address.js'
import {chainFlags} from '../../command/flags.js'
import type {WalletContext} from '../../context.js'
import {type FieldsOf, WriteCommand} from '../../command/write.js'
import {resolveChain} from '../../resolve/chain.js'
import * as shape from '../../values/shape.js'
import {addSignerIntent} from '../../wallet/signers.js'
import type {Intent} from '../../write/intent.js'
import {writeShape} from '../../write/result.js'

export default class WalletAddSigner extends WriteCommand<typeof WalletAddSigner> {
  static summary = 'Give another key full control of the smart wallet.'
  static description = 'It applies to one chain. Needs `policy.allowSignerChanges`.'
  static examples = [
    '<%= config.bin %> wallet add-signer --chain base-sepolia --signer 0x3C44CdDdB6a900fa2b585dd299e03d12FA4293BC',
  ]
  static flags = {
    signer: Flags.string({helpValue: '<address>', required: true, summary: 'Address of the key to add.'}),
    ...chainFlags,
  }
  static result = writeShape({signer: shape.address()})

  intent(context: WalletContext): Intent<FieldsOf<typeof WalletAddSigner>> {
    return addSignerIntent(
      context,
      resolveChain(context.config, this.flags),
      parseAddress(this.flags.signer, '--signer'),
    )
  }
}
