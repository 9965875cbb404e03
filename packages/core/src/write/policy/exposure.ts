import type {Address} from 'viem'
import {sameAddress} from '../../values/address.js'
import {larger} from '../../values/amount.js'
import type {Log} from '../../chain/replies.js'
import {paymentIn} from '../evidence/claims.js'
import {transfersIn} from '../report/changes.js'
import {type Allowance, allowancesInCalls, allowancesInLogs} from './allowances.js'
import type {Call} from '../../chain/call.js'

type Movement = Pick<Allowance, 'amount' | 'token'>

function total(movements: Movement[], token: string): bigint {
  return movements.reduce((sum, movement) => (movement.token === token ? sum + movement.amount : sum), 0n)
}

/** Some tokens announce what is left of an allowance each time that it is drawn on. */
function largestPerSpender(allowances: Allowance[]): Allowance[] {
  const ascending = allowances.toSorted((a, b) => Number(a.amount - b.amount))
  return [...new Map(ascending.map((allowance) => [allowance.token + allowance.spender, allowance])).values()]
}

/**
 * The most that raw calls pay out or put up for taking, by token in lower case. Nothing that comes in is
 * subtracted, or a batch could withdraw a position and pay it all out. An approval that is drawn on counts once.
 */
export function exposure(calls: readonly Call[], logs: readonly Log[], owner: Address): Map<string, bigint> {
  const sent = transfersIn(logs).filter(({from, to}) => sameAddress(from, owner) && !sameAddress(to, owner))
  const paid = calls
    .flatMap((call) => paymentIn(call) ?? [])
    .map(({amount, token}) => ({amount, token: token.toLowerCase()}))
  const declared = allowancesInCalls(calls)
  const announced = largestPerSpender(allowancesInLogs(logs, owner))
  return new Map(
    [...sent, ...declared, ...announced].map(({token}) => {
      const allowed = larger(total(declared, token), total(announced, token))
      return [token, larger(total(sent, token), total(paid, token) + allowed)]
    }),
  )
}
