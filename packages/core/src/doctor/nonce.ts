import {ownOperation} from '../accounts/smart/direct.js'
import type {Chain} from '../chain/client.js'
import type {Context} from '../context.js'
import type {Wallet} from '../keys/wallet.js'
import {isOutbid, nodeGasPrice} from '../write/send/gas-price.js'
import {recall} from '../write/send/outbox.js'
import {countsOf, waitingIn} from '../write/send/pool.js'
import {outsideCure} from '../write/send/queue.js'
import {parseTransaction} from '../write/send/transaction.js'
import {type Check, flag} from './check.js'

/** Reports a transaction that holds up the signer's later ones. Says nothing while none waits. */
export async function checkNonce(context: Context, chain: Chain, wallet: Wallet): Promise<Check[]> {
  const {signer} = wallet
  if (wallet.account === 'smart' && chain.settings.bundler) return []
  const {rpc} = await chain.connection()
  const counts = await countsOf(rpc, signer)
  if (counts.pending === counts.mined) return []

  const noted = recall({chain, context, signer: {address: signer}}, counts.mined, parseTransaction)
  const [market, waiting] = await Promise.all([nodeGasPrice(rpc), waitingIn(rpc, signer, counts, noted)])
  const stuck = waiting.find((transaction) => isOutbid(transaction, market))
  if (stuck) {
    const isOurs = wallet.account === 'smart' && ownOperation(stuck, wallet.address) !== undefined
    const message = `Nonce ${stuck.nonce} of ${signer} is stuck: ${stuck.hash} offers less than blocks now ask.`
    const fix = isOurs
      ? 'Repeat that write with its --idempotency-key, or make any other write: either sends it again at a higher fee.'
      : outsideCure(stuck.nonce)
    return [flag('nonce', isOurs ? 'warn' : 'fail', {reason: 'stuck_transaction', message, fix})]
  }
  if (waiting[0]?.nonce === counts.mined) return []
  const message = `Nonce ${counts.mined} of ${signer} is not mined yet and may be stuck. This RPC does not show its fee.`
  const fix = `If it stays, later writes wait behind it. ${outsideCure(counts.mined)}`
  return [flag('nonce', 'warn', {reason: 'waiting_transaction', message, fix})]
}
