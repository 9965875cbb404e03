import type {Hex} from 'viem'
import type {Chain} from '../../chain/client.js'
import type {Context} from '../../context.js'
import {ActionsError} from '../../values/errors.js'
import {loadWallet, type WalletChoice} from '../../keys/wallet.js'
import type {Status} from '../../write/result.js'
import {statusOfHash, statusOfKey} from './status.js'

export interface StatusQuery extends WalletChoice {
  hash?: string
  'idempotency-key'?: string
}

function parseHash(text: string): Hex {
  const hash = text.trim().toLowerCase()
  if (/^0x[\da-f]{64}$/.test(hash)) return hash as Hex
  throw new ActionsError('validation', 'invalid_hash', '--hash is not a hash.', {
    hint: 'A hash is 0x and 64 hexadecimal digits.',
  })
}

async function lookUpFor(context: Context, query: StatusQuery): Promise<(chain: Chain) => Promise<Status>> {
  const {env} = context
  const key = query['idempotency-key']
  if (key === undefined) {
    const hash = parseHash(query.hash ?? '')
    // A hash can be looked up without a key.
    const wallet = env.PRIVATE_KEY || env.ACTIONS_KEYSTORE ? await loadWallet(env, query) : undefined
    return (chain) => statusOfHash(context, chain, hash, wallet)
  }
  const wallet = await loadWallet(env, query)
  if (wallet.account === 'smart') return (chain) => statusOfKey(context, chain, key, wallet)
  throw new ActionsError('validation', 'needs_smart_wallet', 'A plain account has no idempotency keys.', {
    hint: 'Pass --hash, or --account smart.',
  })
}

/** Looks on each chain. It answers `not_found` only if every chain did. */
export async function findStatus(context: Context, chainIds: number[], query: StatusQuery): Promise<Status> {
  const lookUp = await lookUpFor(context, query)
  const results = await Promise.allSettled(chainIds.map((chainId) => lookUp(context.chain(chainId))))
  const answers = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []))
  const mined = answers.filter(({executed, transactions}) => executed ?? transactions)
  if (mined.length > 1) {
    throw new ActionsError('validation', 'ambiguous_chain', 'This key has run on more than one chain.', {
      details: {candidates: mined.map(({chainId}) => chainId)},
      hint: 'Pass --chain.',
    })
  }
  const found = mined[0] ?? answers.find(({status}) => status === 'pending')
  if (found) return found
  const failure = results.find((result) => result.status === 'rejected')
  if (failure) throw failure.reason
  return answers[0] ?? {status: 'not_found'}
}
