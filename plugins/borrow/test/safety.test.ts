import {addresses, fails, OP_SEPOLIA, succeeds, useDevnet} from '@actions-cli/testkit'
import {configureAave} from '@actions-cli/testkit/aave-admin'
import {expect} from 'chai'
import {AAVE_POOL, abi, borrowSetup, onChain} from './setup.js'

const {admin, baseSepolia: base, opSepolia: op} = addresses
const ETH = '--market aave-eth-usdc'
const SHARES = '--market demo-dusdc-op'
const PLAIN = '--market op-dusdc'

describe('borrowing safely', () => {
  const devnet = useDevnet()
  let setup, user, env
  const borrow = (args) => succeeds(`wallet borrow ${args}`, {env})
  const refused = (args, reason, code = 5) => fails(`wallet borrow ${args}`, code, reason, {env})
  const mostSafe = async (args) => (await refused(args, 'health_buffer_exceeded', 6)).details.maxSafe
  const send = (from, address, functionName, ...args) =>
    devnet.sendAs(from, {abi, address, args, functionName}, OP_SEPOLIA)
  const configure = (functionName, ...args) => configureAave(devnet, functionName, args)

  before(async () => (setup = await borrowSetup(devnet)))

  beforeEach(async () => {
    user = await devnet.newWallet({
      signer: {ETH: '1'},
      wallet: {ETH: '10', OP_DEMO: '1000', USDC: '2000', USDC_DEMO: '100'},
    })
    env = {...user.env, ACTIONS_CONFIG: setup.file()}
  })

  it("refuses a loan past the buffer, and lends the most that it names, against a vault's shares", async () => {
    const {hint} = await refused(`open ${SHARES} --collateral-amount 100 --borrow-amount 1`, 'insufficient_balance')
    expect(hint).to.include('wallet lend open')
    await succeeds('wallet lend open --market gauntlet-usdc --amount 100', {env})
    // Morpho itself would lend 860.
    const most = await mostSafe(`open ${SHARES} --collateral-amount 100 --borrow-amount 817.1`)
    expect(Number(most)).to.be.within(816.98, 817)
    await borrow(`deposit-collateral ${SHARES} --max`)
    expect(await devnet.balanceOf(user.address, base.vault)).to.equal(0n)
    expect((await borrow(`open ${SHARES} --borrow-amount ${most}`)).ltv).to.be.within(0.8169, 0.817)

    // Half of the debt frees half of the collateral, typed in the vault's asset.
    const free = await mostSafe(`close ${SHARES} --borrow-amount 408.5 --collateral-max`)
    expect(Number(free)).to.be.closeTo(50, 0.01)
    expect((await borrow(`close ${SHARES} --borrow-amount 408.5 --collateral-amount ${free}`)).ltv).to.be.within(
      0.8169,
      0.817,
    )
  })

  it("counts an Aave account's other debts and collateral", async () => {
    await borrow('open --market aave-usdc-usdt --collateral-amount 1000 --borrow-amount 700')
    const most = await mostSafe(`open ${ETH} --collateral-amount 1 --borrow-amount 1700`)
    expect(Number(most)).to.be.closeTo(3000 * 0.825 * 0.95 - 700, 0.05)
    const {healthFactor} = await borrow(`open ${ETH} --collateral-amount 1 --borrow-amount ${most}`)
    expect(healthFactor).to.be.closeTo(1 / 0.95, 1e-4)
    expect(healthFactor).to.be.closeTo(
      (await onChain(devnet, setup.markets['aave-eth-usdc'], user.address)).healthFactor,
      1e-8,
    )
    // This pair's own debt would be gone, but the other pair's needs the collateral.
    expect(Number(await mostSafe('close --market aave-usdc-usdt --borrow-max --collateral-max'))).to.be.closeTo(
      700 / 0.78375,
      0.1,
    )
  })

  it("takes a provider's buffer before the namespace's, for a loan and for a deposit that backs one", async () => {
    env.ACTIONS_CONFIG = setup.file(({borrow}) => {
      borrow.settings = {healthBufferPct: 0.01}
      borrow.aave.healthBufferPct = 0.4
    })
    const most = await mostSafe(`open ${ETH} --collateral-amount 1 --borrow-amount 1000`)
    expect(Number(most)).to.be.closeTo(1650 * 0.6, 0.02)
    await borrow(`open ${ETH} --collateral-amount 1 --borrow-amount 495`)
    const {details} = await fails('wallet lend close --market aave-eth --amount 0.6', 6, 'health_buffer_exceeded', {
      env,
    })
    expect(Number(details.maxSafe)).to.be.closeTo(0.5, 1e-4)
  })

  it("takes the buffer from the market, then from the settings, and stops at Aave's own LTV", async () => {
    env.ACTIONS_CONFIG = setup.file(({borrow}) => {
      borrow.settings = {healthBufferPct: 0.5}
      borrow.aave.marketAllowlist[0].healthBufferPct = 0
    })
    expect(Number(await mostSafe(`open ${PLAIN} --collateral-amount 1000 --borrow-amount 44`))).to.be.closeTo(43, 0.001)
    const {details} = await refused(`open ${ETH} --collateral-amount 1 --borrow-amount 1620`, 'insufficient_collateral')
    expect(Number(details.maxSafe)).to.be.closeTo(1600, 0.02)
  })

  it('refuses what the position or the wallet does not have', async () => {
    expect(await mostSafe(`open ${PLAIN} --borrow-amount 1`)).to.equal('0')
    await refused(`close ${PLAIN} --borrow-max --collateral-max`, 'empty_position')
    await refused(`close ${PLAIN} --collateral-max`, 'missing_flag', 2)
    await refused(`open ${PLAIN} --borrow-amount 1.0000009`, 'invalid_amount', 2)
    const short = await refused(`deposit-collateral ${ETH} --amount 11`, 'insufficient_balance')
    expect(short.details).to.include({held: '10', needed: '11'})
    await borrow(`open ${PLAIN} --collateral-amount 1000 --borrow-amount 10`)
    await refused(`repay ${PLAIN} --amount 11`, 'insufficient_position')
    await refused(`withdraw-collateral ${PLAIN} --amount 1001`, 'insufficient_position')
    await borrow(`repay ${PLAIN} --max`)
    expect((await borrow(`close ${PLAIN} --borrow-max --collateral-max`)).collateralAmountRaw).to.equal(`${10n ** 21n}`)
  })

  it("limits a vault's shares by their worth under the policy", async () => {
    await succeeds('wallet lend open --market gauntlet-usdc --amount 100', {env})
    env.ACTIONS_CONFIG = setup.file(({policy}) => (policy.maxPerOperation = {USDC_DEMO: '50'}))
    await refused(`deposit-collateral ${SHARES} --max`, 'amount_over_limit', 6)
  })

  it('resolves nothing from an empty allowlist, and refuses a market that the chain contradicts', async () => {
    env.ACTIONS_CONFIG = setup.file(({borrow}) => {
      borrow.aave.marketAllowlist = []
      borrow.morpho.marketAllowlist[1].collateralAsset = borrow.morpho.marketAllowlist[1].borrowAsset
    })
    await refused(`open ${ETH} --borrow-amount 1`, 'unknown_market', 2)
    await refused(`deposit-collateral ${PLAIN} --amount 1`, 'market_mismatch', 3)
    const [listed, ...others] = await succeeds('borrow markets', {env})
    expect(others).to.be.empty
    expect(listed.warnings.join()).to.include('OP / dUSDC')
    env.ACTIONS_CONFIG = setup.file(({chains}) => (chains[0].contracts = {morpho: admin}))
    await refused(`position --market ${base.borrowMarketId.toUpperCase()}`, 'contract_missing', 3)
  })

  it('names a paused, a frozen and a capped reserve', async () => {
    const open = `open ${ETH} --collateral-amount 1 --borrow-amount 10`
    await configure('setReservePause', op.USDC, true)
    expect((await refused(open, 'reserve_paused')).details.symbol).to.equal('USDC')
    await configure('setReservePause', op.USDC, false)
    await configure('setReserveFreeze', op.WETH, true)
    expect((await refused(open, 'reserve_frozen')).details.symbol).to.equal('ETH')
    await configure('setReserveFreeze', op.WETH, false)
    // A freeze takes the LTV to 0, and a thaw does not bring it back.
    await configure('setReserveLtvzero', op.WETH, false)
    await configure('setBorrowCap', op.USDC, 1n)
    await refused(open, 'borrow_cap_exceeded')
    await configure('setBorrowCap', op.USDC, 0n)
  })

  it('names a market that is lent out', async () => {
    await devnet.fund(user.address, {ETH: '10000', OP_DEMO: '100000000'})
    await refused(`open ${ETH} --collateral-amount 10000 --borrow-amount 5000000`, 'insufficient_liquidity')
    await refused(`open ${PLAIN} --collateral-amount 100000000 --borrow-amount 2000000`, 'insufficient_liquidity')
  })

  it('counts no collateral that the account has turned off, until a loan turns it on', async () => {
    await borrow(`deposit-collateral ${ETH} --amount 1`)
    await send(user.address, AAVE_POOL, 'setUserUseReserveAsCollateral', op.WETH, false)
    await borrow('open --market aave-usdc-usdt --collateral-amount 1000 --borrow-amount 500')
    const {healthFactor, maxSafeWithdraw, collateralAmount} = await borrow(`position ${ETH}`)
    expect(healthFactor).to.be.closeTo(825 / 500, 1e-6)
    expect(maxSafeWithdraw).to.equal(collateralAmount)
    const opened = await borrow(`open ${ETH} --borrow-amount 1000`)
    expect(opened.warnings.join()).to.include('turns it on')
    expect(opened.healthFactor).to.be.closeTo((3000 * 0.825) / 1500, 1e-6)
  })

  it("uses the threshold of the account's efficiency mode", async () => {
    await configure('setEModeCategory', 1, 9700, 9750, 10_100, 'Dollars')
    await succeeds('wallet create --chain op-sepolia', {env})
    await send(user.address, AAVE_POOL, 'setUserEMode', 1)
    await borrow('open --market aave-usdc-usdt --collateral-amount 1000 --borrow-amount 900')
    const most = await mostSafe('withdraw-collateral --market aave-usdc-usdt --amount 50')
    expect(Number(most)).to.be.closeTo(1000 - 900 / (0.975 * 0.95), 0.05)
  })

  it('always lets a position be mended, even without a price', async () => {
    const {oracle} = setup.markets['op-dusdc'].marketParams
    await borrow(`open ${PLAIN} --collateral-amount 900 --borrow-amount 70`)
    await devnet.sendAs(admin, {abi, address: oracle, args: [5n * 10n ** 22n], functionName: 'setPrice'})
    expect((await borrow(`deposit-collateral ${PLAIN} --amount 1`)).healthFactor).to.be.below(1)
    await devnet.base.setCode({address: oracle, bytecode: '0x5f5ffd'})
    await refused(`withdraw-collateral ${PLAIN} --amount 1`, 'oracle_unavailable')
    const closed = await borrow(`close ${PLAIN} --borrow-max --collateral-max`)
    expect(closed.positionAfter).to.include({borrowAmount: '0', collateralShares: '0'})
  })
})
