// What is particular to Aero's pools. Its swaps and routes run with every other venue's, in the files beside this one.
import {readFileSync} from 'node:fs'
import {addresses, fails, type Json, startProxy, succeeds, tempFile, useDevnet} from '@actions-cli/testkit'
import {spoilToken} from '@actions-cli/testkit/odd-token'
import {expect} from 'chai'
import {parseAbi} from 'viem'
import {AERO_POOLS, at, configFile, DEMO, type Setup, stranger, units} from './setup.js'

const AERO = {velodrome: AERO_POOLS}
const SELL_OP = '--in OP_DEMO --out USDC_DEMO --amount-in 10'

describe("Aero's pools", () => {
  const devnet = useDevnet()
  const using = (setup: Setup, env = {}) => ({env: {...devnet.env, ACTIONS_CONFIG: configFile(setup), ...env}})

  /** A config on which Aero's are the only concentrated pools, as on Ethereum. */
  function withoutSlipstream(setup: Setup) {
    const config = JSON.parse(readFileSync(configFile(setup), 'utf8'))
    const {aeroFactory, aeroQuoter, aeroRouter} = at
    config.chains[0].contracts = {aeroFactory, aeroQuoter, aeroRouter}
    return {env: {...devnet.env, ACTIONS_CONFIG: tempFile(config)}}
  }

  it('are apart from a saved Slipstream market of the same pair and tick spacing', async () => {
    const options = using({velodrome: [{assets: DEMO, tickSpacing: 100}, AERO_POOLS[0]!]})
    const quotes = await succeeds(`wallet swap quotes ${SELL_OP}`, options)
    expect(quotes.map(({execution, price}: Json) => [execution.routerAddress.toLowerCase(), price.toFixed(2)])).to.eql([
      [at.aeroRouter, '0.19'],
      [at.slipstreamRouter, '0.18'],
    ])
    const [saved, aero] = await succeeds('swap markets', options)
    expect(saved.marketId.poolId).not.to.equal(aero.marketId.poolId)
  })

  it('never stand for a market that names no factory', async () => {
    const options = withoutSlipstream({velodrome: [{assets: DEMO, tickSpacing: 100}]})
    const add = 'config add swap-market --provider velodrome --assets ETH,USDC --tick-spacing 10'
    for (const command of [`swap quote ${SELL_OP}`, add]) {
      const {hint} = await fails(command, 3, 'no_deployment', options)
      expect(hint.toLowerCase()).to.include(at.aeroFactory)
    }
  })

  it("share no route with Slipstream's, which their router cannot reach", async () => {
    const options = using({velodrome: [{assets: DEMO, tickSpacing: 100}, AERO_POOLS[2]!]})
    await fails('swap quote --in OP_DEMO --out USDC --amount-in 10', 2, 'unknown_market', options)
  })

  it('are quoted over three hops in as few requests as Slipstream, and alike without state overrides', async () => {
    const proxy = await startProxy(devnet.rpcUrl())
    const command = 'swap quote --in ETH --out OP_DEMO --amount-out 100 --max-hops 3'
    async function quote(velodrome: object[]) {
      const {amountInRaw} = await succeeds(command, using({velodrome}, {BASE_SEPOLIA_RPC_URL: proxy.url}))
      return {amountInRaw, requests: proxy.calls.splice(0).length}
    }
    try {
      const slipstream = await quote(AERO_POOLS.map(({assets}, index) => ({assets, tickSpacing: [100, 100, 1][index]})))
      const aero = await quote(AERO_POOLS)
      expect(aero.requests).to.equal(slipstream.requests)
      const error = {code: -32_602, message: 'too many arguments, want at most 2'}
      proxy.intercept = ({method, params}) => (method === 'eth_call' && params.length > 2 ? {error} : undefined)
      const plain = await quote(AERO_POOLS)
      expect(plain.amountInRaw).to.equal(aero.amountInRaw)
      expect(plain.requests).to.be.above(aero.requests)
    } finally {
      await proxy.close()
    }
  })

  it('give no quote for the part of a trade that they could fill', async () => {
    for (const side of ['in', 'out']) {
      const command = `swap quote --in USDC_DEMO --out OP_DEMO --amount-${side} 100000000`
      await fails(command, 5, 'insufficient_liquidity', using(AERO))
    }
  })

  it("are discovered at their factory's own tick spacings, added by that line, and pass doctor", async () => {
    const options = withoutSlipstream({})
    const found = await succeeds('config discover --asset ETH --provider velodrome', options)
    const {add, name} = found.find((market: Json) => market.name.includes('Aero'))
    expect(name.toLowerCase()).to.equal(`velodrome eth/usdc (aero, tick spacing 10, factory ${at.aeroFactory})`)
    await succeeds(add.replace(/^actions |'/g, ''), options)
    expect((await succeeds('swap quote --in ETH --out USDC --amount-in 0.001', options)).price).to.be.closeTo(1999, 1)
    await succeeds('doctor', options)

    const broken = await fails('doctor', 3, 'checks_failed', using({...AERO, contracts: {aeroQuoter: stranger()}}))
    expect(JSON.stringify(broken.details.checks)).to.include('aeroQuoter has no code')
  })

  it('are named by `config add` when the first factory has no such pool', async () => {
    const add = 'config add swap-market --provider velodrome --assets ETH,USDC --tick-spacing 10'
    const {hint} = await fails(add, 2, 'pool_not_found', using({}))
    expect(hint.toLowerCase()).to.include(`--factory ${at.aeroFactory}`)
  })

  it('are discovered once where an override already names their factory', async () => {
    const contracts = {slipstreamFactory: at.aeroFactory}
    const found = await succeeds('config discover --asset OP_DEMO --provider velodrome', using({contracts}))
    expect(found.filter(({name}: Json) => name.includes('Aero'))).to.deep.equal([])
    expect(found.map(({name}: Json) => name)).to.include('velodrome OP_DEMO/USDC_DEMO (tick spacing 100)')
  })

  it("leave an exact output's spare allowance where `wallet approvals` finds it", async () => {
    const wallet = await devnet.newWallet()
    const options = using(AERO, wallet.env)
    const {amountInRaw} = await succeeds('wallet swap execute --in USDC --out ETH --amount-out 1 --slippage 1', options)
    const [approval] = await succeeds('wallet approvals', options)
    expect(approval.spender.toLowerCase()).to.equal(at.aeroRouter)
    expect(approval).to.include({amountRaw: `${(BigInt(amountInRaw) + 99n) / 100n}`})
  })

  it('are swaps in the history, with the ETH that was paid, refunded or unwrapped', async () => {
    const wallet = await devnet.newWallet()
    const options = using(AERO, wallet.env)
    for (const trade of ['--in ETH --out USDC --amount-out 10', '--in USDC --out ETH --amount-in 10']) {
      const before = await devnet.balanceOf(wallet.address, 'ETH')
      const {assetChanges} = await succeeds(`wallet swap execute ${trade}`, options)
      const change = (await devnet.balanceOf(wallet.address, 'ETH')) - before
      const [entry] = (await succeeds('wallet history --limit 1', options)).entries
      expect(entry).to.deep.include({action: 'swap execute', assetChanges})
      expect(assetChanges.find(({symbol}: Json) => symbol === 'ETH').amountRaw).to.equal(`${change}`)
    }
  })

  it("are discovered on a chain that lacks one of Slipstream's factories", async () => {
    const options = using({contracts: {slipstreamFactory2: stranger()}})
    const found = await succeeds('config discover --asset OP_DEMO', options)
    expect(found.filter(({name}: Json) => name.includes('Aero'))).to.have.length(1)
  })

  it('are refused as payees, with their router', async () => {
    const {route} = await succeeds(`swap quote ${SELL_OP}`, using(AERO))
    for (const lost of [route.pools[0].address, at.aeroRouter]) {
      await fails(`wallet transfer --asset USDC --amount 1 --to ${lost}`, 2, 'invalid_recipient', using(AERO))
    }
  })

  it('do not count WETH that a stranger left in their router as the output', async () => {
    const trade = '--in USDC --out ETH --amount-in 10'
    const {amountOutRaw} = await succeeds(`swap quote ${trade}`, using(AERO))
    await devnet.fund(at.aeroRouter, {WETH: '0.5'})
    const before = await devnet.balanceOf(devnet.wallet, 'ETH')
    const result = await succeeds(`wallet swap execute ${trade}`, using(AERO))
    const gained = (await devnet.balanceOf(devnet.wallet, 'ETH')) - before
    expect([result.amountOutRaw, gained]).to.deep.equal([amountOutRaw, BigInt(amountOutRaw) + units('0.5', 'ETH')])
    expect(result.warnings.join()).to.include(`omits about ${units('0.5', 'ETH')} wei`)
  })

  it('refuse a token that keeps part of a transfer, at the end of a route or within it, and say why', async () => {
    const restore = await spoilToken(devnet.base, at.USDC_DEMO, 'keeps a tenth')
    try {
      const swap = 'wallet swap execute --in USDC --amount-in 10 --out'
      await fails(`${swap} USDC_DEMO`, 5, 'gain_too_small', using(AERO))
      const within = 'wallet swap execute --in USDC --out OP_DEMO --amount-out 10'
      expect((await fails(within, 5, 'transfer_failed', using(AERO))).error).to.include('keeps part of each transfer')
      await fails(`${swap} OP_DEMO`, 5, 'transfer_failed', using(AERO))
    } finally {
      await restore()
    }
  })

  // Last, since the fee stays.
  it('are quoted at the fee of the moment, and a replay keeps the fee that was paid', async () => {
    const command = `wallet swap execute ${SELL_OP} --idempotency-key fee`
    const first = await succeeds(command, using(AERO))

    // This module answers 30,000 to any question: PUSH2 30000, PUSH0, MSTORE, PUSH1 32, PUSH0, RETURN.
    const module = stranger()
    await devnet.base.setCode({address: module, bytecode: '0x6175305f5260205ff3'})
    const abi = parseAbi(['function setSwapFeeModule(address)'])
    await devnet.sendAs(addresses.admin, {abi, address: at.aeroFactory, args: [module], functionName: abi[0].name})

    const {priceImpact, route} = await succeeds(`swap quote ${SELL_OP}`, using(AERO))
    expect(route.pools[0].fee).to.equal(30_000)
    expect(priceImpact).to.be.closeTo(0.03, 1e-5)
    expect(first.route.pools[0].fee).to.be.below(30_000)
    expect(await succeeds(command, using(AERO))).to.deep.equal({...first, replayed: true})
  })
})
