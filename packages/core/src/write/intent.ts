import type {Address} from 'viem'
import type {Asset} from '../values/asset.js'
import type {ActionsError} from '../values/errors.js'
import type {Call, Explanation, Revert} from '../chain/call.js'
import type {Chain} from '../chain/client.js'
import type {Log} from '../chain/replies.js'
import type {AssetChange, WriteStatus} from './result.js'

export interface Spend {
  asset: Asset
  /** The most that can leave the wallet. The policy limits this. */
  amount: bigint
  /** What the wallet must hold, where that is less than `amount`. */
  minimum?: bigint
}

/** What somebody must receive. A write whose simulation shows less is not sent, and its receipt is checked too. */
export interface Gain {
  /** It need not be in the config: a vault's shares are an asset too. */
  asset: Asset
  /** The wallet, unless this names another. */
  owner?: Address
  /** The least that arrives, whatever happens before the block. A later step counts on this and no more. */
  minimum: bigint
  /** What should arrive. With this, balances are read after the receipt too, and a token that pays less than its events say gets a warning. */
  expected?: bigint
  /** For shares: what `minimum` is worth, which is what `previous` means in the next step. */
  worth?: {asset: Asset; amount: bigint}
}

/** A loan that a write takes or repays. */
export interface DebtChange {
  asset: Asset
  /** Negative for a repayment. */
  amount: bigint
  /** All that the wallet then owes in this asset on this chain, which `policy.maxBorrow` limits. */
  after: bigint
}

/** What a write will do. A smart wallet runs its calls as one atomic operation. */
export interface Plan {
  calls: Call[]
  spends: Spend[]
  gains?: Gain[]
  debtChange?: DebtChange
  /** The plan has read that the wallet has no loan which these calls could touch, so no health need be read. */
  debtFree?: boolean
  /** Runs only for a step, once all the steps are planned. `chain` reads the state that they leave. Throws to refuse. */
  checkEnd?(chain: Chain): Promise<void>
  /** Whoever ends up with funds, other than the wallet. */
  recipients?: Address[]
  /** A fraction. */
  priceImpact?: number
  /** The caller wrote the calls, so `spends` and `recipients` are not the whole story. */
  raw?: boolean
  changesSigners?: boolean
  /** Checks that run beside the simulation. The policy and the evidence then hold the plan that this returns. */
  review?(): Promise<Plan>
}

export interface Outcome<P extends Plan = Plan> {
  status: WriteStatus
  /** Absent on a replay, which plans nothing. */
  plan?: P
  /** This operation's own logs, simulated unless confirmed. Empty where the RPC cannot simulate. */
  logs: Log[]
  assetChanges: AssetChange[]
  /** How far a balance was seen to rise, whatever the token's events say. Undefined where nothing shows it. */
  received?(gain: Pick<Gain, 'asset' | 'owner'>): bigint | undefined
  /** The receipt's block, once confirmed. */
  blockNumber?: bigint
  /** Reads at the receipt's block when confirmed; otherwise at the latest, without the write. */
  chain: Chain
}

/** How a write is being planned. */
export interface Planning {
  /** As one of several steps: leave to the plan's `checkEnd` whatever a later step could put right, such as health. */
  asStep?: boolean
}

/** A block to build on, and the time of the simulated one. */
export interface Moment {
  block: bigint
  time: bigint
}

/** A write as a command describes it. */
export interface Intent<Fields, P extends Plan = Plan> {
  /** The verb, in camelCase. */
  action: string
  chainId: number
  /** What was asked for, resolved. An idempotency key is refused when it comes again with other values. */
  args: Record<string, unknown>
  /** Used where the caller gave no key. Two processes that derive the same one cannot both run. */
  idempotencyKey?: string
  /** For a plain account: the nonce that the first call must have, read before the state that the plan rests on. */
  nonce?: number
  plan(planning?: Planning): P | Promise<P>
  /** For a plan that rests on a simulation: when that ran. The write is never simulated at an earlier time. */
  plannedAt?(): Moment | undefined
  /** The command's own result fields. On a replay it has only the logs and the chain to go by. */
  report(outcome: Outcome<P>): Fields | Promise<Fields>
  /**
   * The wallet's net change in the chain's own coin, fees aside. A receipt does not show ETH that a
   * contract pays out, so a write that receives any must work it out from the protocol's events.
   */
  nativeChange?(logs: Log[]): bigint | undefined
  /** A better hint than the usual, for a wallet that lacks `short` of an asset that the plan spends. */
  whenShort?(asset: Asset, short: bigint): Promise<string | undefined> | string | undefined
  /** Runs before a replay is reported, with the block that the write ran in. Must not fail. */
  replaying?(blockNumber: bigint): Promise<void>
  /** Adds to a refusal what only the intent knows, such as whose call `details.callIndex` is. */
  blame?(error: ActionsError): ActionsError
  /** Names a protocol's own revert. */
  explain?(revert: Revert): Explanation | undefined
}
