import type {Address} from 'viem'
import type {Chain} from '../../chain/client.js'
import type {Log} from '../../chain/replies.js'
import type {Context} from '../../context.js'
import {askPlugins} from '../../session.js'
import {toActionsError} from '../../values/errors.js'
import type {PositionChange} from '../result.js'
import {assetsByToken, isNativeEmitter} from './changes.js'

/**
 * The `actions:position-changes` hook: what some logs show of `owner`'s positions in the plugin's markets.
 * @example
 * const hook: PositionChangesHook = async ({logs, owner}) => transfersIn(logs).flatMap((move) => changeOf(move, owner))
 */
export type PositionChangesHook = (options: {
  /** Not `context`, which oclif takes for its own. */
  actions: Context
  chain: Chain
  owner: Address
  logs: Log[]
  /** The `market` among the write's own args, where it has one. */
  market?: string
}) => Promise<PositionChange[]>

/** Whether only the chain's own assets logged anything. No plugin need be loaded to report such a write. */
export function isPlainPayment(context: Context, chain: Chain, logs: Log[]): boolean {
  const assets = assetsByToken(context, chain)
  return logs.every(({address}) => assets.has(address.toLowerCase()) || isNativeEmitter(address))
}

/** Never fails, since the funds may have moved: a plugin's failure is a warning. */
export async function positionChanges(
  context: Context,
  chain: Chain,
  owner: Address,
  logs: Log[],
  market?: string,
): Promise<PositionChange[]> {
  if (isPlainPayment(context, chain, logs)) return []
  try {
    const options = {actions: context, chain, logs, market, owner}
    return (await askPlugins<PositionChange[]>(context.cli, 'actions:position-changes', options)).flat()
  } catch (error) {
    context.warn(`positionChanges is empty: ${toActionsError(error).message}`)
    return []
  }
}
