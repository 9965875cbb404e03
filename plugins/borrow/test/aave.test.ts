import {addresses, OP_SEPOLIA, startProxy, useDevnet} from '@actions-cli/testkit'
import {configureAave} from '@actions-cli/testkit/aave-admin'
import {expect} from 'chai'
import {encodeAbiParameters, keccak256, toHex} from 'viem'
import {AAVE_POOL, abi, borrowSetup, onChain, readOp, runnerFor} from './setup.js'

const {admin, opSepolia: op} = addresses
const RESERVES_SLOT = 52n
const ETH = '--market aave-eth-usdc'
const DOLLARS = '--market aave-usdc-usdt'

describe('Aave 3.6', () => {
  const devnet = useDevnet()
  let setup, user, env, snapshot
  const {refused, run} = runnerFor(() => env)
  const borrow = (args) => run(`wallet borrow ${args}`)
  const configure = (functionName, ...args) => configureAave(devnet, functionName, args)
  const health = async () => (await onChain(devnet, setup.markets['aave-eth-usdc'], user.address)).healthFactor

  before(async () => {
    setup = await borrowSetup(devnet)
    user = await devnet.newWallet({signer: {ETH: '1'}, wallet: {ETH: '10', USDC: '5000'}})
    env = {...user.env, ACTIONS_CONFIG: setup.file()}
  })
  beforeEach(async () => (snapshot = await devnet.op.snapshot()))
  afterEach(() => devnet.op.revert({id: snapshot}))

  async function receiveDust() {
    const address = await readOp(devnet, AAVE_POOL, 'getReserveAToken', op.WETH)
    await devnet.sendAs(admin, {abi, address, args: [user.address, 1000n], functionName: 'transfer'}, OP_SEPOLIA)
  }

  it("borrows although a stranger's aTokens came first", async () => {
    await receiveDust()
    const args = `open ${ETH} --collateral-amount 1 --borrow-amount 825`
    expect((await borrow(`${args} --dry-run`)).healthFactor).to.be.closeTo(2, 1e-6)
    await borrow(args)
    expect(await health()).to.be.closeTo(2, 1e-6)
  })

  it('borrows against a deposit that was lent after them', async () => {
    await receiveDust()
    await run('wallet lend open --market aave-eth --amount 1')
    const {maxSafeBorrowFormatted: most} = await borrow(`position ${ETH}`)
    expect(Number(most)).to.be.closeTo(1650 * 0.95, 0.02)
    await borrow(`open ${ETH} --borrow-amount ${most}`)
    expect(await health()).to.be.closeTo(1 / 0.95, 1e-4)
  })

  it('shows a reserve with an LTV of 0 as unusable, and still lets a loan on it be mended', async () => {
    await borrow('open --market aave-usdc-eth --collateral-amount 1000 --borrow-amount 0.1')
    for (const token of [op.WETH, op.USDC]) await configure('setReserveLtvzero', token, true)
    expect((await run(`borrow market ${ETH}`)).warnings.join()).to.include('ETH has an LTV of 0')
    await refused(`wallet borrow deposit-collateral ${ETH} --amount 1`, 'zero_ltv_collateral')
    await refused(`wallet borrow open ${ETH} --collateral-amount 1 --borrow-amount 1`, 'zero_ltv_collateral')
    await refused(`wallet borrow open ${DOLLARS} --borrow-amount 1`, 'zero_ltv_collateral')
    expect(await borrow(`position ${DOLLARS}`)).to.include({maxSafeBorrow: '0'})
    expect((await borrow(`deposit-collateral ${DOLLARS} --amount 1000`)).healthFactor).to.be.closeTo(8.25, 1e-3)
  })

  it('enters a mode, lends on its terms, and does not leave it past the buffer', async () => {
    await borrow(`deposit-collateral ${DOLLARS} --amount 1000`)
    await borrow(`open ${ETH} --collateral-amount 1 --borrow-amount 1000`)
    const preview = await borrow(`set-mode ${ETH} --category 1 --dry-run`)
    expect(await borrow(`set-mode ${ETH} --category 1`)).to.include({action: 'setMode', category: 1})
    expect(await readOp(devnet, AAVE_POOL, 'getUserEMode', user.address)).to.equal(1n)
    // The mode is the other collateral's, and not this market's.
    expect(preview.healthFactor)
      .to.be.closeTo(1.65 + 0.95, 1e-4)
      .and.closeTo(await health(), 1e-4)

    const position = await borrow(`position ${DOLLARS}`)
    expect(position).to.include({category: 1, liquidationBonus: 0.01})
    await borrow(`open ${DOLLARS} --borrow-amount ${position.maxSafeBorrowFormatted}`)
    expect(await health()).to.be.closeTo(1 / 0.95, 1e-4)
    await refused(`wallet borrow set-mode ${ETH} --category none`, 'health_buffer_exceeded')
    await borrow(`repay ${DOLLARS} --amount 50%`)
    const left = await borrow(`set-mode ${ETH} --category none`)
    expect(left.category).to.equal(0)
    expect(left.warnings.join()).to.include('lowers the health factor')
    expect(preview).to.not.have.property('warnings')
  })

  it("follows a mode's own bitmaps", async () => {
    await borrow(`set-mode ${ETH} --category 2`)
    await borrow(`deposit-collateral ${DOLLARS} --amount 1000`)
    expect(await borrow(`position ${DOLLARS}`)).to.include({maxSafeBorrow: '0'})
    await refused(`wallet borrow open ${DOLLARS} --borrow-amount 1`, 'not_borrowable')

    // Outside the mode neither asset is of any use now.
    await configure('setReserveBorrowing', op.USDC, false)
    await configure('setReserveLtvzero', op.WETH, true)
    await borrow(`open ${ETH} --collateral-amount 1 --borrow-amount 500`)
    await refused(`wallet borrow set-mode ${ETH} --category none`, 'mode_not_allowed')

    await configure('setAssetLtvzeroInEMode', op.WETH, 2, true)
    const {details} = await refused(`wallet borrow open ${ETH} --borrow-amount 400`, 'insufficient_collateral')
    expect(Number(details.maxSafe)).to.be.closeTo(300, 1)
    await borrow(`open ${ETH} --borrow-amount ${details.maxSafe}`)
  })

  it('names the modes that fit a market, and refuses what is none', async () => {
    const {hint} = await refused(`wallet borrow set-mode ${ETH} --category 9`, 'unknown_category')
    expect(hint).to.include('2 (ETH / USDC)').and.not.include('Stablecoins')
    await refused(`wallet borrow set-mode ${ETH} --category 256`, 'unknown_category')
    await refused(`wallet borrow set-mode ${ETH} --category 1.5`, 'invalid_flag')
    await refused('wallet borrow set-mode --market op-dusdc --category 1', 'no_efficiency_mode')
  })

  it('turns isolated collateral on, and takes no other for collateral beside it', async () => {
    const isolate = (word) => word | (1_000_000n << 212n)
    // The configurator isolates only a reserve that has no suppliers.
    const slot = keccak256(encodeAbiParameters([{type: 'address'}, {type: 'uint256'}], [op.WETH, RESERVES_SLOT]))
    const word = BigInt(await devnet.op.getStorageAt({address: AAVE_POOL, slot}))
    await devnet.op.setStorageAt({address: AAVE_POOL, index: slot, value: toHex(isolate(word), {size: 32})})
    await borrow(`deposit-collateral ${ETH} --amount 1`)
    expect(Number((await readOp(devnet, AAVE_POOL, 'getUserAccountData', user.address))[0])).to.be.closeTo(2000e8, 10)
    await refused(`wallet borrow deposit-collateral ${DOLLARS} --amount 1000`, 'not_collateral')
  })

  it('says that Aave rounds against a depositor', async () => {
    await run('wallet lend open --market aave-eth --amount 1')
    const {balance} = await run('wallet lend position --market aave-eth')
    expect(BigInt(balance)).to.equal(10n ** 18n - 1n)
    const {hint} = await refused('wallet lend close --market aave-eth --amount 1', 'insufficient_position')
    expect(hint).to.match(/rounds.*--max/)
  })

  it('lists a move once, under the market that the write named', async () => {
    const kinds = ({positionChanges}) =>
      positionChanges.map(({amountFormatted, kind, market}) => [market, kind, amountFormatted])
    expect(kinds(await run('wallet lend open --market aave-eth --amount 2'))).to.eql([['Aave ETH', 'shares', '2']])
    expect(kinds(await borrow(`open ${ETH} --collateral-amount 1 --borrow-amount 5`))).to.eql([
      ['Aave ETH / USDC', 'collateral', '1'],
      ['Aave ETH / USDC', 'debt', '5'],
    ])
    const closed = await borrow(`close ${ETH} --borrow-max --collateral-max`)
    expect(kinds(closed)).to.eql([
      ['Aave ETH / USDC', 'collateral', `-${closed.collateralAmountFormatted}`],
      ['Aave ETH / USDC', 'debt', `-${closed.borrowAmountFormatted}`],
    ])
  })

  it('reads each position in one request for each chain, and the same without a lens', async () => {
    await borrow(`set-mode ${ETH} --category 2`)
    await borrow(`open ${ETH} --collateral-amount 1 --borrow-amount 5`)
    const proxies = [await startProxy(devnet.rpcUrl()), await startProxy(devnet.rpcUrl(OP_SEPOLIA))]
    const urls = {BASE_SEPOLIA_RPC_URL: proxies[0].url, OP_SEPOLIA_RPC_URL: proxies[1].url}
    for (const owner of [user.address, admin]) {
      for (const proxy of proxies) proxy.reset()
      const args = `wallet borrow positions --address ${owner}`
      const positions = await run(args, urls)
      expect(positions).to.have.length(5)
      expect(proxies.map(({calls}) => calls.length)).to.eql([1, 1])
      for (const proxy of proxies) {
        proxy.intercept = ({params}) =>
          params[2] ? {error: {code: -32_602, message: 'too many arguments'}} : undefined
      }
      expect(await run(args, urls)).to.eql(positions)
    }
    await Promise.all(proxies.map((proxy) => proxy.close()))
    const open = await borrow('positions --non-zero-only')
    expect(open.map(({name}) => name)).to.eql(['Aave ETH / USDC'])
  })
})
