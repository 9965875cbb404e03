import {expect} from 'chai'
import {readMode} from '../src/aave/mode.js'

describe("reading one of Aave's efficiency modes", () => {
  const data = {label: 'Stable', liquidationBonus: 10_100, liquidationThreshold: 9500, ltv: 9300}
  const terms = {id: 2, label: 'Stable', liquidationBonus: 0.01, liquidationThreshold: 9500n, ltv: 9300n}

  function pool(views) {
    const read = async ({address, args, functionName}) => {
      expect([address, ...args]).to.deep.equal(['aavePool', 2])
      return {getEModeCategoryData: data, ...views}[functionName]
    }
    return {contract: (name) => name, read, tryRead: read}
  }

  it('keeps each bitmap apart', async () => {
    const views = {
      getEModeCategoryCollateralBitmap: 1n,
      getEModeCategoryBorrowableBitmap: 2n,
      getEModeCategoryLtvzeroBitmap: 4n,
      getIsEModeCategoryIsolated: true,
    }
    expect(await readMode(pool(views), 2)).to.deep.equal({
      ...terms,
      borrowable: 2n,
      collateral: 1n,
      isolated: true,
      zeroLtv: 4n,
    })
  })

  it('does without the views that an older pool lacks, and takes 0 for no mode', async () => {
    expect(await readMode(pool({}), 2)).to.include({...terms, collateral: undefined})
    expect(await readMode(pool({}), 0)).to.equal(undefined)
  })
})
