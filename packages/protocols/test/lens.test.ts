import {useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {toFunctionSelector, toHex} from 'viem'
import {DepositLens} from '../src/generated/DepositLens.js'
import {look} from '../src/shared/lens.js'

const [LENS, VAULT] = [toHex(0xa001, {size: 20}), toHex(0xa002, {size: 20})]
const [REVERTS, BURNS_ALL_GAS] = ['600080fd', 'fe']
// A contract that answers every call with zero, except `managementFee()`, which runs `ending`.
const vaultThat = (ending) =>
  `0x60003560e01c63${toFunctionSelector('managementFee()').slice(2)}1460145760206000f35b${ending}`

describe('a lens', () => {
  const devnet = useDevnet()
  function recordOf(vault) {
    const readLens = ({code, ...call}) => {
      const stateOverride = [
        {address: LENS, code},
        {address: VAULT, code: vault},
      ]
      return devnet.base.readContract({...call, address: LENS, stateOverride}).catch(() => undefined)
    }
    return look({readLens}, DepositLens, [BigInt(VAULT), 1n])
  }

  it('records each answer, and a revert', async () => {
    const record = await recordOf(vaultThat(REVERTS))
    expect(record.map(({success}) => success)).to.deep.equal([true, true, true, false])
    expect(record[0]).to.deep.equal({
      data: toHex(0, {size: 32}),
      question: toFunctionSelector('balanceOf(address)') + toHex(1, {size: 32}).slice(2),
      success: true,
      target: VAULT,
    })
  })

  it('gives no record where a call ran out of gas, which would pass for a revert', async () => {
    expect(await recordOf(vaultThat(BURNS_ALL_GAS))).to.deep.equal([])
  })
})
