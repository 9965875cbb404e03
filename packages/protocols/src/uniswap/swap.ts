import {
  type Chain,
  type Context,
  type SwapOffer,
  type SwapProvider,
  type SwapRoute,
  type Venue,
  wrappedCoin,
} from '@actions-cli/core'
import {hopOf, midPriceOf, quoteRoute} from '../shared/pool-quotes.js'
import {asRoute} from '../shared/pool.js'
import {uniswapCall} from './calls.js'
import {explain} from './errors.js'
import {executed} from './events.js'
import {contract, describe, poolHop, poolIdOf, v3Contract} from './identity.js'
import {permit2Calls} from './permit2.js'
import {openPool} from './pools.js'

/** In base units. Fewer could round to nothing on the way, and a swap of nothing reverts. */
const LEAST_TO_SWAP_BACK = 10n

async function quote(chain: Chain, route: SwapRoute): Promise<SwapOffer> {
  const router = contract(chain, 'uniswapRouter')
  const {smallestRaw, ...price} = await quoteRoute(chain, route, openPool)
  return {
    ...price,
    approvals: (approval) => permit2Calls(chain, route.assetIn, router, approval),
    execution(terms) {
      const surplus = ((terms.limitRaw - price.amountInRaw) * smallestRaw) / price.amountInRaw
      return uniswapCall(chain, route, terms, surplus >= LEAST_TO_SWAP_BACK)
    },
  }
}

/** Uniswap v3 pools, and v4 pools without hooks, through the Universal Router. */
function provider(context: Context): SwapProvider {
  const quoteAny = (route: SwapRoute): Promise<SwapOffer> => quote(context.chain(route.hops[0]!.market.chainId), route)
  return {
    market(market) {
      const {assets, chainId, provider} = market
      const chain = context.chain(chainId)
      const hop = poolHop(chain, hopOf(market))
      // Each throws on a chain without Uniswap, where the pool cannot be.
      if (hop.key) contract(chain, 'uniswapPoolManager')
      else v3Contract(chain, 'uniswapV3Factory')
      return {marketId: {poolId: poolIdOf(hop), chainId}, assets, fee: hop.tier, provider}
    },
    quote: (trade) => quoteAny(asRoute(trade)),
    routing: {quote: quoteAny, routerOf: () => 'universal', wrappedCoin: (id) => wrappedCoin(context.chain(id))},
  }
}

export const venue: Venue = {
  describe,
  executed,
  explain,
  midPrice: (context, market) => midPriceOf(context.chain(market.chainId), market, openPool),
  provider,
}
