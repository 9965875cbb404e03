import {quantity} from '../../chain/replies.js'
import {sleep} from '../../session.js'
import type {Job} from '../account.js'
import {poll} from './delivery.js'

const SLACK_MS = 3000

/**
 * Waits a little for `latest` to reach a block. A receipt can come first, from a preconfirmation or a faster
 * node, and the next command would then plan on the state before this write. Never fails.
 */
export async function awaitVisible(job: Job, blockNumber: bigint): Promise<void> {
  const {chain, context, rpc} = job
  const done = new AbortController()
  const signal = AbortSignal.any([context.signal, done.signal])
  const check = async (): Promise<true | undefined> =>
    (await rpc.read({method: 'eth_blockNumber', parse: quantity})) >= blockNumber || undefined
  const isVisible = await Promise.race([
    check().then((seen) => seen ?? poll({...job, context: {...context, signal}}, check)),
    sleep(chain.settings.blockTimeMs + SLACK_MS, signal),
  ]).catch(() => false)
  done.abort()
  if (!isVisible) context.warn(`The RPC has not shown block ${blockNumber} yet, so the next read may miss this write.`)
}
