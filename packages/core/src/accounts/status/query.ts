import type {Hex} from 'viem'
import type {Chain} from '../../chain/client.js'
import type {Context} from '../../context.js'
import {ActionsError, isActionsError} from '../../values/errors.js'
import {senderOf, type Wallet} from '../../keys/wallet.js'
import type {Status} from '../../write/result.js'
import {statusOfHash, statusOfKey} from './status.js'

export interface StatusQuery {
  hash?: string
  'idempotency-key'?: string
  'transaction-hash'?: string
}

function parseHash(text: string, label: string): Hex {
  const hash = text.trim().toLowerCase()
  if (/^0x[\da-f]{64}$/.test(hash)) return hash as Hex
  throw new ActionsError('validation', 'invalid_hash', `${label} is not a hash.`, {
    hint: 'A hash is 0x and 64 hexadecimal digits.',
  })
}

async function lookUpFor(
  context: Context,
  query: StatusQuery,
  chosen: () => Promise<Wallet>,
): Promise<(chain: Chain) => Promise<Status>> {
  const {'idempotency-key': key, 'transaction-hash': likely} = query
  const carrier = likely === undefined ? undefined : parseHash(likely, '--transaction-hash')
  if (key === undefined) {
    const hash = parseHash(query.hash ?? '', '--hash')
    // A hash can be looked up without a key.
    const wallet = await chosen().catch((error: unknown) => {
      if (isActionsError(error) && error.reason === 'missing_key') return undefined
      throw error
    })
    return (chain) => statusOfHash({carrier, chain, context, wallet}, hash)
  }
  const wallet = await chosen()
  if (senderOf(wallet).account === 'smart') return (chain) => statusOfKey({carrier, chain, context, wallet}, key)
  throw new ActionsError('validation', 'needs_smart_wallet', 'A plain account has no idempotency keys.', {
    hint: 'Pass --hash, or --account smart.',
  })
}

/** From a write, exit 4 means that nothing was sent. From here it says nothing about the write. */
function stillUnknown(failure: unknown): unknown {
  if (!isActionsError(failure) || failure.code !== 'network') return failure
  const {details, message, reason, retryAfterMs} = failure
  return new ActionsError('network', reason, `${message} The outcome of the write is still unknown.`, {
    details: {...details, outcome: 'unknown'},
    hint: 'The write may have run, so do not send it anew. Ask again, on another RPC if need be, or repeat it with the same --idempotency-key.',
    retryAfterMs,
  })
}

/** Looks on each chain. It answers `not_found` only if every chain did. */
export async function findStatus(
  context: Context,
  chainIds: number[],
  query: StatusQuery,
  wallet: () => Promise<Wallet>,
): Promise<Status> {
  const lookUp = await lookUpFor(context, query, wallet).catch((error: unknown) => Promise.reject(stillUnknown(error)))
  const results = await Promise.allSettled(chainIds.map((chainId) => lookUp(context.chain(chainId))))
  const answers = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []))
  const mined = answers.filter(({executed, transactions}) => executed ?? transactions)
  if (mined.length > 1) {
    throw new ActionsError('validation', 'ambiguous_chain', 'This key has run on more than one chain.', {
      details: {candidates: mined.map(({chainId}) => chainId)},
      hint: 'Pass --chain.',
    })
  }
  const found = mined[0] ?? answers.find(({complete, status}) => status === 'pending' && complete !== false)
  if (found) return found
  const failure = results.find((result) => result.status === 'rejected')
  if (failure) throw stillUnknown(failure.reason)
  return answers.find(({complete}) => complete === false) ?? answers[0] ?? {status: 'not_found'}
}
