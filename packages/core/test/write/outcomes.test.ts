import {failureOf, fails, resultOf, runCli, startCli, startProxy, succeeds, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {encodeFunctionData, erc20Abi} from 'viem'
import {isSend, pay, rpcError, stranger, withoutSimulation} from '../helpers.js'

describe('the outcome of a write', () => {
  const devnet = useDevnet()
  let wallet, proxy, env, to
  const received = () => devnet.balanceOf(to, 'USDC_DEMO')
  const rawTransfer = (amount) => {
    const data = encodeFunctionData({abi: erc20Abi, args: [to, amount], functionName: 'transfer'})
    return `wallet send --chain base-sepolia --to ${devnet.addresses.baseSepolia.USDC_DEMO} --data ${data}`
  }

  beforeEach(async () => {
    const funds = {ETH: '10', USDC_DEMO: '100'}
    wallet = await devnet.newWallet({signer: funds, wallet: funds})
    proxy = await startProxy(devnet.rpcUrl())
    env = {...wallet.env, BASE_SEPOLIA_RPC_URL: proxy.url}
    to = stranger()
  })
  afterEach(() => proxy.close())

  for (const account of ['smart', 'eoa']) {
    describe(`from ${account === 'eoa' ? 'a plain account' : 'a smart wallet'}`, () => {
      beforeEach(() => (env.ACTIONS_ACCOUNT = account))
      const holder = () => (account === 'eoa' ? wallet.signer : wallet.address)

      it('previews the same changes as the real run, and sends nothing', async () => {
        const preview = await succeeds(`${pay(to, '1.234567890123456789', 'ETH')} --dry-run`, {env})
        expect(preview).to.include({status: 'simulated'}).and.not.have.any.keys('hash', 'transactions')
        expect(preview.calls).to.deep.equal([
          {data: '0x', description: `Send 1.234567890123456789 ETH to ${to}`, to, value: '1234567890123456789'},
        ])
        expect(proxy.calls.filter(isSend)).to.deep.equal([])

        const result = await succeeds(pay(to, '1.234567890123456789', 'ETH'), {env})
        expect(result.assetChanges).to.deep.equal(preview.assetChanges)
        expect(result.assetChanges).to.deep.equal([
          {
            address: 'native',
            amountFormatted: '-1.234567890123456789',
            amountRaw: '-1234567890123456789',
            symbol: 'ETH',
          },
        ])
        expect(await devnet.balanceOf(to, 'ETH')).to.equal(1_234_567_890_123_456_789n)
        expect(result.transactions[0]).not.to.have.property('logs')
      })

      it('sends all of a token with --max, with logs on request', async () => {
        const result = await succeeds(`wallet transfer --asset usdc_demo --max --to ${to} --full-receipts`, {env})
        expect([await received(), result.amountRaw]).to.deep.equal([100_000_000n, '100000000'])
        expect(result.transactions[0].logs).not.to.be.empty
        await fails(`wallet transfer --asset usdc_demo --max --to ${to}`, 5, 'insufficient_balance', {env})
      })

      it('sends nearly all ETH with --max', async () => {
        const result = await succeeds(`wallet transfer --asset eth --chain base-sepolia --max --to ${to}`, {env})
        expect(await devnet.balanceOf(to, 'ETH')).to.equal(BigInt(result.amountRaw))
        expect(result.amount).to.be.within(account === 'eoa' ? 9.99 : 10, 10)
      })

      it('says what is held and what is needed', async () => {
        const {details} = await fails(pay(to, '100.000001'), 5, 'insufficient_balance', {env})
        expect(details).to.include({address: holder(), held: '100', needed: '100.000001', neededRaw: '100000001'})
      })

      it('falls back to a call without eth_simulateV1, deployed or not', async () => {
        proxy.intercept = withoutSimulation
        for (const total of [1_000_000n, 2_000_000n]) {
          const preview = await succeeds(`${pay(to)} --dry-run`, {env})
          expect(preview.assetChanges).to.deep.equal([])
          expect(preview.warnings.join()).to.include('eth_simulateV1')
          await fails(rawTransfer(10n ** 12n), 5, 'insufficient_balance', {env})
          expect((await succeeds(pay(to), {env})).assetChanges[0].amountRaw).to.equal('-1000000')
          expect(await received()).to.equal(total)
        }
      })

      it('reports a revert after a good simulation as exit 5, with its reason', async () => {
        proxy.intercept = async (call) => {
          if (!isSend(call)) return undefined
          await devnet.fund(holder(), {ETH: '1'})
          const drain = {
            abi: erc20Abi,
            address: devnet.addresses.baseSepolia.USDC_DEMO,
            args: [stranger(), 100_000_000n],
            functionName: 'transfer',
          }
          await devnet.sendAs(
            account === 'eoa' ? devnet.addresses.admin : holder(),
            account === 'eoa' ? {...drain, args: [holder(), ...drain.args], functionName: 'transferFrom'} : drain,
          )
        }
        // Deploys the smart wallet first, or lets another address drain the plain one.
        const approve = encodeFunctionData({
          abi: erc20Abi,
          args: [devnet.addresses.admin, 100_000_000n],
          functionName: 'approve',
        })
        await succeeds(
          `wallet send --chain base-sepolia --to ${devnet.addresses.baseSepolia.USDC_DEMO} --data ${approve}`,
          {env: {...wallet.env, ACTIONS_ACCOUNT: account}},
        )

        const {details, error} = await fails(pay(to), 5, 'insufficient_balance', {env})
        expect(error).to.include('reverted')
        for (const {explorerUrl, transactionHash} of details.transactions ?? []) {
          expect(explorerUrl).to.include(`/tx/${transactionHash}`)
        }
        expect(await succeeds(`wallet status --hash ${details.hash}`, {env})).to.include({status: 'reverted'})
      })

      it('confirms a send whose reply was lost', async () => {
        proxy.intercept = async (call, forward) => (isSend(call) ? (await forward(), 'drop') : undefined)
        expect(await succeeds(pay(to), {env})).to.include({status: 'confirmed'})
        expect(await received()).to.equal(1_000_000n)
      })

      it('is retryable when the node turns the transaction down', async () => {
        proxy.intercept = (call) => (isSend(call) ? rpcError('max fee per gas less than block base fee') : undefined)
        await fails(pay(to), 4, 'rpc_error', {env})
        expect(await received()).to.equal(0n)
      })

      for (const signal of ['SIGINT', 'SIGTERM'] as const) {
        it(`exits 7 on ${signal} during the send, with a command that finds it`, async () => {
          proxy.intercept = async (call, forward) =>
            isSend(call) ? (await forward(), cli.child.kill(signal), 'hang') : undefined
          const cli = startCli(pay(to), {env})
          const {details, exitCode} = failureOf(await cli.done)
          expect(exitCode).to.equal(7)
          const status = await succeeds(details.command.replace('actions ', ''), {
            env: {...wallet.env, PRIVATE_KEY: ''},
          })
          expect(status).to.include({hash: details.hash, status: 'confirmed'})
        })
      }

      it('returns at once with --no-wait, and status follows it', async () => {
        await devnet.base.setAutomine(false)
        try {
          const result = await succeeds(`${pay(to)} --no-wait`, {env})
          expect(result).to.deep.include({status: 'submitted', transactions: []})
          expect(await succeeds(`wallet status --hash ${result.hash}`, {env})).to.include({status: 'pending'})
          await devnet.base.mine({blocks: 1})
          expect(await succeeds(`wallet status --hash ${result.hash}`, {env})).to.include({
            chainId: 84_532,
            status: 'confirmed',
          })
        } finally {
          await devnet.base.setAutomine(true)
        }
      })

      it('lands identical parallel writes on a chain with slow blocks', async () => {
        await devnet.base.setIntervalMining({interval: 1})
        try {
          const runs = await Promise.all(Array.from({length: 5}, () => runCli(pay(to), {env})))
          expect(new Set(runs.map((run) => resultOf(run).hash)).size).to.equal(5)
          expect(await received()).to.equal(5_000_000n)
        } finally {
          await devnet.base.setIntervalMining({interval: 0})
          await devnet.base.setAutomine(true)
        }
      })
    })
  }

  it("sends the operation again when another transaction takes the signer's nonce", async () => {
    proxy.intercept = async (call) => {
      if (!isSend(call) || proxy.calls.filter(isSend).length > 1) return undefined
      await devnet.base.sendTransaction({account: wallet.account, to, value: 1n})
      return {result: `0x${'1'.repeat(64)}`}
    }
    await succeeds(pay(to), {env})
    expect(await received()).to.equal(1_000_000n)
  })

  it('lists what landed when a plain account fails after its approval', async () => {
    const lend = 'wallet lend open --market gauntlet-usdc --amount 5 --account eoa'
    proxy.intercept = (call) =>
      isSend(call) && proxy.calls.filter(isSend).length > 1 ? rpcError('txpool is full') : undefined
    const {details} = await fails(lend, 5, 'partially_executed', {env})
    expect(details.landed).to.have.length(1)
    expect(details.landed[0].description).to.include('Approve 5 USDC_DEMO')
    expect((await devnet.base.getTransactionReceipt({hash: details.landed[0].transactionHash})).status).to.equal(
      'success',
    )
  })

  it('answers not_found only when every chain has answered', async () => {
    const status = `wallet status --hash 0x${'2'.repeat(64)}`
    expect(await succeeds(status, {env})).to.include({status: 'not_found'})
    proxy.intercept = () => ({status: 500})
    await fails(status, 4, 'rpc_http_error', {env})
    await fails('wallet status --hash 0x12', 2, 'invalid_hash', {env})
  })

  it('refuses a transfer that would lose the funds', async () => {
    for (const lost of [`0x${'0'.repeat(40)}`, devnet.addresses.baseSepolia.USDC_DEMO.toLowerCase(), wallet.address]) {
      await fails(pay(lost), 2, 'invalid_recipient', {env})
    }
    expect(proxy.calls).to.deep.equal([])
  })
})
