import type {Address, Hex} from 'viem'
import type {Context} from '../context.js'
import {type Asset, assetShape} from '../values/asset.js'
import type {AllowedSwapMarket} from '../config/allowed.js'
import type {ApprovalMode} from '../config/types.js'
import * as shape from '../values/shape.js'
import type {Wallet} from '../keys/wallet.js'
import type {Call} from '../chain/call.js'

const FEE = 'In millionths: 3000 is 0.3%.'

export const swapMarketShape = shape.object({
  marketId: shape.object({poolId: shape.hex('What `swap market --pool` takes.'), chainId: shape.integer()}),
  assets: shape.array(assetShape),
  fee: shape.optional(shape.integer(`${FEE} Absent, with a warning, when it cannot be read.`)),
  provider: shape.text(),
})

const poolShape = shape.object({
  address: shape.address('For Uniswap v4, the pool manager.'),
  fee: shape.integer(FEE),
  version: shape.literal('v2', 'v3', 'v4'),
})

export const swapQuoteShape = shape.object({
  provider: shape.text(),
  chainId: shape.integer(),
  assetIn: assetShape,
  assetOut: assetShape,
  amountIn: shape.number(),
  amountInRaw: shape.raw(),
  amountOut: shape.number(),
  amountOutRaw: shape.raw(),
  amountOutMin: shape.number(),
  amountOutMinRaw: shape.raw('The least that the swap accepts.'),
  amountInMaxRaw: shape.optional(shape.raw('For an exact output, the most that the swap pays.')),
  price: shape.number('Output for one unit of input.'),
  priceInverse: shape.number(),
  priceImpact: shape.number("The fraction lost against the pool's mid price, its fee included."),
  slippage: shape.number('A fraction.'),
  route: shape.object({path: shape.array(assetShape), pools: shape.array(poolShape)}),
  execution: shape.optional(
    shape.object({routerAddress: shape.address(), swapCalldata: shape.hex(), value: shape.raw()}),
  ),
  recipient: shape.optional(
    shape.address('Without a wallet, address 1 (the caller); absent with `execution` if the router has no such alias.'),
  ),
  deadline: shape.integer('Unix seconds.'),
  quotedAt: shape.integer('Unix seconds.'),
  expiresAt: shape.integer('Unix seconds.'),
  gasEstimate: shape.optional(shape.raw("For the pool's part alone.")),
})

export type SwapMarket = shape.Infer<typeof swapMarketShape>
export type SwapQuote = shape.Infer<typeof swapQuoteShape>

/** A trade in one allowlisted pool. */
export interface SwapTrade {
  market: AllowedSwapMarket
  assetIn: Asset
  assetOut: Asset
  /** The side that `amountRaw` fixes. */
  exact: 'in' | 'out'
  amountRaw: bigint
}

/** What the caller will accept. */
export interface SwapTerms {
  /** The least output of an exact input, or the most input of an exact output. */
  limitRaw: bigint
  /** Unix seconds. */
  deadline: number
  /** Absent in a quote that has no wallet: whoever sends the call is paid. */
  recipient?: Address
}

/** The call that makes a swap. */
export interface SwapExecution {
  routerAddress: Address
  swapCalldata: Hex
  value: bigint
  /** The limit in the calldata. It may be tighter than the one asked for; a looser one is refused. */
  limitRaw: bigint
}

export interface SwapApproval {
  wallet: Wallet
  /** The most input that the swap can take. */
  amountRaw: bigint
  mode: ApprovalMode
  /** The swap's own, in Unix seconds. */
  deadline: number
  /** When an allowance that can expire should, in Unix seconds. Never before `deadline`. */
  expiresAt: number
}

/** A pool's price for a trade, and the calls that take it. */
export interface SwapOffer {
  amountInRaw: bigint
  amountOutRaw: bigint
  priceImpact: number
  pools: SwapQuote['route']['pools']
  gasEstimate?: bigint
  /** Undefined only when there is no recipient and the router needs one. */
  execution(terms: SwapTerms): Promise<SwapExecution | undefined> | SwapExecution | undefined
  /** The calls, if any, that must come before the swap. */
  approvals(approval: SwapApproval): Promise<Call[]>
}

/** One venue. Slippage, ranking and reporting are the swap plugin's, whichever engine provides this. */
export interface SwapProvider {
  market(market: AllowedSwapMarket): Promise<SwapMarket> | SwapMarket
  /** Throws an ActionsError when the pool cannot serve the trade: `no_route` if it does not exist. */
  quote(trade: SwapTrade): Promise<SwapOffer>
}

/** A protocol's swapping. */
export interface Venue {
  /** The built-in engine's quotes and calls. */
  provider(context: Context): SwapProvider
}
