import type {Context} from '../../context.js'
import type {Historian, PastWrite} from '../../protocol/history.js'
import {installedProtocols} from '../../protocol/registry.js'
import {sameAddress} from '../../values/address.js'
import {totalValue} from '../../write/account.js'
import {assetChanges, isNativeEmitter, netChanges, unwrapped} from '../../write/report/changes.js'
import type {AssetChange} from '../../write/result.js'

/** Each installed protocol's reader of its own events. */
export async function loadHistorians({cli}: Context): Promise<Historian[]> {
  const parts = (await installedProtocols(cli)).flatMap(({history}) => history?.() ?? [])
  return (await Promise.all(parts)).map(({historian}) => historian)
}

/**
 * What a past write did to the wallet's balances, fees aside. Before EIP-7708 no log shows ETH moving,
 * so that comes from the calls and from the protocols' events.
 */
export function changesIn(context: Context, historians: Historian[], write: PastWrite): AssetChange[] {
  const {calls, chain, logs, wallet} = write
  const changes = netChanges(logs, wallet)
  if (!logs.some(({address}) => isNativeEmitter(address))) {
    const paid = historians.reduce((sum, historian) => sum + (historian.nativePaid?.(write) ?? 0n), 0n)
    const sent = totalValue(calls.filter(({to}) => !sameAddress(to, wallet)))
    changes.set('native', unwrapped(logs, wallet) + paid - sent)
  }
  return assetChanges(context, chain, changes)
}
