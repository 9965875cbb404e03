import {Market, MarketParams} from '@morpho-org/blue-sdk'
import {expect} from 'chai'
import fc from 'fast-check'
import {zeroAddress} from 'viem'
import {accrue, borrowedAssets, liquidationBonus, rateToApy, suppliedAssets, WAD} from '../../src/morpho/math.js'

const YEAR = 31_536_000n
const paramsWith = (lltv) =>
  new MarketParams({collateralToken: zeroAddress, irm: zeroAddress, lltv, loanToken: zeroAddress, oracle: zeroAddress})

describe("Morpho's maths", () => {
  it("accrues to the same unit as Morpho's own package", () => {
    const cases = fc.record({
      supplied: fc.bigInt(1n, 10n ** 28n),
      percentLent: fc.bigInt(0n, 100n),
      fee: fc.bigInt(0n, WAD / 4n),
      rateAtTarget: fc.bigInt(WAD / 1000n / YEAR, (2n * WAD) / YEAR),
      elapsed: fc.oneof(fc.bigInt(0n, 100_000n), fc.bigInt(0n, 2n * YEAR)),
    })
    const agrees = ({elapsed, fee, percentLent, rateAtTarget, supplied}) => {
      const lent = (supplied * percentLent) / 100n
      const stored = {
        fee,
        lastUpdate: 1000n,
        totalBorrowAssets: lent,
        totalBorrowShares: lent * 987_654n,
        totalSupplyAssets: supplied,
        totalSupplyShares: supplied * 999_999n,
      }
      const now = 1000n + elapsed
      const theirs = new Market({...stored, params: paramsWith(0n), rateAtTarget}).accrueInterest(now)
      const ours = accrue(stored, rateAtTarget, now)
      expect(borrowedAssets(ours, lent * 7n)).to.equal(theirs.toBorrowAssets(lent * 7n))
      expect(suppliedAssets(ours, supplied * 7n)).to.equal(theirs.toSupplyAssets(supplied * 7n))
      expect(ours.borrowRate).to.equal(theirs.getEndBorrowRate(now))
      expect(rateToApy(ours.supplyRate)).to.be.closeTo(theirs.getSupplyApy(now), 1e-6)
    }
    fc.assert(fc.property(cases, agrees), {numRuns: 500, seed: 1})
  })

  it('charges nothing in a market without a rate model', () => {
    const stored = {
      fee: 0n,
      lastUpdate: 0n,
      totalBorrowAssets: 5n * WAD,
      totalBorrowShares: WAD,
      totalSupplyAssets: 9n * WAD,
      totalSupplyShares: WAD,
    }
    expect(accrue(stored, 0n, YEAR)).to.include({borrowRate: 0n, totalBorrowAssets: 5n * WAD})
  })

  it('gives the liquidation bonus, up to its ceiling', () => {
    for (const percent of [0n, 38n, 77n, 86n, 98n]) {
      const lltv = (WAD * percent) / 100n
      expect(liquidationBonus(lltv)).to.be.closeTo(
        Number(paramsWith(lltv).liquidationIncentiveFactor) / 1e18 - 1,
        1e-12,
      )
    }
  })
})
