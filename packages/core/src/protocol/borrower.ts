import type {Address} from 'viem'
import type {Call, Explanation, Revert} from '../chain/call.js'
import type {Chain} from '../chain/client.js'
import type {Log} from '../chain/replies.js'
import type {AllowedBorrowMarket} from '../config/allowed.js'
import type {Context} from '../context.js'
import type {BorrowMarketState, BorrowRequest} from './borrow.js'
import type {Exposure} from './health.js'
import type {LoggedWrite} from './lend.js'

/** A position as the chain has it. */
export interface Standing {
  /** In the token that the market holds. */
  collateralShares: bigint
  /** The same, in the collateral asset. */
  collateralAmount: bigint
  borrowAmount: bigint
  /** Absent while the oracle gives no price, which must not stop a repayment. */
  exposure?: Exposure
  /** For collateral that is held and does not count: the calls that make it count, and the exposure after them. */
  dormant?: {calls: Call[]; exposure: Exposure}
  /** Calls that must follow a deposit for it to count. */
  afterDeposit?: Call[]
  /** Why the protocol would lend this account nothing, or not count a deposit, whatever the amount. */
  refusals?: {borrow?: Explanation; deposit?: Explanation}
  /** What the protocol can pay out now, of each side's token. */
  liquidity?: {collateral?: bigint; debt?: bigint}
  /** Where the account has another than the market's. */
  liquidationBonus?: number
  /** The account's efficiency mode, where the protocol has them. 0 is none. */
  mode?: number
}

/** The tokens that record a position, where there are any, and what its collateral earns. */
export interface Ledger {
  collateralToken?: Address
  debtToken?: Address
  collateralApy?: number
}

/** A change of efficiency mode, and the position that it would leave. */
export interface ModeChange {
  calls: Call[]
  after: Standing
}

/** What a write does. One that `adds` deposits and borrows; any other repays and withdraws. */
export interface Change {
  adds: boolean
  /** In the borrow asset. */
  debt?: 'max' | bigint
  /** In the collateral asset. */
  collateral?: 'max' | bigint
}

/** A protocol's borrowing. Only its last three members are the built-in engine's: the rest hold for any engine. */
export interface Borrower {
  /** Fails if the chain contradicts the market's config, or the protocol would refuse `change` at any size. */
  check(chain: Chain, market: AllowedBorrowMarket, change?: Change): Promise<void>
  readStanding(chain: Chain, market: AllowedBorrowMarket, owner: Address): Promise<Standing>
  /** The vault whose shares are the collateral, where that is not the collateral asset itself. */
  collateralVault(market: AllowedBorrowMarket): Address | undefined
  /** What a write moved, by the protocol's events. */
  amountsMoved(market: AllowedBorrowMarket, change: Change, logs: Log[]): {debt?: bigint; collateralShares?: bigint}
  /** How the logs of any write changed `owner`'s position: negative where it shrank. */
  positionMoved?(market: AllowedBorrowMarket, write: LoggedWrite): {debt: bigint; collateralShares: bigint}
  nativeChange?(market: AllowedBorrowMarket, owner: Address, logs: Log[]): bigint | undefined
  explain(revert: Revert, change: Change): Explanation | undefined
  /** Tells a portfolio which positions are the same money. */
  ledger?(chain: Chain, market: AllowedBorrowMarket): Promise<Ledger>
  /**
   * Text that changes whenever a write changes the position, and never with interest. Its reads start at once, so
   * that they share a block with others. Without it, two runs of `borrow protect` on two machines could both act.
   */
  revision?(chain: Chain, market: AllowedBorrowMarket, owner: Address, ledger: Ledger): Promise<string>
  /** Warnings about a market that a borrower should see before using it. */
  cautions?(chain: Chain, market: AllowedBorrowMarket): Promise<string[]>
  /** Plans a change of the account's efficiency mode: a set of related assets with ratios of its own. 0 is none. */
  setMode?(chain: Chain, market: AllowedBorrowMarket, owner: Address, mode: number): Promise<ModeChange>
  getMarket(chain: Chain, market: AllowedBorrowMarket): Promise<BorrowMarketState>
  /** Each list of calls is empty when the request leaves that side alone. */
  collateralCalls(chain: Chain, request: BorrowRequest): Promise<Call[]>
  debtCalls(chain: Chain, request: BorrowRequest, context: Context): Promise<Call[]>
}
