import {createRequire} from 'node:module'
import type {AllowedSwapMarket, Asset, Context, SwapRoute} from '@actions-cli/core'
import {addresses, BASE_SEPOLIA, type DevnetSymbol, type Json, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import fc from 'fast-check'
import {type Address, type Hex, maxUint160, maxUint256, parseAbi, parseUnits, zeroAddress} from 'viem'
import {createChain} from '../../core/src/chain/client.js'
import {findPaths, routesOf} from '../src/shared/paths.js'
import {venue} from '../src/uniswap/swap.js'

// Their ES module builds do not load in Node.
const require = createRequire(import.meta.url)
const {CurrencyAmount, Ether, Percent, Token, TradeType} = require('@uniswap/sdk-core')
const [v3, v4] = [require('@uniswap/v3-sdk'), require('@uniswap/v4-sdk')]
const {MixedRouteSDK, Trade} = require('@uniswap/router-sdk')
const {SwapRouter} = require('@uniswap/universal-router-sdk')

const RUNS = Number(process.env.SWAP_ROUTES ?? 30)
const at = addresses.baseSepolia
const [PAYER, PAYEE] = [
  '0x00000000000000000000000000000000000a11ce',
  '0x0000000000000000000000000000000000000b0b',
] as const
const DEADLINE = 4_000_000_000
/** Decimals, and the price in dollars. */
const TOKENS = {ETH: [18, 2000], WETH: [18, 2000], USDC: [6, 1], USDC_DEMO: [6, 1], USDT: [6, 1], OP_DEMO: [18, 0.18]}
const SYMBOLS = Object.keys(TOKENS) as DevnetSymbol[]
const abi = parseAbi([
  'function approve(address, uint256)',
  'function approve(address, address, uint160, uint48)',
  'function getPool(address, address, uint24) view returns (address)',
  'function slot0() view returns (uint160, int24)',
  'function liquidity() view returns (uint128)',
  'function getSlot0(bytes32) view returns (uint160, int24)',
  'function getLiquidity(bytes32) view returns (uint128)',
])

const assets = Object.fromEntries(
  SYMBOLS.map((symbol) => [
    symbol,
    {
      address: {[BASE_SEPOLIA]: symbol === 'ETH' ? 'native' : at[symbol]},
      metadata: {decimals: TOKENS[symbol][0], name: symbol, symbol},
      type: symbol === 'ETH' ? 'native' : 'erc20',
    },
  ]),
) as Record<DevnetSymbol, Asset>
const symbolOf = (asset: Asset) => asset.metadata.symbol as DevnetSymbol
const currency = ({metadata: {decimals, symbol}}: Asset) =>
  symbol === 'ETH' ? Ether.onChain(BASE_SEPOLIA) : new Token(BASE_SEPOLIA, at[symbol as 'USDC'], decimals, symbol)

/** Each has one position, over the whole range unless `edge` is its last tick. */
const POOLS: [DevnetSymbol, DevnetSymbol, version: number, fee: number, tickSpacing: number, edge?: number][] = [
  ['USDC_DEMO', 'OP_DEMO', 4, 100, 2],
  ['ETH', 'USDC', 4, 500, 10],
  ['USDT', 'USDC_DEMO', 4, 100, 1],
  ['USDT', 'WETH', 4, 3000, 60],
  ['WETH', 'USDC_DEMO', 3, 500, 10],
  ['USDC', 'WETH', 3, 3000, 60],
  ['USDT', 'USDC_DEMO', 3, 100, 1, 100],
]
const markets = POOLS.map(([a, b, version, fee, tickSpacing, edge = 887_272 - (887_272 % tickSpacing)]) => ({
  ...{assets: [assets[a], assets[b]], chainId: BASE_SEPOLIA, provider: 'uniswap'},
  ...{edge, fee, tickSpacing, version},
})) as (AllowedSwapMarket & {edge: number; version: number})[]

describe("Uniswap's routes, against its SDKs", () => {
  const devnet = useDevnet()
  const sdkPools = new Map<AllowedSwapMarket, Json>()
  let routing: NonNullable<ReturnType<typeof venue.provider>['routing']>

  async function sdkPool({assets: pair, edge, fee, tickSpacing, version}: (typeof markets)[number]) {
    const [a, b] = pair.map(currency)
    const read = (address: Address, functionName: string, ...args: unknown[]): Json =>
      devnet.base.readContract({abi, address, args, functionName} as never)
    const id = version === 4 ? v4.Pool.getPoolId(a, b, fee, tickSpacing, zeroAddress) : undefined
    const address = id ? at.stateView : await read(at.v3Factory, 'getPool', a.address, b.address, fee)
    const [root, tick] = await (id ? read(address, 'getSlot0', id) : read(address, 'slot0'))
    const liquidity = `${await (id ? read(address, 'getLiquidity', id) : read(address, 'liquidity'))}`
    const ticks = [
      {index: -edge, liquidityGross: liquidity, liquidityNet: liquidity},
      {index: edge, liquidityGross: liquidity, liquidityNet: `-${liquidity}`},
    ]
    const state = [`${root}`, liquidity, tick, ticks]
    return id ? new v4.Pool(a, b, fee, tickSpacing, zeroAddress, ...state) : new v3.Pool(a, b, fee, ...state)
  }

  /** The other side's amount, by the SDKs' own arithmetic. */
  async function sdkQuote({amountRaw, exact, hops}: SwapRoute): Promise<bigint> {
    let amount = amountRaw
    for (const {assetIn, assetOut, market} of exact === 'in' ? hops : hops.toReversed()) {
      const known = CurrencyAmount.fromRawAmount(currency(exact === 'in' ? assetIn : assetOut), `${amount}`)
      const [other] = await sdkPools.get(market)[exact === 'in' ? 'getOutputAmount' : 'getInputAmount'](known)
      amount = BigInt(other.quotient.toString())
    }
    return amount
  }

  /** Undefined for what the SDK cannot encode: a change between ETH and WETH on the way, or a mixed exact output. */
  function sdkCall({assetIn, assetOut, exact, hops}: SwapRoute, amountIn: bigint, amountOut: bigint) {
    const pools = hops.map(({market}) => sdkPools.get(market))
    const versions = new Set(pools.map((pool) => pool instanceof v3.Pool))
    if (hops.some((hop, index) => index > 0 && hop.assetIn !== hops[index - 1]!.assetOut)) return undefined
    if (versions.size > 1 && (exact === 'out' || hops[0]!.assetIn !== assetIn || hops.at(-1)!.assetOut !== assetOut))
      return undefined
    const ends = [currency(assetIn), currency(assetOut)]
    const amounts = {
      inputAmount: CurrencyAmount.fromRawAmount(ends[0], `${amountIn}`),
      outputAmount: CurrencyAmount.fromRawAmount(ends[1], `${amountOut}`),
    }
    const routes =
      versions.size > 1
        ? {mixedRoutes: [{mixedRoute: new MixedRouteSDK(pools, ...ends), ...amounts}]}
        : versions.has(true)
          ? {v3Routes: [{routev3: new v3.Route(pools, ...ends), ...amounts}]}
          : {v4Routes: [{routev4: new v4.Route(pools, ...ends), ...amounts}]}
    const trade = new Trade({...routes, tradeType: exact === 'in' ? TradeType.EXACT_INPUT : TradeType.EXACT_OUTPUT})
    const options = {deadlineOrPreviousBlockhash: DEADLINE, recipient: PAYEE, slippageTolerance: new Percent(0)}
    const {calldata, value} = SwapRouter.swapCallParameters(trade, options)
    return {isV3: !versions.has(false), swapCalldata: calldata as Hex, value: BigInt(value)}
  }

  /** Every balance of the payer, the payee and the router that a call changes. The chain is then put back. */
  async function effectOf({swapCalldata: data, value}: {swapCalldata: Hex; value: bigint}) {
    const owners = {payee: PAYEE, payer: PAYER, router: at.universalRouter}
    const cells = Object.entries(owners).flatMap(([name, owner]) => SYMBOLS.map((symbol) => ({name, owner, symbol})))
    const balanceAbi = parseAbi([
      'function balanceOf(address) view returns (uint256)',
      'function getEthBalance(address) view returns (uint256)',
    ])
    const contracts = cells.map(({owner, symbol}) => ({
      abi: balanceAbi,
      args: [owner],
      ...(symbol === 'ETH'
        ? {address: addresses.multicall3, functionName: 'getEthBalance'}
        : {address: at[symbol], functionName: 'balanceOf'}),
    }))
    const balances = () => devnet.base.multicall({allowFailure: false, batchSize: 0, contracts}) as Promise<bigint[]>
    const [id, before] = await Promise.all([devnet.base.snapshot(), balances()])
    const hash = await devnet.base.sendTransaction({
      account: PAYER,
      data,
      gas: 2_000_000n,
      to: at.universalRouter,
      value,
    })
    const {effectiveGasPrice, gasUsed, status} = await devnet.base.waitForTransactionReceipt({hash})
    const after = await balances()
    await devnet.base.revert({id})
    if (status !== 'success') return 'reverted'
    const changes = cells.map(({name, symbol}, index) => {
      const gas = name === 'payer' && symbol === 'ETH' ? effectiveGasPrice * gasUsed : 0n
      return [`${name} ${symbol}`, after[index]! - before[index]! + gas] as const
    })
    return Object.fromEntries(changes.filter(([, change]) => change !== 0n))
  }

  before(async () => {
    const settings = {chainId: BASE_SEPOLIA, rpcUrls: [devnet.rpcUrl()], shortname: 'base-sepolia'}
    const chain = createChain(settings as never, new AbortController().signal)
    routing = venue.provider({chain: () => chain} as unknown as Context).routing!
    for (const market of markets) sdkPools.set(market, await sdkPool(market))
    await devnet.fund(PAYER, Object.fromEntries(SYMBOLS.map((symbol) => [symbol, '1000000'])), BASE_SEPOLIA)
    for (const token of SYMBOLS.filter((symbol) => symbol !== 'ETH').map((symbol) => at[symbol])) {
      await devnet.sendAs(PAYER, {abi, address: token, args: [addresses.permit2, maxUint256], functionName: 'approve'})
      const args = [token, at.universalRouter, maxUint160, DEADLINE]
      await devnet.sendAs(PAYER, {abi, address: addresses.permit2, args, functionName: 'approve'})
    }
  })

  it('quotes the same, and its calls move the same and hold their limit', async function () {
    this.timeout(Math.max(this.timeout(), RUNS * 3000))
    const pairs = SYMBOLS.flatMap((a) => SYMBOLS.map((b) => ({assetIn: assets[a], assetOut: assets[b]})))
    const pools = markets.map((market) => ({market, routing}))
    const all = pairs.flatMap((pair) =>
      findPaths(pools, pair, 3)
        .flatMap(routesOf)
        .map((hops) => ({...pair, hops})),
    )
    const samples = fc.sample(
      fc.noBias(fc.tuple(fc.constantFrom(...all), fc.boolean(), fc.integer({max: 2_000_000, min: 100}))),
      {numRuns: RUNS, seed: 13},
    )
    const compared = {bytes: 0, effects: 0}

    for (const [way, exactIn, cents] of samples) {
      const [decimals, price] = TOKENS[symbolOf(exactIn ? way.assetIn : way.assetOut)] as [number, number]
      const route: SwapRoute = {
        ...way,
        amountRaw: parseUnits((cents / 100 / price).toFixed(decimals), decimals),
        exact: exactIn ? 'in' : 'out',
      }
      const [from, to] = [symbolOf(route.assetIn), symbolOf(route.assetOut)]
      const label = `${from} to ${to}, exact ${route.exact} ${route.amountRaw}, pools ${way.hops.map(({market}) => markets.indexOf(market as never))}`

      const offer = await routing.quote(route)
      const {amountInRaw, amountOutRaw} = offer
      const quoted = exactIn ? amountOutRaw : amountInRaw
      expect(quoted, label).to.equal(await sdkQuote(route))
      const callAt = async (limitRaw: bigint) =>
        (await offer.execution({deadline: DEADLINE, limitRaw, recipient: PAYEE}))!
      const exactly = {[`payee ${to}`]: amountOutRaw, [`payer ${from}`]: -amountInRaw}

      const theirs = sdkCall(route, amountInRaw, amountOutRaw)
      if (theirs) {
        const ours = await callAt(quoted)
        expect([await effectOf(ours), await effectOf(theirs)], label).to.deep.equal([exactly, exactly])
        compared.effects++
        if (theirs.isV3 && from !== 'ETH' && to !== 'ETH') {
          expect(ours.swapCalldata, label).to.equal(theirs.swapCalldata)
          compared.bytes++
        }
      }

      // Whatever a looser limit leaves unused comes back. Swapping a surplus back pays the pools' fees on it twice.
      const loose = (await effectOf(await callAt((quoted * (exactIn ? 99n : 101n)) / 100n))) as Record<string, bigint>
      expect(loose, label).to.have.all.keys(Object.keys(exactly))
      expect(loose[`payee ${to}`], label).to.equal(amountOutRaw)
      const extra = -loose[`payer ${from}`]! - amountInRaw
      expect(Number(extra) / Number(amountInRaw), label).to.be.closeTo(0, exactIn || theirs ? 0 : 1.5e-4)
      expect(await effectOf(await callAt(exactIn ? quoted + 1n : (quoted * 99_999n) / 100_000n)), label).to.equal(
        'reverted',
      )
    }
    expect(compared.effects).to.be.above(RUNS / 3)
    expect(compared.bytes).to.be.above(0)
  })
})
