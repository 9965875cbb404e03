import type {Address} from 'viem'
import type {Call} from '../chain/call.js'
import type {Chain} from '../chain/client.js'
import type {Log} from '../chain/replies.js'
import type {ActionsConfig} from '../config/types.js'

/** The command that made a write, or a step of one. */
export interface Deed {
  /** Its words after `wallet`, such as `lend open`. */
  command: string
  /** The configured market's name. */
  market?: string
}

/** A past write: its own logs, and whose it was. */
export interface PastWrite {
  logs: Log[]
  /** The calls that the wallet made. Empty where they are not known. */
  calls: readonly Omit<Call, 'description'>[]
  wallet: Address
  chain: Chain
  config: ActionsConfig
}

/** Reads a protocol's events for `wallet history`. It makes no request, and believes only contracts that it knows. */
export interface Historian {
  /** What one of the write's logs shows the wallet doing, if anything. */
  deedOf(log: Log, write: PastWrite): Deed | undefined
  /** The ETH that the protocol paid the wallet, which no log of a token shows. */
  nativePaid?(write: PastWrite): bigint
}
