import type {Address} from 'viem'
import type {Chain} from '../chain/client.js'
import type {WalletContext} from '../context.js'
import {driverOf} from './kind.js'
import {isKeyUsed} from './smart/history.js'

/** The other smart wallets that act for an account of a plugin's kind, and have used this nonce key. */
export async function peersThatUsed(context: WalletContext, chain: Chain, key: bigint): Promise<Address[]> {
  const senders = (await (await driverOf(context)).senders?.(context, chain)) ?? []
  const peers = [...new Set(senders)].filter((address) => address !== context.wallet.sender?.address)
  const used = await Promise.all(peers.map((address) => isKeyUsed(chain, address, key)))
  return peers.filter((_, index) => used[index])
}
