// The part of the Actions SDK 0.8 that this plugin uses. Building never needs the SDK's own types.
import type {
  ApprovalMode,
  Asset,
  BorrowAction,
  BorrowMarketConfig,
  BorrowMarketState,
  BorrowPositionState,
  Call,
  LendMarketConfig,
  LendMarketState,
  LendPositionState,
  SwapMarket,
} from '@actions-cli/core'
import type {Address, Hex} from 'viem'

export type Transaction = Omit<Call, 'description'>

type LendMarketId = Pick<LendMarketConfig, 'address' | 'chainId'>

type LendWrite = (params: {
  marketId: LendMarketId
  asset: Asset
  amount: number
  walletAddress: Address
}) => Promise<{transactionData: {approval?: Transaction; position: Transaction}}>

export interface SdkLend {
  getMarket(marketId: LendMarketId): Promise<LendMarketState>
  getPosition(owner: Address, marketId: LendMarketId): Promise<LendPositionState>
  openPosition: LendWrite
  closePosition: LendWrite
}

export interface QuoteParams {
  chainId: number
  assetIn: Asset
  assetOut: Asset
  amountIn?: number
  amountOut?: number
  slippage?: number
  deadline?: number
  recipient: Address
}

export interface Quote {
  amountInRaw: bigint
  amountOutRaw: bigint
  amountOutMinRaw: bigint
  amountInMaxRaw?: bigint
  priceImpact: number
  gasEstimate?: bigint
  execution: {routerAddress: Address; swapCalldata: Hex; value: bigint}
}

export interface SdkSwap {
  getMarkets(params: {chainId: number}): Promise<SwapMarket[]>
  getQuote(params: QuoteParams): Promise<Quote>
  /** Only builds the calls. */
  execute(
    quote: Quote & {walletAddress: Address; approvalMode: ApprovalMode; expiresAt: number},
  ): Promise<{transactionData: {tokenApproval?: Transaction; permit2Approval?: Transaction}}>
}

export type BorrowAmount = {amountRaw: bigint} | {max: true}
export type BorrowMethod = 'closePosition' | 'openPosition' | Exclude<BorrowAction, 'close' | 'open'>

export interface BorrowAmounts {
  amount?: BorrowAmount
  borrowAmount?: BorrowAmount
  collateralAmount?: BorrowAmount
}

type BorrowWrite = (
  params: BorrowAmounts & {market: BorrowMarketConfig; walletAddress: Address},
) => Promise<{execution: {transactions: Transaction[]}}>

export interface SdkBorrow extends Record<BorrowMethod, BorrowWrite> {
  getMarket(market: BorrowMarketConfig): Promise<BorrowMarketState>
  getPosition(params: {marketId: BorrowMarketConfig; walletAddress: Address}): Promise<BorrowPositionState>
}

export interface SdkProviders {
  lend: SdkLend
  swap: SdkSwap
  borrow: SdkBorrow
}

export interface Sdk {
  WETH: Asset
  createActions(config: object): {
    actionProviders: {[Name in keyof SdkProviders]: Record<string, SdkProviders[Name]>}
  }
}
