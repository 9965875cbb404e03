import {expect} from 'chai'
import {toHex} from 'viem'
import {winnerOf} from '../../src/accounts/eoa/nonce-race.js'
import {conflictIn, explainRefusal} from '../../src/accounts/smart/bundler-errors.js'
import {RpcError, TransportError} from '../../src/chain/rpc-errors.js'
import {nodeGasPrice} from '../../src/write/send/gas-price.js'
import {fakeScope, OTHER, WALLET} from './fakes.js'

const rpcOf = (methods) => ({read: async ({method, params = [], parse}) => parse(methods[method](...params))})

describe('the transaction that used a nonce', () => {
  const mined = (from, nonce, hash) => ({
    from,
    gas: '0x1',
    gasPrice: '0x1',
    hash,
    input: '0x',
    nonce: toHex(nonce),
    value: '0x0',
  })

  /** The signer's nonces 4 and 5 are used in block `usedIn`. */
  async function winner(nonce, usedIn, head) {
    const transactions = [mined(OTHER, 5, '0xaa'), mined(WALLET, 4, '0xbb'), mined(WALLET, 5, '0xcc')]
    const rpc = rpcOf({
      eth_blockNumber: () => toHex(head),
      eth_getTransactionCount: (_, block) => (Number(block) >= usedIn ? '0x6' : '0x4'),
      eth_getBlockByNumber: (block, isFull) => ({transactions: Number(block) === usedIn && isFull ? transactions : []}),
    })
    return (await winnerOf({rpc, signer: {address: WALLET}}, nonce))?.hash
  }

  it("is the signer's own with that nonce, in the block where the count rose", async () => {
    expect([await winner(5, 100, 100), await winner(4, 97, 100), await winner(5, 1, 3)]).to.deep.equal([
      '0xcc',
      '0xbb',
      '0xcc',
    ])
  })

  it('is unknown while the nonce is free, and past 64 blocks or the first', async () => {
    expect(await winner(5, 37, 100)).to.equal('0xcc')
    for (const args of [
      [6, 100, 100],
      [5, 101, 100],
      [5, 36, 100],
      [5, 0, 3],
    ]) {
      expect(await winner(...args), `${args}`).to.equal(undefined)
    }
  })
})

describe("a bundler's refusal", () => {
  const job = {...fakeScope(), reverted: (...revert) => revert}
  const said = (message, code = -32_500, data?) => new RpcError('The bundler', 'send', {code, data, message})

  it('is a lack of gas money, a revert, or a verdict on the operation', () => {
    expect(explainRefusal(job, said("AA21 didn't pay prefund")).reason).to.equal('insufficient_gas_funds')
    const reverts = [said('with 0xab', -32_521, '0xcd'), said('with 0xab', -32_521), said('reverted', -32_521)]
    expect(reverts.map((error) => explainRefusal(job, error))).to.deep.equal([
      ['0xcd', 'would'],
      ['0xab', 'would'],
      ['0x', 'would'],
    ])
    const {code, hint} = explainRefusal(job, said('AA24 signature error'))
    expect([code, typeof hint]).to.deep.equal(['onchain', 'string'])
  })

  it('is left as it is where it says nothing of the operation', () => {
    const lost = new TransportError('rpc_unreachable', 'No answer.', {delivered: true})
    for (const error of [said('busy'), lost]) expect(explainRefusal(job, error)).to.equal(error)
    expect(conflictIn(lost)).to.equal(undefined)
  })
})

describe("the node's gas price", () => {
  it("is twice the next base fee, and the median of five blocks' median tips", async () => {
    const rpc = rpcOf({
      eth_maxPriorityFeePerGas: () => '0x0',
      eth_feeHistory(...params) {
        expect(params).to.deep.equal(['0x5', 'latest', [50]])
        return {
          baseFeePerGas: [1, 2, 3, 4, 5, 6].map((fee) => toHex(fee)),
          reward: [9, 3, 20, 2, 4].map((tip) => [toHex(tip * 1e6)]),
        }
      },
    })
    expect(await nodeGasPrice(rpc)).to.deep.equal({maxFeePerGas: 4_000_012n, maxPriorityFeePerGas: 4_000_000n})
  })
})
