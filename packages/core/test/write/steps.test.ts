import {fails, startProxy, succeeds, tempFile, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {encodeFunctionData, erc20Abi} from 'viem'
import {demoConfig} from '../../../cli/src/demo/config.js'
import {configWith, isSend, onRoute, stranger, withoutSimulation} from '../helpers.js'

const VAULT = demoConfig.lend.morpho.marketAllowlist[0].address
const LOAN = 'demo-dusdc-op'
const SWAP_LEND_BORROW = [
  'swap execute --in ETH --out USDC_DEMO --amount-in 0.1',
  'lend open --market gauntlet-usdc --amount previous',
  `borrow open --market ${LOAN} --collateral-amount previous --borrow-amount 10`,
]

const run = (steps, ...flags) => ['wallet', 'run', ...steps.flatMap((step) => ['--step', step]), ...flags]

describe('wallet run', () => {
  const devnet = useDevnet({bundler: true})
  const send = (amount, asset = 'USDC_DEMO') => `transfer --asset ${asset} --amount ${amount} --to ${to}`
  const held = (asset, owner = wallet.address) => devnet.balanceOf(owner, asset)
  const under = (policy) => ({env: {...env, ACTIONS_CONFIG: configWith({policy})}})
  let wallet, proxy, env, to

  beforeEach(async () => {
    wallet = await devnet.newWallet({signer: {ETH: '1'}, wallet: {ETH: '1', USDC_DEMO: '100'}})
    proxy = await startProxy(devnet.rpcUrl())
    env = {...onRoute('direct', wallet), BASE_SEPOLIA_RPC_URL: proxy.url}
    to = stranger()
  })
  afterEach(() => proxy.close())

  for (const route of ['direct', 'sponsored']) {
    it(`swaps, lends and borrows in one transaction from an undeployed wallet, ${route}`, async () => {
      const options = {env: {...onRoute(route, wallet), BASE_SEPOLIA_RPC_URL: proxy.url}}
      const args = run(SWAP_LEND_BORROW, '--idempotency-key', 'once')
      const result = await succeeds(args, options)
      const [swap, lend, borrow] = result.steps
      expect(result.transactions).to.have.length(1)
      expect(result.steps.map(({action}) => action)).to.deep.equal(['execute', 'open', 'open'])
      expect(lend.amountRaw).to.equal(swap.amountOutMinRaw)
      expect(await held('USDC_DEMO')).to.equal(100_000_000n + BigInt(swap.amountOutRaw) - BigInt(lend.amountRaw))
      expect([await held('ETH'), await held('OP_DEMO')]).to.deep.equal([9n * 10n ** 17n, 10n ** 19n])
      expect(Number(borrow.collateralAmountRaw) / Number(lend.amountRaw)).to.be.closeTo(1, 2e-5)
      expect(result.assetChanges[0]).to.include({amountFormatted: '-0.1', symbol: 'ETH'})

      const again = await succeeds(args, options)
      expect(again).to.deep.include({assetChanges: result.assetChanges, hash: result.hash, replayed: true})
      expect(again.steps[1]).to.deep.equal(lend)
      await fails(run(SWAP_LEND_BORROW.slice(0, 2), '--idempotency-key', 'once'), 2, 'idempotency_key_reused', options)
    })
  }

  it('takes at most 8 round trips for three dependent steps', async () => {
    proxy.latencyMs = 150
    await succeeds(run(SWAP_LEND_BORROW), {env})
    expect(proxy.roundTrips()).to.be.at.most(8)
  })

  it('takes max and percents from what the earlier steps leave, with a swap at its minimum', async () => {
    const steps = [send('50%'), send('50%'), 'swap execute --in USDC_DEMO --out OP_DEMO --max', send('100%', 'OP_DEMO')]
    const [first, second, swap, last] = (await succeeds(run(steps, '--chain', 'base-sepolia'), {env})).steps
    expect([first, second].map(({amountFormatted}) => amountFormatted)).to.deep.equal(['50', '25'])
    expect(await held('OP_DEMO', to))
      .to.equal(BigInt(swap.amountOutMinRaw))
      .and.to.equal(BigInt(last.amountRaw))
    expect(await held('OP_DEMO'))
      .to.equal(BigInt(swap.surplusRaw))
      .and.to.satisfy((surplus) => surplus > 0n)
    expect([await held('USDC_DEMO'), await held('USDC_DEMO', to)]).to.deep.equal([0n, 75_000_000n])
  })

  it('moves nothing when the last step fails, and names it', async () => {
    const data = encodeFunctionData({abi: erc20Abi, args: [to, 10n ** 12n], functionName: 'transfer'})
    const reverts = `send --to ${devnet.addresses.baseSepolia.USDC_DEMO} --data ${data}`
    for (const last of [send('91'), reverts]) {
      const {details, error} = await fails(run([send('10'), last]), 5, 'insufficient_balance', {env})
      expect([details.step, error]).to.satisfy(([step, text]) => step === 2 && text.startsWith('Step 2 ('), error)
    }
    expect(proxy.calls.filter(isSend)).to.be.empty
  })

  it('holds the policy to the sum of the steps, raw calls among them', async () => {
    const policy = {allowRawCalls: true, maxPerOperation: {USDC_DEMO: '10'}}
    const data = encodeFunctionData({abi: erc20Abi, args: [to, 5_000_001n], functionName: 'approve'})
    const approves = `send --to ${devnet.addresses.baseSepolia.USDC_DEMO} --data ${data}`
    for (const last of [send('5.000001'), approves])
      await fails(run([send('5'), last]), 6, 'amount_over_limit', under(policy))
    await succeeds(run([send('5'), send('5')], '--dry-run'), under(policy))
    await fails(run([send('5'), approves]), 6, 'raw_calls_not_allowed', under({}))
  })

  it('checks health and debt where the steps end', async () => {
    const deposit = ['lend open --market gauntlet-usdc --max', `borrow deposit-collateral --market ${LOAN} --max`]
    const {steps} = await succeeds(run([...deposit, `borrow open --market ${LOAN} --borrow-amount 100`], '--dry-run'), {
      env,
    })
    // Within the protocol's limit, and past the buffer.
    const risky = (100 * steps[2].healthFactor * 0.99).toFixed(2)
    const borrow = [...deposit, `borrow open --market ${LOAN} --borrow-amount ${risky}`]
    const repaid = [...borrow, `borrow repay --market ${LOAN} --amount 90%`]
    expect((await fails(run(borrow), 6, 'health_buffer_exceeded', {env})).details.step).to.equal(3)
    await fails(run(repaid), 6, 'debt_over_limit', under({maxBorrow: {OP_DEMO: `${Math.floor(risky / 11)}`}}))
    await succeeds(run(repaid), under({maxBorrow: {OP_DEMO: `${Math.ceil(risky / 9)}`}}))
    expect(await held(VAULT)).to.satisfy((dust) => dust < 10n ** 15n)
  })

  it('refuses a `previous` that is missing, or is in another asset', async () => {
    const swap = 'swap execute --in USDC_DEMO --out OP_DEMO --amount-in 1'
    for (const steps of [
      [send('previous')],
      [send('1'), send('previous')],
      [swap, send('previous')],
      ['lend open --market gauntlet-usdc --amount 10', send('previous')],
    ]) {
      await fails(run(steps), 2, 'invalid_previous', {env})
    }
  })

  it("keeps the caller's wallet in a command that it suggests", async () => {
    const {hint} = await fails('wallet revoke --all --chain base-sepolia --wallet-index 3', 5, 'nothing_to_revoke', {
      env,
    })
    expect(hint).to.include('`actions wallet approvals --wallet-index 3`')
  })

  it('refuses a plain account, two chains, and steps within steps', async () => {
    await fails(run([send('1')], '--account', 'eoa'), 2, 'needs_smart_wallet', {env})
    await fails(run([send('1'), 'lend open --market aave-eth --amount 0.1']), 2, 'mixed_chains', {env})
    await fails(run([`run --step '${send('1')}'`]), 2, 'invalid_step', {env})
  })

  it('runs only independent steps on an RPC that cannot simulate', async () => {
    proxy.intercept = withoutSimulation
    const wrap = 'wrap --amount 0.1'
    for (const steps of [
      [send('1'), send('50%')],
      [wrap, 'unwrap --amount previous'],
      [wrap, 'unwrap --amount 0.1'],
    ]) {
      await fails(run(steps, '--chain', 'base-sepolia'), 3, 'simulation_unsupported', {env})
    }
    const {steps} = await succeeds(run([send('1'), send('2')]), {env})
    expect(steps.map(({amountFormatted}) => amountFormatted)).to.deep.equal(['1', '2'])
    expect(await held('USDC_DEMO', to)).to.equal(3_000_000n)
  })

  it('reads steps from a file as people save it', async () => {
    const text = `\uFEFF# Pay twice\r\n\r\nactions wallet ${send('1')} # first\r\n  wallet ${send('2')}\r\n`
    await succeeds(['wallet', 'run', '--steps', tempFile(text, 'steps.txt')], {env})
    expect(await held('USDC_DEMO', to)).to.equal(3_000_000n)
  })
})
