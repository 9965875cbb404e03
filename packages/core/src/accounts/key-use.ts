import type {Chain} from '../chain/client.js'
import {senderOf, type Wallet} from '../keys/wallet.js'

/** Whether a write with this idempotency key has run for the wallet. */
export async function keyHasRun(chain: Chain, wallet: Wallet, key: string): Promise<boolean> {
  const [{isKeyUsed}, {nonceKey}] = await Promise.all([import('./smart/history.js'), import('./smart/operation.js')])
  return isKeyUsed(chain, senderOf(wallet).address, nonceKey(key))
}
