// A plain account's payment of ETH, and any transaction of its that fails, leaves no log. Its nonce shows how many.
import {hex, quantity, toQuantity} from '../chain/replies.js'
import {despiteLag, type Rpc} from '../chain/rpc.js'
import type {Wallet} from '../keys/wallet.js'
import {ZERO_ADDRESS} from '../values/address.js'

/** How many transactions an address had sent by the end of a block. Undefined where the RPC no longer knows. */
export function sentBy(rpc: Rpc, {address}: Wallet, block: bigint): Promise<number | undefined> {
  if (block < 0n) return Promise.resolve(0)
  const request = {method: 'eth_getTransactionCount', params: [address, toQuantity(block)], parse: quantity}
  return despiteLag(rpc, () => rpc.read(request)).then(Number, () => undefined)
}

/** A wallet that is known only by its address may be a plain account too. */
export async function isPlain(rpc: Rpc, wallet: Wallet): Promise<boolean> {
  if (wallet.account !== 'smart' || wallet.signer !== ZERO_ADDRESS) return wallet.account === 'eoa'
  const params = [wallet.address, 'latest']
  const [code, count] = await Promise.all([
    rpc.read({method: 'eth_getCode', params, parse: hex}),
    rpc.read({method: 'eth_getTransactionCount', params, parse: quantity}),
  ])
  return count > 0n && /^0x(ef0100|$)/i.test(code)
}

/** What to tell the reader of a plain account's history. Undefined `unseen`: it could not be counted. */
export function plainWarning(unseen: number | undefined): string {
  const why =
    'For a plain account, logs show neither payments of ETH nor transactions that failed or moved no configured token'
  if (unseen === undefined) return `${why}, and this RPC cannot tell whether there were any.`
  return unseen === 0
    ? `${why}. None that it sent is missing here.`
    : `${why}: ${unseen} that it sent ${unseen === 1 ? 'is' : 'are'} missing here.`
}
