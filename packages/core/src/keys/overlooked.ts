import type {Session} from '../session.js'
import {toActionsError, withDetails} from '../values/errors.js'
import type {Wallet, WalletChoice} from './wallet.js'

/** The part of a plugin's package.json that names, for each kind of account, the variable that holds its address. */
interface Manifest {
  actionsAccounts?: Record<string, string>
}

/** A command that has chosen its wallet. */
export interface WalletUse {
  choice: WalletChoice
  wallet: Wallet
  /** The plugin that the command is from. */
  pluginName?: string
}

/**
 * A sentence for each account that the environment names while nothing selects it, such as a Safe in ACTIONS_SAFE.
 * Manifests are read, and no hook is run, so that no command loads a plugin for this.
 */
function overlookedAccounts({cli, env}: Session, {choice, pluginName, wallet}: WalletUse): string[] {
  if (choice.account !== undefined || env.ACTIONS_ACCOUNT) return []
  // A plugin's own commands know what its variables mean to them.
  const others = [...cli.plugins.values()].filter(({name}) => name !== pluginName)
  return others
    .flatMap(({pjson}) => Object.entries((pjson.oclif as Manifest).actionsAccounts ?? {}))
    .filter(([, variable]) => env[variable])
    .map(
      ([kind, variable]) =>
        `${variable} is set and was not used: this is about the key's own wallet, ${wallet.address}. Pass --account ${kind} for the other, or --account smart if you mean this one.`,
    )
}

/**
 * Runs a command's work, and warns if its user may have meant another account. A refusal carries the warning too.
 * @example
 * await mindingOtherAccounts(session, {choice: {}, wallet}, () => checkFunds(wallet))
 */
export async function mindingOtherAccounts<T>(
  session: Session,
  use: WalletUse,
  work: () => Promise<T> | T,
): Promise<T> {
  const warnings = overlookedAccounts(session, use)
  for (const warning of warnings) session.warn(warning)
  try {
    return await work()
  } catch (error) {
    // "Nothing to do" and "the wallet holds 0" mislead whoever meant the other account.
    throw warnings.length > 0 && !session.doubt.error ? withDetails(toActionsError(error), {warnings}) : error
  }
}
