import {type Context, createContext, type WalletContext} from '../context.js'
import type {Session} from '../session.js'
import {loadWallet, type WalletChoice} from '../keys/wallet.js'
import {BaseCommand, type CommandClass, type Effect, type ResultOf} from './base.js'
import {globalFlags, walletFlags} from './flags.js'

/** A command that reads the config or the chain. */
export abstract class ReadCommand<T extends CommandClass> extends BaseCommand<T> {
  static effect: Effect = 'read'

  abstract read(context: Context): Promise<ResultOf<T>> | ResultOf<T>

  async execute(session: Session): Promise<ResultOf<T>> {
    return this.read(await createContext(session, (this.flags as {config?: string}).config))
  }
}

/** A command that reads on behalf of the wallet. */
export abstract class WalletCommand<T extends CommandClass> extends BaseCommand<T> {
  static baseFlags: typeof globalFlags & typeof walletFlags = {...globalFlags, ...walletFlags}
  static effect: Effect = 'read'

  abstract read(context: WalletContext): Promise<ResultOf<T>> | ResultOf<T>

  async execute(session: Session): Promise<ResultOf<T>> {
    const {account, config, 'wallet-index': index} = this.flags as WalletChoice & {config?: string}
    const context = await createContext(session, config)
    return this.read({...context, wallet: await loadWallet(session.env, {account, 'wallet-index': index})})
  }
}
