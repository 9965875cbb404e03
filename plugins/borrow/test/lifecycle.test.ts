import {addresses, OP_SEPOLIA, startProxy, succeeds, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {parseUnits} from 'viem'
import {AAVE_POOL, borrowSetup, morphoPosition, onChain, readOp} from './setup.js'

const {admin, baseSepolia: base, opSepolia: op} = addresses
const DAY = 86_400
const LOANS = [
  {name: 'demo-dusdc-op', accounts: ['smart', 'eoa'], collateral: '100', debt: '400.000000000000000001', vault: true},
  {name: 'aave-eth-usdc', accounts: ['smart', 'eoa'], collateral: '1.234567890123456789', debt: '900.000001'},
  {name: 'op-dusdc', accounts: ['smart'], collateral: '5000', debt: '200'},
  {name: 'aave-usdc-eth', accounts: ['smart'], collateral: '5000', debt: '1.5'},
  {name: 'aave-usdc-usdt', accounts: ['eoa'], collateral: '5000', debt: '2000'},
]

describe('a loan from start to end', () => {
  const devnet = useDevnet()
  let markets, config
  const run = (user, args, env = {}) => succeeds(args, {env: {...user.env, ACTIONS_CONFIG: config, ...env}})

  before(async () => {
    const setup = await borrowSetup(devnet)
    markets = setup.markets
    config = setup.file()
  })

  /** Runs a write, and checks all that it reports against the chain. */
  async function write({account, name, user}, args) {
    const market = markets[name]
    const owner = account === 'eoa' ? user.signer : user.address
    const symbols = [market.borrowAsset, market.collateralAsset].map(({metadata}) => metadata.symbol)
    const balances = () => Promise.all(symbols.map((symbol) => devnet.balanceOf(owner, symbol, market.chainId)))
    const before = await balances()
    const result = await run(user, `wallet borrow ${args} --market ${name} --account ${account}`)
    const changes = (await balances()).map((balance, index) => {
      const fee = account === 'eoa' && symbols[index] === 'ETH' ? BigInt(result.fee.amountRaw) : 0n
      return balance - before[index] + fee
    })
    const reported = (symbol) => BigInt(result.assetChanges.find((entry) => entry.symbol === symbol)?.amountRaw ?? 0)
    expect(symbols.map(reported)).to.eql(changes)

    const actual = await onChain(devnet, market, owner)
    expect(result.positionAfter).to.include({borrowAmount: `${actual.debt}`, collateralShares: `${actual.collateral}`})
    if (actual.debt > 0n) {
      expect(result.healthFactor).to.be.closeTo(actual.healthFactor, 1e-8)
      expect(result.ltv).to.be.closeTo(actual.ltv, 1e-8)
    } else expect(result).to.include({healthFactor: null, liquidationPriceFormatted: '0', ltv: null})
    return {...actual, borrowed: changes[0], deposited: -changes[1], result}
  }

  const cases = LOANS.flatMap((loan) => loan.accounts.map((account) => ({...loan, account})))
  const units = (loan, side, amount) => parseUnits(amount, markets[loan.name][side].metadata.decimals)

  for (const loan of cases) {
    it(`borrows, adds collateral, repays and withdraws: ${loan.name}, ${loan.account}`, async () => {
      loan.user = await devnet.newWallet()
      if (loan.vault)
        await run(loan.user, `wallet lend open --market gauntlet-usdc --amount 101 --account ${loan.account}`)
      const collateral = (amount) => (loan.vault ? 0n : units(loan, 'collateralAsset', amount))

      const opened = await write(loan, `open --collateral-amount ${loan.collateral} --borrow-amount ${loan.debt}`)
      expect(opened).to.include({
        borrowed: units(loan, 'borrowAsset', loan.debt),
        deposited: collateral(loan.collateral),
      })
      expect(opened.result).to.include({
        borrowAmountRaw: `${opened.borrowed}`,
        collateralAmount: Number(loan.collateral),
      })
      expect(Number(opened.result.positionAfter.collateralAmountFormatted)).to.be.closeTo(Number(loan.collateral), 1e-4)
      expect((await write(loan, 'deposit-collateral --amount 0.5')).deposited).to.equal(collateral('0.5'))
      expect((await write(loan, 'repay --amount 0.25')).borrowed).to.equal(-units(loan, 'borrowAsset', '0.25'))
      expect((await write(loan, 'withdraw-collateral --amount 0.125')).deposited).to.equal(-collateral('0.125'))
    })
  }

  describe('after 30 days', () => {
    before(() => devnet.warp(30 * DAY))

    it("shows a Morpho market and position as Morpho's package does", async () => {
      const [{user}] = cases
      const theirs = await morphoPosition(devnet, base.borrowMarketId, user.address)
      const position = await run(user, 'wallet borrow position --market demo-dusdc-op')
      expect(position).to.include({borrowAmount: `${theirs.borrowAssets}`, maxLtv: 0.86})
      expect(position.healthFactor).to.be.closeTo(Number(theirs.healthFactor) / 1e18, 1e-12)
      // The oracle has a dollar at 10 OP, and liquidation starts when that falls by the health factor.
      expect(Number(position.liquidationPriceFormatted)).to.be.closeTo(10 / position.healthFactor, 1e-4)
      const market = await run(user, 'borrow market --market demo-dusdc-op')
      expect(market.borrowApy)
        .to.be.above(0.001)
        .and.closeTo(theirs.market.getBorrowApy(theirs.market.lastUpdate), 1e-12)
      expect(market).to.include({healthBufferPct: 0.05, totalBorrowed: `${theirs.market.totalBorrowAssets}`})
    })

    it("shows a stranger's whole Aave account as the pool does, with no key", async () => {
      const position = await run({env: devnet.env}, `borrow position --market aave-eth-usdc --wallet ${admin}`, {
        PRIVATE_KEY: '',
      })
      const actual = await onChain(devnet, markets['aave-eth-usdc'], admin)
      expect(position.healthFactor).to.be.closeTo(actual.healthFactor, 1e-9)
      expect(position.ltv).to.be.closeTo(actual.ltv, 1e-9)
    })

    for (const loan of cases) {
      it(`--max leaves no debt and no collateral: ${loan.name}, ${loan.account}`, async () => {
        const inOneWrite = loan.account === 'smart'
        const repaid = await write(loan, inOneWrite ? 'close --borrow-max --collateral-max' : 'repay --max')
        expect(repaid.result.borrowAmount).to.equal('max')
        expect(
          BigInt(repaid.result.borrowAmountRaw) >
            units(loan, 'borrowAsset', loan.debt) - units(loan, 'borrowAsset', '0.25'),
        ).to.be.true
        const last = inOneWrite ? repaid : await write(loan, 'withdraw-collateral --max')
        expect(last).to.include({collateral: 0n, debt: 0n})
        expect(Number(last.result.collateralAmountRaw)).to.be.closeTo(
          Number(units(loan, 'collateralAsset', `${Number(loan.collateral) + 0.375}`)),
          Number(last.result.collateralAmountRaw) / 100,
        )
      })
    }
  })

  it("gives an Aave borrow APY that is the growth of the pool's own debt index", async () => {
    const [{borrowApy}, ...others] = await run({env: devnet.env}, 'borrow markets --collateral eth --borrow-asset usdc')
    expect(others).to.be.empty
    const sample = async () =>
      [
        await readOp(devnet, AAVE_POOL, 'getReserveNormalizedVariableDebt', op.USDC),
        (await devnet.op.getBlock()).timestamp,
      ].map(Number)
    const [index, time] = await sample()
    await devnet.warp(3600)
    const [laterIndex, laterTime] = await sample()
    expect(borrowApy).to.be.closeTo((laterIndex / index) ** ((365 * DAY) / (laterTime - time)) - 1, 1e-5)
  })

  it('previews what the real run reports, and replays it unchanged', async () => {
    const user = await devnet.newWallet()
    await run(user, 'wallet lend open --market gauntlet-usdc --amount 1000')
    for (const [name, collateral] of [
      ['demo-dusdc-op', 900],
      ['aave-eth-usdc', 1],
    ]) {
      const open = `wallet borrow open --market ${name} --collateral-amount ${collateral} --borrow-amount 825 --idempotency-key a`
      const close = `wallet borrow close --market ${name} --borrow-max --collateral-max --idempotency-key b`
      const preview = await run(user, `${open} --dry-run`)
      const opened = await run(user, open)
      expect(preview.assetChanges).to.eql(opened.assetChanges)
      expect(preview.healthFactor).to.be.closeTo(opened.healthFactor, 1e-4)
      expect(Number(preview.liquidationPriceFormatted)).to.be.closeTo(Number(opened.liquidationPriceFormatted), 1e-3)
      const closed = await run(user, close)
      expect(await run(user, open)).to.eql({...opened, replayed: true})
      expect(await run(user, close)).to.eql({...closed, replayed: true})
    }
  })

  it("reports the receipt's position through an RPC that lags a block", async () => {
    const user = await devnet.newWallet()
    const stale = `0x${(await devnet.op.getBlockNumber()).toString(16)}`
    let refusals = 0
    const proxy = await startProxy(devnet.rpcUrl(OP_SEPOLIA), ({method, params}, forward) => {
      if (method !== 'eth_call') return undefined
      if (params[1] === 'latest') return forward([params[0], stale])
      return refusals++ === 0 ? {error: {code: -32_000, message: 'header not found'}} : undefined
    })
    const args = 'wallet borrow open --market aave-eth-usdc --collateral-amount 1 --borrow-amount 825'
    const result = await run(user, args, {OP_SEPOLIA_RPC_URL: proxy.url})
    await proxy.close()
    expect(refusals).to.be.above(1)
    expect(result.healthFactor).to.be.closeTo(2, 1e-6)
    expect(Number(result.liquidationPriceFormatted)).to.be.closeTo(1000, 1e-3)
  })
})
