import type {WalletContext} from '../../context.js'
import {askPlugins} from '../../session.js'
import type {WayOut} from '../../write/steps/exit-hook.js'
import type {Attempts} from './attempts.js'

const ORDER: WayOut['kind'][] = ['debt', 'collateral', 'deposit']
/** Repaying frees collateral that repays more, in ever smaller turns. */
const MAX_PARTS = 12

/** The open positions in the config's markets, in the order in which to try them. */
export async function waysOut(context: WalletContext, chainId: number): Promise<WayOut[]> {
  const ways = (await askPlugins<WayOut[]>(context.cli, 'actions:exit', {actions: context, chainId})).flat()
  return ways.sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind))
}

/** The same for two ways out of the same money. */
export function moneyOf({all, record}: WayOut): string {
  return record?.toLowerCase() ?? all.join(' ')
}

/**
 * Ends every position that can be ended. One may free another, as a deposit repays a loan and the loan frees its
 * collateral, so they are tried until nothing changes. Only then is a part of one taken, and all are tried again.
 * Returns why each of the others cannot be ended, by `moneyOf`.
 */
export async function leavePositions(attempts: Attempts): Promise<Map<string, string>> {
  const ended = new Set<string>()
  for (let parts = 0; ;) {
    const before = attempts.sequence
    const ways = await waysOut(attempts.context, before.state.id)
    const obstacles = new Map<string, string>()
    for (const way of ways) {
      const key = way.all.join(' ') + way.what
      // Bounds the loop, should a plugin's step not do what it says.
      const why = ended.has(key) ? 'Its step ran, and did not end it.' : await attempts.attempt(way.all)
      if (!why) ended.add(key)
      else if (!obstacles.has(moneyOf(way))) obstacles.set(moneyOf(way), why)
    }
    if (attempts.sequence !== before) continue

    // What a part takes was worked out for this state, so only one is taken from it. Funds come out before they repay.
    for (const {part} of parts++ < MAX_PARTS ? ways.toReversed() : []) {
      if (part && !(await attempts.attempt(part))) break
    }
    if (attempts.sequence === before) return obstacles
  }
}
