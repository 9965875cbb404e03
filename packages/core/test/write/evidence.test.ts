import {fails, startProxy, succeeds, useDevnet} from '@actions-cli/testkit'
import {spoilToken} from '@actions-cli/testkit/odd-token'
import {expect} from 'chai'
import {encodeFunctionData, erc20Abi, pad, toEventSelector, toHex} from 'viem'
import {demoConfig} from '../../../cli/src/demo/config.js'
import {configWith, isSend, onRoute, pay, rpcError, stranger, withoutSimulation} from '../helpers.js'

describe('a write and its evidence', () => {
  const devnet = useDevnet({bundler: true})
  const {OP_DEMO, USDC_DEMO} = devnet.addresses.baseSepolia
  const sends = () => proxy.calls.filter(isSend).length
  let wallet, proxy, env, to, restore

  async function spoil(habit, token = USDC_DEMO) {
    restore = await spoilToken(devnet.base, token, habit)
  }

  before(async () => {
    const funds = {ETH: '10', USDC_DEMO: '1000'}
    wallet = await devnet.newWallet({signer: funds, wallet: funds})
    proxy = await startProxy(devnet.rpcUrl())
    env = {...onRoute('direct', wallet), BASE_SEPOLIA_RPC_URL: proxy.url}
  })
  beforeEach(() => (to = stranger()))
  afterEach(async () => {
    proxy.reset()
    await restore?.()
    restore = undefined
  })
  after(() => proxy.close())

  describe('a token that answers false', () => {
    const withoutOverrides = (call) =>
      withoutSimulation(call) ??
      (call.method === 'eth_call' && call.params[2] ? rpcError('too many arguments') : undefined)

    for (const [rpc, intercept] of Object.entries({full: undefined, withoutSimulation, withoutOverrides})) {
      it(`is refused before sending, on an RPC ${rpc}`, async () => {
        await spoil('answers false')
        proxy.intercept = intercept
        const data = encodeFunctionData({abi: erc20Abi, args: [to, 1n], functionName: 'transfer'})
        const raw = `wallet send --chain base-sepolia --to ${USDC_DEMO} --data ${data} --account eoa`
        for (const args of [`${pay(to)} --idempotency-key unused`, raw]) await fails(args, 5, 'gain_too_small', {env})
        expect(sends()).to.equal(0)
      })
    }

    it('is not confirmed when it turns after the simulation, nor on a repeat', async () => {
      proxy.intercept = async (call) => void (isSend(call) && (await spoil('answers false')))
      const args = `${pay(to)} --idempotency-key turned`
      const {details} = await fails(args, 5, 'landed_short', {env})
      expect(details).to.deep.include({assetChanges: [], receivedRaw: '0'})
      expect((await fails(args, 5, 'landed_short', {env})).details).to.include({hash: details.hash, replayed: true})
    })
  })

  describe('a token that keeps a tenth', () => {
    const swap = 'wallet swap execute --in USDC_DEMO --out OP_DEMO --amount-in 10 --provider uniswap --max-hops 1'

    for (const habit of ['keeps a tenth', 'hides a tenth']) {
      it(`is sent with a warning of what arrives, when it ${habit}`, async () => {
        await spoil(habit)
        for (const flag of ['--dry-run', '']) {
          const result = await succeeds(`${pay(to, '10')} ${flag}`, {env})
          expect(result).to.include({amountFormatted: '10', receivedFormatted: '9'})
          expect(result.warnings.join()).to.include(`9 USDC_DEMO reaches ${to}`)
        }
        expect(await devnet.balanceOf(to, 'USDC_DEMO')).to.equal(9_000_000n)
      })
    }

    it('fails a swap below its minimum, with or without eth_simulateV1', async () => {
      await spoil('hides a tenth', OP_DEMO)
      for (const intercept of [undefined, withoutSimulation]) {
        proxy.intercept = intercept
        const {details} = await fails(swap, 5, 'gain_too_small', {env})
        expect(details.received / details.minimum).to.be.closeTo(0.9, 0.01)
      }
      expect(sends()).to.equal(0)
    })

    it('does not confirm a swap that it cuts after the simulation', async () => {
      proxy.intercept = async (call) => void (isSend(call) && (await spoil('hides a tenth', OP_DEMO)))
      const {details} = await fails(swap, 5, 'landed_short', {env})
      expect(BigInt(details.receivedRaw)).to.equal(await devnet.balanceOf(wallet.address, 'OP_DEMO'))
    })
  })

  it('limits what really leaves, whatever the logs say', async () => {
    await spoil('charges a tenth more')
    const ACTIONS_CONFIG = configWith({policy: {maxPerOperation: {USDC_DEMO: '10'}}})
    const {details} = await fails(pay(to, '10'), 6, 'amount_over_limit', {env: {...env, ACTIONS_CONFIG}})
    expect(details.amountRaw).to.equal('11000000')
  })

  it('pays no contract that the config, a protocol or the wallet knows', async () => {
    const vault = demoConfig.lend.morpho.marketAllowlist[0].address
    const swap = `wallet swap execute --in USDC_DEMO --out OP_DEMO --amount-in 1 --recipient ${vault}`
    for (const args of [pay(vault), pay(OP_DEMO, '1', 'ETH'), pay(devnet.addresses.entryPoint), swap]) {
      await fails(args, 2, 'invalid_recipient', {env})
    }
    expect(sends()).to.equal(0)
  })

  it('warns of a payee that is a token which nothing names', async () => {
    await devnet.base.setCode({address: to, bytecode: await devnet.base.getCode({address: OP_DEMO})})
    expect((await succeeds(`${pay(to)} --dry-run`, {env})).warnings.join()).to.include('looks like a token')
  })

  it('warns of a payee that is a contract only elsewhere, and sends while that chain hangs', async () => {
    await devnet.op.setCode({address: to, bytecode: '0x00'})
    expect((await succeeds(`${pay(to)} --dry-run`, {env})).warnings.join()).to.include('is a contract on op-sepolia')
    const down = await startProxy(devnet.rpcUrl(), () => 'hang')
    const result = await succeeds(pay(to), {env: {...env, OP_SEPOLIA_RPC_URL: down.url}}).finally(down.close)
    expect(result).to.include({status: 'confirmed'}).and.not.have.property('warnings')
  })

  it('counts ETH once where the chain logs it too', async () => {
    const system = {
      address: '0xfffffffffffffffffffffffffffffffffffffffe',
      data: pad(toHex(10n ** 17n)),
      topics: [toEventSelector('Transfer(address,address,uint256)'), pad(wallet.signer), pad(to)],
    }
    for (const keepsTrace of [true, false]) {
      proxy.intercept = async ({method}, forward) => {
        if (method !== 'eth_simulateV1') return undefined
        const reply = await forward()
        const call = reply.result[0].calls.find(({logs}) => logs.length > 0)
        if (call) call.logs = [...(keepsTrace ? call.logs : []), system]
        return reply
      }
      const {assetChanges} = await succeeds(`${pay(to, '0.1', 'ETH')} --account eoa --dry-run`, {env})
      expect(assetChanges.map(({amountFormatted}) => amountFormatted)).to.deep.equal(['-0.1'])
    }
  })

  it('replays a past write under readOnly, and sends no new one', async () => {
    const {fee, hash} = await succeeds(`${pay(to, '1%')} --idempotency-key past`, {env})
    const paid = await devnet.balanceOf(to, 'USDC_DEMO')
    expect(Number(fee.amountFormatted) * 1e18).to.be.closeTo(Number(fee.amountRaw), 1)
    const locked = {env: {...env, ACTIONS_CONFIG: configWith({policy: {readOnly: true}})}}
    expect(await succeeds(`${pay(to, '1%')} --idempotency-key past`, locked)).to.include({amountRaw: `${paid}`, hash})
    await fails(`${pay(to)} --idempotency-key new`, 6, 'read_only', locked)
    expect(await devnet.balanceOf(to, 'USDC_DEMO')).to.equal(paid)
  })

  it('holds the fee to maxFee when the wallet pays, and not when a sponsor does', async () => {
    const ACTIONS_CONFIG = configWith({policy: {maxFee: '0.000000000001'}})
    await fails(pay(to), 6, 'fee_too_high', {env: {...onRoute('bundler', wallet), ACTIONS_CONFIG}})
    const {fee} = await succeeds(pay(to), {env: {...onRoute('sponsored', wallet), ACTIONS_CONFIG}})
    expect(fee.payer).to.equal('paymaster')
  })

  for (const account of ['smart', 'eoa']) {
    it(`wraps and unwraps from the ${account} account`, async () => {
      const holder = account === 'eoa' ? wallet.signer : wallet.address
      const flags = `--chain base-sepolia --account ${account}`
      expect(await succeeds(`wallet wrap --amount 1 ${flags}`, {env})).to.include({amountRaw: `${10n ** 18n}`})
      const {amountFormatted, assetChanges} = await succeeds(`wallet unwrap --amount 25% ${flags}`, {env})
      expect(amountFormatted).to.equal('0.25')
      expect(assetChanges.find(({symbol}) => symbol === 'ETH').amountFormatted).to.equal('0.25')
      expect(await devnet.balanceOf(holder, 'WETH')).to.equal(75n * 10n ** 16n)
      await succeeds(`wallet unwrap --max ${flags}`, {env})
      expect(await devnet.balanceOf(holder, 'WETH')).to.equal(0n)
    })
  }
})
