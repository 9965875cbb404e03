import {expect} from 'chai'
import {figuresOf, roomOf, warnOfRisk} from '../src/figures.js'
import {parseGoal} from '../src/protect/intent.js'
import {remedyFor} from '../src/protect/remedy.js'
import {failure, NOTHING, offer, standing, WAD, world} from './fakes.js'

describe("protect's remedy", () => {
  // A health factor of 1.25. A target of 1.6 needs the debt at 5,000,000, or the collateral at 1,280,000.
  const atRisk = standing(1_000_000n, 6_400_000n)
  async function remedy(way, position, options) {
    const {context, loan, warnings} = world(position, options)
    return [await remedyFor(context, loan, {below: 1.3, target: 1.6, with: way}, position), warnings.join()]
  }

  it('is just enough, with a hair for interest', async () => {
    expect(await remedy('repay', atRisk)).to.eql([1_400_050n, ''])
    expect(await remedy('repay', atRisk, {balance: 1_400_050n, vault: true})).to.eql([1_400_050n, ''])
    expect((await remedy('repay', atRisk, {balance: 9n, vault: true}))[0]).to.equal(9n)
    expect(await remedy('collateral', atRisk)).to.eql([280_014n, ''])
    expect(await remedy('collateral', atRisk, {vault: true})).to.eql([560_027n, ''])
  })

  it('keeps to the tightest of its bounds, and names it', async () => {
    const policy = {maxPerOperation: {usd: '5', GOLD: '7'}}
    expect(await remedy('repay', atRisk, {balance: 600n, policy})).to.eql([
      500n,
      'Reaching 1.6 takes 14000.5 USD. Held back by policy.maxPerOperation, this write uses 5 USD.',
    ])
    const [amount, warning] = await remedy('collateral', atRisk, {balance: 600n, policy})
    expect([amount, warning.includes("the wallet's balance")]).to.eql([600n, true])
    expect((await remedy('collateral', atRisk, {balance: 300n, policy, vault: true}))[0]).to.equal(600n)
  })

  it('fails where it can do nothing', async () => {
    expect(await failure(remedy('repay', atRisk, {balance: 0n}))).to.include({
      code: 'onchain',
      reason: 'insufficient_balance',
    })
    const none = {policy: {maxPerOperation: {USD: '0'}}}
    expect(await failure(remedy('repay', atRisk, none))).to.include({code: 'policy', reason: 'amount_over_limit'})
    const others = {...NOTHING, debt: 7000n * WAD}
    expect((await failure(remedy('repay', standing(1000n, 0n, {exposure: {others}})))).message).to.equal(
      'The health factor is 1.142, and none of the debt is in Gold.',
    )
    const uncounted = standing(1000n, 10n, {exposure: {collateralPrice: 0n}})
    expect((await failure(remedy('collateral', uncounted))).message).to.include('GOLD does not count')
  })

  it("keeps to a grant's cap", async () => {
    const {context, loan, warnings} = world(atRisk)
    const capped = (room) => {
      offer(context, [{driver: async () => ({driver: {room: async () => room}}), name: 'safe'}])
      Object.assign(context, {env: {}, wallet: {...context.wallet, account: 'safe', sender: {}}})
      return remedyFor(context, loan, {target: 1.6, with: 'repay'}, atRisk)
    }
    expect(await capped(70n)).to.equal(70n)
    expect(warnings.join()).to.include("Held back by the grant's cap")
    const {code, details, reason} = await failure(capped(0n))
    expect([code, reason, details.neededRaw, details.healthFactor]).to.eql(['policy', 'cap_exceeded', 1_400_050n, 1.25])
  })

  it('takes an empty wallet for a bound, and no other failure', async () => {
    expect((await failure(remedy('repay', atRisk, {balance: 0n}))).message).to.include(
      "the wallet's balance allows none",
    )
    const {chain, context, loan} = world(atRisk)
    const outage = {isActionsError: true, reason: 'rpc_unreachable'}
    chain.balanceOf = () => Promise.reject(outage)
    expect(await failure(remedyFor(context, loan, {target: 1.6, with: 'repay'}, atRisk))).to.equal(outage)
  })

  it('counts collateral that its deposit turns on', async () => {
    const dormant = standing(1_000_000n, 6_400_000n, {dormant: atRisk, exposure: {collateralPrice: 0n}})
    expect((await remedy('collateral', dormant))[0]).to.equal(280_014n)
  })

  it("repays all of this market's debt where the account needs more than that", async () => {
    const shared = standing(1000n, 1000n, {exposure: {others: {...NOTHING, debt: 6000n * WAD}}})
    const [all, warning] = await remedy('repay', shared, {balance: 1002n})
    expect([all, warning.includes('more than the debt in Gold')]).to.eql(['max', true])
    expect((await remedy('repay', shared, {balance: 1001n}))[0]).to.equal(1000n)
    expect((await remedy('repay', shared, {balance: 999n}))[0]).to.equal(999n)
    expect((await remedy('collateral', shared))[0]).to.equal(402n)
    const owingLittle = standing(1000n, 10n, {exposure: {others: {...NOTHING, debt: 6990n * WAD}}})
    expect(await remedy('collateral', owingLittle)).to.eql([402n, ''])
  })

  it('takes only a goal above liquidation', () => {
    expect(parseGoal({below: ' 1.5', target: '1.5'})).to.eql({below: 1.5, target: 1.5, with: 'repay'})
    expect(parseGoal({below: '1.000000001', target: '1000', with: 'collateral'}).with).to.equal('collateral')
    for (const below of ['1', '0.9', '', '1e0', '0x2', '-2', '1.2x', '1.0000000001', 'Infinity', '1001']) {
      expect(() => parseGoal({below, target: '1000'}), below).to.throw('is not a health factor')
    }
    expect(() => parseGoal({below: '1.5', target: '1.49'})).to.throw('is less than')
  })
})

describe("a position's figures", () => {
  const {market} = world().loan

  it('says how far each limit is', () => {
    const position = standing(1_000_000n, 3_800_000n, {collateralAmount: 2_000_000n})
    expect(roomOf(market, position, 0.05)).to.eql({
      priceFallToLiquidation: 0.525,
      maxSafeBorrow: 3_799_924n,
      maxSafeBorrowFormatted: '37999.24',
      maxSafeWithdraw: 999_988n,
      maxSafeWithdrawFormatted: '9999.88',
    })
    expect(roomOf(market, {...position, refusals: {borrow: {}}}, 0.05).maxSafeBorrow).to.equal(0n)
    expect(roomOf(market, standing(0n, 0n), 0.05)).to.include({maxSafeWithdraw: 0n, priceFallToLiquidation: null})
    const dormant = standing(1_000_000n, 0n, {dormant: position, exposure: {collateralPrice: 0n}})
    expect(roomOf(market, dormant, 0.05).maxSafeBorrow).to.equal(3_799_924n)
  })

  it('gives the price at which the rest of the account no longer covers the debt', () => {
    const price = (...args) => figuresOf(market, standing(...args)).liquidationPrice
    const beside = (debt, liquidationLimit) => ({
      exposure: {others: {...NOTHING, debt: debt * WAD, liquidationLimit: liquidationLimit * WAD}},
    })
    expect(price(1000n, 4000n)).to.equal(500n)
    expect(price(1000n, 4000n, beside(800n, 1600n))).to.equal(400n)
    expect(price(1000n, 4000n, beside(0n, 5000n))).to.equal(0n)
    expect(price(0n, 4000n)).to.equal(0n)
    expect(price(1000n, 4000n, {exposure: {collateralPrice: 0n}})).to.equal(0n)
  })

  it('warns only of an open position past its buffer', () => {
    const warned = (position) => {
      const {context, warnings} = world(position)
      warnOfRisk(context, market, position)
      return warnings.join()
    }
    const others = {...NOTHING, debt: WAD}
    for (const position of [
      standing(1000n, 7600n),
      standing(0n, 0n, {exposure: {others}}),
      standing(1n, 99n, {exposure: null}),
    ]) {
      expect(warned(position)).to.equal('')
    }
    expect(warned(standing(1000n, 7601n))).to.include('is past its health buffer: its health factor is 1.052,')
    expect(warned(standing(1000n, 8000n))).to.include('is past its health buffer')
    expect(warned(standing(1000n, 8001n))).to.include('can be liquidated: its health factor is 0.999,')
    expect(warned(standing(0n, 1n))).to.include('can be liquidated')
    expect(warned(standing(1n, 0n, {exposure: {others: {...NOTHING, debt: 9n * WAD}}}))).to.include('can be liquidated')
  })
})
