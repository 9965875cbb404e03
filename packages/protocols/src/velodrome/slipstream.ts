import type {Chain, SwapTerms} from '@actions-cli/core'
import {type Address, encodeFunctionData, encodePacked, type Hex, parseAbi} from 'viem'
import {amountsOf, tooLittleLiquidity, unlessReverted} from '../shared/pool.js'
import {priceImpact, rootPrice} from '../shared/prices.js'
import {type PoolKind, velodromeContract, type WrappedTrade} from './pool.js'

/** Where the price stops when a pool runs dry. */
const PRICE_BOUNDS = [4_295_128_740n, 1_461_446_703_485_210_103_287_273_052_203_988_822_378_723_970_341n]
const NO_PRICE_LIMIT = 0n

const abi = parseAbi([
  'function getPool(address tokenA, address tokenB, int24 tickSpacing) view returns (address)',
  'function fee() view returns (uint24)',
  'function slot0() view returns (uint160 sqrtPriceX96)',
  'function quoteExactInputSingle((address, address, uint256, int24, uint160)) returns (uint256, uint160, uint32, uint256)',
  'function quoteExactOutputSingle((address, address, uint256, int24, uint160)) returns (uint256, uint160, uint32, uint256)',
  'function exactInputSingle((address, address, int24, address, uint256, uint256, uint256, uint160)) payable',
  'function exactOutputSingle((address, address, int24, address, uint256, uint256, uint256, uint160)) payable',
  'function unwrapWETH9(uint256 amountMinimum, address recipient) payable',
  'function refundETH() payable',
  'function multicall(bytes[] calls) payable',
])

function encodeSwap(router: Address, tickSpacing: number, trade: WrappedTrade, terms: SwapTerms): Hex | undefined {
  const {amountRaw, assetIn, assetOut, exact, tokenIn, tokenOut} = trade
  const {deadline, limitRaw, recipient} = terms
  if (!recipient) return undefined
  const unwraps = assetOut.type === 'native'
  const payee = unwraps ? router : recipient
  const swap = encodeFunctionData({
    abi,
    args: [[tokenIn, tokenOut, tickSpacing, payee, BigInt(deadline), amountRaw, limitRaw, NO_PRICE_LIMIT]],
    functionName: exact === 'in' ? 'exactInputSingle' : 'exactOutputSingle',
  })
  if (!unwraps && assetIn.type !== 'native') return swap
  const payOut = unwraps
    ? encodeFunctionData({abi, args: [exact === 'in' ? limitRaw : amountRaw, recipient], functionName: 'unwrapWETH9'})
    : encodeFunctionData({abi, functionName: 'refundETH'})
  return encodeFunctionData({abi, args: [[swap, payOut]], functionName: 'multicall'})
}

/** Velodrome's concentrated pools, which have a router of their own. */
export function slipstreamPools(chain: Chain, tickSpacing: number): PoolKind {
  const factory = velodromeContract(chain, 'slipstreamFactory')
  const readFee = (pool: Address): Promise<number> => chain.read({abi, address: pool, functionName: 'fee'})

  return {
    idSuffix: encodePacked(['int24'], [tickSpacing]),
    fee: readFee,
    find: (a, b) => chain.read({abi, address: factory, args: [a, b, tickSpacing], functionName: 'getPool'}),

    async quote(pool, trade) {
      const {amountRaw, exact, tokenIn, tokenOut} = trade
      const router = velodromeContract(chain, 'slipstreamRouter')
      const quoter = velodromeContract(chain, 'slipstreamQuoter')
      const [sqrtPriceX96, fee, quoted] = await Promise.all([
        chain.read({abi, address: pool, functionName: 'slot0'}),
        readFee(pool),
        unlessReverted(
          chain.read({
            abi,
            address: quoter,
            args: [[tokenIn, tokenOut, amountRaw, tickSpacing, NO_PRICE_LIMIT]],
            functionName: exact === 'in' ? 'quoteExactInputSingle' : 'quoteExactOutputSingle',
          }),
        ),
      ])
      // The quoter prices a part of an exact input as if it were the whole.
      if (!quoted || PRICE_BOUNDS.includes(quoted[1])) throw tooLittleLiquidity(trade)
      const amounts = amountsOf(trade, quoted[0])
      return {
        ...amounts,
        encode: (terms) => encodeSwap(router, tickSpacing, trade, terms),
        gasEstimate: quoted[3],
        pools: [{address: pool, fee, version: 'v3'}],
        priceImpact: priceImpact(amounts, rootPrice(sqrtPriceX96, tokenIn < tokenOut) ** 2),
        router,
      }
    },
  }
}
