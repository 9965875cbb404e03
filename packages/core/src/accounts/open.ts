import type {Account, Job} from '../write/account.js'
import {eoaAccount} from './eoa/account.js'
import {smartAccount} from './smart/account.js'

/** The account behind the job's wallet. */
export function openAccount(job: Job): Account {
  return job.context.wallet.account === 'eoa' ? eoaAccount(job) : smartAccount(job)
}
