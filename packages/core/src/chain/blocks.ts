import {quantity} from './replies.js'
import {despiteLag, type Rpc} from './rpc.js'
import {TransportError} from './rpc-errors.js'
import {larger} from '../values/amount.js'

const HEAD_SAMPLES = 3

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
  return heads.reduce(larger)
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
