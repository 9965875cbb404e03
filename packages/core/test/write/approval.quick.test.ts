import {expect} from 'chai'
import {decodeFunctionData, erc20Abi, maxUint128, maxUint256} from 'viem'
import {approvalCalls} from '../../src/write/plan/approval.js'

const [WALLET, SPENDER, TOKEN] = ['1', '2', '3'].map((digit) => `0x${digit.repeat(40)}`)

/** The amounts that are approved, in order, for a spend of 100. */
async function approvals(allowance, {account = 'smart', mode = 'exact', token = TOKEN} = {}) {
  const read = async ({address, args, functionName}) => {
    expect([address, functionName, ...args]).to.deep.equal([TOKEN, 'allowance', WALLET, SPENDER])
    return allowance
  }
  const asset = {address: {1: token}, metadata: {decimals: 0, symbol: 'USD'}}
  const wallet = {account, address: WALLET}
  const calls = await approvalCalls({amount: 100n, asset, chain: {id: 1, read}, mode, spender: SPENDER, wallet})
  return calls.map(({data, to, value}) => {
    const {args, functionName} = decodeFunctionData({abi: erc20Abi, data})
    expect([to, value, functionName, args[0]]).to.deep.equal([TOKEN, 0n, 'approve', SPENDER])
    return args[1]
  })
}

describe('an approval', () => {
  it('is for the amount, unless the mode is max', async () => {
    expect(await approvals(0n)).to.deep.equal([100n])
    expect(await approvals(0n, {mode: 'max'})).to.deep.equal([maxUint256])
  })

  it('is not needed for ETH, nor beside an unlimited allowance', async () => {
    expect(await approvals(0n, {token: 'native'})).to.deep.equal([])
    expect(await approvals(maxUint128)).to.deep.equal([])
  })

  it('passes through zero, and a smart wallet does not count on a finite allowance', async () => {
    expect(await approvals(maxUint128 - 1n)).to.deep.equal([0n, 100n])
    expect(await approvals(99n, {account: 'eoa'})).to.deep.equal([0n, 100n])
    expect(await approvals(100n, {account: 'eoa'})).to.deep.equal([])
  })
})
