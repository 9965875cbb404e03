import type {Address} from 'viem'
import type {Call, Explanation, Revert} from '../chain/call.js'
import type {Chain} from '../chain/client.js'
import type {Log} from '../chain/replies.js'
import type {AllowedBorrowMarket} from '../config/allowed.js'
import type {Context} from '../context.js'
import type {BorrowMarketState, BorrowRequest} from './borrow.js'
import type {Exposure} from './health.js'

/** A position as the chain has it. */
export interface Standing {
  /** In the token that the market holds. */
  collateralShares: bigint
  /** The same, in the collateral asset. */
  collateralAmount: bigint
  borrowAmount: bigint
  /** Absent while the oracle gives no price, which must not stop a repayment. */
  exposure?: Exposure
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
  nativeChange?(market: AllowedBorrowMarket, owner: Address, logs: Log[]): bigint | undefined
  explain(revert: Revert, change: Change): Explanation | undefined
  getMarket(chain: Chain, market: AllowedBorrowMarket): Promise<BorrowMarketState>
  /** Each list of calls is empty when the request leaves that side alone. */
  collateralCalls(chain: Chain, request: BorrowRequest): Promise<Call[]>
  debtCalls(chain: Chain, request: BorrowRequest, context: Context): Promise<Call[]>
}
