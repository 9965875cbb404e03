import type {Address} from 'viem'
import type {Log} from '../../chain/replies.js'
import {sameAddress} from '../../values/address.js'
import {larger} from '../../values/amount.js'
import {transfersIn} from '../../write/report/changes.js'

/** How far the calls ever lower the wallet's balance of the chain's own coin. Some may spend what others brought in. */
export function deepestOutflow(logs: readonly Log[], wallet: Address): bigint {
  let [outflow, deepest] = [0n, 0n]
  for (const {amount, from, to} of transfersIn(logs).filter(({token}) => token === 'native')) {
    if (sameAddress(from, wallet)) outflow += amount
    if (sameAddress(to, wallet)) outflow -= amount
    deepest = larger(deepest, outflow)
  }
  return deepest
}
