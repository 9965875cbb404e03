import * as Flags from '@oclif/core/flags'
import {chainFlags} from '../../command/flags.js'
import type {WalletContext} from '../../context.js'
import {WriteCommand} from '../../command/write.js'
import {resolveChain} from '../../resolve/chain.js'
import * as shape from '../../values/shape.js'
import {type Created, createIntent} from '../../wallet/signers.js'
import type {WalletChoice} from '../../keys/wallet.js'
import type {Intent} from '../../write/intent.js'
import {writeShape} from '../../write/result.js'

export default class WalletCreate extends WriteCommand<typeof WalletCreate> {
  static summary = 'Deploy the smart wallet, or a new one shared with a cosigner.'
  static description =
    "Any first write deploys the key's own wallet, so this is needed only for sharing. Each signer has full control alone. A cosigner gives the wallet a different address, and needs `policy.allowSignerChanges`."
  static examples = [
    '<%= config.bin %> wallet create --chain base-sepolia --cosigner 0x70997970C51812dc3A010C7d01b50e0d17dc79C8',
  ]
  static flags = {
    cosigner: Flags.string({
      helpValue: '<address>',
      multiple: true,
      multipleNonGreedy: true,
      summary: 'Another signer.',
    }),
    ...chainFlags,
  }
  static result = writeShape({
    signers: shape.array(shape.address()),
    env: shape.object({
      ACTIONS_WALLET_ADDRESS: shape.address("Selects the wallet, with any signer's key."),
      ACTIONS_COSIGNERS: shape.optional(shape.text('Lets the creating key deploy it on other chains.')),
    }),
  })

  protected walletChoice(): WalletChoice {
    return this.flags
  }

  intent(context: WalletContext): Intent<Created> {
    return createIntent(context, resolveChain(context.config, this.flags))
  }
}
