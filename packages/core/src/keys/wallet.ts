import type {Address} from 'viem'
import {parseAddress, ZERO_ADDRESS} from '../values/address.js'
import {MAX_UINT256} from '../values/amount.js'
import {ActionsError} from '../values/errors.js'
import type {Env} from '../values/env.js'
import {quoted} from '../values/text.js'
import {smartWalletAddress} from './smart-address.js'

export type AccountKind = 'eoa' | 'smart'

/** Whose funds a command acts on. It never holds the key. */
export interface Wallet {
  address: Address
  signer: Address
  account: AccountKind
  /** How to deploy it. Absent for an EOA, and for a wallet known only by its address. */
  creation?: {owners: Address[]; index: bigint}
}

export interface WalletChoice {
  account?: AccountKind
  'wallet-index'?: string
  /** Replaces ACTIONS_COSIGNERS and ACTIONS_WALLET_ADDRESS. */
  cosigner?: string[]
}

function accountKind(choice: WalletChoice, env: Env): AccountKind {
  const kind = choice.account ?? env.ACTIONS_ACCOUNT?.trim().toLowerCase() ?? 'smart'
  if (kind === 'smart' || kind === 'eoa') return kind
  throw new ActionsError('config', 'invalid_account', `ACTIONS_ACCOUNT is ${quoted(kind)}.`, {
    hint: 'Set it to `smart` or `eoa`.',
  })
}

function parseIndex(text = '0'): bigint {
  if (/^\d{1,78}$/.test(text) && BigInt(text) <= MAX_UINT256) return BigInt(text)
  throw new ActionsError(
    'validation',
    'invalid_wallet_index',
    `--wallet-index ${quoted(text)} is not a whole number.`,
    {
      hint: 'Pass 0, 1, 2 and so on.',
    },
  )
}

function cosignersOf(choice: WalletChoice, env: Env): Address[] {
  if (choice.cosigner) return choice.cosigner.map((item) => parseAddress(item, '--cosigner'))
  const listed = env.ACTIONS_COSIGNERS?.split(',').filter((item) => item.trim()) ?? []
  return listed.map((item) => parseAddress(item, 'ACTIONS_COSIGNERS', 'config'))
}

/** Derives the wallet from the signer, the flags and the environment, with no network call. */
export function selectWallet(signer: Address, choice: WalletChoice, env: Env): Wallet {
  const account = accountKind(choice, env)
  const chosenByFlag = choice['wallet-index'] !== undefined || choice.cosigner !== undefined
  if (account === 'eoa') {
    if (!chosenByFlag) return {account, address: signer, signer}
    throw new ActionsError(
      'validation',
      'needs_smart_wallet',
      'A plain account has no wallet index and no cosigners.',
      {
        hint: 'Pass --account smart.',
      },
    )
  }
  const creation = {index: parseIndex(choice['wallet-index']), owners: [signer, ...cosignersOf(choice, env)]}
  const derived = smartWalletAddress(creation.owners, creation.index)
  if (env.ACTIONS_WALLET_ADDRESS && !chosenByFlag) {
    const address = parseAddress(env.ACTIONS_WALLET_ADDRESS, 'ACTIONS_WALLET_ADDRESS', 'config')
    return {account, address, creation: address === derived ? creation : undefined, signer}
  }
  // The factory could never deploy such a wallet, and funds sent to its address would be lost.
  if (new Set([ZERO_ADDRESS, ...creation.owners]).size <= creation.owners.length) {
    const code = choice.cosigner ? 'validation' : 'config'
    throw new ActionsError(code, 'invalid_cosigner', 'A cosigner repeats another signer, or is the zero address.', {
      hint: "List each other signer once, and leave out the key's own address.",
    })
  }
  return {account, address: derived, creation, signer}
}

/** The wallet that the environment selects, for a command that is not under `wallet`. */
export async function loadWallet(env: Env, choice: WalletChoice = {}): Promise<Wallet> {
  const {loadSigner} = await import('./key.js')
  return selectWallet((await loadSigner(env)).address, choice, env)
}
