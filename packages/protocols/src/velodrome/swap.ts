import {
  type AllowedSwapMarket,
  approvalCalls,
  type Chain,
  type Context,
  isActionsError,
  type SwapMarket,
  type SwapOffer,
  type SwapProvider,
  type SwapTrade,
  type Venue,
  ZERO_ADDRESS,
} from '@actions-cli/core'
import {type Address, concat, keccak256} from 'viem'
import {describePool, noRoute, poolToken, prepayment, sortedTokens} from '../shared/pool.js'
import {slipstreamPools} from './slipstream.js'
import {basicPools} from './basic.js'
import {type PoolKind, velodromeContract} from './pool.js'

export function kindOf(chain: Chain, {stable = false, tickSpacing}: AllowedSwapMarket): PoolKind {
  return tickSpacing === undefined ? basicPools(chain, stable) : slipstreamPools(chain, tickSpacing)
}

/** A pair of tokens needs no WETH, so its chain need not name one. */
export function wrappedEth(chain: Chain, {assets}: AllowedSwapMarket): Address {
  return assets.some(({type}) => type === 'native') ? velodromeContract(chain, 'weth') : ZERO_ADDRESS
}

async function findPool(chain: Chain, kind: PoolKind, market: AllowedSwapMarket): Promise<Address> {
  const pool = await kind.find(...sortedTokens(market, wrappedEth(chain, market)))
  if (pool === ZERO_ADDRESS) throw noRoute(market, chain)
  return pool
}

/** Each pool's fee is set on chain. The rest comes from the config, so the listing works without an RPC. */
async function describeMarket(context: Context, market: AllowedSwapMarket): Promise<SwapMarket> {
  const {assets, chainId, provider} = market
  const chain = context.chain(chainId)
  const kind = kindOf(chain, market)
  const poolId = keccak256(concat([...sortedTokens(market, wrappedEth(chain, market)), kind.idSuffix]))
  let fee: number | undefined
  try {
    fee = await kind.fee(await findPool(chain, kind, market))
  } catch (error) {
    if (!isActionsError(error)) throw error
    context.warn(`The fee of ${describePool(market)} is unknown: ${error.message}`)
  }
  return {marketId: {poolId, chainId}, assets, fee, provider}
}

async function quote(chain: Chain, trade: SwapTrade): Promise<SwapOffer> {
  const {assetIn, assetOut, market} = trade
  const kind = kindOf(chain, market)
  kind.check?.(trade)
  const weth = wrappedEth(chain, market)
  const tokens = {tokenIn: poolToken(assetIn, chain.id, weth), tokenOut: poolToken(assetOut, chain.id, weth)}
  const {encode, router, ...price} = await kind.quote(await findPool(chain, kind, market), {...trade, ...tokens})
  return {
    ...price,
    approvals: ({amountRaw: amount, mode, wallet}) =>
      approvalCalls({amount, asset: assetIn, chain, mode, spender: router, spenderName: 'Velodrome', wallet}),
    execution(terms) {
      const swapCalldata = encode(terms)
      return (
        swapCalldata && {limitRaw: terms.limitRaw, routerAddress: router, swapCalldata, value: prepayment(trade, terms)}
      )
    },
  }
}

/** Velodrome, and Aerodrome on Base. */
function provider(context: Context): SwapProvider {
  return {
    market: (market) => describeMarket(context, market),
    quote: (trade) => quote(context.chain(trade.market.chainId), trade),
  }
}

export const venue: Venue = {provider}
