import {BaseCommand, type Effect, type ResultOf} from '../../command/base.js'
import {globalFlags, walletFlags} from '../../command/flags.js'
import type {Session} from '../../session.js'
import * as shape from '../../values/shape.js'
import {loadWallet} from '../../keys/wallet.js'

export default class WalletAddress extends BaseCommand<typeof WalletAddress> {
  static summary = "Show the wallet's address."
  static description = 'It is the same on every chain, and is derived from the key with no network call.'
  static examples = ['<%= config.bin %> wallet address', '<%= config.bin %> wallet address --account eoa']
  static baseFlags = {...globalFlags, ...walletFlags}
  static effect: Effect = 'read'
  static result = shape.object({
    address: shape.address('Where the funds are.'),
    signer: shape.address("The key's own address."),
    account: shape.literal('smart', 'eoa'),
  })

  async execute(session: Session): Promise<ResultOf<typeof WalletAddress>> {
    const {account, address, signer} = await loadWallet(session.env, this.flags)
    return {address, signer, account}
  }
}
