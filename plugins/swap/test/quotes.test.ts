import {addresses, DEAD_URL, fails, type Json, startProxy, succeeds, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {parseAbi} from 'viem'
import * as pools from './setup.js'
import {at, configFile, createStableEthPool, DEMO, ETH, type Setup} from './setup.js'

const ALL = {uniswap: pools.UNISWAP_POOLS, velodrome: [...pools.VOLATILE_POOLS, ...pools.SLIPSTREAM_POOLS]}
const PAIR = '--in USDC_DEMO --out OP_DEMO'
const versions = (quotes: Json[]) => quotes.map(({route}) => route.pools[0].version)

describe('swap quotes and markets', () => {
  const devnet = useDevnet()
  const using = (setup?: Setup) => ({env: {...devnet.env, ACTIONS_CONFIG: setup && configFile(setup)}})

  it('quotes with no key and no chain flag', async () => {
    const env = {...devnet.env, PRIVATE_KEY: undefined}
    const quote = await succeeds('swap quote --in USDC --out ETH --amount-in 10', {env})
    expect(quote).to.include({amountIn: 10, amountInRaw: '10000000', chainId: 84_532, provider: 'uniswap'})
    expect(quote).to.include({priceImpact: 0.0005, recipient: `0x${'1'.padStart(40, '0')}`, slippage: 0.005})
    expect(quote.amountOut).to.be.closeTo((10 * 0.9995) / 2000, 1e-9)
    expect(quote.priceInverse).to.be.closeTo(2001, 0.01)
    expect(BigInt(quote.amountOutMinRaw)).to.equal((BigInt(quote.amountOutRaw) * 995n) / 1000n)
    expect([quote.deadline, quote.expiresAt]).to.deep.equal([quote.quotedAt + 60, quote.quotedAt + 60])
  })

  it('keeps every digit of a small amount', async () => {
    const quote = await succeeds('swap quote --in eth --out usdc --amount-in 0.0000001', using())
    expect(quote.amountInRaw).to.equal('100000000000')
  })

  it('refuses an amount that buys nothing', () =>
    fails('swap quote --in ETH --out USDC --amount-in 0.000000000000000001', 2, 'amount_too_small', using()))

  it('reads slippage as a percent, and rounds the most input up', async () => {
    for (const text of ['0.07', '.07%']) {
      const quote = await succeeds(`swap quote --in USDC --out ETH --amount-out 1 --slippage ${text}`, using())
      expect(quote).to.include({amountOutMinRaw: `${10n ** 18n}`, slippage: 0.0007})
      expect(BigInt(quote.amountInMaxRaw)).to.equal((BigInt(quote.amountInRaw) * 10_007n + 9999n) / 10_000n)
    }
  })

  it('ranks an exact input by most output, whatever the order in the config', async () => {
    const small = await succeeds(`swap quotes ${PAIR} --amount-in 10`, using(ALL))
    const large = await succeeds(`swap quotes ${PAIR} --amount-in 10000`, using(ALL))
    expect([versions(small), versions(large)]).to.deep.equal([
      ['v4', 'v3', 'v2'],
      ['v3', 'v4', 'v2'],
    ])
    const outputs = large.map(({amountOut}: Json) => amountOut)
    expect(outputs).to.deep.equal(outputs.toSorted((a: number, b: number) => b - a))
  })

  it('ranks an exact output by least input, and warns of the pool that has none', async () => {
    const quotes = await succeeds(`swap quotes ${PAIR} --amount-out 50000`, using(ALL))
    expect(versions(quotes)).to.deep.equal(['v3', 'v4'])
    expect(quotes[0].amountIn).to.be.below(quotes[1].amountIn)
    expect(quotes[0].warnings).to.have.length(1)
    expect(quotes[0].warnings[0]).to.match(/volatile.*only an exact input/)
    await fails(`swap quote ${PAIR} --amount-out 1 --provider Velodrome`, 2, 'exact_output_unsupported', using())
  })

  it('keeps to defaultProvider, unless routing is by price', async () => {
    const ask = async (settings: object) =>
      (await succeeds(`swap quote ${PAIR} --amount-in 10`, using({...ALL, settings}))).provider
    expect(await ask({defaultProvider: 'velodrome'})).to.equal('velodrome')
    expect(await ask({defaultProvider: 'velodrome', routing: 'price'})).to.equal('uniswap')
  })

  it("applies each venue's own slippage settings", async () => {
    const options = using({...ALL, settings: {defaultSlippage: 0.02}, uniswapSettings: {maxSlippage: 0.01}})
    const quotes = await succeeds(`swap quotes ${PAIR} --amount-in 10`, options)
    expect(quotes.map(({provider, slippage}: Json) => `${provider} ${slippage}`)).to.deep.equal(
      Array(2).fill('velodrome 0.02'),
    )
    expect(quotes[0].warnings[0]).to.match(/uniswap.*2% is above the ceiling of 1%/)
  })

  it('gives calldata without a wallet only where the router can pay its caller', async () => {
    const [anonymous, owned] = await Promise.all(
      ['swap', 'wallet swap'].map((topic) => succeeds(`${topic} quotes ${PAIR} --amount-in 10`, using(ALL))),
    )
    expect(anonymous.map((quote: Json) => 'execution' in quote)).to.deep.equal([true, false, true])
    expect(anonymous[1]).not.to.have.property('recipient')
    for (const {execution, recipient} of owned) {
      expect(recipient).to.equal(devnet.wallet)
      expect(execution.swapCalldata).to.include(devnet.wallet.slice(2).toLowerCase())
    }
  })

  it('gives the real price impact of a tenth of a volatile pool, which the policy refuses', async () => {
    const trade = `${PAIR} --amount-in 18000 --provider velodrome`
    const net = 0.1 * 0.997
    const expected = 1 - net / (1 + net) / 0.1
    expect((await succeeds(`swap quote ${trade}`, using())).priceImpact).to.be.closeTo(expected, 1e-6)
    const {details} = await fails(`wallet swap execute ${trade}`, 6, 'price_impact_too_high', using())
    expect(details.priceImpact).to.be.closeTo(expected, 1e-6)
  })

  it("measures impact in an unbalanced stable pool against the price of the pool's smallest trade", async () => {
    await createStableEthPool(devnet)
    const options = using({policy: {maxPriceImpact: 1}, velodrome: pools.STABLE_POOLS})
    await succeeds('wallet swap execute --in USDC --out ETH --amount-in 700', options)
    const [tiny, large] = await Promise.all(
      ['0.01', '100'].map((amount) => succeeds(`swap quote --in USDC --out ETH --amount-in ${amount}`, options)),
    )
    expect(tiny.price).to.be.below(0.7)
    expect(tiny.priceImpact).to.be.closeTo(0.0005, 2e-5)
    expect(large.priceImpact).to.be.closeTo(1 - (large.price / tiny.price) * 0.9995, 2e-5)
  })

  it('calls a missing pool no route, and a warning when another pool serves', async () => {
    const uniswap = [{assets: DEMO, fee: 3000, tickSpacing: 60}]
    const velodrome = [
      {assets: DEMO, stable: true},
      {assets: DEMO, tickSpacing: 1},
    ]
    const {details, error} = await fails(`swap quote ${PAIR} --amount-in 1`, 5, 'no_route', using({uniswap, velodrome}))
    expect(details.pools.map(({reason}: Json) => reason)).to.deep.equal(Array(3).fill('no_route'))
    expect(error).to.include('uniswap USDC_DEMO/OP_DEMO (fee 3000, tick spacing 60) does not exist')
    const quotes = await succeeds(
      `swap quotes ${PAIR} --amount-in 1`,
      using({uniswap, velodrome: pools.VOLATILE_POOLS}),
    )
    expect(versions(quotes)).to.deep.equal(['v2'])
    expect(quotes[0].warnings[0]).to.include('does not exist')
  })

  it('refuses a trade that a pool could fill only in part', async () => {
    const slipstream = using({velodrome: pools.SLIPSTREAM_POOLS})
    await fails(`swap quote ${PAIR} --amount-in 100000000`, 5, 'insufficient_liquidity', slipstream)
    await fails(`swap quote ${PAIR} --amount-out 100000000`, 5, 'insufficient_liquidity', slipstream)
    await fails('swap quote --in USDC --out ETH --amount-out 200000', 5, 'insufficient_liquidity', using())
    await fails(`swap quote --in USDC --out ETH --amount-in 1${'0'.repeat(60)}`, 5, 'insufficient_liquidity', using())
  })

  it('leaves out a paused venue', async () => {
    const abi = parseAbi(['function setPauseState(bool)'])
    const pause = (paused: boolean) =>
      devnet.sendAs(addresses.admin, {abi, address: at.velodromePoolFactory, args: [paused], functionName: abi[0].name})
    await pause(true)
    await fails(`swap quote ${PAIR} --amount-in 1 --provider velodrome`, 5, 'paused', using()).finally(() =>
      pause(false),
    )
  })

  it('quotes every venue in one request', async () => {
    const proxy = await startProxy(devnet.rpcUrl())
    proxy.latencyMs = 50
    const env = {...using(ALL).env, BASE_SEPOLIA_RPC_URL: proxy.url}
    const quotes = await succeeds(`swap quotes ${PAIR} --amount-in 10`, {env}).finally(() => proxy.close())
    expect(quotes).to.have.length(3)
    expect(proxy.calls.map(({method}) => method)).to.deep.equal(['eth_call'])
  })

  it('lists pools with their fees, and finds each by its id', async () => {
    const markets = await succeeds('swap markets --asset eth', using(ALL))
    expect(markets.map(({fee, provider}: Json) => `${provider} ${fee}`)).to.deep.equal([
      'uniswap 500',
      'velodrome 3000',
      'velodrome 500',
    ])
    for (const market of markets) {
      expect(await succeeds(`wallet swap market --pool ${market.marketId.poolId}`, using(ALL))).to.deep.equal(market)
    }
    const {poolId} = markets[0].marketId
    await fails(`swap market --pool ${poolId} --provider velodrome`, 2, 'unknown_market', using(ALL))
    expect(await succeeds('swap markets --chain op-sepolia', using())).to.deep.equal([])
  })

  it('lists a pool whose fee it cannot read without one, and fails a quote as retryable', async () => {
    const options = {env: {...using({velodrome: [{assets: ETH, stable: false}]}).env, BASE_SEPOLIA_RPC_URL: DEAD_URL}}
    const [market] = await succeeds('swap markets', options)
    expect(market).not.to.have.property('fee')
    expect(market.warnings[0]).to.match(/fee of .* is unknown/)
    await fails('swap quotes --in ETH --out USDC --amount-in 1', 4, 'rpc_unreachable', options)
  })
})
