import type {Address, Hex} from 'viem'
import type {Chain} from '../chain/client.js'
import {list, log, type Log} from '../chain/replies.js'
import {sleep} from '../session.js'
import {isActionsError} from '../values/errors.js'

/** A node with no index of logs would search for minutes, and the caller can do without them. */
const PATIENCE_MS = 3000

/**
 * Every log that the chain has ever had with these topics. It finds what a contract records for an account but
 * cannot list, such as allowances. It asks once, and gives undefined where the RPC will not search the whole chain.
 * @example
 * const approvals = await everLogged(chain, {topics: [APPROVAL, pad(owner)]})
 */
export async function everLogged(
  chain: Chain,
  filter: {address?: Address | Address[]; topics: (Hex | Hex[] | null)[]},
): Promise<Log[] | undefined> {
  const {rpc} = await chain.connection()
  const params = [{...filter, fromBlock: '0x0', toBlock: 'latest'}]
  const answered = new AbortController()
  try {
    return await Promise.race([
      rpc.read({method: 'eth_getLogs', params, parse: (result) => list(result).map(log), rounds: 1}),
      sleep(PATIENCE_MS, answered.signal).then(() => undefined),
    ])
  } catch (error) {
    if (isActionsError(error) && error.code === 'network' && !rpc.signal.aborted) return undefined
    throw error
  } finally {
    answered.abort()
  }
}
