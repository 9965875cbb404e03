import {addresses, BASE_SEPOLIA, failureOf, OP_SEPOLIA, resultOf, startProxy, useDevnet} from '@actions-cli/testkit'
import {runInProcess} from '@actions-cli/testkit/in-process'
import {expect} from 'chai'
import {encodeAbiParameters, erc20Abi, erc4626Abi, formatUnits, parseAbi, toFunctionSelector, toHex} from 'viem'
import {DAY, lendConfig} from './setup.js'

const {admin, baseSepolia: base} = addresses
const YEAR = 365 * DAY
const abi = parseAbi([
  'function setMaxRate(uint256)',
  'function setLiquidityAdapterAndData(address, bytes)',
  'function liquidityData() view returns (bytes)',
  'function setReceiveSharesGate(address)',
  'function decreaseAbsoluteCap(bytes, uint256)',
])
const refuseOverrides = ({method, params}) =>
  method === 'eth_call' && params[2] ? {error: {code: -32_602, message: 'too many arguments'}} : undefined

describe('vaults of each version', () => {
  const devnet = useDevnet()
  let env, snapshot
  const run = async (args, more) => resultOf(await runInProcess(args, {env: {...env, ...more}}))
  const refused = async (args, reason) => {
    const failure = failureOf(await runInProcess(args, {env}))
    expect(failure.reason, failure.error).to.equal(reason)
    return failure
  }
  const manage = (functionName, ...args) => devnet.sendAs(admin, {abi, address: base.vaultV2, args, functionName})
  const worth = (address, shares) =>
    devnet.base.readContract({abi: erc4626Abi, address, args: [shares], functionName: 'convertToAssets'})

  /** What the vault's own share price does in an hour, as a yearly yield. */
  async function measuredApy(address) {
    const sample = async () => [
      Number(await worth(address, 10n ** 30n)),
      Number((await devnet.base.getBlock()).timestamp),
    ]
    const [price, time] = await sample()
    await devnet.warp(3600)
    const [laterPrice, laterTime] = await sample()
    return (laterPrice / price) ** (YEAR / (laterTime - time)) - 1
  }

  before(async () => {
    env = {...devnet.env, ACTIONS_CONFIG: lendConfig()}
    await run(`config add lend-market --chain base-sepolia --provider morpho --address ${base.vaultV2} --name V2`)
    await devnet.fund(devnet.wallet, {USDC_DEMO: '10000000'}, BASE_SEPOLIA)
    await manage('setMaxRate', 10n ** 18n / BigInt(YEAR))
  })
  beforeEach(async () => (snapshot = await devnet.base.snapshot()))
  afterEach(() => devnet.base.revert({id: snapshot}))

  it("gives a Vault V2's APY as its share price grows, and no more than its rate limit allows", async () => {
    await devnet.warp(DAY)
    const {apy} = await run('lend market --market v2')
    expect(apy.total)
      .to.be.above(0.005)
      .and.closeTo(await measuredApy(base.vaultV2), 2e-5)
    expect(apy.managementFee).to.be.closeTo(0.001, 1e-6)
    await manage('setMaxRate', 10n ** 18n / 200n / BigInt(YEAR))
    const limited = (await run('lend market --market v2')).apy.total
    expect(limited)
      .to.be.below(0.005)
      .and.closeTo(await measuredApy(base.vaultV2), 2e-5)
  })

  it('passes a Vault V2 in doctor', async () => {
    const {stderr, stdout} = await runInProcess('doctor --chain base-sepolia', {env})
    expect(stdout + stderr)
      .to.include('"status":"pass"')
      .and.not.include('not_a_vault')
  })

  it('gives as liquidity exactly what a Vault V2 pays, through each of its adapters', async () => {
    const data = await devnet.base.readContract({abi, address: base.vaultV2, functionName: 'liquidityData'})
    await manage('setLiquidityAdapterAndData', `0x${'0'.repeat(40)}`, '0x')
    await run('wallet lend open --market v2 --amount 1')
    const pays = (amount) =>
      devnet.base
        .simulateContract({
          abi: erc4626Abi,
          account: admin,
          address: base.vaultV2,
          args: [amount, admin, admin],
          functionName: 'withdraw',
        })
        .then(
          () => true,
          () => false,
        )
    for (const [adapter, bytes, about] of [
      [`0x${'0'.repeat(40)}`, '0x', 100_000],
      [base.vaultV2MarketAdapter, data, 400_000],
      [base.vaultV2VaultAdapter, '0x', 500_000],
    ]) {
      await manage('setLiquidityAdapterAndData', adapter, bytes)
      const {liquidity, liquidityFormatted} = await run('lend market --market v2')
      expect(Number(liquidityFormatted)).to.be.closeTo(about, about / 20)
      expect([await pays(BigInt(liquidity)), await pays(BigInt(liquidity) + 10_000n)]).to.eql([true, false])
    }
  })

  it("gives a MetaMorpho vault's liquidity as its maxWithdraw does, and names it in a refusal", async () => {
    const {liquidity} = await run('lend market --market gauntlet-usdc')
    const args = {abi: erc4626Abi, address: base.vault, args: [admin], functionName: 'maxWithdraw'}
    expect(BigInt(liquidity)).to.equal(await devnet.base.readContract(args))

    await devnet.sendAs(admin, {
      abi: parseAbi(['function transfer(address, uint256)']),
      address: base.vault,
      args: [devnet.wallet, 5_000_000n * 10n ** 18n],
      functionName: 'transfer',
    })
    const {details, error} = await refused('wallet lend close --market gauntlet-usdc --max', 'insufficient_liquidity')
    expect(error).to.include(formatUnits(BigInt(liquidity), 6))
    const {amountRaw} = await run(`wallet lend close --market gauntlet-usdc --amount ${details.liquidity}`)
    expect(amountRaw).to.equal(liquidity)
  })

  it("names a Vault V2's cap and its gate", async () => {
    const id = encodeAbiParameters([{type: 'string'}, {type: 'address'}], ['this', base.vaultV2MarketAdapter])
    await manage('decreaseAbsoluteCap', id, 1n)
    await refused('wallet lend open --market v2 --amount 1', 'supply_cap_exceeded')
    const gate = toHex(0x6a7e, {size: 20})
    await devnet.base.setCode({address: gate, bytecode: '0x60205ff3'})
    await manage('setReceiveSharesGate', gate)
    await refused('wallet lend open --market v2 --amount 1', 'not_admitted')
  })

  it('warns of lost assets, and not of the rounding that every vault counts as lost', async () => {
    const original = toHex(0xc0de, {size: 20})
    await devnet.base.setCode({address: original, bytecode: await devnet.base.getCode({address: base.vault})})
    // Answers lostAssets() itself, and hands every other call to the vault's own code.
    const losing = (lost) =>
      `0x5f3560e01c63${toFunctionSelector('lostAssets()').slice(2)}14603b57365f5f375f5f365f73${original.slice(2)}5af43d5f5f3e6037573d5ffd5b3d5ff35b7f${toHex(lost, {size: 32}).slice(2)}5f5260205ff3`
    await devnet.base.setCode({address: base.vault, bytecode: losing(300n)})
    expect(await run('lend market --market gauntlet-usdc')).to.not.have.property('warnings')
    await devnet.base.setCode({address: base.vault, bytecode: losing(1_234_500_000n)})
    for (const args of [
      'lend market --market gauntlet-usdc',
      'wallet lend open --market gauntlet-usdc --amount 1 --dry-run',
    ]) {
      expect((await run(args)).warnings.join()).to.include('has lost 1234.5 USDC_DEMO')
    }
  })

  it('reads every market and position in one request for each chain, and the same without a lens', async () => {
    await run('wallet lend open --market v2 --amount 77.7')
    const proxies = [await startProxy(devnet.rpcUrl()), await startProxy(devnet.rpcUrl(OP_SEPOLIA))]
    const urls = {BASE_SEPOLIA_RPC_URL: proxies[0].url, OP_SEPOLIA_RPC_URL: proxies[1].url}
    for (const args of ['lend markets', 'wallet lend positions']) {
      for (const proxy of proxies) proxy.reset()
      const answer = await run(args, urls)
      expect(answer).to.have.length(6)
      expect(proxies.map(({calls}) => calls.length)).to.eql([1, 1])
      proxies[0].intercept = refuseOverrides
      expect(await run(args, urls)).to.eql(answer)
      expect(proxies[0].calls.length).to.be.above(2)
    }
    await Promise.all(proxies.map((proxy) => proxy.close()))
  })

  it('gives the same market where an RPC drops the lens, or has too little gas for it', async () => {
    const proxy = await startProxy(devnet.rpcUrl())
    const ask = () => runInProcess('lend market --market v2', {env: {...env, BASE_SEPOLIA_RPC_URL: proxy.url}})
    const calls =
      (change) =>
      ({method, params}, forward) =>
        method === 'eth_call' ? forward(change(params)) : undefined
    try {
      const answer = resultOf(await ask())
      proxy.intercept = calls((params) => params.slice(0, 2))
      expect(resultOf(await ask())).to.eql(answer)
      for (let gas = 250_000; gas <= 700_000; gas += 5000) {
        proxy.intercept = calls(([call, ...rest]) => [{...call, gas: toHex(gas)}, ...rest])
        expect(resultOf(await ask()), `${gas} gas`).to.eql(answer)
      }
    } finally {
      await proxy.close()
    }
  })

  it('takes a percent once for a key, and reports the shares that moved', async () => {
    const opened = await run('wallet lend open --market v2 --amount 1000')
    const shares = await devnet.balanceOf(devnet.wallet, base.vaultV2)
    expect(opened.positionChanges).to.eql([
      {
        market: 'V2',
        kind: 'shares',
        symbol: 'USDC_DEMO vault shares',
        amountRaw: `${shares}`,
        amountFormatted: formatUnits(shares, 18),
      },
    ])
    const half = (await worth(base.vaultV2, shares)) / 2n
    const args = 'wallet lend close --market v2 --amount 50% --idempotency-key half'
    const first = await run(args)
    expect(first.amountRaw).to.equal(`${half}`)
    expect(await run(args)).to.eql({...first, replayed: true})
    expect(Number(await devnet.balanceOf(devnet.wallet, base.vaultV2)) / Number(shares)).to.be.closeTo(0.5, 1e-5)
  })

  it('moves a deposit in one transaction, and leaves no shares with --max', async () => {
    await run('wallet lend open --market gauntlet-usdc --amount 1000')
    await devnet.warp(30 * DAY)
    const deposit = (vault) => devnet.balanceOf(devnet.wallet, vault).then((shares) => worth(vault, shares))
    const [before, held] = [await deposit(base.vault), await devnet.balanceOf(devnet.wallet, 'USDC_DEMO')]
    const part = await run('wallet lend move --from gauntlet-usdc --to v2 --amount 100')
    expect(part.steps.map(({action, amountFormatted}) => [action, amountFormatted])).to.eql([
      ['close', '100'],
      ['open', '100'],
    ])
    expect((await run('wallet lend move --from gauntlet-usdc --to v2 --max')).transactions).to.have.length(1)
    expect(await devnet.balanceOf(devnet.wallet, base.vault)).to.equal(0n)
    expect(Number((await deposit(base.vaultV2)) - before)).to.be.within(-5, 200)
    expect(Number((await devnet.balanceOf(devnet.wallet, 'USDC_DEMO')) - held)).to.be.within(0, 200)
  })

  it('exits a vault as far as its liquidity goes, and says what is left', async () => {
    await run('wallet lend open --market gauntlet-usdc --amount 5')
    const args = [devnet.wallet, 1_000_000n * 10n ** 18n]
    await devnet.sendAs(admin, {abi: erc20Abi, address: base.vaultV2, args, functionName: 'transfer'})
    const {liquidity} = await run('lend market --market v2')
    const held = await devnet.balanceOf(devnet.wallet, 'USDC_DEMO')
    const {left} = await run('wallet exit --chain base-sepolia')
    expect(left).to.have.length(1)
    expect(`${left[0].what}: ${left[0].why}`).to.match(/deposited in V2: .*liquidity/)
    expect(Number((await devnet.balanceOf(devnet.wallet, 'USDC_DEMO')) - held - BigInt(liquidity))).to.be.closeTo(
      5e6,
      2,
    )
  })

  it('refuses a move between assets, chains or one market and itself', async () => {
    await refused('wallet lend move --from v2 --to usdt-vault --max', 'asset_mismatch')
    await refused('wallet lend move --from usdt-vault --to aave-usdt --max', 'mixed_chains')
    await refused('wallet lend move --from v2 --to V2 --max', 'same_market')
    await refused('wallet lend move --from v2 --to nowhere --max', 'unknown_market')
    await refused('wallet lend move --from v2 --to gauntlet-usdc', 'missing_flag')
  })
})
