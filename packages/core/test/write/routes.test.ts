import {failureOf, fails, resultOf, runCli, startCli, startProxy, succeeds, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {configWith, isSend, onRoute, pay, rpcError, stranger} from '../helpers.js'

describe('the three routes of a smart wallet', () => {
  const devnet = useDevnet({bundler: true})
  const isDeployed = async ({address}) => Boolean(await devnet.base.getCode({address}))
  const ether = (address) => devnet.balanceOf(address, 'ETH')
  const tokens = {USDC_DEMO: '100'}
  // On each route only the payer has ETH.
  const funds = {
    bundler: {signer: {}, wallet: {...tokens, ETH: '10'}},
    direct: {signer: {ETH: '10'}, wallet: tokens},
    sponsored: {signer: {}, wallet: tokens},
  }
  const payers = {bundler: 'wallet', direct: 'signer', sponsored: 'paymaster'}

  for (const route of ['direct', 'bundler', 'sponsored']) {
    describe(route, () => {
      it('deploys on the first write, not before, and reports the exact fee', async () => {
        const wallet = await devnet.newWallet(funds[route])
        const env = onRoute(route, wallet)
        const to = stranger()
        await succeeds('wallet balance', {env})
        const preview = await succeeds(`${pay(to, '2.5')} --dry-run`, {env})
        expect(await isDeployed(wallet)).to.equal(false)

        const before = (await ether(wallet.address)) + (await ether(wallet.signer))
        const result = await succeeds(pay(to, '2.5'), {env})
        expect(await isDeployed(wallet)).to.equal(true)
        expect(await devnet.balanceOf(to, 'USDC_DEMO')).to.equal(2_500_000n)
        expect(result).to.include({
          amountRaw: '2500000',
          hash: result.userOpHash,
          status: 'confirmed',
          wallet: wallet.address,
        })
        expect(result.assetChanges).to.deep.equal(preview.assetChanges)
        expect(result.fee.payer).to.equal(payers[route])
        expect(BigInt(result.fee.amountRaw) <= BigInt(preview.fee.amountRaw)).to.equal(true)

        // A bundler's refund stays in the wallet's deposit at the EntryPoint.
        const deposit = await devnet.balanceOf(wallet.address, devnet.addresses.entryPoint)
        const spent = before - (await ether(wallet.address)) - (await ether(wallet.signer)) - deposit
        expect(spent).to.equal(route === 'sponsored' ? 0n : BigInt(result.fee.amountRaw))
        expect(await succeeds(`wallet status --hash ${result.hash}`, {env})).to.deep.include({
          fee: result.fee,
          status: 'confirmed',
        })
      })

      it('swaps, lends and withdraws, each in one transaction', async () => {
        const wallet = await devnet.newWallet(funds[route])
        const env = onRoute(route, wallet)
        const swap = await succeeds('wallet swap execute --in USDC_DEMO --out OP_DEMO --amount-in 10', {env})
        expect(await devnet.balanceOf(wallet.address, 'OP_DEMO')).to.equal(BigInt(swap.amountOutRaw))
        const open = await succeeds('wallet lend open --market gauntlet-usdc --amount 50', {env})
        expect(await devnet.balanceOf(wallet.address, 'USDC_DEMO')).to.equal(40_000_000n)
        const close = await succeeds('wallet lend close --market gauntlet-usdc --max', {env})
        expect(await devnet.balanceOf(wallet.address, 'USDC_DEMO')).to.equal(40_000_000n + BigInt(close.amountRaw))
        expect(await devnet.balanceOf(wallet.address, open.market.address)).to.equal(0n)
        for (const {transactions} of [swap, open, close]) expect(transactions).to.have.length(1)
      })

      it('moves funds once for ten parallel calls with one key', async () => {
        const env = onRoute(route, await devnet.newWallet(funds[route]))
        const to = stranger()
        // The whole balance, so that a late call also finds the funds gone.
        const runs = await Promise.all(
          Array.from({length: 10}, () => runCli(`${pay(to, '100')} --idempotency-key once`, {env})),
        )
        const results = runs.map(resultOf)
        expect(await devnet.balanceOf(to, 'USDC_DEMO')).to.equal(100_000_000n)
        expect(new Set(results.map(({hash}) => hash)).size).to.equal(1)
        expect(results.filter(({replayed}) => !replayed)).to.have.length(1)
      })

      it('lands ten parallel calls with different keys from an undeployed wallet', async () => {
        const env = onRoute(route, await devnet.newWallet(funds[route]))
        const to = stranger()
        const runs = await Promise.all(
          Array.from({length: 10}, (_, n) => runCli(`${pay(to)} --idempotency-key call-${n}`, {env})),
        )
        expect(runs.map(resultOf).filter(({replayed}) => replayed)).to.deep.equal([])
        expect(await devnet.balanceOf(to, 'USDC_DEMO')).to.equal(10_000_000n)
      })
    })
  }

  for (const [route, payer] of [
    ['direct', 'signer'],
    ['bundler', 'address'],
  ]) {
    it(`names the address to fund on the ${route} route`, async () => {
      const wallet = await devnet.newWallet(funds.sponsored)
      const failure = await fails(pay(stranger()), 5, 'insufficient_gas_funds', {env: onRoute(route, wallet)})
      expect(failure.details.address).to.equal(wallet[payer])
      expect(failure.hint).to.include(wallet[payer])
    })
  }

  it('keeps gas money back from --max when the wallet pays the bundler', async () => {
    const to = stranger()
    const env = onRoute('bundler', await devnet.newWallet(funds.bundler))
    const result = await succeeds(`wallet transfer --chain base-sepolia --asset ETH --max --to ${to}`, {env})
    expect(await ether(to)).to.equal(BigInt(result.amountRaw))
    expect(result.amount).to.be.within(9.9, 10)
    expect(result.warnings[0]).to.include('back for gas')
  })

  describe('with a difficult bundler', () => {
    let env, proxy, to
    beforeEach(async () => {
      proxy = await startProxy(devnet.env.BASE_SEPOLIA_BUNDLER_URL)
      env = {...onRoute('bundler', await devnet.newWallet(funds.bundler)), BASE_SEPOLIA_BUNDLER_URL: proxy.url}
      to = stranger()
    })
    afterEach(() => proxy.close())

    const FLOOR = 50_000_000_000n
    const quote = {maxFeePerGas: `0x${FLOOR.toString(16)}`, maxPriorityFeePerGas: `0x${FLOOR.toString(16)}`}
    const floors = {
      'quotes it': {pimlico_getUserOperationGasPrice: {result: {fast: quote}}},
      'quotes it as Rundler does': {
        pimlico_getUserOperationGasPrice: rpcError('no', -32_601),
        rundler_maxPriorityFeePerGas: {result: quote.maxFeePerGas},
      },
      'names it only in a refusal': {pimlico_getUserOperationGasPrice: rpcError('no', -32_601)},
    }
    for (const [how, replies] of Object.entries(floors)) {
      it(`pays the price floor of one that ${how}`, async () => {
        proxy.intercept = (call) =>
          isSend(call) && BigInt(call.params[0].maxPriorityFeePerGas) < FLOOR
            ? rpcError(`maxPriorityFeePerGas must be at least ${FLOOR}`, -32_602)
            : replies[call.method]
        await succeeds(pay(to), {env})
        expect(await devnet.balanceOf(to, 'USDC_DEMO')).to.equal(1_000_000n)
      })
    }

    it('exits 7 at the deadline when the operation is never included', async () => {
      proxy.intercept = (call) => (isSend(call) ? {result: `0x${'1'.repeat(64)}`} : undefined)
      const {details} = await fails(`${pay(to)} --timeout 10`, 7, 'outcome_unknown', {env})
      expect(details.cause).to.include('10 s')
      expect(details.command).to.equal(`actions wallet status --hash ${details.hash} --chain base-sepolia`)
    })

    for (const refusal of ['already known', 'AA25 invalid account nonce']) {
      it(`reports the first copy when the resent one gets "${refusal}"`, async () => {
        proxy.intercept = async (call, forward) => {
          if (!isSend(call)) return undefined
          if (proxy.calls.filter(isSend).length > 1) return rpcError(refusal, -32_500)
          await forward()
          return 'drop'
        }
        expect(await succeeds(pay(to), {env})).to.include({status: 'confirmed'})
        expect(await devnet.balanceOf(to, 'USDC_DEMO')).to.equal(1_000_000n)
      })
    }

    it("takes Rundler's prechecks as refusals", async () => {
      proxy.intercept = (call) =>
        isSend(call) && BigInt(call.params[0].maxFeePerGas) < FLOOR
          ? rpcError(`precheck failed: maxFeePerGas is 1 but must be at least ${FLOOR}`)
          : undefined
      await succeeds(pay(to), {env})
      const unfunded = 'precheck failed: sender balance and deposit together is 0 but must be at least 9'
      proxy.intercept = (call) => (isSend(call) ? rpcError(unfunded) : undefined)
      await fails(pay(to), 5, 'insufficient_gas_funds', {env})
      expect(await devnet.balanceOf(to, 'USDC_DEMO')).to.equal(1_000_000n)
    })

    it('stays in doubt after a refusal that may be about its own first copy', async () => {
      proxy.intercept = (call) => {
        if (isSend(call)) return rpcError('AA10 sender already constructed', -32_500)
        return proxy.calls.some(isSend) ? {status: 503} : undefined
      }
      await fails(pay(to), 7, 'outcome_unknown', {env})
    })

    it('names a status command that finds whichever call ran under the key', async () => {
      const keyed = `${pay(to)} --idempotency-key rent`
      proxy.intercept = (call) => (isSend(call) ? (cli.child.kill('SIGTERM'), 'hang') : undefined)
      const cli = startCli(keyed, {env})
      const status = failureOf(await cli.done).details.command.replace('actions ', '')
      proxy.reset()
      expect((await succeeds(status, {env})).warnings.join()).to.include('may still hold')
      const {hash} = await succeeds(keyed, {env})
      expect(await succeeds(status, {env})).to.include({hash, status: 'confirmed'})
    })

    it('decodes a refusal, which is not retryable', async () => {
      proxy.intercept = (call) => (isSend(call) ? rpcError('AA24 signature error', -32_507) : undefined)
      await fails(pay(to), 5, 'not_a_signer', {env})
    })

    it('gives a call the gas that it needs, where the bundler estimates what it uses', async () => {
      // Reverts with under 400,000 gas left, and otherwise writes one slot.
      await devnet.base.setCode({address: to, bytecode: '0x6300061a805a106010576001600055005b600080fd'})
      const estimate = {callGasLimit: '0x10000', preVerificationGas: '0x20000', verificationGasLimit: '0x80000'}
      proxy.intercept = ({method}) => (method === 'eth_estimateUserOperationGas' ? {result: estimate} : undefined)
      await succeeds(`wallet send --chain base-sepolia --to ${to} --data 0x01020304`, {env})
      expect(BigInt((await devnet.base.getStorageAt({address: to, slot: '0x0'}))!)).to.equal(1n)
    })

    it('outbids an earlier try that is stuck with the bundler', async () => {
      const tip = ({params}) => BigInt(params[0].maxPriorityFeePerGas)
      proxy.intercept = (call) =>
        isSend(call) && tip(call) * 10n < tip(proxy.calls.find(isSend)) * 12n
          ? rpcError('replacement underpriced', -32_602)
          : undefined
      await succeeds(`${pay(to)} --idempotency-key rent`, {env})
      expect(await devnet.balanceOf(to, 'USDC_DEMO')).to.equal(1_000_000n)
    })

    describe('and a difficult paymaster', () => {
      let paymaster
      beforeEach(async () => {
        paymaster = await startProxy(devnet.env.BASE_SEPOLIA_PAYMASTER_URL)
        env.BASE_SEPOLIA_PAYMASTER_URL = paymaster.url
      })
      afterEach(() => paymaster.close())

      it("passes it the chain's paymasterContext", async () => {
        const paymasterContext = {policyId: '69d524a7', limits: {daily: 5}}
        paymaster.intercept = ({params}, forward) => forward([...params.slice(0, 3), {}])
        const config = configWith({chains: [{chainId: 84_532, paymasterContext}, {chainId: 11_155_420}]})
        await succeeds(`${pay(to)} --config ${config}`, {env})
        expect(paymaster.calls.map(({params}) => params[3])).to.deep.equal([paymasterContext, paymasterContext])
      })

      it('takes its passing trouble as retryable', async () => {
        paymaster.intercept = () => rpcError('Service unavailable', -32_003)
        expect(failureOf(await runCli(pay(to), {env}))).to.include({exitCode: 4, retryable: true})
      })

      it('fails doctor on a 401, whatever the body', async () => {
        const body = JSON.stringify({...rpcError('no entry', -32_600), id: 1, jsonrpc: '2.0'})
        paymaster.intercept = () => ({body, status: 401})
        const {details} = await fails('doctor --chain base-sepolia', 3, 'checks_failed', {env})
        expect(details.checks.find(({name}) => name === 'paymaster')).to.include({reason: 'paymaster_unauthorized'})
      })
    })

    it("reports a paymaster's refusal, and asks for no sponsorship in a dry run", async () => {
      const paymaster = await startProxy(devnet.env.BASE_SEPOLIA_PAYMASTER_URL, ({method}) =>
        method === 'pm_getPaymasterData' ? rpcError('policy limit reached', -32_602) : undefined,
      )
      const sponsored = {env: {...env, BASE_SEPOLIA_PAYMASTER_URL: paymaster.url}}
      await succeeds(`${pay(to)} --dry-run`, sponsored)
      expect(failureOf(await runCli(pay(to), sponsored))).to.include({exitCode: 5, reason: 'paymaster_refused'})
      await paymaster.close()
    })
  })
})
