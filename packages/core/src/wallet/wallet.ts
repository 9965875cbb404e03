import type {Address} from 'viem'
import {parseAddress} from '../address.js'
import {MAX_UINT256} from '../amount.js'
import {ActionsError} from '../errors.js'
import type {Env} from '../session.js'
import {quoted} from '../text.js'
import {smartWalletAddress} from './smart-address.js'

export type AccountKind = 'eoa' | 'smart'

/** Whose funds a command acts on. It never holds the key. */
export interface Wallet {
  address: Address
  signer: Address
  account: AccountKind
  /** How to deploy it. Absent for an EOA, and for a wallet chosen by its address. */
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

function ownersOf(signer: Address, choice: WalletChoice, env: Env): Address[] {
  const [label, code] = choice.cosigner
    ? ['--cosigner', 'validation' as const]
    : ['ACTIONS_COSIGNERS', 'config' as const]
  const typed = choice.cosigner ?? env.ACTIONS_COSIGNERS?.split(',').filter((item) => item.trim()) ?? []
  const owners = [signer, ...typed.map((item) => parseAddress(item, label, code))]
  if (new Set(owners).size === owners.length && owners.every((owner) => BigInt(owner) !== 0n)) return owners
  throw new ActionsError(code, 'invalid_cosigner', `${label} repeats a signer or is the zero address.`, {
    hint: "List each other signer once, and leave out the key's own address.",
  })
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
  if (env.ACTIONS_WALLET_ADDRESS && !chosenByFlag) {
    return {account, address: parseAddress(env.ACTIONS_WALLET_ADDRESS, 'ACTIONS_WALLET_ADDRESS', 'config'), signer}
  }
  const creation = {index: parseIndex(choice['wallet-index']), owners: ownersOf(signer, choice, env)}
  return {account, address: smartWalletAddress(creation.owners, creation.index), creation, signer}
}

/** The wallet that the environment selects, for a command that is not under `wallet`. */
export async function loadWallet(env: Env, choice: WalletChoice = {}): Promise<Wallet> {
  const {loadSigner} = await import('./key.js')
  return selectWallet((await loadSigner(env)).address, choice, env)
}
