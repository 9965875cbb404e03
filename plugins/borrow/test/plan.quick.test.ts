import {expect} from 'chai'
import {planWrite} from '../src/plan.js'
import {COIN, failure, GOLD, offer, standing, USD, VAULT, WAD, world} from './fakes.js'

const plan = ({context, loan}, order, planning) => planWrite(context, loan, order, planning)
const adding = (order) => ({action: 'open', adds: true, ...order})
const taking = (order) => ({action: 'close', adds: false, ...order})
const reason = async (...args) => (await failure(plan(...args))).reason
const STEP = {asStep: true}

describe("a loan's plan", () => {
  it('states what a loan spends, gains and owes', async () => {
    const place = world(standing(1000n, 500n))
    const planned = await plan(place, adding({collateral: 200n, debt: 300n}))
    expect(planned.spends).to.eql([{amount: 200n, asset: GOLD, minimum: 200n}])
    expect(planned.gains).to.eql([{asset: USD, minimum: 300n}])
    expect(planned.debtChange).to.eql({after: 800n, amount: 300n, asset: USD})
    expect(planned.after).to.eql(standing(1200n, 800n))
    expect(planned.calls).to.eql(['own'])
    expect(place.requests[0]).to.include({borrowAmount: 300n, collateralShares: 200n})
    expect(place.warnings).to.be.empty
  })

  it("adds what is owed in other markets, each debt once, to a loan and to any step's debt", async () => {
    const place = world(standing(1000n, 500n), {policy: {maxBorrow: {usd: '1'}}})
    const market = (marketId, owed, debtToken, rest) => ({...place.loan.market, debtToken, marketId, owed, ...rest})
    const marketAllowlist = [
      market('own', 500n, 'a'),
      market('same debt', 500n, 'a'),
      market('second', 30n, 'b'),
      market('twin of the second', 30n, 'b'),
      market('third', 4n),
      market('other asset', 9000n, 'c', {borrowAsset: GOLD}),
    ]
    const borrower = {
      ledger: async (_, {debtToken}) => ({debtToken}),
      readStanding: async (_, {owed}) => standing(0n, owed),
    }
    offer(place.context, [{borrow: async () => ({borrower}), name: 'bank'}])
    Object.assign(place.context.config, {borrow: {bank: {marketAllowlist}}, chains: [{chainId: 1}], engine: 'builtin'})
    place.loan.market.marketId = 'own'
    const after = async (...args) => (await plan(place, ...args)).debtChange.after
    expect(await after(adding({debt: 100n}))).to.equal(634n)
    expect(await after(taking({debt: 100n}), STEP)).to.equal(434n)
    expect(await after(taking({debt: 100n}))).to.equal(400n)
  })

  it('claims nothing for a side that it leaves alone', async () => {
    const place = world(standing(1000n, 500n))
    expect(await plan(place, adding({collateral: 5n}))).to.deep.include({debtChange: undefined, gains: []})
    expect(await plan(place, adding({debt: 5n}))).to.deep.include({spends: []})
    expect(await plan(place, taking({debt: 5n}))).to.deep.include({gains: []})
    expect(await plan(place, taking({collateral: 5n}))).to.deep.include({debtChange: undefined, spends: []})
  })

  it('allows for interest in a full repayment, which ETH must have in hand', async () => {
    const place = world(standing(100_000n, 50_000n))
    const planned = await plan(place, taking({collateral: 'max', debt: 'max'}))
    expect(planned.spends).to.eql([{amount: 50_051n, asset: USD, minimum: 50_001n}])
    expect(planned.gains).to.eql([{asset: GOLD, minimum: 100_000n, worth: undefined}])
    expect(planned.debtChange).to.eql({after: 0n, amount: -50_000n, asset: USD})
    expect(place.requests[0]).to.include({borrowAmount: 'max', collateralShares: 'max'})
    expect((await plan(place, taking({debt: 50_000n}))).spends[0].amount).to.equal(50_000n)
    const needed = async (balance) =>
      (await plan(world(standing(10n ** 6n, 10n ** 6n), {balance}), taking({debt: 'max'}))).spends[0].minimum
    expect([await needed(1_000_006n), await needed(1_000_005n)]).to.eql([1_000_006n, 1_000_106n])
    const inCoin = world(standing(100_000n, 50_000n), {borrowAsset: COIN})
    expect((await plan(inCoin, taking({debt: 'max'}))).spends[0].minimum).to.equal(50_051n)
  })

  it('takes a percent of the position when it takes, and of the balance when it adds', async () => {
    const place = world(standing(1001n, 501n), {balance: 99n})
    await plan(place, taking({collateral: '10%', debt: '50%'}))
    await plan(place, adding({collateral: '50%'}))
    await plan(place, adding({collateral: 'max'}))
    expect(place.requests.map(({borrowAmount, collateralShares}) => [borrowAmount, collateralShares])).to.eql([
      [250n, 100n],
      [undefined, 49n],
      [undefined, 99n],
    ])
  })

  it('closes whichever side is left, and refuses what the position lacks', async () => {
    const all = taking({collateral: 'max', debt: 'max'})
    const [noDebt, noCollateral] = [world(standing(10n, 0n)), world(standing(0n, 10n))]
    await plan(noDebt, all)
    await plan(noCollateral, all)
    expect(noDebt.requests[0]).to.include({borrowAmount: undefined, collateralShares: 'max'})
    expect(noCollateral.requests[0]).to.include({borrowAmount: 'max', collateralShares: undefined})
    expect(await reason(world(standing(0n, 0n)), all)).to.equal('empty_position')
    expect(await reason(noDebt, taking({collateral: 1n, debt: 'max'}))).to.equal('empty_position')
    expect(await reason(noCollateral, taking({collateral: 'max', debt: 1n}))).to.equal('empty_position')
    expect(await reason(noCollateral, taking({debt: 11n}))).to.equal('insufficient_position')
    expect(await reason(noDebt, taking({collateral: 11n}))).to.equal('insufficient_position')
  })

  it('holds a loan and a withdrawal to the buffer, to the unit', async () => {
    const place = world(standing(1000n, 3800n))
    await plan(place, adding({debt: 3800n}))
    expect(await reason(place, adding({debt: 3801n}))).to.equal('health_buffer_exceeded')
    await plan(place, taking({collateral: 500n}))
    expect(await reason(place, taking({collateral: 501n}))).to.equal('health_buffer_exceeded')
  })

  it('never refuses to mend a position, and needs a price only to add risk', async () => {
    for (const exposure of [{}, null]) {
      const place = world(standing(10n, 1000n, {exposure}))
      await plan(place, taking({debt: 1n}))
      await plan(place, adding({collateral: 1n}))
      await plan(place, taking({collateral: 'max', debt: 'max'}))
    }
    const unpriced = world(standing(1000n, 1n, {exposure: null}))
    expect(await reason(unpriced, taking({collateral: 1n}))).to.equal('oracle_unavailable')
    expect(await reason(unpriced, adding({debt: 1n}))).to.equal('oracle_unavailable')
  })

  it("lets a step use the buffer but not pass the protocol's limits, and holds the end to the buffer", async () => {
    const place = world(standing(1000n, 3800n))
    expect(await reason(place, adding({debt: 4001n}), STEP)).to.equal('insufficient_collateral')
    expect(await reason(place, taking({collateral: 526n}), STEP)).to.equal('health_buffer_exceeded')
    for (const order of [adding({debt: 4000n}), taking({collateral: 525n})]) {
      const planned = await plan(place, order, STEP)
      expect((await failure(planned.checkEnd({standing: planned.after}))).reason).to.equal('health_buffer_exceeded')
      await planned.checkEnd({standing: standing(2000n, 7800n)})
      expect(planned.after.collateralShares).to.equal(2000n)
    }
    const mending = await plan(place, taking({debt: 1n}), STEP)
    await mending.checkEnd({standing: standing(1n, 7800n)})
    const withdrawing = await plan(place, taking({collateral: 1n}), STEP)
    await withdrawing.checkEnd({standing: standing(1n, 0n, {exposure: null})})
    const blind = withdrawing.checkEnd({standing: standing(1n, 1n, {exposure: null})})
    expect((await failure(blind)).reason).to.equal('oracle_unavailable')
  })

  it('turns dormant collateral on before it adds, and never when it takes', async () => {
    const dormant = {calls: ['enable'], exposure: standing(1000n, 0n).exposure}
    const others = {borrowLimit: 0n, collateral: 0n, debt: WAD, liquidationLimit: 0n}
    const place = world(standing(1000n, 0n, {dormant, exposure: {collateralPrice: 0n, others}}))
    const withdrawal = await plan(place, taking({collateral: 'max'}))
    expect([withdrawal.calls, place.warnings]).to.eql([['own'], []])
    await withdrawal.checkEnd({standing: standing(0n, 0n, {exposure: {others}})})
    expect((await plan(place, adding({debt: 7600n}))).calls).to.eql(['enable', 'own'])
    expect(place.warnings.join()).to.include('turns it on')
  })

  it("gives the protocol's refusal only for the side that it is about", async () => {
    const no = (name) => ({[name]: {message: 'No.', reason: name}})
    const [lending, depositing] = ['borrow', 'deposit'].map((name) => world(standing(1000n, 5n, {refusals: no(name)})))
    expect(await failure(plan(lending, adding({debt: 1n})))).to.deep.include({
      details: {symbol: 'USD'},
      message: 'USD: No.',
    })
    expect(await reason(depositing, adding({collateral: 1n}))).to.equal('deposit')
    await plan(lending, adding({collateral: 1n}))
    await plan(depositing, adding({debt: 1n}))
    for (const place of [lending, depositing]) await plan(place, taking({collateral: 1n, debt: 1n}))
  })

  it('names the liquidity that a loan or a withdrawal passes', async () => {
    const place = world(standing(1000n, 50n, {liquidity: {collateral: 7n, debt: 9n}}))
    await plan(place, adding({collateral: 8n, debt: 9n}))
    await plan(place, taking({collateral: 7n, debt: 10n}))
    expect((await failure(plan(place, adding({debt: 10n})))).details).to.include({liquidity: '0.09', symbol: 'USD'})
    expect((await failure(plan(place, taking({collateral: 8n})))).details).to.include({
      liquidity: '0.07',
      symbol: 'GOLD',
    })
  })

  describe("with a vault's shares as collateral", () => {
    const inShares = (balance) => world(standing(1000n, 0n, {collateralAmount: 2000n}), {balance, vault: true})

    it('converts typed amounts, and limits a deposit by its worth', async () => {
      const planned = await plan(inShares(50n), adding({collateral: 100n}))
      expect(planned.collateral).to.eql({amount: 100n, shares: 50n})
      expect(planned.spends).to.eql([{amount: 100n, asset: GOLD, minimum: 0n}])
      expect((await plan(inShares(51n), adding({collateral: '50%'}))).collateral).to.eql({amount: 50n, shares: 25n})
      expect((await plan(inShares(51n), adding({collateral: 'max'}))).collateral).to.eql({amount: 102n, shares: 51n})
    })

    it('gains shares from a withdrawal, with their worth', async () => {
      for (const [collateral, shares] of [
        [2000n, 1000n],
        ['25%', 250n],
        ['max', 1000n],
      ]) {
        const [{asset, minimum, worth}] = (await plan(inShares(0n), taking({collateral}))).gains
        expect([asset.address[1], minimum, worth]).to.eql([VAULT, shares, {amount: shares * 2n, asset: GOLD}])
      }
    })

    it('notes the shares that the wallet has where the steps end', async () => {
      const planned = await plan(inShares(0n), taking({collateral: 'max'}), STEP)
      await planned.checkEnd({balanceOf: async () => 7n, standing: planned.after})
      expect(planned.sharesAtEnd).to.equal(7n)
    })

    it('refuses shares that the wallet lacks, but takes a hair fewer in a step', async () => {
      const order = adding({collateral: 2_000_000n})
      const {details, message} = await failure(plan(inShares(999_999n), order))
      expect(details).to.include({held: '19999.98', needed: '20000'})
      expect(message).to.include('and it needs 20000 GOLD')
      expect((await plan(inShares(999_980n), order, STEP)).collateral).to.eql({amount: 1_999_960n, shares: 999_980n})
      expect(await reason(inShares(999_979n), order, STEP)).to.equal('insufficient_balance')
      expect((await failure(plan(inShares(0n), adding({collateral: 'max'}), STEP))).details).to.not.have.property(
        'needed',
      )
    })
  })
})
