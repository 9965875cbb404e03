import {isActionsError} from '../values/errors.js'
import {quantity, record, seconds, toQuantity} from './replies.js'
import {despiteLag, type Rpc} from './rpc.js'
import {TransportError} from './rpc-errors.js'

const HEAD_SAMPLES = 3
const FIRST_STRIDE = 8n

/** Some blocks, both ends included. */
export interface Range {
  from: bigint
  to: bigint
}

export function latestBlock(rpc: Rpc): Promise<bigint> {
  return rpc.read({method: 'eth_blockNumber', parse: quantity})
}

/** The highest of a few answers, since one URL may stand for several nodes. For before saying that something is absent. */
export async function newestBlock(rpc: Rpc): Promise<bigint> {
  const heads = await Promise.all(Array.from({length: HEAD_SAMPLES}, () => latestBlock(rpc)))
  return heads.reduce((a, b) => (a > b ? a : b))
}

/** An answer that must exist, such as a mined block's, from a node that may lag. */
export async function readMined<T>(
  rpc: Rpc,
  method: string,
  params: unknown[],
  parse: (result: unknown) => T,
): Promise<T> {
  const answer = await despiteLag(rpc, () =>
    rpc.read({method, params, parse: (result) => (result === null ? undefined : parse(result))}),
  )
  if (answer !== undefined) return answer
  throw new TransportError(
    'rpc_lagging',
    `The RPC has no answer to ${method} for ${String(params[0])}, which is mined.`,
    {
      delivered: true,
      hint: 'Try again, or use an RPC that keeps more history.',
    },
  )
}

/** A block's time, in seconds. */
export function timeOf(rpc: Rpc, block: bigint): Promise<bigint> {
  return readMined(rpc, 'eth_getBlockByNumber', [toQuantity(block), false], (result) =>
    seconds(record(result).timestamp),
  )
}

/**
 * Narrows down the first block of a range at which something holds that, once true, stays true, as it is at the range's
 * end. It strides back from the end and then halves, since many nodes keep only recent state. Where the RPC will not
 * answer, the range that is known so far comes back.
 */
export async function firstBlockWhere({from, to}: Range, holds: (block: bigint) => Promise<boolean>): Promise<Range> {
  for (let stride = FIRST_STRIDE; from < to; stride *= FIRST_STRIDE) {
    const middle = (from + to) / 2n
    const block = to - stride > middle ? to - stride : middle
    try {
      if (await holds(block)) to = block
      else from = block + 1n
    } catch (error) {
      if (!isActionsError(error) || error.reason === 'timeout' || error.code !== 'network') throw error
      break
    }
  }
  return {from, to}
}
