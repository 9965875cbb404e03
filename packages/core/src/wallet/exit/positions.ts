import {askPlugins} from '../../session.js'
import type {WayOut} from '../../write/steps/exit-hook.js'
import type {Attempts} from './attempts.js'
import type {Left} from './fields.js'

const ORDER: WayOut['kind'][] = ['debt', 'collateral', 'deposit']
/** Repaying frees collateral that repays more, in ever smaller turns. */
const MAX_PARTS = 12

async function waysOut({context, sequence}: Attempts): Promise<WayOut[]> {
  const options = {actions: context, chainId: sequence.scope.chain.id}
  const ways = (await askPlugins<WayOut[]>(context.cli, 'actions:exit', options)).flat()
  return ways.sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind))
}

/**
 * Ends every position that can be ended. One may free another, as a deposit repays a loan and the loan frees its
 * collateral, so they are tried until nothing changes. Only then is a part of one taken, and all are tried again.
 */
export async function leavePositions(attempts: Attempts): Promise<Left[]> {
  const ended = new Set<string>()
  for (let parts = 0; ;) {
    const ways = await waysOut(attempts)
    const before = attempts.sequence
    const left = new Map<string, Left>()
    for (const {all, record, what} of ways) {
      const key = all.join(' ')
      // Bounds the loop, should a plugin's step not do what it says.
      const repeats = ended.has(key + what)
      const why = repeats ? 'Its step ran, and did not end it.' : await attempts.attempt(all)
      const money = record?.toLowerCase() ?? key
      if (!why) ended.add(key + what)
      else if (!left.has(money)) left.set(money, {what, why})
    }
    if (attempts.sequence !== before) continue

    // What a part takes was worked out for this state, so only one is taken from it. Funds come out before they repay.
    for (const {part} of parts++ < MAX_PARTS ? ways.toReversed() : []) {
      if (part && !(await attempts.attempt(part))) break
    }
    if (attempts.sequence === before) return [...left.values()]
  }
}
