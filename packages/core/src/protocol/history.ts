import type {Address} from 'viem'
import type {Call} from '../chain/call.js'
import type {Chain} from '../chain/client.js'
import type {Log} from '../chain/replies.js'
import type {ActionsConfig} from '../config/types.js'
import type {Asset} from '../values/asset.js'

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

/** A balance, or a change of one. */
export interface Quantity {
  /** What a person counts, with interest. */
  amount: bigint
  /** What the contract stores, such as shares of a debt. Only a transaction changes it. */
  units: bigint
  /** By how many units the contract's own rounding can differ from a change that was worked out from events. */
  rounding?: bigint
}

/** A deposit, collateral or a debt that a wallet can have. History checks that its events add up to its balance. */
export interface Position {
  market: string
  kind: 'collateral' | 'debt' | 'shares'
  /** What its amounts count. */
  asset: Pick<Asset['metadata'], 'decimals' | 'symbol'>
  /** The contract that logs its changes, with the wallet as an indexed argument. */
  contract: Address
  /** All of its reads start at once, so that they share a request. It is zero before the contract was deployed. */
  read(chain: Chain): Promise<Quantity>
  /** How some logs changed it, whoever acted. `logs` are the contract's own. */
  movedBy(logs: Log[]): Quantity
}

/** Reads a protocol's events for `wallet history`. It believes only contracts that it knows. */
export interface Historian {
  /** What one of the logs shows the wallet doing, if anything. For a loan that was liquidated, the command is `liquidated`. */
  deedOf(log: Log, write: PastWrite): Deed | undefined
  /** The ETH that the protocol paid the wallet, which no log of a token shows. */
  nativePaid?(write: PastWrite): bigint
  /** The ETH that the wallet had the protocol pay to others. */
  nativeSent?(write: PastWrite): {to: Address; amount: bigint}[]
  /** The tokens that the protocol lists, which history follows though the config lacks them. */
  assets?(owner: Pick<PastWrite, 'chain' | 'config' | 'wallet'>): Promise<Asset[]>
  /** The wallet's positions in the configured markets. A vault whose shares are a plain token need not be listed. */
  positions?(owner: Pick<PastWrite, 'chain' | 'config' | 'wallet'>): Promise<Position[]>
}
