import type {Hex} from 'viem'
import {quantity, type Receipt} from '../../chain/replies.js'
import type {Rpc} from '../../chain/rpc.js'
import {sleep} from '../../session.js'
import type {Job} from '../account.js'
import {poll} from './delivery.js'
import {fetchReceipt} from './transaction.js'

const SLACK_MS = 3000
// Later polls wait for a block, beside which one more round trip is little.
const EAGER_ROUNDS = 2

/** The head that an RPC showed beside its latest receipt. */
const heads = new WeakMap<Rpc, Promise<bigint | undefined>>()

function readHead(rpc: Rpc): Promise<bigint> {
  return rpc.read({method: 'eth_blockNumber', parse: quantity})
}

/** Asks for a receipt, and at first for the head beside it, which saves `awaitVisible` its round trip. */
export function pollReceipt(rpc: Rpc, hash: Hex, round: number): Promise<Receipt | undefined> {
  const receipt = fetchReceipt(rpc, hash)
  if (round < EAGER_ROUNDS)
    heads.set(
      rpc,
      readHead(rpc).catch(() => undefined),
    )
  return receipt
}

/**
 * Waits a little for `latest` to reach a block. A receipt can come first, from a preconfirmation or a faster
 * node, and the next command would then plan on the state before this write. Never fails.
 */
export async function awaitVisible(job: Job, blockNumber: bigint): Promise<void> {
  const {chain, context, rpc} = job
  const done = new AbortController()
  const signal = AbortSignal.any([context.signal, done.signal])
  const check = async (): Promise<true | undefined> => (await readHead(rpc)) >= blockNumber || undefined
  const first = async (): Promise<true | undefined> => ((await heads.get(rpc)) ?? -1n) >= blockNumber || check()
  const isVisible = await Promise.race([
    first().then((seen) => seen ?? poll({...job, context: {...context, signal}}, check)),
    sleep(chain.settings.blockTimeMs + SLACK_MS, signal),
  ]).catch(() => false)
  done.abort()
  if (!isVisible) context.warn(`The RPC has not shown block ${blockNumber} yet, so the next read may miss this write.`)
}
