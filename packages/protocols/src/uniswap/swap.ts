import {
  ActionsError,
  type AllowedSwapMarket,
  type Chain,
  type Context,
  contractOn,
  type SwapOffer,
  type SwapProvider,
  type SwapTrade,
  type Venue,
  ZERO_ADDRESS,
} from '@actions-cli/core'
import {type UniswapDeployment, uniswapDeployments} from './deployments.js'
import {poolIdOf, type PoolKey, poolManagerAbi, priceSlotOf} from './pool-key.js'
import {type Address, maxInt128, maxUint160, parseAbi} from 'viem'
import {
  amountsOf,
  describePool,
  noRoute,
  poolToken,
  prepayment,
  sortedTokens,
  tooLittleLiquidity,
  unlessReverted,
} from '../shared/pool.js'
import {priceImpact, rootPrice} from '../shared/prices.js'
import {permit2Calls} from './permit2.js'
import {encodeSwap} from './calls.js'

const abi = parseAbi([
  'function quoteExactInputSingle(((address, address, uint24, int24, address), bool, uint128, bytes)) returns (uint256, uint256)',
  'function quoteExactOutputSingle(((address, address, uint24, int24, address), bool, uint128, bytes)) returns (uint256, uint256)',
])

export const contract = (chain: Chain, name: keyof UniswapDeployment): Address =>
  contractOn(chain, name, uniswapDeployments)

export function poolKeyOf(market: AllowedSwapMarket): PoolKey {
  const {fee, tickSpacing} = market
  if (fee !== undefined && tickSpacing !== undefined) {
    return [...sortedTokens(market, ZERO_ADDRESS), fee, tickSpacing, ZERO_ADDRESS]
  }
  throw new ActionsError('config', 'invalid_config', `The pool ${describePool(market)} needs a fee and a tickSpacing.`)
}

/** The other side's amount and the gas, or undefined if the pool cannot fill the trade. */
async function askQuoter(
  chain: Chain,
  key: PoolKey,
  zeroForOne: boolean,
  {amountRaw, exact}: SwapTrade,
): Promise<readonly [bigint, bigint] | undefined> {
  if (amountRaw > maxInt128) return undefined
  return unlessReverted(
    chain.read({
      abi,
      address: contract(chain, 'uniswapQuoter'),
      args: [[key, zeroForOne, amountRaw, '0x']],
      functionName: exact === 'in' ? 'quoteExactInputSingle' : 'quoteExactOutputSingle',
    }),
  )
}

async function quote(chain: Chain, trade: SwapTrade): Promise<SwapOffer> {
  const {assetIn, market} = trade
  const key = poolKeyOf(market)
  const manager = contract(chain, 'uniswapPoolManager')
  const router = contract(chain, 'uniswapRouter')
  const zeroForOne = poolToken(assetIn, chain.id, ZERO_ADDRESS) === key[0]
  const [slot0, quoted] = await Promise.all([
    chain.read({abi: poolManagerAbi, address: manager, args: [priceSlotOf(key)], functionName: 'extsload'}),
    askQuoter(chain, key, zeroForOne, trade),
  ])
  if (slot0 === 0n) throw noRoute(market, chain)
  if (!quoted) throw tooLittleLiquidity(trade)

  const [other, gasEstimate] = quoted
  const amounts = amountsOf(trade, other)
  return {
    ...amounts,
    gasEstimate,
    pools: [{address: manager, fee: key[2], version: 'v4'}],
    priceImpact: priceImpact(amounts, rootPrice(slot0 & maxUint160, zeroForOne) ** 2),
    approvals: (approval) => permit2Calls(chain, assetIn, router, approval),
    execution: (terms) => ({
      limitRaw: terms.limitRaw,
      routerAddress: router,
      swapCalldata: encodeSwap(key, zeroForOne, trade, terms),
      value: prepayment(trade, terms),
    }),
  }
}

/** Uniswap v4 pools without hooks, through the Universal Router. */
function provider(context: Context): SwapProvider {
  return {
    market(market) {
      const {assets, chainId, provider} = market
      const key = poolKeyOf(market)
      // Throws on a chain without Uniswap, where the pool cannot be.
      contract(context.chain(chainId), 'uniswapPoolManager')
      return {marketId: {poolId: poolIdOf(key), chainId}, assets, fee: key[2], provider}
    },
    quote: (trade) => quote(context.chain(trade.market.chainId), trade),
  }
}

export const venue: Venue = {provider}
