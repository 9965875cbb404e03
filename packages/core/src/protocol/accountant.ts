import type {Address, Hex} from 'viem'
import type {Chain} from '../chain/client.js'
import type {Log} from '../chain/replies.js'
import type {Context} from '../context.js'
import type {Asset} from '../values/asset.js'
import type {LoggedWrite} from './lend.js'
import type {UsdPrice} from './oracle.js'

/** Something that an account has or owes. A `holding` is a token that the protocol lists, in the wallet itself. */
export interface StatementEntry {
  kind: 'deposit' | 'holding' | 'loan'
  /** The token that records it, or else text that names it. Two entries with one ledger are the same money. */
  ledger: string
  asset: Asset
  amount: bigint
  /** What a sentence calls the market of a deposit or a loan. */
  market?: string
  apy?: number
  /** Whether the protocol counts a deposit as collateral now. */
  collateral?: boolean
  healthFactor?: null | number
  /** The protocol's own price, for an asset that the config gives none. */
  price?: UsdPrice
  /** How to take it out, where no command could whatever the config said. */
  remedy?: string
  /** Only a contract that the config does not name vouches for the amount, so no total may count it. */
  unverified?: boolean
}

/** How a statement's entries compare with the totals that the protocol keeps for the account. */
export interface StatementCheck {
  status: 'agrees' | 'differs' | 'unchecked'
  /** A sentence that says how far they differ, or why they cannot be compared. */
  detail?: string
  /** The protocol's own totals, as decimal text. */
  collateralUsd?: string
  debtUsd?: string
}

/** An account as a protocol has it. It may leave out what the config's allowed markets already show. */
export interface Statement {
  entries: StatementEntry[]
  check: StatementCheck
}

/** A right over an account's funds that a contract records for each spender, such as a token's allowances. */
export interface Power {
  /** `credit` lets a spender borrow on the account's collateral, and `authorization` lets it manage every position. */
  kind: 'allowance' | 'authorization' | 'credit' | 'permit2'
  /** What the right is over. */
  token: Address
  symbol: string
  decimals: number
  /** The contract that records it. */
  contract: Address
  /** The topics of the logs by which that contract announces that the account gave the right. */
  topics: (Hex | Hex[] | null)[]
  /** Who got the right, by one of those logs. Undefined if the log is about another right. */
  spenderIn(log: Log): Address | undefined
  /** How much a spender may take, and until when. Undefined where the contract gives no answer. */
  read(chain: Chain, spender: Address): Promise<{amount: bigint; expiresAt?: number} | undefined>
  /** Calls to `contract` that each should end a spender's right to `amount`, the usual one first. */
  revocations(spender: Address, amount: bigint): Hex[]
}

/** Collateral and debt that share one health factor. */
export interface LoanAccount {
  /** The market's name, or the protocol's where health covers the whole account. */
  market: string
  /** Null without debt. */
  healthFactor(chain: Chain): Promise<null | number>
}

/** What a protocol itself records of an account. The config says what we may do, and not what the account has. */
export interface Accountant {
  /** Undefined where the protocol is not on the chain. */
  statement(context: Context, chain: Chain, owner: Address): Promise<Statement | undefined>
  /** The tokens that the protocol lists or issues, and the rights over an account that are not allowances of them. */
  approvable?(context: Context, chain: Chain, owner: Address): Promise<{tokens: Asset[]; powers: Power[]}>
  /** The loans whose health a write may have moved. It goes by the logs alone, so that other writes read nothing. */
  loansTouched?(write: LoggedWrite): LoanAccount[]
}
