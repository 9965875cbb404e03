import type {Scope} from '../account.js'
import type {Plan} from '../intent.js'
import {cannotFollow} from './previous.js'
import type {Planned} from './step.js'

function tokensOf({chain}: Scope, {gains = [], spends}: Plan): (string | undefined)[] {
  return [...gains, ...spends].map(({asset}) => asset.address[chain.id]?.toLowerCase())
}

/** Without a simulation a step is planned as if it ran alone, which must not change what it means. */
export function checkIndependent(scope: Scope, {intent, plan, usesPrevious}: Planned, earlier: Planned[]): void {
  if (usesPrevious) throw cannotFollow('It uses `previous`.')
  const isRelative = Object.values(intent.args).some((value) => typeof value === 'string' && /^max$|%$/.test(value))
  const own = tokensOf(scope, plan)
  // A plan that states no gains could pay the wallet anything.
  const touches = (other: Plan): boolean => !other.gains || tokensOf(scope, other).some((token) => own.includes(token))
  if (isRelative && earlier.some((step) => touches(step.plan)))
    throw cannotFollow('Its amount is a share of a balance.')
}
