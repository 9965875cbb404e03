import type {Address} from 'viem'
import {askPlugins, type Session} from '../session.js'
import {parseAddress, ZERO_ADDRESS} from '../values/address.js'
import {MAX_UINT256} from '../values/amount.js'
import {ActionsError} from '../values/errors.js'
import type {Env} from '../values/env.js'
import {quoted} from '../values/text.js'
import {smartWalletAddress} from './smart-address.js'

/** The key's own kinds of account. */
export type AccountKind = 'eoa' | 'smart'

/** The part of a plugin's account kind that choosing a wallet needs. */
export interface NamedAccount {
  /** What `--account` takes. */
  name: string
  /** The contract that holds the funds, with no network call. Throws if the environment names none. */
  address(env: Env): Address
}

/** Whose funds a command acts on. It never holds the key. */
export interface Wallet {
  /** What holds the funds: plans, balances and asset changes go by it. */
  address: Address
  /** The zero address where no key is in use. */
  signer: Address
  /** `smart`, `eoa`, or a kind that a plugin adds. */
  account: string
  /** For a kind that a plugin adds: the key's smart wallet, which has the nonces and pays for gas. */
  sender?: Wallet
  /** How to deploy it. Absent for an EOA, and for a wallet known only by its address. */
  creation?: {owners: Address[]; index: bigint}
}

export interface WalletChoice {
  account?: string
  'wallet-index'?: string
  /** Replaces ACTIONS_COSIGNERS and ACTIONS_WALLET_ADDRESS. */
  cosigner?: string[]
  /** For a kind that a plugin adds: its contract, in place of the one that the environment names. */
  holder?: Address
  /** Only the key's own wallets will do, so another kind in ACTIONS_ACCOUNT means the smart wallet. */
  own?: boolean
}

/** The kind of account that the flags and the environment select. */
export function kindOf(choice: WalletChoice, env: Env): string {
  const kind = choice.account ?? env.ACTIONS_ACCOUNT?.trim().toLowerCase() ?? 'smart'
  return choice.own && !isBuiltIn(kind) ? 'smart' : kind
}

/** Whether core itself has this kind of account. */
export function isBuiltIn(kind: string): kind is AccountKind {
  return kind === 'smart' || kind === 'eoa'
}

function unknownKind(choice: WalletChoice, env: Env, added: NamedAccount[]): ActionsError {
  const kinds = ['smart', 'eoa', ...added.map(({name}) => name)].join(', ')
  const hint = `The kinds of account are ${kinds}. A plugin can add one. See --help.`
  const kind = quoted(kindOf(choice, env))
  return choice.account === undefined
    ? new ActionsError('config', 'invalid_account', `ACTIONS_ACCOUNT is ${kind}.`, {hint})
    : new ActionsError('validation', 'invalid_flag', `Expected --account ${kind} to be one of: ${kinds}.`, {hint})
}

/** The kind of account that a plugin offers under the chosen name. */
export async function addedKind<Kind extends NamedAccount>({cli, env}: Session, choice: WalletChoice): Promise<Kind> {
  const added = (await askPlugins<Kind[]>(cli, 'actions:accounts')).flat()
  const kind = added.find(({name}) => name === kindOf(choice, env))
  if (kind) return kind
  throw unknownKind(choice, env, added)
}

function parseIndex(text = '0'): bigint {
  if (/^\d{1,78}$/.test(text) && BigInt(text) <= MAX_UINT256) return BigInt(text)
  const message = `--wallet-index ${quoted(text)} is not a whole number.`
  throw new ActionsError('validation', 'invalid_wallet_index', message, {
    hint: 'Pass 0, 1, 2 and so on.',
  })
}

function cosignersOf(choice: WalletChoice, env: Env): Address[] {
  if (choice.cosigner) return choice.cosigner.map((item) => parseAddress(item, '--cosigner'))
  const listed = env.ACTIONS_COSIGNERS?.split(',').filter((item) => item.trim()) ?? []
  return listed.map((item) => parseAddress(item, 'ACTIONS_COSIGNERS', 'config'))
}

/** Derives the wallet from the signer, the flags and the environment, with no network call. */
export function selectWallet(signer: Address, choice: WalletChoice, env: Env): Wallet {
  const account = kindOf(choice, env)
  if (!isBuiltIn(account)) throw unknownKind(choice, env, [])
  const chosenByFlag = choice['wallet-index'] !== undefined || choice.cosigner !== undefined
  if (account === 'eoa') {
    if (!chosenByFlag) return {account, address: signer, signer}
    const message = 'A plain account has no wallet index and no cosigners.'
    throw new ActionsError('validation', 'needs_smart_wallet', message, {
      hint: 'Pass --account smart.',
    })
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

/** The key's own wallet that the environment selects. `chooseWallet` also knows the kinds that plugins add. */
export async function loadWallet(env: Env, choice: WalletChoice = {}): Promise<Wallet> {
  const {loadSigner} = await import('./key.js')
  return selectWallet((await loadSigner(env)).address, choice, env)
}

/** The wallet, of any kind, that the flags and the environment select. Without a `signer` it loads the key. */
export async function chooseWallet(session: Session, choice: WalletChoice = {}, signer?: Address): Promise<Wallet> {
  const {env} = session
  const own = (account: string): Promise<Wallet> | Wallet =>
    signer ? selectWallet(signer, {...choice, account}, env) : loadWallet(env, {...choice, account})
  if (isBuiltIn(kindOf(choice, env))) return own(kindOf(choice, env))
  const held = await keylessWallet(session, choice)
  const sender = await own('smart')
  return {...held, sender, signer: sender.signer}
}

/** A wallet known without a key: by its `holder`, or as a plugin's kind of account. Otherwise it takes the key. */
export async function keylessWallet(session: Session, choice: WalletChoice): Promise<Wallet> {
  const account = kindOf(choice, session.env)
  if (!isBuiltIn(account)) {
    const kind = await addedKind(session, choice)
    return {account, address: choice.holder ?? kind.address(session.env), signer: ZERO_ADDRESS}
  }
  return choice.holder ? {account, address: choice.holder, signer: ZERO_ADDRESS} : loadWallet(session.env, choice)
}

/** The selected wallet, with its key if the environment has one. */
export function walletInUse(session: Session, choice: WalletChoice): Promise<Wallet> {
  const {env} = session
  return (env.PRIVATE_KEY || env.ACTIONS_KEYSTORE ? chooseWallet : keylessWallet)(session, choice)
}

/** The wallet whose nonces and gas a write uses: the wallet itself, unless a plugin adds its kind. */
export function senderOf(wallet: Wallet): Wallet {
  if (isBuiltIn(wallet.account)) return wallet
  if (wallet.sender) return wallet.sender
  const message = `No key is in use, so it is not known who acts for ${wallet.address}.`
  throw new ActionsError('config', 'missing_key', message, {
    hint: 'Set the key that made the write, or pass the address of its smart wallet: --account smart --address <it>.',
  })
}
