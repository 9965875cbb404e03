import {expect} from 'chai'
import {concat, keccak256, pad} from 'viem'
import {checkLiquidity} from '../../core/src/protocol/lend.js'
import {exposureOf} from '../src/aave/account.js'
import {lendingRefusal, termsOf} from '../src/aave/mode.js'
import {readVaultV2} from '../src/morpho/investments.js'

const WAD = 10n ** 18n

describe("Aave's efficiency modes", () => {
  const own = {liquidationBonus: 0.05, liquidationThreshold: 8250n, ltv: 8000n}
  const modes = {liquidationBonus: 0.01, liquidationThreshold: 9500n, ltv: 9300n}
  const reserve = {...own, borrowable: true, eModeCategory: 0, id: 2}
  const [IN, OUT] = [0b100n, 0b1011n]
  const mode = (bitmaps) => ({...modes, id: 1, ...bitmaps})

  it("gives a mode's terms to its collateral alone", () => {
    expect(termsOf(reserve, undefined)).to.eql(own)
    expect(termsOf(reserve, mode({collateral: IN, zeroLtv: OUT}))).to.eql(modes)
    expect(termsOf(reserve, mode({collateral: OUT, zeroLtv: IN}))).to.eql(own)
  })

  it('takes an LTV of 0 from the mode from v3.6 on, and from the reserve before', () => {
    const zero = {...reserve, ltv: 0n}
    expect(termsOf(reserve, mode({collateral: IN, zeroLtv: IN}))).to.eql({...modes, ltv: 0n})
    expect(termsOf(zero, mode({collateral: IN, zeroLtv: 0n}))).to.eql(modes)
    expect(termsOf(zero, mode({collateral: IN}))).to.eql({...modes, ltv: 0n})
    expect(termsOf(reserve, mode({collateral: IN}))).to.eql(modes)
  })

  it('lends nothing against what is outside an isolated mode', () => {
    expect(termsOf(reserve, mode({collateral: OUT, isolated: true, zeroLtv: 0n}))).to.eql({...own, ltv: 0n})
    expect(termsOf(reserve, mode({collateral: IN, isolated: true, zeroLtv: 0n}))).to.eql(modes)
  })

  it("goes by the reserve's own category on a pool without bitmaps", () => {
    expect(termsOf({...reserve, eModeCategory: 1}, mode())).to.eql(modes)
    expect(termsOf({...reserve, eModeCategory: 2}, mode())).to.eql(own)
  })

  it('lends what the mode lists, and before v3.6 only if the pool does too', () => {
    const closed = {...reserve, borrowable: false}
    const reasons = [
      [reserve, undefined],
      [closed, undefined],
      [reserve, mode({borrowable: OUT, zeroLtv: 0n})],
      [closed, mode({borrowable: IN, zeroLtv: 0n})],
      [closed, mode({borrowable: IN})],
    ].map((args) => lendingRefusal(...args)?.reason)
    expect(reasons).to.eql([undefined, 'borrowing_disabled', 'not_borrowable', undefined, 'borrowing_disabled'])
  })

  it('counts collateral that is on or yet to come, and a basis point less beside other collateral', () => {
    const exposure = (held, collateral = 0n) =>
      exposureOf({held: {price: 7n, reserve, supplied: 5n, ...held}, owed: {price: 3n, variableDebt: 2n}}, {collateral})
    expect(exposure({isCollateral: true})).to.eql({
      collateral: 5n,
      collateralPrice: 7n,
      debt: 2n,
      debtPrice: 3n,
      liquidationLtv: (WAD * 825n) / 1000n,
      borrowLtv: (WAD * 8n) / 10n,
      others: {collateral: 0n},
    })
    expect(exposure({isCollateral: false}).collateralPrice).to.equal(0n)
    expect(exposure({isCollateral: false, supplied: 0n}).collateralPrice).to.equal(7n)
    expect(exposure({isCollateral: true, reserve: {...reserve, liquidationThreshold: 0n}}).collateralPrice).to.equal(0n)
    expect(exposure({}, 1n).borrowLtv).to.equal((WAD * 7999n) / 10_000n)
    expect(exposure({reserve: {...reserve, ltv: 0n}}, 1n).borrowLtv).to.equal(0n)
  })
})

describe("a market's liquidity", () => {
  const asset = {metadata: {decimals: 2, symbol: 'USD'}}

  it('refuses only what is known to be too much, and names the figure', () => {
    checkLiquidity(150n, 150n, asset)
    checkLiquidity(150n, undefined, asset)
    expect(() => checkLiquidity(151n, 150n, asset))
      .to.throw("The market's liquidity is 1.5 USD, so it cannot pay 1.51 USD now.")
      .that.deep.includes({details: {liquidity: '1.5', liquidityRaw: 150n, neededRaw: 151n, symbol: 'USD'}})
      .and.has.property('hint')
      .that.includes('details.liquidity')
    expect(() => checkLiquidity(1n, 0n, asset))
      .to.throw()
      .that.has.property('hint')
      .that.matches(/^Wait/)
  })

  describe('of a Vault V2', () => {
    const params = [1, 2, 3, 4, 5].map((value) => pad(`0x0${value}`))
    const market = {
      fee: 0n,
      lastUpdate: 0n,
      totalBorrowAssets: 700n,
      totalBorrowShares: 0n,
      totalSupplyAssets: 1000n,
      totalSupplyShares: 1000n * 10n ** 6n,
    }
    function viewWith(adapter) {
      const contracts = {
        adapter: {realAssets: 500n, ...adapter},
        blue: {
          [`position ${keccak256(concat(params))}`]: {supplyShares: 500n * 10n ** 6n},
          idToMarketParams: {irm: 'irm'},
          market,
        },
        irm: {rateAtTarget: 10n ** 9n},
        token: {balanceOf: 40n},
        vault: {
          adapters: 'adapter',
          adaptersLength: 1n,
          asset: 'token',
          liquidityAdapter: 'adapter',
          liquidityData: concat(params),
          maxRate: WAD,
          totalAssets: 540n,
        },
      }
      const read = async ({address, args, functionName}) =>
        contracts[address][`${functionName} ${args?.[0]}`] ?? contracts[address][functionName]
      return {now: Promise.resolve(0n), read, tryRead: read}
    }

    it("reads the first version of the markets' adapter", async () => {
      const earnings = await readVaultV2(
        viewWith({marketParamsList: params, marketParamsListLength: 1n, morpho: 'blue'}),
        'vault',
      )
      expect(earnings).to.deep.include({liquidity: 340n, mayPayMore: false, unknownAdapters: []})
      expect(earnings.rate > 0n).to.be.true
    })

    it('counts nothing for an adapter that it does not know, and says that more may come out', async () => {
      const earnings = await readVaultV2(viewWith({}), 'vault')
      expect(earnings).to.deep.include({liquidity: 40n, mayPayMore: true, rate: 0n, unknownAdapters: ['adapter']})
      expect(await readVaultV2(viewWith({realAssets: 0n}), 'vault')).to.include({mayPayMore: false})
    })
  })
})
