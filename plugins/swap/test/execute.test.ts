import {addresses, fails, type Json, type Proxy, startProxy, succeeds, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {type Address, decodeFunctionData, erc20Abi, maxUint160, parseAbi} from 'viem'
import * as pools from './setup.js'
import {at, configFile, type Setup, stranger, units} from './setup.js'

const UNISWAP = {uniswap: pools.UNISWAP_POOLS}
const SLIPSTREAM = {velodrome: pools.SLIPSTREAM_POOLS}
const AERO = {velodrome: pools.AERO_POOLS}
const VOLATILE = {velodrome: pools.VOLATILE_POOLS}
const HUB = {...VOLATILE, contracts: {velodromeRouter: at.velodromeRouter}}
const BUY_ETH = 'wallet swap execute --in USDC --out ETH'
const permit2Abi = parseAbi([
  'function allowance(address, address, address) view returns (uint160, uint48, uint48)',
  'function approve(address, address, uint160, uint48)',
])

describe('wallet swap execute', () => {
  const devnet = useDevnet()
  let proxy: Proxy
  let rivalKey: string
  const using = (setup: Setup, env = {}) => ({
    env: {...devnet.env, ACTIONS_CONFIG: configFile(setup), BASE_SEPOLIA_RPC_URL: proxy.url, ...env},
  })
  const routerAllowance = (owner: Address) =>
    devnet.base.readContract({
      abi: permit2Abi,
      address: addresses.permit2,
      args: [owner, at.USDC, at.universalRouter],
      functionName: 'allowance',
    })

  /** Runs `action` once, just before the first such request goes through. */
  function justBefore(method: string, action: () => Promise<unknown>) {
    let done: Promise<unknown> | undefined
    proxy.intercept = async (call) => void (call.method === method && (await (done ??= action())))
  }
  const rivalBuys = (setup: Setup) => () =>
    succeeds(
      `${BUY_ETH} --amount-in 5000`,
      using(setup, {BASE_SEPOLIA_RPC_URL: devnet.rpcUrl(), PRIVATE_KEY: rivalKey}),
    )

  before(async () => {
    proxy = await startProxy(devnet.rpcUrl())
    rivalKey = (await devnet.newWallet({signer: {ETH: '1'}, wallet: {USDC: '1000000'}})).privateKey
    await devnet.fund(devnet.wallet, {USDC: '1000000'})
  })
  afterEach(() => proxy.reset())
  after(() => proxy.close())

  describe('allowances', () => {
    it('approves the most input of an exact output, until the deadline, and no more', async () => {
      const deadline = Math.floor(Date.now() / 1000) + 900
      const command = `${BUY_ETH} --amount-out 1 --slippage 1 --deadline ${deadline}`
      const {amountInRaw, calls} = await succeeds(`${command} --dry-run`, using(UNISWAP))
      const most = (BigInt(amountInRaw) * 101n + 99n) / 100n
      expect(decodeFunctionData({abi: erc20Abi, data: calls.at(-3).data}).args[1]).to.equal(most)
      await succeeds(command, using(UNISWAP))
      expect((await routerAllowance(devnet.wallet)).slice(0, 2)).to.deep.equal([most - BigInt(amountInRaw), deadline])
    })

    it('approves without limit only if the policy allows, and then needs no approval', async () => {
      const command = `${BUY_ETH} --amount-in 1 --account eoa`
      await fails(`${command} --approval-mode max`, 6, 'max_approval_not_allowed', using(UNISWAP))
      const options = using({...UNISWAP, policy: {allowMaxApproval: true}})
      expect((await succeeds(`${command} --approval-mode max`, options)).transactions).to.have.length(3)
      const [amount, expiration] = await routerAllowance(devnet.signer)
      expect(amount).to.equal(maxUint160)
      expect(expiration).to.be.closeTo(Date.now() / 1000 + 30 * 86_400, 600)
      expect((await succeeds(command, options)).transactions).to.have.length(1)
    })

    for (const [name, setup] of Object.entries({Uniswap: UNISWAP, Velodrome: {velodrome: pools.STABLE_POOLS}})) {
      it(`passes a left-over USDT allowance through zero on ${name}`, async () => {
        const spender = name === 'Uniswap' ? addresses.permit2 : at.velodromeUniversalRouter
        const abi = parseAbi(['function approve(address, uint256)'])
        await devnet.sendAs(devnet.signer, {abi, address: at.USDT, args: [spender, 1n], functionName: 'approve'})
        const before = await devnet.balanceOf(devnet.signer, 'USDT')
        await succeeds('wallet swap execute --in USDT --out USDC_DEMO --amount-in 5 --account eoa', using(setup))
        expect(before - (await devnet.balanceOf(devnet.signer, 'USDT'))).to.equal(units('5', 'USDT'))
      })
    }
  })

  describe('limits', () => {
    it("takes the tighter of --min-out and the slippage's minimum", async () => {
      const {amountOutMin} = await succeeds('swap quote --in ETH --out USDC --amount-in 0.5', using(UNISWAP))
      const limitWith = async (min: number) => {
        const command = `wallet swap execute --in ETH --out USDC --amount-in 0.5 --min-out ${min} --dry-run`
        const {calls} = await succeeds(command, using(UNISWAP))
        return Number(/at least ([\d.]+) USDC/.exec(calls[0].description)![1])
      }
      expect(await limitWith(1)).to.equal(amountOutMin)
      expect(await limitWith(Math.ceil(amountOutMin))).to.equal(Math.ceil(amountOutMin))
    })

    it('refuses a limit that the price already breaks, and a deadline in the past', async () => {
      const low = await fails(`${BUY_ETH} --amount-in 10 --min-out 1`, 5, 'slippage_exceeded', using(UNISWAP))
      expect(low.error).to.match(/pay out 0\.004\d+ ETH, and --min-out is 1 ETH/)
      const high = await fails(`${BUY_ETH} --amount-out 1 --max-in 1999`, 5, 'slippage_exceeded', using(UNISWAP))
      expect(high.details.limitRaw).to.equal('1999000000')
      await fails(`${BUY_ETH} --amount-in 10 --deadline 600`, 2, 'deadline_passed', using(UNISWAP))
      expect(proxy.calls.map(({method}) => method)).not.to.include('eth_sendRawTransaction')
    })

    it('counts the most input against maxPerOperation', async () => {
      const {amountIn} = await succeeds('swap quote --in USDC --out ETH --amount-out 1', using(UNISWAP))
      const policy = {maxPerOperation: {USDC: `${Math.ceil(amountIn)}`}}
      await fails(`${BUY_ETH} --amount-out 1`, 6, 'amount_over_limit', using({...UNISWAP, policy}))
    })

    it('names the balance that is short', async () => {
      const command = `${BUY_ETH} --amount-in 20000 --account eoa`
      const {details} = await fails(command, 5, 'insufficient_balance', using(UNISWAP))
      expect(details).to.include({heldRaw: `${await devnet.balanceOf(devnet.signer, 'USDC')}`, needed: '20000'})
    })
  })

  describe('recipients', () => {
    it('refuses one where the funds would be lost', async () => {
      for (const lost of [`0x${'2'.padStart(40, '0')}`, at.universalRouter, at.USDC]) {
        await fails(`${BUY_ETH} --amount-in 1 --recipient ${lost}`, 2, 'invalid_recipient', using(UNISWAP))
      }
    })

    it("holds one to the policy's list, in any letter case", async () => {
      const friend = stranger()
      const options = using({...UNISWAP, policy: {recipients: [friend]}})
      await fails(`${BUY_ETH} --amount-in 1 --recipient ${stranger()}`, 6, 'recipient_not_allowed', options)
      const result = await succeeds(`${BUY_ETH} --amount-in 1 --recipient ${friend.toLowerCase()}`, options)
      expect(`${await devnet.balanceOf(friend, 'ETH')}`).to.equal(result.amountOutRaw)
    })

    it('says when one does not accept ETH', async () => {
      for (const setup of [UNISWAP, SLIPSTREAM, AERO, HUB]) {
        await fails(`${BUY_ETH} --amount-in 1 --recipient ${at.v4Seeder}`, 5, 'transfer_failed', using(setup))
      }
      await fails(`${BUY_ETH} --amount-in 1 --recipient ${at.quoter}`, 2, 'invalid_recipient', using(UNISWAP))
    })
  })

  describe('when the price moves after the quote', () => {
    const CASES = [
      ['Uniswap', UNISWAP, '--amount-in 10'],
      ['Uniswap', UNISWAP, '--amount-out 0.01'],
      ['Slipstream', SLIPSTREAM, '--amount-in 10'],
      ['Slipstream', SLIPSTREAM, '--amount-out 0.01'],
      ['Aero', AERO, '--amount-in 10'],
      ['Aero', AERO, '--amount-out 0.01'],
      ['the hub router', HUB, '--amount-in 10'],
      ['the universal router', VOLATILE, '--amount-in 10'],
    ] as const
    for (const [name, setup, amount] of CASES) {
      it(`reverts ${amount} on ${name}, and says why`, async () => {
        const before = await devnet.balanceOf(devnet.wallet, 'USDC')
        justBefore('eth_sendRawTransaction', rivalBuys(setup))
        const {details} = await fails(`${BUY_ETH} ${amount} --slippage 0`, 5, 'slippage_exceeded', using(setup))
        expect(details.hash).to.be.a('string')
        expect(await devnet.balanceOf(devnet.wallet, 'USDC')).to.equal(before)
      })
    }

    it('says that the key of a swap that reverted is used up', async () => {
      const command = `${BUY_ETH} --amount-in 10 --slippage 0 --idempotency-key outbid`
      justBefore('eth_sendRawTransaction', rivalBuys(UNISWAP))
      for (let count = 0; count < 2; count++) {
        expect((await fails(command, 5, 'slippage_exceeded', using(UNISWAP))).hint).to.include('needs a new one')
      }
    })

    it('reports the amounts as executed, not as quoted', async () => {
      const quote = await succeeds('swap quote --in USDC --out ETH --amount-in 10', using(VOLATILE))
      const before = await devnet.balanceOf(devnet.wallet, 'ETH')
      justBefore('eth_sendRawTransaction', rivalBuys(VOLATILE))
      const result = await succeeds(`${BUY_ETH} --amount-in 10 --slippage 2`, using(VOLATILE))
      expect(result.amountOutRaw).to.equal(`${(await devnet.balanceOf(devnet.wallet, 'ETH')) - before}`)
      expect(result.amountOut).to.be.below(quote.amountOut)
    })
  })

  describe('reports', () => {
    it("omits a replay's price impact, and does not guess, if the swap crossed into other liquidity", async () => {
      const command = `${BUY_ETH} --amount-in 600000 --idempotency-key crossing`
      const quote = await succeeds('swap quote --in USDC --out ETH --amount-in 600000', using(SLIPSTREAM))
      const {priceImpact, ...first} = await succeeds(command, using(SLIPSTREAM))
      expect(priceImpact).to.equal(quote.priceImpact)
      const {warnings, ...replay} = await succeeds(command, using(SLIPSTREAM))
      expect(replay).to.deep.equal({...first, replayed: true})
      expect(warnings[0]).to.include('priceImpact is missing')
    })

    it('refuses a used key with another amount or recipient', async () => {
      const command = `${BUY_ETH} --idempotency-key once --amount-in`
      await succeeds(`${command} 1`, using(UNISWAP))
      expect(await succeeds(`${command} 1.0`, using(UNISWAP))).to.include({replayed: true})
      await fails(`${command} 2`, 2, 'idempotency_key_reused', using(UNISWAP))
      await fails(`${command} 1 --recipient ${stranger()}`, 2, 'idempotency_key_reused', using(UNISWAP))
    })

    it('gives the quoted amounts in a dry run on an RPC that cannot simulate', async () => {
      const quote = await succeeds('swap quote --in USDC --out ETH --amount-in 10', using(UNISWAP))
      const error = {code: -32_601, message: 'the method eth_simulateV1 does not exist'}
      proxy.intercept = ({method}: Json) => (method === 'eth_simulateV1' ? {error} : undefined)
      const result = await succeeds(`${BUY_ETH} --amount-in 10 --dry-run`, using(UNISWAP))
      expect(result).to.include({amountOutRaw: quote.amountOutRaw, priceImpact: quote.priceImpact})
      expect(result.assetChanges).to.deep.equal([])
    })
  })

  // Last, since the chain's clock stays ahead.
  describe('when time passes', () => {
    const venues = {Uniswap: UNISWAP, Slipstream: SLIPSTREAM, Aero: AERO, 'the hub router': HUB}
    for (const [name, setup] of Object.entries(venues)) {
      it(`reverts after the deadline on ${name}`, async () => {
        justBefore('eth_sendRawTransaction', () => devnet.warp(3600))
        // Slipstream's and Aero's routers revert with no data, which proves no cause.
        const reason = setup === SLIPSTREAM || setup === AERO ? 'reverted' : 'deadline_passed'
        expect((await fails(`${BUY_ETH} --amount-in 1`, 5, reason, using(setup))).error).to.include('deadline')
      })
    }

    it("renews an expired Permit2 allowance, by the chain's clock", async () => {
      const args = [at.USDC, at.universalRouter, maxUint160, Math.floor(Date.now() / 1000) + 86_400]
      await devnet.sendAs(devnet.signer, {abi: permit2Abi, address: addresses.permit2, args, functionName: 'approve'})
      await devnet.warp(2 * 86_400)
      await succeeds(`${BUY_ETH} --amount-in 1 --account eoa`, using(UNISWAP))
      expect((await routerAllowance(devnet.signer))[1]).to.be.above(args[3] as number)
    })
  })
})
