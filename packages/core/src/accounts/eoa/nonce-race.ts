import {list, quantity, record, toQuantity} from '../../chain/replies.js'
import {sameAddress} from '../../values/address.js'
import type {Job} from '../../write/account.js'
import {parseTransaction, type Transaction, transactionCount} from '../../write/send/transaction.js'

const MAX_BLOCKS_BACK = 64n

/**
 * The transaction that used a nonce of the signer's; undefined until the RPC shows one.
 * A missing receipt proves nothing, as receipts lag. Only the block that used the nonce does.
 */
export async function winnerOf({rpc, signer}: Job, nonce: number): Promise<Transaction | undefined> {
  const isUsedAt = async (block: bigint): Promise<boolean> =>
    (await transactionCount(rpc, signer.address, toQuantity(block))) > nonce
  const parse = (block: unknown): Transaction | undefined =>
    list(record(block).transactions)
      .filter((entry) => sameAddress(String(record(entry).from), signer.address))
      .map(parseTransaction)
      .find((transaction) => transaction.nonce === nonce)

  const head = await rpc.read({method: 'eth_blockNumber', parse: quantity})
  if (!(await isUsedAt(head))) return undefined
  for (let block = head; block > 0n && block > head - MAX_BLOCKS_BACK; block--) {
    if (await isUsedAt(block - 1n)) continue
    return rpc.read({method: 'eth_getBlockByNumber', params: [toQuantity(block), true], parse})
  }
  return undefined
}

/** Whether two transactions make the same call. */
export function isSameCall(a: Pick<Transaction, 'data' | 'to' | 'value'>, b: typeof a): boolean {
  return sameAddress(a.to, b.to) && a.value === b.value && a.data.toLowerCase() === b.data.toLowerCase()
}

/**
 * What became of a transaction, given the one that used its nonce. A wallet app that speeds one up keeps its gas
 * limit, in which parallel writes differ; one that cancels it sends nothing to the signer itself.
 */
export function fateOf(own: Transaction, winner: Transaction, signer: Transaction['to']): 'cancelled' | 'lost' | 'ran' {
  if (isSameCall(own, winner) && own.gas === winner.gas) return 'ran'
  return isSameCall(winner, {data: '0x', to: signer, value: 0n}) ? 'cancelled' : 'lost'
}
