import {loadSigner, type Signer} from '../keys/key.js'
import {chooseWallet, isBuiltIn, keylessWallet, kindOf, type Wallet, type WalletChoice} from '../keys/wallet.js'
import type {Session} from '../session.js'
import {ActionsError} from '../values/errors.js'
import type {Account, Job} from '../write/account.js'
import {eoaAccount} from './eoa/account.js'
import {smartAccount} from './smart/account.js'

/** What a write needs of its wallet. */
export interface OpenWallet {
  wallet: Wallet
  signer: Signer
  openAccount(job: Job): Account | Promise<Account>
}

function ownAccount(job: Job): Account {
  return job.context.wallet.account === 'eoa' ? eoaAccount(job) : smartAccount(job)
}

/** The account behind the job's wallet. */
export async function openAccount(job: Job): Promise<Account> {
  if (isBuiltIn(job.context.wallet.account)) return ownAccount(job)
  return (await import('./relayed.js')).relayedAccount(job, ownAccount)
}

async function openToPropose(session: Session, choice: WalletChoice): Promise<OpenWallet> {
  if (isBuiltIn(kindOf(choice, session.env))) {
    throw new ActionsError('validation', 'cannot_propose', "The key's own wallet has nobody to propose to.", {
      hint: 'Use --dry-run, or pass the --account of a wallet that has owners.',
    })
  }
  const [wallet, {proposingAccount}] = await Promise.all([keylessWallet(session, choice), import('./relayed.js')])
  // A proposal signs nothing, so the key is never opened.
  return {openAccount: proposingAccount, signer: {address: wallet.signer, privateKey: '0x'}, wallet}
}

/** The wallet of a write and its key. Under `--propose` it has no key, and its account only simulates. */
export async function openWallet(session: Session, choice: WalletChoice, propose = false): Promise<OpenWallet> {
  if (propose) return openToPropose(session, choice)
  const signer = await loadSigner(session.env)
  return {openAccount, signer, wallet: await chooseWallet(session, choice, signer.address)}
}
