import {
  type AllowedSwapMarket,
  type SwapMarket,
  type SwapOffer,
  type SwapProvider,
  type SwapTrade,
  ZERO_ADDRESS,
} from '@actions-cli/core'
import type {Address} from 'viem'
import {toCalls} from '../calls.js'
import {type Engine, openMarket} from '../engine.js'
import {fromQuoteError, unsupported} from '../errors.js'
import {slippageWithin, toFloat} from '../floats.js'
import {checkTrade, impactAgainst, probeFor} from '../trade.js'
import type {Quote, QuoteParams} from '../types.js'

/** What a universal router reads as "whoever calls me". */
const CALLER: Address = '0x0000000000000000000000000000000000000001'
// The swap plugin has held the slippage to the config's ceiling already.
const SETTINGS = {maxSlippage: 1}

/** The SDK knows neither field, and would answer for another pool of the pair. */
function checkPool(market: AllowedSwapMarket & {factory?: Address; version?: number}): void {
  if (market.version === 3) throw unsupported('The Actions SDK does not swap on Uniswap v3.')
  if (market.factory) throw unsupported("The Actions SDK cannot choose a pool's factory.")
}

async function describeMarket(engine: Engine, market: AllowedSwapMarket): Promise<SwapMarket> {
  checkPool(market)
  const {assets, chainId, provider} = market
  // The SDK lists no pool of the native coin, so it is given the token that stands for it there.
  const coin = provider === 'uniswap' ? ZERO_ADDRESS : engine.sdk.WETH.address[chainId]
  const tokens = assets.map((asset) => (asset.type === 'native' ? {...asset, address: {[chainId]: coin}} : asset))
  const pool = {...market, assets: tokens}
  const [listed] = await openMarket(engine, 'swap', pool)((swap) => swap.getMarkets({chainId}))
  // Its fee for any Velodrome pool is 0, which is no reading.
  const fee = provider === 'velodrome' ? undefined : listed!.fee
  if (fee === undefined) engine.context.warn('The Actions SDK does not read the fees of Velodrome pools.')
  return {marketId: listed!.marketId, assets, fee, provider}
}

async function offer(engine: Engine, trade: SwapTrade): Promise<SwapOffer> {
  checkPool(trade.market)
  checkTrade(trade)
  const {amountRaw, assetIn, assetOut, exact, market} = trade
  const ask = openMarket(engine, 'swap', market)
  const amount = exact === 'in' ? {amountIn: toFloat(amountRaw, assetIn)} : {amountOut: toFloat(amountRaw, assetOut)}
  const params = {...amount, assetIn, assetOut, chainId: market.chainId, recipient: CALLER}
  const getQuote = (terms?: Partial<QuoteParams>): Promise<Quote> =>
    ask((swap) => swap.getQuote({...params, ...terms}), SETTINGS)

  const amountIn = probeFor(trade)
  const [quote, probe] = await Promise.all([getQuote(), amountIn ? getQuote({amountIn}) : undefined]).catch((error) =>
    Promise.reject(fromQuoteError(error)),
  )
  const {amountInRaw, amountOutRaw, gasEstimate} = quote
  return {
    amountInRaw,
    amountOutRaw,
    gasEstimate,
    priceImpact: Number((probe ? impactAgainst(quote, probe) : quote.priceImpact).toFixed(6)),
    // The SDK gives the input token's address as the pool's.
    pools: [],
    async execution({deadline, limitRaw, recipient}) {
      if (!recipient && market.provider !== 'uniswap') return undefined
      const slippage = slippageWithin(exact, exact === 'in' ? amountOutRaw : amountInRaw, limitRaw)
      const bound = await getQuote({deadline, recipient: recipient ?? CALLER, slippage})
      const {routerAddress, swapCalldata, value} = bound.execution
      return {routerAddress, swapCalldata, value, limitRaw: bound.amountInMaxRaw ?? bound.amountOutMinRaw}
    },
    async approvals({amountRaw: amountInMaxRaw, deadline, expiresAt, mode, wallet}) {
      const request = {...quote, amountInMaxRaw, approvalMode: mode, expiresAt: deadline, walletAddress: wallet.address}
      const permit2ExpirationSeconds = expiresAt - Math.floor(Date.now() / 1000)
      const {transactionData} = await ask((swap) => swap.execute(request), {permit2ExpirationSeconds})
      return toCalls([transactionData.tokenApproval, transactionData.permit2Approval], {
        assets: [assetIn],
        chain: engine.context.chain(market.chainId),
        descriptions: [`Let Uniswap's router take ${assetIn.metadata.symbol} through Permit2`],
        mode,
        spenderName: market.provider === 'uniswap' ? 'Permit2' : "Velodrome's router",
        wallet,
      })
    },
  }
}

export function swapProvider(engine: Engine): SwapProvider {
  return {market: (market) => describeMarket(engine, market), quote: (trade) => offer(engine, trade)}
}
