import type {Address} from 'viem'
import type {Log} from '../chain/replies.js'
import type {Context, WalletContext} from '../context.js'
import {assetShape} from '../values/asset.js'
import type {AllowedLendMarket} from '../config/allowed.js'
import type {ApprovalMode} from '../config/types.js'
import * as shape from '../values/shape.js'
import type {Wallet} from '../keys/wallet.js'
import type {Call, Explanation, Revert} from '../chain/call.js'

const marketIdShape = shape.object({address: shape.address(), chainId: shape.integer()})

export const lendMarketShape = shape.object({
  marketId: marketIdShape,
  name: shape.text(),
  provider: shape.text(),
  asset: assetShape,
  supply: shape.object({totalAssets: shape.raw('Includes what is lent out.'), totalShares: shape.raw()}),
  apy: shape.object({
    total: shape.number('What a lender earns, after fees: 0.05 is 5% a year.'),
    native: shape.number("Before the vault's fee."),
    totalRewards: shape.number('Reward programmes are not on chain, so the built-in engine gives 0.'),
    performanceFee: shape.number("The vault's fraction of the interest."),
  }),
  metadata: shape.object({
    owner: shape.address(),
    curator: shape.address(),
    fee: shape.number(),
    lastUpdate: shape.integer('When these figures held, in Unix seconds.'),
  }),
})

export const lendPositionShape = shape.object({
  marketId: marketIdShape,
  name: shape.text(),
  balance: shape.raw("In the market's asset, with interest."),
  balanceFormatted: shape.text(),
  shares: shape.raw(),
  sharesFormatted: shape.text(),
})

export type LendMarket = shape.Infer<typeof lendMarketShape>
export type LendPosition = shape.Infer<typeof lendPositionShape>

/** The parts of a market and of a position that come from the chain. */
export type LendMarketState = Pick<LendMarket, 'apy' | 'metadata' | 'supply'>
export type LendPositionState = Pick<LendPosition, 'balance' | 'shares' | 'sharesFormatted'>

export interface LendOpenRequest {
  market: AllowedLendMarket
  wallet: Wallet
  /** In base units of the market's asset. */
  amount: bigint
  approvalMode: ApprovalMode
}

export interface LendCloseRequest extends Omit<LendOpenRequest, 'amount'> {
  /** `max` must leave no shares, whatever interest accrues before the calls land. */
  amount: 'max' | bigint
  /** As `getPosition` has just given it. */
  position: LendPositionState
}

/** Reads one protocol and writes its calls, approvals included. The lend plugin checks amounts and reports. */
export interface LendProvider {
  getMarket(market: AllowedLendMarket): Promise<LendMarketState>
  getPosition(market: AllowedLendMarket, owner: Address): Promise<LendPositionState>
  openPosition(request: LendOpenRequest): Promise<Call[]>
  closePosition(request: LendCloseRequest): Promise<Call[]>
}

export type LendAction = 'close' | 'open'

/** A protocol's lending. Its checks hold whichever engine writes the calls. */
export interface Lender {
  /** The built-in engine's reads and calls. */
  provider(context: Context): LendProvider
  /** Fails if the chain contradicts the market's config. */
  verify(context: Context, market: AllowedLendMarket): Promise<unknown>
  /** As `verify`, and refuses a write that cannot work or is not safe. */
  check(context: WalletContext, market: AllowedLendMarket, action: LendAction, amount: 'max' | bigint): Promise<void>
  /** What a write deposited or withdrew, by the protocol's events. */
  amountMoved(market: AllowedLendMarket, action: LendAction, logs: Log[]): bigint | undefined
  explain(revert: Revert, action: LendAction): Explanation | undefined
}
