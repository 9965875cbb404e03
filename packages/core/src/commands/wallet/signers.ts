import type {ResultOf} from '../../command/base.js'
import {chainFlags} from '../../command/flags.js'
import {WalletCommand} from '../../command/read.js'
import type {WalletContext} from '../../context.js'
import {resolveChain} from '../../resolve/chain.js'
import * as shape from '../../values/shape.js'
import {readOwnership, requireSmart} from '../../accounts/smart/owners.js'

export default class WalletSigners extends WalletCommand<typeof WalletSigners> {
  static summary = 'List who can sign for the smart wallet on a chain.'
  static examples = ['<%= config.bin %> wallet signers --chain base-sepolia']
  static flags = chainFlags
  static result = shape.object({
    wallet: shape.address(),
    chainId: shape.integer(),
    deployed: shape.boolean('If not, these are the signers that it will be deployed with.'),
    signers: shape.array(
      shape.object({
        index: shape.integer(),
        address: shape.optional(shape.address()),
        publicKey: shape.optional(shape.hex('For a passkey, in place of an address.')),
      }),
    ),
  })

  async read(context: WalletContext): Promise<ResultOf<typeof WalletSigners>> {
    requireSmart(context.wallet)
    const chainId = resolveChain(context.config, this.flags)
    const {deployed, owners} = await readOwnership(context.chain(chainId), context.wallet)
    const signers = owners.map(({address, bytes, index}) => (address ? {index, address} : {index, publicKey: bytes}))
    return {wallet: context.wallet.address, chainId, deployed, signers}
  }
}
