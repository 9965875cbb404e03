import type {Address} from 'viem'
import {sameAddress} from '../../values/address.js'
import {assetChanges, isNativeEmitter, type Transfer, transfersIn, unwrapped} from '../../write/report/changes.js'
import type {AssetChange} from '../../write/result.js'
import {type Act, asWrite} from './acts.js'
import type {Reader} from './reader.js'

/** A transfer whose payer may not be known. */
export type Flow = Omit<Transfer, 'from'> & {from?: Address}

/** ETH that came to the wallet. An account that logs each payment to it needs no working out from the protocols. */
function coinIn(reader: Reader, act: Act): Flow[] {
  const {account, context, historians} = reader
  const {attached, isOwn, logs, sender, unlogged = 0n} = act
  const to = context.wallet.address
  const inferred: Flow = {amount: unlogged, from: isOwn ? undefined : sender, to, token: 'native'}
  const logged = account?.received?.(logs, to)
  if (logged) {
    const isLogged = logged.some(({amount, from}) => amount === attached?.amount && sameAddress(from, attached.from))
    return [...logged, ...(attached && !isLogged ? [attached] : []), inferred]
  }
  const write = asWrite(reader, act)
  const paid = isOwn ? [unwrapped(logs, to), ...historians.map((each) => each.nativePaid?.(write) ?? 0n)] : []
  return [...paid.map((amount): Flow => ({amount, to, token: 'native'})), ...(attached ? [attached] : []), inferred]
}

/** ETH that the wallet paid, or had a protocol pay. */
function coinOut(reader: Reader, act: Act): Flow[] {
  const from = reader.context.wallet.address
  const write = asWrite(reader, act.failed ? {...act, calls: []} : act)
  return [
    ...write.calls.map(({to, value}): Flow => ({amount: value, from, to, token: 'native'})),
    ...reader.historians
      .flatMap((each) => each.nativeSent?.(write) ?? [])
      .map((sent): Flow => ({...sent, token: 'native'})),
    ...(act.paid ?? []),
  ].filter(({to}) => !sameAddress(to, from))
}

/**
 * Every movement of a token or of ETH in an act, fees aside. Before EIP-7708 no log shows ETH moving, so that comes
 * from the calls and from the protocols' events.
 */
export function flowsOf(reader: Reader, act: Act): Flow[] {
  const logsCoin = act.logs.some(({address}) => isNativeEmitter(address))
  const coin = logsCoin ? [] : [...coinOut(reader, act), ...coinIn(reader, act)]
  // Anyone can log a transfer of nothing in a wallet's name.
  return [...transfersIn(act.logs), ...coin].filter(({amount}) => amount > 0n)
}

/** What the wallet gained or lost of each token, by the token in lower case. */
export function netOf({context}: Reader, flows: Flow[]): Map<string, bigint> {
  const {address} = context.wallet
  const changes = new Map<string, bigint>()
  for (const {amount, from, to, token} of flows) {
    const change = (sameAddress(to, address) ? amount : 0n) - (sameAddress(from, address) ? amount : 0n)
    changes.set(token, (changes.get(token) ?? 0n) + change)
  }
  return changes
}

export function assetChangesOf(reader: Reader, act: Act): AssetChange[] {
  return assetChanges(reader.context, reader.chain, netOf(reader, flowsOf(reader, act)))
}
