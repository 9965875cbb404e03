import {readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {
  addresses,
  type DevnetSymbol,
  fails,
  type Json,
  type Proxy,
  runCli,
  startProxy,
  succeeds,
  tempFile,
  tempFolder,
  useDevnet,
} from '@actions-cli/testkit'
import {spoilToken} from '@actions-cli/testkit/odd-token'
import {newAgent, newSafe} from '@actions-cli/testkit/safe'
import {expect} from 'chai'
import {type Address, parseAbi, parseGwei, toHex} from 'viem'
import {AERO_POOLS, at, configFile, DEMO, ETH, type Setup, stranger, TETHER, UNISWAP_POOLS, units} from './setup.js'

const V3 = {assets: ['ETH', 'USDC_DEMO'], version: 3, fee: 500}
const [V4_DEMO, V4_ETH, V4_TETHER] = UNISWAP_POOLS as [object, object, object]
const MIXED = {uniswap: [V3, V4_DEMO, V4_ETH]}
const DOLLARS = ['USDC', 'USDC_DEMO']
const BASIC = [
  {assets: ETH, stable: false},
  {assets: DOLLARS, stable: true},
  {assets: DEMO, stable: false},
]
const SLIPSTREAM = {
  velodrome: [
    {assets: ETH, tickSpacing: 100},
    {assets: DOLLARS, tickSpacing: 1},
    {assets: DEMO, tickSpacing: 100},
  ],
}
const AERO = {velodrome: AERO_POOLS}
const ROUTERS = [
  at.universalRouter,
  at.velodromeUniversalRouter,
  at.velodromeRouter,
  at.velodromeLeafRouter,
  at.slipstreamRouter,
  at.aeroRouter,
]
const SYMBOLS = ['ETH', 'WETH', 'USDC', 'USDC_DEMO', 'OP_DEMO', 'USDT'] as const

const pathOf = ({route}: Json) => route.path.map((asset: Json) => (asset.metadata ?? asset).symbol).join(' ')
const versionsOf = ({route}: Json) => route.pools.map(({version}: Json) => version).join(' ')

describe('swap routes', () => {
  const devnet = useDevnet()
  let proxy: Proxy
  const using = (setup?: Setup) => ({
    env: {...devnet.env, ACTIONS_CONFIG: setup && configFile(setup), BASE_SEPOLIA_RPC_URL: proxy.url},
  })
  const holdings = (owner: Address) => Promise.all(SYMBOLS.map((symbol) => devnet.balanceOf(owner, symbol)))

  before(async () => {
    proxy = await startProxy(devnet.rpcUrl())
    await devnet.fund(devnet.wallet, {USDC: '1000000', USDC_DEMO: '1000000', WETH: '10'})
  })
  afterEach(() => Object.assign(proxy, {latencyMs: 0}).reset())
  after(() => proxy.close())

  /** Swaps and replays it. Only the two assets may move, and by what the result says. */
  async function swap(trade: string, setup?: Setup) {
    const command = `wallet swap execute ${trade} --idempotency-key ${stranger()}`
    const before = await holdings(devnet.wallet)
    const result = await succeeds(command, using(setup))
    const moved = (await holdings(devnet.wallet)).map((held, index) => [SYMBOLS[index], `${held - before[index]!}`])
    const expected = {[result.assetIn.symbol]: `-${result.amountInRaw}`, [result.assetOut.symbol]: result.amountOutRaw}
    expect(Object.fromEntries(moved.filter(([, change]) => change !== '0'))).to.deep.equal(expected)
    expect(Object.fromEntries(result.assetChanges.map((c: Json) => [c.symbol, c.amountRaw]))).to.deep.equal(expected)
    expect(new Set((await Promise.all(ROUTERS.map(holdings))).flat()), 'left in a router').to.deep.equal(new Set([0n]))
    expect(await succeeds(command, using(setup))).to.deep.equal({...result, replayed: true})
    expect(result).not.to.have.property('warnings')
    return result
  }

  const CASES: [name: string, Setup | undefined, trade: string, path: string, versions: string][] = [
    ['the demo config', undefined, '--in ETH --out OP_DEMO --amount-in 0.01', 'ETH USDC_DEMO OP_DEMO', 'v3 v4'],
    ['Uniswap', MIXED, '--in OP_DEMO --out USDC --amount-in 50 --max-hops 3', 'OP_DEMO USDC_DEMO ETH USDC', 'v4 v3 v4'],
    ['Uniswap', MIXED, '--in WETH --out USDC --amount-out 20', 'WETH USDC', 'v4'],
    [
      'Uniswap',
      {uniswap: [{assets: ['WETH', 'USDT'], fee: 3000, tickSpacing: 60}, V4_TETHER]},
      '--in USDC_DEMO --out ETH --amount-out 0.01',
      'USDC_DEMO USDT ETH',
      'v4 v4',
    ],
    ['Slipstream', SLIPSTREAM, '--in ETH --out USDC_DEMO --amount-out 20', 'ETH USDC USDC_DEMO', 'v3 v3'],
    [
      'Slipstream',
      SLIPSTREAM,
      '--in OP_DEMO --out ETH --amount-in 50 --max-hops 3',
      'OP_DEMO USDC_DEMO USDC ETH',
      'v3 v3 v3',
    ],
    ['Aero', AERO, '--in ETH --out USDC_DEMO --amount-out 20', 'ETH USDC USDC_DEMO', 'v3 v3'],
    ['Aero', AERO, '--in OP_DEMO --out ETH --amount-in 50 --max-hops 3', 'OP_DEMO USDC_DEMO USDC ETH', 'v3 v3 v3'],
    ['Aero', AERO, '--in OP_DEMO --out WETH --amount-out 0.01 --max-hops 3', 'OP_DEMO USDC_DEMO USDC WETH', 'v3 v3 v3'],
    [
      'the universal router',
      {velodrome: BASIC},
      '--in ETH --out USDC_DEMO --amount-in 0.01',
      'ETH USDC USDC_DEMO',
      'v2 v2',
    ],
    [
      'the hub router',
      {contracts: {velodromeRouter: at.velodromeRouter}, velodrome: BASIC},
      '--in OP_DEMO --out ETH --amount-in 50 --max-hops 3',
      'OP_DEMO USDC_DEMO USDC ETH',
      'v2 v2 v2',
    ],
    [
      'the leaf router',
      {contracts: {velodromeLeafRouter: at.velodromeLeafRouter}, velodrome: BASIC},
      '--in USDC --out OP_DEMO --amount-in 10',
      'USDC USDC_DEMO OP_DEMO',
      'v2 v2',
    ],
  ]
  for (const [name, setup, trade, path, versions] of CASES) {
    it(`pays exactly its quote on ${name}: ${trade}`, async () => {
      const quote = await succeeds(`swap quote ${trade}`, using(setup))
      expect([pathOf(quote), versionsOf(quote)]).to.deep.equal([path, versions])
      const result = await swap(trade, setup)
      expect(result).to.include({amountInRaw: quote.amountInRaw, amountOutRaw: quote.amountOutRaw})
      expect([pathOf(result), result.route.pools]).to.deep.equal([path, quote.route.pools])
      expect(result.priceImpact).to.be.closeTo(quote.priceImpact, 2e-6)
    })
  }

  describe('with one limit for the whole route', () => {
    const EXACT_OUT = '--in ETH --out OP_DEMO --amount-out 100'
    /** Moves the route's last pool by about 0.2%, between the swap's simulation and its block. */
    async function rivalBuys() {
      const rival = await devnet.newWallet()
      let done: Promise<unknown> | undefined
      const buy = () =>
        succeeds('wallet swap execute --in USDC_DEMO --out OP_DEMO --amount-in 1800 --provider uniswap', rival)
      proxy.intercept = async ({method}) => void (method === 'eth_sendRawTransaction' && (await (done ??= buy())))
    }

    it('fills an exact output across v3 and v4 when a later pool moves within it', async () => {
      const quote = await succeeds(`swap quote ${EXACT_OUT}`, using())
      await rivalBuys()
      const {amountInRaw, amountOutRaw} = await swap(EXACT_OUT)
      expect(amountOutRaw).to.equal(`${units('100', 'OP_DEMO')}`)
      expect(amountInRaw / quote.amountInRaw).to.be.within(1.001, 1.003)
    })

    for (const trade of [EXACT_OUT, '--in ETH --out OP_DEMO --amount-in 0.01']) {
      it(`reverts ${trade} when it moves past it`, async () => {
        await rivalBuys()
        const before = await holdings(devnet.wallet)
        await fails(`wallet swap execute ${trade} --slippage 0.1`, 5, 'slippage_exceeded', using())
        expect(await holdings(devnet.wallet)).to.deep.equal(before)
      })
    }

    it('needs the most input in the wallet where the router draws it first', async () => {
      const {env} = await devnet.newWallet({wallet: {WETH: '0.01002'}})
      const trade = 'wallet swap execute --in WETH --out USDC --amount-out 20'
      await fails(trade, 5, 'insufficient_balance', {env: {...env, ACTIONS_CONFIG: configFile(MIXED)}})
    })
  })

  describe('choosing', () => {
    const direct = {assets: ['USDC', 'ETH'], version: 3, fee: 3000}
    const viaDemo = {uniswap: [{assets: ['WETH', 'USDT'], fee: 3000, tickSpacing: 60}, V3, V4_TETHER]}

    it('keeps to the direct pool until a route beats it after gas', async () => {
      const pathAt = async (gwei: string, flags = '') => {
        proxy.intercept = ({method}) => (method === 'eth_gasPrice' ? {result: toHex(parseGwei(gwei))} : undefined)
        return pathOf(await succeeds(`swap quote --in USDT --out ETH --amount-in 100 ${flags}`, using(viaDemo)))
      }
      // The route saves about 0.24% of $100, which buys 100,000 gas at 1.2 gwei.
      expect(await pathAt('0.2')).to.equal('USDT USDC_DEMO ETH')
      expect(await pathAt('5')).to.equal('USDT ETH')
      expect(await pathAt('0.2', '--max-hops 1')).to.equal('USDT ETH')
    })

    it('quotes every route of every venue in one round trip, and the same without a lens', async () => {
      const setup = {uniswap: [direct, V3, V4_ETH], velodrome: [...BASIC, ...SLIPSTREAM.velodrome]}
      const ask = () => succeeds('swap quotes --in USDC --out USDC_DEMO --amount-in 100', using(setup))
      const figures = (quotes: Json[]) =>
        quotes.map(({amountOutRaw, priceImpact, route}) => ({amountOutRaw, priceImpact, route}))
      proxy.latencyMs = 100
      const quotes = await ask()
      expect(quotes.map(versionsOf).sort()).to.deep.equal(['v2', 'v3', 'v3 v3', 'v4 v3'])
      expect(proxy.roundTrips()).to.equal(1)

      const error = {code: -32_602, message: 'too many arguments'}
      proxy.intercept = ({method, params}) => (method === 'eth_call' && params[2] ? {error} : undefined)
      expect(figures(await ask())).to.deep.equal(figures(quotes))
      expect(proxy.roundTrips()).to.be.above(2)
    })

    it('finds the best of 200 pools in two round trips', async () => {
      const absent = (assets: readonly string[]) =>
        Array.from({length: 99}, (_, index) => ({assets, fee: 7000 + index, tickSpacing: 60, optional: true}))
      const setup = {uniswap: [...absent(V3.assets), V3, ...absent(DEMO), V4_DEMO]}
      proxy.latencyMs = 100
      const quote = await succeeds('swap quote --in ETH --out OP_DEMO --amount-in 0.01', using(setup))
      expect(quote.route.pools.map(({fee}: Json) => fee)).to.deep.equal([500, 100])
      expect(quote).not.to.have.property('warnings')
      expect(proxy.roundTrips()).to.be.at.most(2)
    })

    it('takes a granted route, though the search would pass over it', async () => {
      const [dear, cheap] = [{assets: ['USDC', 'ETH'], version: 3, fee: 3000}, V4_ETH]
      const owned = await newSafe(devnet, {USDC: '100'}, {env: {ACTIONS_CONFIG: configFile({uniswap: [dear, V3]})}})
      const {env} = await newAgent(devnet, owned, '--allow swap --cap USDC=50/day')
      // Each entry counts as a route, so the cheap pool's fill the shortlist.
      const ACTIONS_CONFIG = configFile({uniswap: [...Array(50).fill(cheap), dear, V3]})
      const trade = '--in USDC --out USDC_DEMO --amount-in 10'
      expect(versionsOf(await succeeds(`swap quote ${trade}`, {env: {...env, ACTIONS_CONFIG}}))).to.equal('v4 v3')
      const result = await succeeds(`wallet swap execute ${trade}`, {env: {...env, ACTIONS_CONFIG}})
      expect(versionsOf(result)).to.equal('v3 v3')
      expect(`${await devnet.balanceOf(owned.safe, 'USDC_DEMO')}`).to.equal(result.amountOutRaw)
    })

    it('is not starved of gas by pools that run dry', async () => {
      proxy.intercept = ({method, params: [call, ...rest] = []}, forward) =>
        method === 'eth_call' ? forward([{...call, gas: toHex(9_000_000)}, ...rest]) : undefined
      proxy.latencyMs = 100
      // Each way to USDC_DEMO asks the dry pool for another amount, and each time its quoter walks every tick.
      const setup = {uniswap: [direct, V4_ETH, V3, {assets: TETHER, version: 3, fee: 100}, V4_TETHER]}
      const quotes = await succeeds('swap quotes --in USDC --out USDT --amount-in 500000 --max-hops 3', using(setup))
      expect(quotes.map(versionsOf)).to.deep.equal(['v4 v3 v4', 'v3 v3 v4'])
      expect(proxy.roundTrips()).to.be.at.most(2)
      expect(quotes[0].warnings.join()).to.match(
        /^The price impact on .* is 3\d\.\d+%.*policy would refuse the swap\.$/,
      )
    })

    it("passes over an optional pool that is missing, the default venue's too, and warns of any other", async () => {
      const missing = {assets: DEMO, version: 3, fee: 3000}
      const ask = (pool: object) => {
        const uniswap = [pool, {...pool, assets: DOLLARS, fee: 500}]
        const setup = {settings: {defaultProvider: 'uniswap'}, uniswap, velodrome: BASIC}
        return succeeds('swap quote --in USDC --out OP_DEMO --amount-in 1', using(setup))
      }
      expect(await ask({...missing, optional: true}))
        .to.include({provider: 'velodrome'})
        .and.not.have.property('warnings')
      expect((await ask(missing)).warnings.join()).to.include('USDC_DEMO/OP_DEMO (v3, fee 3000) does not exist')
    })
  })

  describe('amounts', () => {
    it('spends a percent or all of the balance, and a repeat takes no more', async () => {
      const {address, env} = await devnet.newWallet({wallet: {ETH: '1', OP_DEMO: '10.000000000000000001'}})
      const run = (flags: string) => succeeds(`wallet swap execute ${flags}`, {env})
      const left = (symbol: DevnetSymbol) => devnet.balanceOf(address, symbol)
      const half = '--in OP_DEMO --out ETH --amount-in 50% --idempotency-key half'
      expect(await run(half)).to.include({amountInFormatted: '5'})
      expect(await run(half)).to.include({amountInFormatted: '5', replayed: true})
      expect(await left('OP_DEMO')).to.equal(5n * 10n ** 18n + 1n)
      await run('--in ETH --out OP_DEMO --max')
      expect(await left('ETH')).to.equal(0n)
      await fails('wallet swap execute --in ETH --out OP_DEMO --max', 5, 'insufficient_balance', {env})
    })

    it("takes a small quote's limit back, and gives a dry run's", async () => {
      const trade = '--in USDC --out ETH --amount-in 0.001'
      const {amountOutMin, amountOutMinFormatted} = await succeeds(`swap quote ${trade}`, using())
      expect(`${amountOutMin}`).to.include('e-7')
      const dry = await succeeds(
        `wallet swap execute ${trade} --slippage 2 --min-out ${amountOutMinFormatted} --dry-run`,
        using(),
      )
      expect(dry).to.include({amountOutMinFormatted})
    })

    it('holds --min-out against what arrives of a token that keeps a tenth, and reports that', async () => {
      const restore = await spoilToken(devnet.base, at.OP_DEMO, 'keeps a tenth')
      try {
        const trade = '--in ETH --out OP_DEMO --amount-in 0.01 --slippage 15'
        const setup = {...MIXED, settings: {maxSlippage: 0.2}}
        const {amountOut} = await succeeds(`swap quote ${trade}`, using(setup))
        await fails(`wallet swap execute ${trade} --min-out ${amountOut * 0.99}`, 5, 'gain_too_small', using(setup))
        expect((await swap(trade, setup)).amountOut / amountOut).to.be.closeTo(0.9, 1e-9)
      } finally {
        await restore()
      }
    })

    it('keeps a brief quote under 400 bytes', async () => {
      const {stdout} = await runCli(
        'swap quote --in OP_DEMO --out ETH --amount-out 0.123456789012345678 --brief',
        using(),
      )
      expect(JSON.parse(stdout)).to.include.keys('amountInFormatted', 'amountInMaxFormatted', 'priceImpact')
      expect(Buffer.byteLength(stdout)).to.be.below(400)
    })
  })

  it("uses a Slipstream market's own factory, and the first for one that names none", async () => {
    const saved = {assets: DEMO, tickSpacing: 100}
    const setup = {velodrome: [saved, {...saved, factory: at.slipstreamFactory2}]}
    const quotes = await succeeds('wallet swap quotes --in OP_DEMO --out USDC_DEMO --amount-in 10', using(setup))
    expect(
      quotes.map(({execution, price}: Json) => [execution.routerAddress.toLowerCase(), price.toFixed(2)]),
    ).to.deep.equal([
      [at.slipstreamRouter2, '0.20'],
      [at.slipstreamRouter, '0.18'],
    ])
    expect((await swap('--in OP_DEMO --out USDC_DEMO --amount-in 10', setup)).amountOutRaw).to.equal(
      quotes[0].amountOutRaw,
    )
    const [first, second] = await succeeds('swap markets', using(setup))
    expect(first.marketId.poolId)
      .to.equal('0x02d00c258601a80e65e1dfa2fe6bd4495ffdcedc692e7bffe9bc2b96d453534a')
      .and.not.equal(second.marketId.poolId)
    const unknown = using({velodrome: [{...saved, factory: at.USDC}]})
    await fails('swap quote --in OP_DEMO --out USDC_DEMO --amount-in 10', 3, 'no_deployment', unknown)
  })

  it("ranks, runs, replays and explains an outsider's venue", async () => {
    const config = JSON.parse(readFileSync(configFile({uniswap: [V3]}), 'utf8'))
    config.swap.bazaar = {marketAllowlist: [{assets: DEMO, router: at.velodromeRouter}]}
    const env = {...devnet.env, ACTIONS_CONFIG: tempFile(config), ACTIONS_DATA_DIR: tempFolder()}
    await runCli(['plugins', 'link', fileURLToPath(new URL('fixtures/plugin-venue', import.meta.url))], {env})
    const command = 'wallet swap execute --in USDC_DEMO --out OP_DEMO --amount-in 10'
    const before = await devnet.balanceOf(devnet.wallet, 'OP_DEMO')
    const first = await succeeds(`${command} --idempotency-key bazaar`, {env})
    const amountOutRaw = `${(await devnet.balanceOf(devnet.wallet, 'OP_DEMO')) - before}`
    const expected = {amountInRaw: '10000000', amountOutRaw, provider: 'bazaar'}
    expect(first).to.include(expected)
    expect(await succeeds(`${command} --idempotency-key bazaar`, {env})).to.include({...expected, replayed: true})

    const abi = parseAbi(['function setPauseState(bool)'])
    const pause = (paused: boolean) =>
      devnet.sendAs(addresses.admin, {abi, address: at.velodromePoolFactory, args: [paused], functionName: abi[0].name})
    await pause(true)
    await fails(command, 5, 'shut', {env}).finally(() => pause(false))
  })

  it('adds, discovers and removes pools by their version and factory', async () => {
    const options = {env: {...devnet.env, ACTIONS_CONFIG: configFile({})}}
    const edit = (verb: string, flags: string) => `config ${verb} swap-market --assets ${flags}`
    const changed = async (verb: string, flags: string) => (await succeeds(edit(verb, flags), options)).changes.length
    const [slipstream, second] = [
      'USDC_DEMO,OP_DEMO --provider velodrome --tick-spacing 100',
      `--factory ${at.slipstreamFactory2}`,
    ]
    expect(await changed('add', `${slipstream} ${second}`)).to.equal(1)
    expect(await changed('add', slipstream)).to.equal(1)
    expect(await changed('add', `${slipstream} --factory ${at.slipstreamFactory}`)).to.equal(0)
    expect(await changed('add', 'ETH,USDC_DEMO --provider uniswap --version 3 --fee 500')).to.equal(1)
    await fails(edit('add', 'ETH,USDC_DEMO --provider uniswap --fee 500'), 2, 'pool_not_found', options)
    const elsewhere = edit('add', 'ETH,USDC_DEMO --provider velodrome --tick-spacing 50')
    expect((await fails(elsewhere, 2, 'pool_not_found', options)).hint.toLowerCase()).to.include(second)

    const found = await succeeds('config discover --asset USDC_DEMO', options)
    expect(
      found.map(({allowed, name}: Json) => `${name.replace(/0x\w+/, '2')}${allowed ? ' allowed' : ''}`),
    ).to.have.members([
      'uniswap ETH/USDC_DEMO (v3, fee 500) allowed',
      'uniswap OP_DEMO/USDC_DEMO (fee 100, tick spacing 2)',
      'uniswap USDC_DEMO/USDT (fee 100, tick spacing 1)',
      'uniswap USDC_DEMO/USDT (v3, fee 100)',
      'velodrome ETH/USDC_DEMO (tick spacing 50, factory 2)',
      'velodrome OP_DEMO/USDC_DEMO (volatile)',
      'velodrome OP_DEMO/USDC_DEMO (tick spacing 100) allowed',
      'velodrome OP_DEMO/USDC_DEMO (tick spacing 100, factory 2) allowed',
      'velodrome OP_DEMO/USDC_DEMO (Aero, tick spacing 100, factory 2)',
      'velodrome USDC/USDC_DEMO (Aero, tick spacing 1, factory 2)',
      'velodrome USDC/USDC_DEMO (stable)',
      'velodrome USDC/USDC_DEMO (tick spacing 1)',
      'velodrome USDC_DEMO/USDT (stable)',
    ])

    await fails(edit('remove', 'ETH,USDC_DEMO --version 4'), 2, 'unknown_market', options)
    expect((await succeeds(edit('remove', slipstream), options)).market).not.to.have.property('factory')
    expect((await succeeds(edit('remove', slipstream), options)).market).to.have.property('factory')
  })

  // Last, since the fee stays.
  it("counts v4's protocol fee, which differs by direction", async () => {
    const abi = parseAbi([
      'function setProtocolFeeController(address)',
      'function setProtocolFee((address, address, uint24, int24, address), uint24)',
    ])
    const manage = (functionName: string, ...args: unknown[]) =>
      devnet.sendAs(addresses.admin, {abi, address: at.poolManager, args, functionName})
    const none = `0x${'0'.repeat(40)}`
    await manage('setProtocolFeeController', addresses.admin)
    await manage('setProtocolFee', [none, at.USDC, 500, 10, none], (250 << 12) | 1000)
    for (const [trade, fee] of [
      ['--in ETH --out USDC --amount-in 0.01', 1500],
      ['--in USDC --out ETH --amount-in 20', 750],
    ] as const) {
      const {priceImpact, route} = await succeeds(`swap quote ${trade}`, using())
      expect(route.pools[0].fee).to.equal(fee)
      expect(priceImpact).to.be.closeTo(fee / 1e6, 2e-6)
    }
  })
})
