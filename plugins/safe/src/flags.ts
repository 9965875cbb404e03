import {ActionsError, chainFlags, type Env, Flags, parseAddress, type WalletChoice} from '@actions-cli/core'
import type {Address} from 'viem'

/** For a command on one Safe. */
export const safeFlags: typeof chainFlags & {safe: typeof chainFlags.chain} = {
  safe: Flags.string({helpValue: '<address>', summary: "The Safe's address. The default is ACTIONS_SAFE."}),
  ...chainFlags,
}

export function safeFromEnv(env: Env): Address {
  if (env.ACTIONS_SAFE) return parseAddress(env.ACTIONS_SAFE, 'ACTIONS_SAFE', 'config')
  throw new ActionsError('config', 'invalid_account', 'The account is a Safe, and ACTIONS_SAFE is not set.', {
    hint: "Set it to the Safe's address; `safe` commands also take --safe. `actions safe create` makes one.",
  })
}

export function safeFromFlag(safe: string | undefined): Address | undefined {
  return safe === undefined ? undefined : parseAddress(safe, '--safe')
}

/** The wallet of a command that acts as the Safe, whichever account the environment selects. */
export function asSafe(flags: {safe?: string; 'wallet-index'?: string}): WalletChoice {
  return {account: 'safe', holder: safeFromFlag(flags.safe), 'wallet-index': flags['wallet-index']}
}
