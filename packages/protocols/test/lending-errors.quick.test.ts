import {expect} from 'chai'
import {encodeErrorResult, parseAbi} from 'viem'
import {explainAave} from '../src/aave/errors.js'
import {explainMorpho} from '../src/morpho/errors.js'

const revert = (signature, ...args) => ({data: encodeErrorResult({abi: parseAbi([`error ${signature}`]), args})})
const text = (message) => ({...revert('Error(string)', message), message})

describe('lending reverts', () => {
  it("gives Aave's old code and its new error one meaning", () => {
    for (const [code, name, reason] of [
      ['27', 'ReserveInactive', 'reserve_inactive'],
      ['28', 'ReserveFrozen', 'reserve_frozen'],
      ['29', 'ReservePaused', 'reserve_paused'],
      ['32', 'NotEnoughAvailableUserBalance', 'insufficient_position'],
      ['35', 'HealthFactorLowerThanLiquidationThreshold', 'insufficient_collateral'],
      ['36', 'CollateralCannotCoverNewBorrow', 'insufficient_collateral'],
      ['50', 'BorrowCapExceeded', 'borrow_cap_exceeded'],
      ['51', 'SupplyCapExceeded', 'supply_cap_exceeded'],
    ]) {
      expect(explainAave(text(code), false)?.reason).to.equal(reason)
      expect(explainAave(revert(`${name}()`), false)?.reason).to.equal(reason)
    }
  })

  it('reads an underflow in Aave as a lack of cash only when the write takes funds out', () => {
    expect(explainAave(revert('Panic(uint256)', 17n), true)?.reason).to.equal('insufficient_liquidity')
    expect(explainAave(revert('Panic(uint256)', 17n), false)).to.be.undefined
  })

  it("names Morpho's strings and MetaMorpho's errors", () => {
    expect(explainMorpho(text('insufficient collateral'))?.reason).to.equal('insufficient_collateral')
    expect(explainMorpho(text('transferFrom reverted'))?.reason).to.equal('transfer_failed')
    expect(explainMorpho(revert('Panic(uint256)', 17n))?.reason).to.equal('insufficient_position')
    expect(explainMorpho(revert('SupplyCapExceeded(bytes32)', `0x${'1'.repeat(64)}`))?.reason).to.equal(
      'supply_cap_exceeded',
    )
  })

  it('leaves what it does not know to core', () => {
    for (const unknown of [{data: '0x'}, text('constructor'), text('ReservePaused'), text('999'), revert('Other()')]) {
      expect(explainAave(unknown, true)).to.be.undefined
      expect(explainMorpho(unknown)).to.be.undefined
    }
  })
})
