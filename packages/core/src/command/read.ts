import * as Flags from '@oclif/core/flags'
import type {OptionFlag} from '@oclif/core/interfaces'
import {type Context, createContext, type WalletContext} from '../context.js'
import {type ChainFlags, resolveChains} from '../resolve/chain.js'
import {resolveWatched} from '../resolve/recipient.js'
import type {Session} from '../session.js'
import {mindingOtherAccounts} from '../keys/overlooked.js'
import {keylessWallet, type Wallet, type WalletChoice, walletInUse} from '../keys/wallet.js'
import {ActionsError} from '../values/errors.js'
import {BaseCommand, type CommandClass, type Effect, type ResultOf} from './base.js'
import {globalFlags, walletFlags} from './flags.js'

/** The flags of every read under `wallet`. */
export const walletReadFlags: typeof globalFlags & typeof walletFlags & {address: OptionFlag<string | undefined>} = {
  ...globalFlags,
  ...walletFlags,
  address: Flags.string({
    helpGroup: 'WALLET',
    helpValue: '<address|name>',
    summary: 'Look at this wallet, with no key.',
  }),
}

export interface ReadChoice extends ChainFlags, WalletChoice {
  address?: string
}

/** The wallet that a read looks at. Only the key's own wallets need the key. */
export async function walletToRead(context: Context, {address, ...choice}: ReadChoice): Promise<Wallet> {
  if (address === undefined) return walletInUse(context, choice)
  if (choice['wallet-index'] !== undefined) {
    throw new ActionsError('validation', 'conflicting_flags', '--address and --wallet-index each choose a wallet.', {
      hint: 'Pass one of them.',
    })
  }
  const holder = (await resolveWatched(context, address, '--address', resolveChains(context.config, choice))).address
  return keylessWallet(context, {account: choice.account ?? 'smart', holder})
}

/**
 * A command that reads the config or the chain.
 * @example
 * class Now extends ReadCommand<typeof Now> {
 *   static result = shape.raw()
 *   read = (context: Context) => context.chain(8453).timestamp()
 * }
 */
export abstract class ReadCommand<T extends CommandClass> extends BaseCommand<T> {
  static effect: Effect = 'read'

  abstract read(context: Context): Promise<ResultOf<T>> | ResultOf<T>

  async execute(session: Session): Promise<ResultOf<T>> {
    return this.read(await createContext(session, (this.flags as {config?: string}).config))
  }
}

/**
 * A command that reads on behalf of the wallet.
 * @example
 * class Ether extends WalletCommand<typeof Ether> {
 *   static result = shape.raw()
 *   read = ({chain, wallet}: WalletContext) => chain(8453).balanceOf('native', wallet.address)
 * }
 */
export abstract class WalletCommand<T extends CommandClass> extends BaseCommand<T> {
  static baseFlags: typeof walletReadFlags = walletReadFlags
  static effect: Effect = 'read'

  abstract read(context: WalletContext): Promise<ResultOf<T>> | ResultOf<T>

  async execute(session: Session): Promise<ResultOf<T>> {
    const {
      account,
      address,
      chain,
      'chain-id': id,
      config,
      'wallet-index': index,
    } = this.flags as ReadChoice & {config?: string}
    const context = await createContext(session, config)
    // A plugin's command may give `--address` a meaning of its own.
    const watched = this.ctor.flags?.address ? undefined : address
    const wallet = await walletToRead(context, {
      account,
      address: watched,
      chain,
      'chain-id': id,
      'wallet-index': index,
    })
    const read = (): Promise<ResultOf<T>> | ResultOf<T> => this.read({...context, wallet})
    if (watched !== undefined) return read()
    return mindingOtherAccounts(session, {choice: {account}, pluginName: this.ctor.plugin?.name, wallet}, read)
  }
}
