import type {Address} from 'viem'
import type {Configurable} from '../config/sections.js'
import type {Accountant} from './accountant.js'
import type {Borrower} from './borrower.js'
import type {Granter} from './grant.js'
import type {Historian} from './history.js'
import type {Lender} from './lend.js'
import type {Oracle} from './oracle.js'
import type {Setup} from './setup.js'
import type {Venue} from './swap.js'

/** A part's code loads only when a command needs it: `() => import('./lend.js')`. */
type Part<Exports> = () => Promise<Exports>

/** All that is particular to one protocol. Commands, limits, ranking and reporting are shared. */
export interface Protocol extends Configurable {
  /** What a sentence calls it. */
  title: string
  /** Its contracts by chain id, and then by the name under which a chain's `contracts` overrides each. */
  deployments?: Partial<Record<number, Partial<Record<string, Address>>>>
  /** A view, such as `factory`, with which a pool or a token that it made names one of those contracts. */
  parentView?: string
  lend?: Part<{lender: Lender}>
  borrow?: Part<{borrower: Borrower}>
  swap?: Part<{venue: Venue}>
  setup?: Part<{setup: Setup}>
  /** Names past writes for `wallet history`. */
  history?: Part<{historian: Historian}>
  /** The calls that an owner may let an agent make. Without it, the protocol cannot be granted. */
  grant?: Part<{granter: Granter}>
  /** What the protocol itself records of an account, against which the portfolio, `exit` and `revoke` are checked. */
  account?: Part<{accountant: Accountant}>
  oracle?: Part<{oracle: Oracle}>
}

/**
 * The `actions:protocols` hook. It runs whenever a config file is read, so it should load little. Where several plugins
 * bundle the same protocols, `isFirst` is true for the first that asks under a name, and the others need load nothing.
 * @example
 * const hook: ProtocolsHook = async () => [{name: 'savings', title: 'Savings', config: {lend: {}}, lend: () => import('./lend.js')}]
 */
export type ProtocolsHook = (options: {isFirst(name: string): boolean}) => Promise<Protocol[]>
