import {addresses, BASE_SEPOLIA, OP_SEPOLIA, startProxy, useDevnet} from '@actions-cli/testkit'
import {setAavePrice} from '@actions-cli/testkit/aave-admin'
import {newAgent, newSafe} from '@actions-cli/testkit/safe'
import {expect} from 'chai'
import {splitWords} from '../../../packages/core/src/input/words.js'
import {abi, borrowSetup, onChain, runnerFor} from './setup.js'

const {admin, baseSepolia: base, opSepolia: op} = addresses
const DAY = 86_400
const ETH = '--market aave-eth-usdc'
const SHARES = '--market demo-dusdc-op'
const PLAIN = '--market op-dusdc'
const GOAL = '--below 1.3 --target 1.6'

describe('keeping a loan in bounds', () => {
  const devnet = useDevnet()
  let setup, user, env, snapshots
  const {refused, run} = runnerFor(() => env)
  const borrow = (args, more) => run(`wallet borrow ${args}`, more)
  const steps = (...lines) => ['wallet', 'run', ...lines.flatMap((line) => ['--step', line])]
  const position = (name, owner = user.address) => onChain(devnet, setup.markets[name], owner)
  const withPolicy = (policy) => ({ACTIONS_CONFIG: setup.file((config) => Object.assign(config.policy, policy))})
  const clients = () => [devnet.base, devnet.op]

  /** Each opens a loan with a health factor of 1.65 or 1.72, which a price drop then takes to about 1.2. */
  const LOANS = {
    'aave-eth-usdc': ['--collateral-amount 1 --borrow-amount 1000', () => setAavePrice(devnet, op.WETH, '1450')],
    'op-dusdc': [
      '--collateral-amount 2000 --borrow-amount 100',
      () => {
        const {oracle: address} = setup.markets['op-dusdc'].marketParams
        return devnet.sendAs(admin, {abi, address, args: [7n * 10n ** 22n], functionName: 'setPrice'})
      },
    ],
  }
  async function endanger(name, flags = '', more = {}) {
    await borrow(`open --market ${name} ${LOANS[name][0]} ${flags}`, more)
    await LOANS[name][1]()
  }

  before(async () => {
    setup = await borrowSetup(devnet)
    user = await devnet.newWallet()
    env = {...user.env, ACTIONS_CONFIG: setup.file()}
  })
  beforeEach(async () => (snapshots = await Promise.all(clients().map((client) => client.snapshot()))))
  afterEach(() => Promise.all(clients().map((client, index) => client.revert({id: snapshots[index]}))))

  describe('protect', () => {
    for (const [name, way, account] of [
      ['aave-eth-usdc', 'repay', 'smart'],
      ['aave-eth-usdc', 'collateral', 'smart'],
      ['op-dusdc', 'repay', 'eoa'],
      ['op-dusdc', 'collateral', 'smart'],
    ]) {
      it(`reaches its target once, from three runs at once: ${name}, ${way}, ${account}`, async () => {
        await endanger(name, `--account ${account}`)
        const args = `protect --market ${name} ${GOAL} --with ${way} --account ${account}`
        const results = await Promise.all([borrow(args), borrow(args), borrow(args)])
        expect(results.filter(({replayed, status}) => status === 'confirmed' && !replayed)).to.have.length(1)
        const {healthFactor} = await position(name, account === 'eoa' ? user.signer : user.address)
        expect(healthFactor).to.be.within(1.6, 1.601)
        const again = await borrow(args)
        expect(again).to.include({status: 'skipped'}).and.not.have.property('hash')
        expect(again.healthFactor).to.be.closeTo(healthFactor, 1e-6)
      })
    }

    it('acts again on a position that is back where it was', async () => {
      await endanger('op-dusdc')
      const args = `protect ${PLAIN} ${GOAL} --with collateral`
      await borrow(`withdraw-collateral ${PLAIN} --amount ${(await borrow(args)).collateralAmountFormatted}`)
      expect(await borrow(args)).to.not.have.property('replayed')
      expect((await position('op-dusdc')).healthFactor).to.be.within(1.6, 1.601)
    })

    it("adds a vault's shares", async () => {
      await run('wallet lend open --market gauntlet-usdc --amount 200')
      await borrow(`open ${SHARES} --collateral-amount 100 --borrow-amount 700`)
      await borrow(`protect ${SHARES} ${GOAL} --with collateral`)
      expect((await position('demo-dusdc-op')).healthFactor).to.be.within(1.6, 1.601)
    })

    it('does what the policy and the balance allow, says so, and fails once that is nothing', async () => {
      await endanger('aave-eth-usdc')
      const limited = await borrow(`protect ${ETH} ${GOAL}`, withPolicy({maxPerOperation: {usdc: '20'}}))
      expect(limited.borrowAmountFormatted).to.equal('20')
      expect(limited.warnings.join()).to.include('Held back by policy.maxPerOperation')
      await run(`wallet transfer --chain op-sepolia --asset USDC --amount 10950 --to ${user.signer}`)
      const short = await borrow(`protect ${ETH} ${GOAL}`)
      expect(short.borrowAmountFormatted).to.equal('30')
      expect(short.warnings.join()).to.include("Held back by the wallet's balance")
      await refused(`wallet borrow protect ${ETH} ${GOAL}`, 'insufficient_balance')
    })

    it('works under a grant that can only repay, up to its cap', async () => {
      const owned = await newSafe(devnet, {ETH: '2'}, {chain: 'op-sepolia', env: {ACTIONS_CONFIG: env.ACTIONS_CONFIG}})
      await endanger('aave-eth-usdc', '', owned.ownerEnv)
      const agent = await newAgent(devnet, owned, '--chain op-sepolia --allow repay --cap USDC=300/day')
      await borrow(`protect ${ETH} ${GOAL}`, agent.env)
      expect((await position('aave-eth-usdc', owned.safe)).healthFactor).to.be.within(1.6, 1.601)
      await setAavePrice(devnet, op.WETH, '1000')
      expect((await borrow(`protect ${ETH} ${GOAL}`, agent.env)).warnings.join()).to.include(
        "Held back by the grant's cap",
      )
      expect(await devnet.balanceOf(owned.safe, 'USDC', OP_SEPOLIA)).to.equal(700_000_000n)
    })

    it('skips a wallet with no loan, and refuses a goal that makes no sense', async () => {
      expect(await borrow(`protect ${ETH} ${GOAL}`)).to.include({healthFactor: null, status: 'skipped'})
      for (const goal of ['1 --target 2', '1.5 --target 1.4', '1.2 --target 1e3', '150% --target 2']) {
        await refused(`wallet borrow protect ${ETH} --below ${goal}`, 'invalid_flag')
      }
    })
  })

  it('gives amounts that are safe and a fall that liquidates, and warns past the buffer', async () => {
    await borrow(`open ${ETH} --collateral-amount 1 --borrow-amount 825`)
    const {maxSafeWithdrawFormatted: free, priceFallToLiquidation, warnings} = await borrow(`position ${ETH}`)
    expect(warnings).to.be.undefined
    expect(priceFallToLiquidation).to.be.closeTo(0.5, 1e-6)
    expect((await borrow(`withdraw-collateral ${ETH} --amount ${free}`)).healthFactor).to.be.closeTo(1 / 0.95, 1e-4)
    await setAavePrice(devnet, op.WETH, '1990')
    const past = await borrow(`position ${ETH}`)
    expect(past).to.include({maxSafeBorrow: '0', maxSafeWithdraw: '0'})
    expect(past.warnings.join()).to.include('past its health buffer')
    expect((await borrow(`repay ${ETH} --amount 1`)).warnings.join()).to.include('past its health buffer')
  })

  it("limits the debt in all of a chain's markets together, and counts a shared one once", async () => {
    const twin = ({borrow, policy}) => {
      const [, byDollars] = borrow.aave.marketAllowlist.filter(
        ({collateralAsset}) => collateralAsset.metadata.symbol === 'USDC',
      )
      const [byEth] = borrow.aave.marketAllowlist
      const aave = {...byDollars.aave, debtReserve: op.USDC}
      borrow.aave.marketAllowlist.push({
        ...byDollars,
        aave,
        borrowAsset: byEth.borrowAsset,
        marketId: `0x${'7'.repeat(64)}`,
        name: 'Twin',
      })
      policy.maxBorrow = {USDC: '250'}
    }
    const limited = {ACTIONS_CONFIG: setup.file(twin)}
    await borrow(`open ${ETH} --collateral-amount 1 --borrow-amount 200`, limited)
    await refused('wallet borrow open --market twin --borrow-amount 51', 'debt_over_limit', limited)
    await borrow('open --market twin --borrow-amount 49', limited)
    const {hint} = await refused(
      `wallet borrow repay ${ETH} --max`,
      'amount_over_limit',
      withPolicy({maxPerOperation: {USDC: '100'}}),
    )
    expect(hint).to.include('parts')
  })

  it("counts another market's debt though the last step repays", async () => {
    const read = (address, functionName, ...args) => devnet.base.readContract({abi, address, args, functionName})
    const marketId = await read(base.vault, 'withdrawQueue', 1n)
    const other = {marketId, marketParams: await read(base.morpho, 'idToMarketParams', marketId)}
    const WETH = {
      address: {[BASE_SEPOLIA]: base.WETH},
      metadata: {decimals: 18, name: 'WETH', symbol: 'WETH'},
      type: 'erc20',
    }
    const config = setup.file(({assets, borrow, policy}) => {
      assets.allow = [...assets.allow.filter(({metadata}) => metadata.symbol !== 'WETH'), WETH]
      const [, plain] = borrow.morpho.marketAllowlist
      borrow.morpho.marketAllowlist.push({...plain, ...other, collateralAsset: WETH, name: 'Other'})
      policy.maxBorrow = {USDC_DEMO: '150'}
    })
    const limited = {ACTIONS_CONFIG: config}
    await borrow('open --market other --collateral-amount 1 --borrow-amount 100', limited)
    const open = `borrow open ${PLAIN} --collateral-amount 2000 --borrow-amount 60`
    await refused(`wallet ${open}`, 'debt_over_limit', limited)
    await refused(steps(open, `borrow repay ${PLAIN} --amount 1`), 'debt_over_limit', limited)
    await run(steps(open, `borrow repay ${PLAIN} --amount 11`), limited)
  })

  it("shows Morpho's collateral moving, and says that lend close comes after vault shares", async () => {
    await run('wallet lend open --market gauntlet-usdc --amount 100')
    const shares = await devnet.balanceOf(user.address, base.vault)
    const {positionChanges} = await borrow(`deposit-collateral ${SHARES} --amount 50% --dry-run`)
    expect(positionChanges.map(({amountRaw, kind}) => [kind, BigInt(amountRaw)])).to.have.deep.members([
      ['shares', -(shares / 2n)],
      ['collateral', shares / 2n],
    ])
    await borrow(`deposit-collateral ${SHARES} --max`)
    const [warning] = (await borrow(`withdraw-collateral ${SHARES} --max`)).warnings
    await run(warning.split('actions ')[1])
    expect(await devnet.balanceOf(user.address, base.vault)).to.equal(0n)
  })

  it('plans a loan and its end in one request each', async () => {
    await run('wallet lend open --market gauntlet-usdc --amount 100')
    const proxy = await startProxy(devnet.rpcUrl())
    for (const args of [
      `open ${SHARES} --collateral-amount 50 --borrow-amount 5`,
      `close ${SHARES} --borrow-max --collateral-max`,
    ]) {
      proxy.reset()
      proxy.latencyMs = 50
      await borrow(args, {BASE_SEPOLIA_RPC_URL: proxy.url})
      expect(proxy.calls.find(({method}) => method === 'eth_simulateV1').roundTrip).to.equal(2)
    }
    await proxy.close()
  })

  it('checks health where the steps end', async () => {
    await borrow(`open ${ETH} --collateral-amount 1 --borrow-amount 1000`)
    const withdraw = 'lend close --market aave-eth --amount 0.38'
    const {details} = await refused(steps(withdraw, `borrow repay ${ETH} --amount 1`), 'health_buffer_exceeded')
    expect(details.step).to.equal(1)
    await refused(steps(`borrow open ${ETH} --borrow-amount 590`), 'health_buffer_exceeded')
    const mended = steps(`borrow open ${ETH} --borrow-amount 590`, `borrow deposit-collateral ${ETH} --amount 1`)
    const preview = await run([...mended, '--dry-run'])
    expect(preview).to.not.have.property('warnings')
    await run(mended)
    expect(preview.steps[0].healthFactor).to.be.closeTo((await position('aave-eth-usdc')).healthFactor, 1e-4)
  })

  it('borrows against the very amount that the step before lent', async () => {
    await run(
      steps(
        'lend open --market gauntlet-usdc --amount 100',
        `borrow open ${SHARES} --collateral-amount 100 --borrow-amount 400`,
      ),
    )
    expect((await position('demo-dusdc-op')).healthFactor).to.be.closeTo(2.15, 1e-3)
  })

  it('gives a short repayment the command that buys the rest', async () => {
    await borrow(`open ${PLAIN} --collateral-amount 2000 --borrow-amount 100`)
    await run(`wallet transfer --chain base-sepolia --asset USDC_DEMO --amount 10040 --to ${user.signer}`)
    const {details, hint} = await refused(`wallet borrow repay ${PLAIN} --max`, 'insufficient_balance')
    expect(Number(details.short)).to.be.within(40, 40.011)
    await devnet.warp(3600)
    await run(splitWords(hint.split('actions ')[1]))
    expect((await position('op-dusdc')).debt).to.equal(0n)
  })

  it('sends no full repayment that interest would revert, and names a shortfall that is enough later', async () => {
    await borrow(`open ${ETH} --collateral-amount 1 --borrow-amount 700`)
    await run(`wallet transfer --chain op-sepolia --asset USDC --max --to ${user.signer}`)
    await devnet.fund(user.address, {USDC: '700.001'}, OP_SEPOLIA)
    const {details} = await refused(`wallet borrow repay ${ETH} --max`, 'insufficient_balance')
    await devnet.fund(user.address, {USDC: details.short}, OP_SEPOLIA)
    await devnet.warp(3600)
    await borrow(`repay ${ETH} --max`)
    expect((await position('aave-eth-usdc')).debt).to.equal(0n)
  })

  describe('exit', () => {
    it('leaves no debt, collateral or shares after 30 days', async () => {
      await run('wallet lend open --market gauntlet-usdc --amount 10000')
      await borrow(`open ${SHARES} --collateral-amount 5000 --borrow-amount 400`)
      await borrow(`open ${PLAIN} --collateral-amount 2000 --borrow-amount 100`)
      await borrow(`open ${ETH} --collateral-amount 1 --borrow-amount 500`)
      await borrow('open --market aave-usdc-eth --collateral-amount 10500 --borrow-amount 1')
      await devnet.warp(30 * DAY)
      for (const chain of [BASE_SEPOLIA, OP_SEPOLIA]) {
        const {left, transactions, warnings = []} = await run(`wallet exit --chain-id ${chain}`)
        expect([left, transactions.length]).to.eql([[], 1])
        expect(warnings.join()).to.not.include('lend close')
      }
      for (const name of Object.keys(setup.markets)) expect(await position(name)).to.include({collateral: 0n, debt: 0n})
      expect(await devnet.balanceOf(user.address, base.vault)).to.equal(0n)
    })

    it('takes nearly all the collateral from behind dust of a debt, whose hint then ends it', async () => {
      await run('wallet lend open --market gauntlet-usdc --amount 100')
      await run(`wallet transfer --chain base-sepolia --asset OP_DEMO --max --to ${user.signer}`)
      await borrow(`open ${SHARES} --collateral-amount 100 --borrow-amount 100`)
      await devnet.warp(5)
      await run('wallet exit --chain base-sepolia')
      expect(Number(await devnet.balanceOf(user.address, 'USDC_DEMO'))).to.be.closeTo(10_000e6, 20_000)
      const {debt, healthFactor} = await position('demo-dusdc-op')
      expect(Number(debt)).to.be.within(1, 1e14)
      expect(healthFactor).to.be.above(2)
      const {hint} = await refused(`wallet borrow repay ${SHARES} --max`, 'insufficient_balance')
      await run(splitWords(hint.split('actions ')[1]))
      expect((await position('demo-dusdc-op')).debt).to.equal(0n)
    })

    it('repays what it can of a debt, and does not take the rest to the edge of its buffer', async () => {
      await borrow(`open ${ETH} --collateral-amount 1 --borrow-amount 500`)
      await run(`wallet transfer --chain op-sepolia --asset USDC --amount 10300 --to ${user.signer}`)
      const {left} = await run('wallet exit --chain op-sepolia')
      expect(left[0].what).to.match(/^300\.\d+ USDC of debt/)
      expect(left).to.have.length(2)
      const {collateral, debt} = await position('aave-eth-usdc')
      expect(Number(debt)).to.be.closeTo(300e6, 1000)
      expect(Number(collateral)).to.be.closeTo(1e18, 1e12)
    })
  })
})
