// An exit's steps come from the config, and the config need not know all that the wallet has. So `left` is not a list
// of the steps that failed. It is read from the state that the exit leaves, and from each protocol's own statement.
import {rightsOver} from '../../accounts/kind.js'
import type {Chain} from '../../chain/client.js'
import type {WalletContext} from '../../context.js'
import type {Statement, StatementEntry} from '../../protocol/accountant.js'
import {describeAmount} from '../../values/amount.js'
import {type ActionsError, toActionsError} from '../../values/errors.js'
import {assetsByToken} from '../../write/report/changes.js'
import type {Left} from '../left.js'
import {seeing} from './attempts.js'
import {moneyOf, waysOut} from './positions.js'
import {loadAccountants} from '../../protocol/registry.js'

const OUTSIDE = 'The config does not allow it. Add it with `actions config add`, and exit again.'
const UNVERIFIED = 'Only that contract vouches for it, and it may be bait. Add it to the config only if you know it.'
const UNEXPECTED = 'It was not there when the exit was planned, or its step did not end it. Exit again.'

export interface Remains {
  left: Left[]
  unchecked: string[]
}

function describe({amount, asset, kind, ledger, market}: StatementEntry): string {
  const worth = describeAmount(amount, asset)
  if (kind === 'holding') return `${worth} (${ledger}) in the wallet`
  return kind === 'loan' ? `${worth} of debt in ${market}` : `${worth} deposited in ${market}`
}

async function statementsOn(context: WalletContext, state: Chain): Promise<Statement[]> {
  const statements = (await loadAccountants(context.cli)).map(({accountant, protocol}) =>
    accountant.statement(context, state, context.wallet.address).catch((error: ActionsError): Statement => {
      const detail = `The account on ${protocol.title} could not be read: ${toActionsError(error).message}`
      return {check: {detail, status: 'unchecked'}, entries: []}
    }),
  )
  return (await Promise.all(statements)).filter((statement) => statement !== undefined)
}

/**
 * The positions that a state has, and the rights that others keep over the wallet. `obstacles` says why a position
 * could not be ended. Tokens in the wallet count only where the exit `empties` it.
 */
export async function readRemains(
  real: WalletContext,
  state: Chain,
  {empties, obstacles}: {empties: boolean; obstacles: Map<string, string>},
): Promise<Remains> {
  const context = seeing(real, state)
  const [ways, statements, rights] = await Promise.all([
    waysOut(context, state.id),
    statementsOn(context, state),
    rightsOver(real, state.id),
  ])
  const left = new Map<string, Left>()
  const add = (money: string, entry: Left): unknown => left.has(money) || left.set(money, entry)
  for (const way of ways) add(moneyOf(way), {what: way.what, why: obstacles.get(moneyOf(way)) ?? UNEXPECTED})
  const assets = assetsByToken(context, state)
  for (const entry of statements.flatMap(({entries}) => entries)) {
    const money = entry.ledger.toLowerCase()
    if (entry.kind !== 'holding' || (empties && !assets.has(money)))
      add(money, {what: describe(entry), why: entry.remedy ?? (entry.unverified ? UNVERIFIED : OUTSIDE)})
  }
  return {left: [...left.values(), ...rights], unchecked: statements.flatMap(({check}) => check.detail ?? [])}
}
