import type {Address} from 'viem'
import type {Chain} from '../chain/client.js'
import type {Log} from '../chain/replies.js'
import type {Context, WalletContext} from '../context.js'
import {type Asset, assetShape} from '../values/asset.js'
import type {AllowedLendMarket} from '../config/allowed.js'
import type {ApprovalMode} from '../config/types.js'
import * as shape from '../values/shape.js'
import type {Wallet} from '../keys/wallet.js'
import type {Call, Explanation, Revert} from '../chain/call.js'
import {describeAmount, formatAmount} from '../values/amount.js'
import {ActionsError} from '../values/errors.js'

const marketIdShape = shape.object({address: shape.address(), chainId: shape.integer()})

export const lendMarketShape = shape.object({
  marketId: marketIdShape,
  name: shape.text(),
  provider: shape.text(),
  asset: assetShape,
  supply: shape.object({
    totalAssets: shape.raw('Includes what is lent out.'),
    totalAssetsFormatted: shape.optional(shape.text()),
    totalShares: shape.raw(),
  }),
  // These are absent where a protocol cannot tell.
  liquidity: shape.optional(shape.raw('What can be withdrawn now, by all lenders together.')),
  liquidityFormatted: shape.optional(shape.text()),
  apy: shape.object({
    total: shape.number('What a lender earns, after fees: 0.05 is 5% a year.'),
    native: shape.number("Before the vault's fee."),
    totalRewards: shape.number('Reward programmes are not on chain, so the built-in engine gives 0.'),
    performanceFee: shape.number("The vault's fraction of the interest."),
    managementFee: shape.optional(shape.number("The vault's yearly fraction of the deposit, where it can take one.")),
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
  symbol: shape.optional(shape.text("Of the market's asset.")),
  balance: shape.raw("In the market's asset, with interest."),
  balanceFormatted: shape.text(),
  shares: shape.raw(),
  sharesFormatted: shape.text(),
})

export type LendMarket = shape.Infer<typeof lendMarketShape>
export type LendPosition = shape.Infer<typeof lendPositionShape>

/** The parts of a market and of a position that come from the chain. */
export type LendMarketState = Pick<LendMarket, 'apy' | 'liquidity' | 'metadata' | 'supply'>
export type LendPositionState = Pick<LendPosition, 'balance' | 'shares' | 'sharesFormatted'> & {
  /** The least that withdrawing everything pays, where a fee can make that less than the balance. */
  redeemable?: bigint
}

/** A write's logs, simulated or real, and whose positions to look for in them. */
export interface LoggedWrite {
  context: Context
  chain: Chain
  owner: Address
  logs: Log[]
  /** The address or id of the market that the write named, where it named one. */
  market?: string
}

/** What a lender's check adds to a write's plan. The fields mean what they do in `Plan`. */
export interface LendFindings {
  /** The shares that a deposit must bring. */
  gains?: {asset: Asset; minimum: bigint; worth?: {asset: Asset; amount: bigint}}[]
  debtFree?: boolean
  /** For one of several steps: a check that can wait until they end. */
  checkEnd?(chain: Chain): Promise<void>
}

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
  check(
    context: WalletContext,
    market: AllowedLendMarket,
    action: LendAction,
    amount: 'max' | bigint,
    planning?: {asStep?: boolean},
  ): Promise<LendFindings | void>
  /** What can be withdrawn now, with any engine. A larger withdrawal is refused, so give no figure that may be too low. */
  liquidity?(context: Context, market: AllowedLendMarket): Promise<bigint | undefined>
  /** For `wallet exit`, where a loan holds the deposit back: how much to withdraw all the same. */
  spare?(context: WalletContext, market: AllowedLendMarket): Promise<bigint | undefined>
  /** How a deposit changed, in the asset's units, where the transfers of the market's own token do not show it. */
  depositMoved?(market: AllowedLendMarket, write: LoggedWrite): bigint
  /** The token that records a deposit, such as a vault's shares. */
  shareAsset?(context: Context, market: AllowedLendMarket): Promise<Asset>
  /** @deprecated Give `shareAsset`, of which this is the address. */
  receiptToken?(chain: Chain, market: AllowedLendMarket): Promise<Address>
  /** What a write deposited or withdrew, by the protocol's events. */
  amountMoved(market: AllowedLendMarket, action: LendAction, logs: Log[]): bigint | undefined
  explain(revert: Revert, action: LendAction): Explanation | undefined
}

/** Refuses to take more from a market than it can pay now. An unknown `liquidity` refuses nothing. */
export function checkLiquidity(amount: bigint, liquidity: bigint | undefined, asset: Asset): void {
  if (liquidity === undefined || amount <= liquidity) return
  const {decimals, symbol} = asset.metadata
  const message = `The market's liquidity is ${describeAmount(liquidity, asset)}, so it cannot pay ${describeAmount(amount, asset)} now.`
  throw new ActionsError('onchain', 'insufficient_liquidity', message, {
    details: {symbol, liquidity: formatAmount(liquidity, decimals), liquidityRaw: liquidity, neededRaw: amount},
    hint: `${liquidity > 0n ? 'Use details.liquidity or less, or wait' : 'Wait'} until borrowers repay or lenders deposit.`,
  })
}

/** The address of the token that records a deposit, where the lender names one. */
export async function shareTokenOf(
  lender: Lender,
  context: Context,
  market: AllowedLendMarket,
): Promise<string | undefined> {
  const {chainId} = market
  return (
    lender.receiptToken?.(context.chain(chainId), market) ??
    (await lender.shareAsset?.(context, market))?.address[chainId]
  )
}
