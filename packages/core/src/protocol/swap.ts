import type {Address, Hex} from 'viem'
import type {Context} from '../context.js'
import {type Asset, assetShape} from '../values/asset.js'
import type {AllowedSwapMarket} from '../config/allowed.js'
import type {ApprovalMode, SwapMarketConfig} from '../config/types.js'
import * as shape from '../values/shape.js'
import {inertText} from '../values/text.js'
import type {Wallet} from '../keys/wallet.js'
import type {Call, Explanation, Revert} from '../chain/call.js'
import type {Chain} from '../chain/client.js'
import type {Log} from '../chain/replies.js'

const FEE = 'In millionths: 3000 is 0.3%.'

/** A pool, as `swap markets` lists it. */
export const swapMarketShape = shape.object({
  marketId: shape.object({poolId: shape.hex('What `swap market --pool` takes.'), chainId: shape.integer()}),
  assets: shape.array(assetShape),
  fee: shape.optional(shape.integer(`${FEE} Absent, with a warning, when it cannot be read.`)),
  provider: shape.text(),
})

/** One pool of a route. */
export const swapPoolShape = shape.object({
  address: shape.address('For Uniswap v4, the pool manager.'),
  fee: shape.integer(`${FEE} All that the pool charges in this direction, a protocol fee included.`),
  version: shape.literal('v2', 'v3', 'v4'),
})

/** The result of `swap quote`. */
export const swapQuoteShape = shape.object({
  provider: shape.text(),
  chainId: shape.integer(),
  assetIn: assetShape,
  assetOut: assetShape,
  amountIn: shape.number(),
  amountInRaw: shape.raw(),
  amountInFormatted: shape.text(),
  amountOut: shape.number(),
  amountOutRaw: shape.raw(),
  amountOutFormatted: shape.text(),
  amountOutMin: shape.number(),
  amountOutMinRaw: shape.raw('The least that the swap accepts.'),
  amountOutMinFormatted: shape.text('What --min-out takes.'),
  amountInMaxRaw: shape.optional(shape.raw('For an exact output, the most that the swap pays.')),
  amountInMaxFormatted: shape.optional(shape.text('What --max-in takes.')),
  price: shape.number('Output for one unit of input.'),
  priceInverse: shape.number(),
  priceImpact: shape.number("The fraction lost against the pools' mid prices, their fees included."),
  slippage: shape.number('A fraction.'),
  route: shape.object({path: shape.array(assetShape), pools: shape.array(swapPoolShape)}),
  execution: shape.optional(
    shape.object({routerAddress: shape.address(), swapCalldata: shape.hex(), value: shape.raw()}),
  ),
  recipient: shape.optional(
    shape.address('Without a wallet, address 1 (the caller); absent with `execution` if the router has no such alias.'),
  ),
  deadline: shape.integer('Unix seconds.'),
  quotedAt: shape.integer('Unix seconds.'),
  expiresAt: shape.integer('Unix seconds.'),
  gasEstimate: shape.optional(shape.raw("For the pools' part alone.")),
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

/** One pool of a route, with the pool's own assets in the direction of the trade. */
export type SwapHop = Pick<SwapTrade, 'assetIn' | 'assetOut' | 'market'>

/** A trade through one pool or several. Where one asset is ETH and the next is WETH, the router converts. */
export interface SwapRoute extends Omit<SwapTrade, 'market'> {
  hops: SwapHop[]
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
  /** An exact output's router draws all of the limit, and returns the rest. For ETH, `value` says so. */
  prepaid?: boolean
}

/** What a swap needs to be allowed to take. */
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

/** How a provider goes through several pools in one call. The swap plugin finds the routes. */
export interface SwapRouting {
  /** Pools can share a route when this is the same for them. */
  routerOf(market: AllowedSwapMarket): string
  /** The token, such as WETH, that the routers turn the chain's coin into and back. */
  wrappedCoin(chainId: number): Address | undefined
  /** As the provider's `quote`, which it replaces for a single pool too. */
  quote(route: SwapRoute): Promise<SwapOffer>
}

/** One venue. Slippage, ranking and reporting are the swap plugin's, whichever engine provides this. */
export interface SwapProvider {
  market(market: AllowedSwapMarket): Promise<SwapMarket> | SwapMarket
  /** Throws an ActionsError when the pool cannot serve the trade: `no_route` if it does not exist. */
  quote(trade: SwapTrade): Promise<SwapOffer>
  /** Without it, a swap goes through one pool that holds exactly its two assets. */
  routing?: SwapRouting
}

/** A pool's price for the smallest trade, before its fee: base units of `assets[1]` for one of `assets[0]`. */
export interface MidPrice {
  numerator: bigint
  denominator: bigint
  /** The pool's depth in base units of `assets[1]`: its reserve, or the one that its curve implies at this price. */
  liquidity: bigint
  /** In millionths. */
  fee?: number
}

/** A swap to look for in an operation's logs. */
export interface SwapSought extends Pick<SwapTrade, 'assetIn' | 'assetOut'> {
  chain: Chain
  /** The venue's allowlisted pools on the chain. */
  markets: AllowedSwapMarket[]
}

/** What a swap's pools took and paid. */
export interface ExecutedSwap {
  amountInRaw: bigint
  amountOutRaw: bigint
  /** Undefined where the events do not determine the price before the swap. `chain` reads at the swap's block. */
  priceImpact?(chain: Chain): Promise<number | undefined>
  /** For a replay: its pools, and the assets between them. */
  route?(chain: Chain): Promise<{pools: SwapOffer['pools']; via: Asset[]} | undefined>
}

/** A protocol's swapping. */
export interface Venue {
  /** The built-in engine's quotes and calls. */
  provider(context: Context): SwapProvider
  /** What tells this pool from the pair's others, for a sentence: `fee 500`. The default lists its own fields. */
  describe?(market: SwapMarketConfig): string
  /** Names a revert of its routers and pools. */
  explain?(revert: Revert, exact: SwapTrade['exact']): Explanation | undefined
  /**
   * The swap in these logs, if it is this venue's. Tokens are counted from their own transfers, so a venue needs this
   * for ETH, which leaves no log, and for the price impact of a replay.
   */
  executed?(logs: Log[], sought: SwapSought): ExecutedSwap | undefined
  /** Undefined for a pool that is missing or empty. It is for display and for searching: no amount comes from it. */
  midPrice?(context: Context, market: AllowedSwapMarket): Promise<MidPrice | undefined>
}

const COMMON_FIELDS = ['assets', 'chainId', 'optional', 'provider']

/** A pool for a sentence: `<provider> USDC/OP (stable)`. */
export function describePool(market: SwapMarketConfig & {provider: string}, venue?: Pick<Venue, 'describe'>): string {
  const own = Object.entries(market).filter(([key, value]) => value !== undefined && !COMMON_FIELDS.includes(key))
  const kind = venue?.describe?.(market) ?? inertText(own.map(([key, value]) => `${key} ${String(value)}`).join(', '))
  const pair = market.assets.map(({metadata}) => metadata.symbol).join('/')
  return `${market.provider} ${pair}${kind && ` (${kind})`}`
}
