import type {InferredFlags} from '@oclif/core/interfaces'
import {createContext, type WalletContext} from '../context.js'
import type {Session} from '../session.js'
import {mindingOtherAccounts} from '../keys/overlooked.js'
import type {WalletChoice} from '../keys/wallet.js'
import type {Intent} from '../write/intent.js'
import type {Write} from '../write/result.js'
import {BaseCommand, type CommandClass, type Effect, type ResultOf} from './base.js'
import {globalFlags, walletFlags, writeFlags} from './flags.js'

type SharedFlags = InferredFlags<typeof WriteCommand.baseFlags>

/** The fields that a command adds to the common result of a write. */
export type FieldsOf<T extends CommandClass> = Omit<ResultOf<T>, keyof Write>

/**
 * A command that moves funds. It says what it wants, and core's write path does the rest.
 * @example
 * class Ping extends WriteCommand<typeof Ping> {
 *   static result = writeShape({})
 *   intent = () => ({action: 'ping', chainId: 8453, args: {}, plan: () => ({calls: [PING], spends: []}), report: () => ({})})
 * }
 */
export abstract class WriteCommand<T extends CommandClass> extends BaseCommand<T> {
  static baseFlags: typeof globalFlags & typeof walletFlags & typeof writeFlags = {
    ...globalFlags,
    ...walletFlags,
    ...writeFlags,
  }
  static effect: Effect = 'write'
  static timeoutSeconds = 120

  /** Resolves names and amounts. Whatever depends on balances or the time belongs in the intent's `plan`. */
  abstract intent(context: WalletContext): Intent<FieldsOf<T>> | Promise<Intent<FieldsOf<T>>>

  protected walletChoice(): WalletChoice {
    const {account, 'wallet-index': index} = this.flags as SharedFlags
    return {account, 'wallet-index': index}
  }

  async execute(session: Session): Promise<ResultOf<T>> {
    const flags = this.flags as SharedFlags
    const [{runWrite}, {openWallet}, {openAudit}] = await Promise.all([
      import('../write/run.js'),
      import('../accounts/open.js'),
      import('../write/report/audit.js'),
    ])
    const base = await createContext(session, flags.config)
    const command = this.id ?? ''
    const audit = openAudit(base, command.replaceAll(':', ' '))
    const dryRun = flags['dry-run'] || Boolean(flags.propose)
    const own = Object.keys((this.constructor as CommandClass).flags ?? {})
    audit.note({flags: Object.fromEntries(Object.entries(flags).filter(([name]) => own.includes(name))), dryRun})
    try {
      const choice = this.walletChoice()
      const {openAccount, signer, wallet} = await openWallet(session, choice, flags.propose)
      audit.note({wallet: wallet.address, account: wallet.account, signer: flags.propose ? undefined : signer.address})
      const context = {...base, wallet}
      const options = {
        audit,
        command,
        dryRun,
        fullReceipts: flags['full-receipts'],
        idempotencyKey: flags['idempotency-key'],
        openAccount,
        wait: !flags['no-wait'],
      }
      const use = {choice, pluginName: this.ctor.plugin?.name, wallet}
      const result = await mindingOtherAccounts(session, use, async () =>
        runWrite(context, signer, await this.intent(context), options),
      )
      audit.ended(result)
      return result as ResultOf<T>
    } catch (error) {
      audit.failed(error)
      throw error
    }
  }
}
