import {expect} from 'chai'
import {parseEther} from 'viem'
import {
  checkHealth,
  checkHealthAtEnd,
  healthBufferOf,
  healthOf,
  isPastBuffer,
  mostToBorrow,
  mostToWithdraw,
  priceFallOf,
  toReachHealth,
} from '../src/protocol/health.js'

const M = 1_000_000n
const NOTHING = {borrowLimit: 0n, collateral: 0n, debt: 0n, liquidationLimit: 0n}
const USD = {metadata: {decimals: 6, name: 'USD', symbol: 'USD'}}

/** Collateral worth 2,000M, liquidated at a debt of 1,600M, which is 400M units. A buffer of 10% leaves 360M. */
const loan = (changes = {}) => ({
  collateral: 1000n * M,
  collateralPrice: 2n,
  debt: 200n * M,
  debtPrice: 4n,
  liquidationLtv: parseEther('0.8'),
  borrowLtv: parseEther('0.75'),
  others: NOTHING,
  ...changes,
})
const others = {borrowLimit: 200n * M, collateral: 2000n * M, debt: 200n * M, liquidationLimit: 400n * M}
const borrowing = (amount) => ({amount, asset: USD, kind: 'borrow'})
const withdrawing = (amount, shares?) => ({amount, asset: USD, kind: 'withdrawal', shares})

function thrownBy(work) {
  try {
    work()
  } catch (error) {
    return error
  }
  expect.fail('It was not refused.')
}

describe("a loan's health", () => {
  it('gives the ratios of the whole account', () => {
    expect(healthOf(loan())).to.deep.equal({healthFactor: 2, ltv: 0.4, maxLtv: 0.8})
    expect(healthOf(loan({others}))).to.deep.equal({healthFactor: 2, ltv: 0.25, maxLtv: 0.5})
    expect(healthOf(loan({debt: 0n}))).to.deep.equal({healthFactor: null, ltv: null, maxLtv: 0.8})
    expect(healthOf(loan({collateral: 0n}))).to.deep.equal({healthFactor: 0, ltv: null, maxLtv: 0.8})
  })

  it("takes the market's buffer, then its provider's, then the namespace's, then 5%", () => {
    const settings = {healthBufferPct: 0.3}
    const borrow = {aave: {healthBufferPct: 0.2}, settings}
    expect(healthBufferOf({borrow}, {healthBufferPct: 0, provider: 'aave'})).to.equal(0)
    expect(healthBufferOf({borrow}, {provider: 'aave'})).to.equal(0.2)
    expect(healthBufferOf({borrow}, {provider: 'morpho'})).to.equal(0.3)
    for (const config of [{}, {borrow: {}}]) expect(healthBufferOf(config, {provider: 'aave'})).to.equal(0.05)
  })

  it('is past the buffer one unit after its edge', () => {
    expect(isPastBuffer(loan({debt: 360n * M}), 0.1)).to.equal(false)
    expect(isPastBuffer(loan({debt: 360n * M + 1n}), 0.1)).to.equal(true)
  })

  it("lends up to the lower of the buffer and the protocol's limit, less a margin", () => {
    expect(mostToBorrow(loan(), 0.1)).to.equal(160n * M - 3600n)
    expect(mostToBorrow(loan(), 0)).to.equal(175n * M - 3750n)
    expect(mostToBorrow(loan({others}), 0)).to.equal(175n * M - 4250n)
    expect(mostToBorrow(loan({debt: 380n * M}), 0.1)).to.equal(0n)
    expect(mostToBorrow(loan({debtPrice: 0n}), 0.1)).to.equal(0n)
  })

  it('frees the collateral that the debt does not need', () => {
    expect(mostToWithdraw(loan({debt: 180n * M}), 0.1)).to.equal(500n * M - 5001n)
    expect(mostToWithdraw(loan({debt: 220n * M, others}), 0.1)).to.equal(500n * M - 7501n)
    for (const free of [{debt: 0n}, {debt: 10n * M, others}, {collateralPrice: 0n}]) {
      expect(mostToWithdraw(loan(free), 0.1)).to.equal(1000n * M)
    }
    for (const stuck of [{debt: 380n * M}, {liquidationLtv: 0n}]) expect(mostToWithdraw(loan(stuck), 0.1)).to.equal(0n)
  })

  it('names a repayment and a deposit that each just reach a health factor', () => {
    const {collateral, repayment} = toReachHealth(loan(), 4)
    expect(healthOf(loan({debt: 200n * M - repayment})).healthFactor).to.be.within(4.00004, 4.0000401)
    expect(healthOf(loan({collateral: 1000n * M + collateral})).healthFactor).to.be.within(4.00004, 4.0000401)
    expect(toReachHealth(loan(), 1.5)).to.deep.equal({collateral: 0n, repayment: 0n})
    expect(toReachHealth(loan({collateral: 1_000_010_000n}), 2)).to.deep.equal({collateral: 0n, repayment: 0n})
    expect(toReachHealth(loan({collateralPrice: 0n, others}), 4).collateral).to.equal(undefined)
  })

  it('says how far the price can fall', () => {
    expect(priceFallOf(loan())).to.equal(0.5)
    expect(priceFallOf(loan({others}))).to.equal(0.625)
    expect(priceFallOf(loan({debt: 500n * M}))).to.equal(0)
    expect(priceFallOf(loan({debt: 50n * M, others}))).to.equal(null)
    expect(priceFallOf(loan({collateral: 0n}))).to.equal(null)
  })

  it('refuses a loan past the buffer, and names the most that is safe', () => {
    checkHealth(loan({debt: 360n * M}), borrowing(160n * M), 0.1)
    const error = thrownBy(() => checkHealth(loan({debt: 370n * M}), borrowing(170n * M), 0.1))
    expect(error).to.include({code: 'policy', reason: 'health_buffer_exceeded'})
    expect(error.message).to.include('LTV to 74%')
    const figures = {ltv: 0.74, maxSafe: '159.9964', maxSafeRaw: 159_996_400n, safeLtv: 0.72, symbol: 'USD'}
    expect(error.details).to.deep.equal({rule: 'healthBufferPct', ...figures})
  })

  it("blames the protocol for a loan within the buffer that is past the protocol's limit", () => {
    checkHealth(loan({debt: 375n * M}), borrowing(175n * M), 0)
    const error = thrownBy(() => checkHealth(loan({debt: 375n * M + 1n}), borrowing(175n * M + 1n), 0))
    expect(error).to.include({code: 'onchain', reason: 'insufficient_collateral'})
    expect(error.details.maxSafeRaw).to.equal(174_996_250n)
  })

  it('refuses a withdrawal past the buffer, counting in assets where the collateral is shares', () => {
    const after = loan({collateral: 400n * M, debt: 180n * M})
    const most = (risk) => thrownBy(() => checkHealth(after, risk, 0.1)).details.maxSafeRaw
    expect(most(withdrawing(600n * M))).to.equal(499_994_999n)
    expect(most(withdrawing(1200n * M, 600n * M))).to.equal(2n * 499_994_999n)
    const emptied = thrownBy(() => checkHealth(loan({collateral: 0n}), withdrawing(1000n * M), 0.1))
    expect(emptied.message).to.include('no collateral')
  })

  it('lets collateral leave within the buffer, or where it backs nothing', () => {
    checkHealth(loan({debt: 390n * M}), withdrawing(M), 0)
    checkHealth(loan({collateralPrice: 0n}), withdrawing(M), 0.1)
  })

  it('holds the end of several steps to the buffer alone', () => {
    const end = loan({debt: 390n * M})
    checkHealthAtEnd(end, borrowing(M), 0)
    expect(thrownBy(() => checkHealthAtEnd(end, borrowing(M), 0.1)).reason).to.equal('health_buffer_exceeded')
  })
})
