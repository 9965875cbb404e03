import type {Parties} from '../../write/result.js'
import type {Pair, Screen} from '../screen.js'

const ROLES: Record<NonNullable<Parties['role']>, string> = {
  agent: 'an agent',
  other: 'someone else',
  owner: 'an owner',
  signer: "the wallet's signer",
}

/** Each payment out of the wallet and into it, and who acted. */
export function partyPairs({actor, payments = [], received = [], role}: Partial<Parties>, screen: Screen): Pair[] {
  return [
    ...payments.map(({amountFormatted, symbol, to}): Pair => [
      'Paid',
      `${screen.amount(amountFormatted, symbol)} to ${to}`,
    ]),
    ...received.map(({amountFormatted, from, symbol}): Pair => [
      'Got',
      screen.amount(amountFormatted, symbol) + (from ? ` from ${from}` : ''),
    ]),
    ['By', actor && (role ? `${actor}, ${ROLES[role]}` : actor)],
  ]
}
