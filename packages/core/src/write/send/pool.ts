import type {Address} from 'viem'
import {record, toQuantity} from '../../chain/replies.js'
import type {Rpc} from '../../chain/rpc.js'
import {isActionsError} from '../../values/errors.js'
import {parseTransaction, type Transaction, transactionCount} from './transaction.js'

// geth's pool guarantees an account this many places.
const MAX_WAITING = 16

export interface Counts {
  mined: number
  /** With the transactions that wait in the pool. */
  pending: number
}

export async function countsOf(rpc: Rpc, address: Address): Promise<Counts> {
  const [mined, pending] = await Promise.all([
    transactionCount(rpc, address, 'latest'),
    transactionCount(rpc, address, 'pending'),
  ])
  return {mined, pending: Math.max(mined, pending)}
}

function unmined(result: unknown): Transaction[] {
  return result === null || record(result).blockNumber ? [] : [parseTransaction(result)]
}

/**
 * The signer's waiting transactions, in order, as far as the RPC shows them. Any node finds one by its hash, which
 * `noted` gives; geth and reth also find one by its sender, which few providers allow.
 */
export async function waitingIn(
  rpc: Rpc,
  address: Address,
  {mined, pending}: Counts,
  noted: Transaction[],
): Promise<Transaction[]> {
  const nonces = Array.from({length: Math.min(pending - mined, MAX_WAITING)}, (_, offset) => mined + offset)
  const ask = (method: string, params: unknown[], parse = unmined): Promise<Transaction[] | undefined> =>
    rpc.read({method, params, parse}).catch((error: unknown) => {
      if (isActionsError(error) && error.code === 'network') return undefined
      throw error
    })
  const each = async (asked: Promise<Transaction[] | undefined>[]): Promise<Transaction[]> =>
    (await Promise.all(asked)).flatMap((answer) => answer ?? [])
  const pooled = (result: unknown): Transaction[] =>
    ['pending', 'queued'].flatMap((part) => Object.values(record(record(result)[part] ?? {})).map(parseTransaction))

  const found = await each(
    noted.filter(({nonce}) => nonces.includes(nonce)).map(({hash}) => ask('eth_getTransactionByHash', [hash])),
  )
  const at = (nonce: number): Transaction | undefined => found.find((transaction) => transaction.nonce === nonce)
  const unseen = nonces.filter((nonce) => !at(nonce))
  if (unseen.length > 0) {
    const bySender = (): Promise<Transaction[]> =>
      each(unseen.map((nonce) => ask('eth_getTransactionBySenderAndNonce', [address, toQuantity(nonce)])))
    found.push(...((await ask('txpool_contentFrom', [address], pooled)) ?? (await bySender())))
  }
  return nonces.flatMap((nonce) => at(nonce) ?? [])
}
