import {BaseCommand, type Effect, type ResultOf} from '../../command/base.js'
import {walletReadFlags, walletToRead} from '../../command/read.js'
import {createContext} from '../../context.js'
import {walletInUse} from '../../keys/wallet.js'
import type {Session} from '../../session.js'
import {ZERO_ADDRESS} from '../../values/address.js'
import * as shape from '../../values/shape.js'

const address = shape.address('Where the funds are.')
const account = shape.text('smart, eoa, or a kind that a plugin adds.')

export default class WalletAddress extends BaseCommand<typeof WalletAddress> {
  static summary = "Show the wallet's address."
  static description = 'It is the same on every chain, and is derived from the key with no network call.'
  static examples = ['<%= config.bin %> wallet address', '<%= config.bin %> wallet address --account eoa']
  static baseFlags = walletReadFlags
  static effect: Effect = 'read'
  static result = shape.union(
    shape.object({
      address,
      signer: shape.address("The key's own address."),
      account,
      sender: shape.optional(
        shape.address("For a kind that a plugin adds: the key's smart wallet, which acts for it."),
      ),
    }),
    // Where no key is in use.
    shape.object({address, account}),
  )

  async execute(session: Session): Promise<ResultOf<typeof WalletAddress>> {
    const {flags} = this
    // Only a name needs the config.
    const {account, address, sender, signer} = await (flags.address === undefined
      ? walletInUse(session, flags)
      : walletToRead(await createContext(session, flags.config), flags))
    return signer === ZERO_ADDRESS ? {address, account} : {address, signer, account, sender: sender?.address}
  }
}
