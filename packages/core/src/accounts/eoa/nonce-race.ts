import type {Hex} from 'viem'
import {hex, list, quantity, record, toQuantity} from '../../chain/replies.js'
import type {Job} from '../../write/account.js'
import {fetchReceipt, type Signed, transactionCount} from '../../write/send/transaction.js'

const MAX_BLOCKS_BACK = 64n

/**
 * Whether this transaction is the one that used its nonce; undefined until the RPC shows which did.
 * A missing receipt proves nothing, as receipts lag. Only the block that used the nonce does.
 */
export async function wonItsNonce({rpc, signer}: Job, {hash, nonce}: Signed): Promise<boolean | undefined> {
  if (await fetchReceipt(rpc, hash)) return true
  const isUsedAt = async (block: bigint): Promise<boolean> =>
    (await transactionCount(rpc, signer.address, toQuantity(block))) > nonce
  const parse = (block: unknown): Hex[] => list(record(block).transactions).map(hex)

  const head = await rpc.read({method: 'eth_blockNumber', parse: quantity})
  if (!(await isUsedAt(head))) return undefined
  for (let block = head; block > 0n && block > head - MAX_BLOCKS_BACK; block--) {
    if (await isUsedAt(block - 1n)) continue
    return (await rpc.read({method: 'eth_getBlockByNumber', params: [toQuantity(block), false], parse})).includes(hash)
  }
  return undefined
}
