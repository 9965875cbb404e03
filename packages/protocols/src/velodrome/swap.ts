import {
  type AllowedSwapMarket,
  approvalCalls,
  type Chain,
  type Context,
  isActionsError,
  type SwapMarket,
  type SwapOffer,
  type SwapProvider,
  type SwapRoute,
  type Venue,
  wrappedCoin,
} from '@actions-cli/core'
import {concat, encodePacked, type Hex, keccak256} from 'viem'
import {hopOf, midPriceOf, noRoute, quoteRoute} from '../shared/pool-quotes.js'
import {asRoute} from '../shared/pool.js'
import {routerFor, velodromeCall} from './calls.js'
import {explain} from './errors.js'
import {executed} from './events.js'
import {contractIfAny, describe, factoryIn, generationOf, isFirst, isSlipstream, poolHop} from './identity.js'
import {openPool} from './pools.js'

/** A pool of the first factory has the id that it had before there were others. */
function poolIdOf(chain: Chain, market: AllowedSwapMarket): Hex {
  const {stable, tier, tokenIn, tokenOut} = poolHop(chain, hopOf(market))
  const tokens = [tokenIn, tokenOut].sort()
  if (!isSlipstream(market)) return keccak256(concat([...tokens, stable ? '0x01' : '0x00']))
  const factory = isFirst(generationOf(chain, market)) ? [] : [factoryIn(market) as Hex]
  return keccak256(concat([...tokens, encodePacked(['int24'], [tier]), ...factory]))
}

/** Each pool's fee is set on chain. The rest comes from the config, so the listing works without an RPC. */
async function describeMarket(context: Context, market: AllowedSwapMarket): Promise<SwapMarket> {
  const {assets, chainId, provider} = market
  const chain = context.chain(chainId)
  const pool = openPool(chain, hopOf(market))
  let fee: number | undefined
  try {
    fee = (await pool.state())?.fee
    if (fee === undefined && !market.optional) throw noRoute(pool.name, market, chain, 'does not exist')
  } catch (error) {
    if (!isActionsError(error)) throw error
    context.warn(`The fee of ${pool.name} is unknown: ${error.message}`)
  }
  return {marketId: {poolId: poolIdOf(chain, market), chainId}, assets, fee, provider}
}

async function quote(chain: Chain, route: SwapRoute): Promise<SwapOffer> {
  const spender = routerFor(chain, route.hops[0]!.market)
  return {
    ...(await quoteRoute(chain, route, openPool)),
    approvals: ({amountRaw: amount, mode, wallet}) =>
      approvalCalls({amount, asset: route.assetIn, chain, mode, spender, spenderName: 'Velodrome', wallet}),
    execution: (terms) => velodromeCall(chain, route, terms),
  }
}

/** Velodrome, Aerodrome on Base, and Aero, which both became. */
function provider(context: Context): SwapProvider {
  const quoteAny = (route: SwapRoute): Promise<SwapOffer> => quote(context.chain(route.hops[0]!.market.chainId), route)
  return {
    market: (market) => describeMarket(context, market),
    quote: (trade) => quoteAny(asRoute(trade)),
    routing: {
      quote: quoteAny,
      routerOf(market) {
        if (!isSlipstream(market)) return 'basic'
        return `${factoryIn(market) ?? contractIfAny(context.chain(market.chainId), 'slipstreamFactory')}`.toLowerCase()
      },
      wrappedCoin: (chainId) => wrappedCoin(context.chain(chainId)),
    },
  }
}

export const venue: Venue = {
  describe,
  executed,
  explain,
  midPrice: (context, market) => midPriceOf(context.chain(market.chainId), market, openPool),
  provider,
}
