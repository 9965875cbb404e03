import {expect} from 'chai'
import {pad, toEventSelector, toHex} from 'viem'
import {fateOf} from '../../src/accounts/eoa/nonce-race.js'
import {limitFor} from '../../src/accounts/eoa/gas.js'
import {conflictIn, demandedPrice, isRefusal, wantsHigherBid} from '../../src/accounts/smart/bundler-errors.js'
import {gasLimits, mostCallGas} from '../../src/accounts/smart/gas.js'
import {deepestOutflow} from '../../src/accounts/smart/outflow.js'
import {contextFor, explainPaymaster} from '../../src/accounts/smart/paymaster.js'
import {RpcError, TransportError} from '../../src/chain/rpc-errors.js'
import {chainGasLimit, isOutOfGas, padGas, storageGas} from '../../src/write/send/gas-limit.js'
import {isOutbid, isUnderBaseFee, l1FeeBound, nodeGasPrice, replacementPrice} from '../../src/write/send/gas-price.js'

const GWEI = 1_000_000_000n
const CAP = 16_777_216n
const price = (maxFeePerGas, maxPriorityFeePerGas) => ({maxFeePerGas, maxPriorityFeePerGas})
const answer = (code, message, status?) => Object.assign(new RpcError('The server', 'm', {code, message}), {status})
const chainAnswering = (value) => ({settings: {shortname: 'base'}, tryRead: async () => value}) as never

/** A node with these results by method, which refuses any other. */
const node = (results) =>
  ({
    async read({method, parse}) {
      if (results[method] instanceof Error) throw results[method]
      if (!(method in results)) throw answer(-32_601, 'Method not found')
      return parse(results[method])
    },
  }) as never

describe('the price of gas', () => {
  const history = (...tips) => ({baseFeePerGas: ['0x1', toHex(10n * GWEI)], reward: tips.map((tip) => [toHex(tip)])})

  it("is the median tip, the node's or a floor, whichever is highest, over twice the next base fee", async () => {
    for (const [tips, suggested, tip] of [
      [[9n * GWEI, GWEI, 3n * GWEI, 20n * GWEI, 2n * GWEI], toHex(GWEI), 3n * GWEI],
      [[0n, 0n, 0n], toHex(GWEI), GWEI],
      [[], null, 1_000_000n],
    ] as const) {
      const rpc = node({eth_feeHistory: history(...tips), eth_maxPriorityFeePerGas: suggested})
      expect(await nodeGasPrice(rpc)).to.deep.equal(price(20n * GWEI + tip, tip))
    }
  })

  it('does without either method, and does not guess through an outage', async () => {
    expect(await nodeGasPrice(node({eth_feeHistory: history(GWEI)}))).to.deep.equal(price(21n * GWEI, GWEI))
    expect(await nodeGasPrice(node({eth_gasPrice: '0x7'}))).to.deep.equal(price(14n, 7n))
    const outage = new TransportError('rpc_unreachable', 'down', {delivered: false, hint: ''})
    const rpc = node({eth_feeHistory: history(), eth_maxPriorityFeePerGas: outage})
    expect(await nodeGasPrice(rpc).catch((error) => error)).to.equal(outage)
  })

  it('is stuck under the base fee, or with under a quarter of the tip', () => {
    const market = price(240n, 40n)
    const verdicts = (offer) => [isUnderBaseFee(offer, market), isOutbid(offer, market)]
    expect(verdicts(price(100n, 10n))).to.deep.equal([false, false])
    expect(verdicts(price(99n, 10n))).to.deep.equal([true, true])
    expect(verdicts(price(100n, 9n))).to.deep.equal([false, true])
  })

  it('rises by an eighth in both figures for a replacement, and to the market at least', () => {
    expect(replacementPrice(price(800n, 80n), price(240n, 40n))).to.deep.equal(price(901n, 91n))
    expect(replacementPrice(price(90n, 80n), price(240n, 40n))).to.deep.equal(price(291n, 91n))
    expect(replacementPrice(price(90n, 0n), price(240n, 40n))).to.deep.equal(price(240n, 40n))
  })

  it("includes the L1 fee where the chain's oracle names one", async () => {
    expect([await l1FeeBound(chainAnswering(7n), 1), await l1FeeBound(chainAnswering(undefined), 1)]).to.eql([7n, 0n])
  })
})

describe('gas limits', () => {
  const figures = {chainLimit: CAP, deploys: false, envelope: 40_000n, used: 200_000n, verification: 60_000n}

  it("stop at the block's limit or the cap on a transaction", async () => {
    const limits = [60_000_000n, 5_000_000n, undefined].map((block) => chainGasLimit(chainAnswering(block)))
    expect(await Promise.all(limits)).to.deep.equal([CAP, 5_000_000n, CAP])
    expect([padGas(100n, 7n, 1000n), padGas(700n, 7n, 1000n)]).to.deep.equal([157n, 1000n])
  })

  it('have a yardstick, even where the node will not estimate a deployment', async () => {
    const read = async ({params: [{to}], parse}) =>
      to ? parse('0x10') : Promise.reject(answer(-32_000, 'not allowed'))
    expect([await storageGas(node({eth_estimateGas: '0x7'})), await storageGas({read} as never)]).to.eql([7n, 64n])
  })

  it('follow what was measured', () => {
    expect(gasLimits(figures, 300_000n)).to.deep.equal({
      callGasLimit: 420_000n,
      transactionGas: 638_387n,
      verificationGasLimit: 75_000n,
    })
    expect(gasLimits({...figures, deploys: true}, 300_000n).callGasLimit).to.equal(330_000n)
    expect(gasLimits({...figures, used: undefined}, 300_000n).callGasLimit).to.equal(570_000n)
  })

  it('are never below the limit that the calls ran under', () => {
    expect(gasLimits({...figures, used: 22_000n}, 600_000n).callGasLimit).to.equal(600_000n)
  })

  it('give up padding to fit one transaction', () => {
    const {callGasLimit, transactionGas} = gasLimits({...figures, used: 15_000_000n}, 15_500_000n)
    expect(callGasLimit).to.equal(mostCallGas(figures))
    expect(Number(CAP - transactionGas)).to.be.within(0, 2)
  })

  it("refuse a plain account's call that no transaction holds", () => {
    const limit = (measured) =>
      limitFor({chain: chainAnswering(0n)} as never, {chainLimit: CAP, storage: 75_000n}, measured)
    expect([limit(100_000n), limit(CAP - 20_000n)]).to.deep.equal([245_000n, CAP])
    expect(() => limit(CAP - 19_999n))
      .to.throw()
      .that.includes({code: 'onchain', reason: 'gas_limit_exceeded'})
  })

  it("are known in a node's words", () => {
    const texts = ['out of gas', 'EVM error: OutOfGas', 'gas required exceeds allowance (1)', 'execution reverted']
    expect(texts.map(isOutOfGas)).to.deep.equal([true, true, true, false])
  })
})

describe("the transaction that took a plain account's nonce", () => {
  const signer = `0x${'a'.repeat(40)}` as const
  const own = {data: '0xabcd', gas: 90_000n, to: `0x${'b'.repeat(40)}`, value: 1n}
  const fate = (changes) => fateOf(own as never, {...own, ...changes}, signer)

  it('is its own only with the same call and gas limit', () => {
    expect(fate({data: '0xABCD', maxFeePerGas: 5n})).to.equal('ran')
    for (const other of [{gas: 90_001n}, {value: 2n}, {data: '0xabce'}, {to: signer}])
      expect(fate(other)).to.equal('lost')
  })

  it('cancels it by sending nothing to the signer', () => {
    expect(fate({data: '0x', to: signer, value: 0n})).to.equal('cancelled')
    expect(fate({data: '0x', value: 0n})).to.equal('lost')
  })
})

describe('the ETH that a wallet must hold besides its gas money', () => {
  const [wallet, other] = ['a', 'b'].map((digit) => `0x${digit.repeat(40)}` as const)
  const moving = (amount, address = `0x${'e'.repeat(40)}`) => {
    const parties = amount < 0 ? [wallet, other] : [other, wallet]
    const topics = [toEventSelector('Transfer(address,address,uint256)'), ...parties.map((party) => pad(party!))]
    return {address, data: pad(toHex(Math.abs(amount))), topics} as never
  }
  const needed = (...amounts) =>
    deepestOutflow(
      amounts.map((amount) => moving(amount)),
      wallet!,
    )

  it('is the most that its calls are ever short of what they have brought in', () => {
    expect([needed(5, -7), needed(-7, 5), needed(5, -3), needed(-1, -2, 9, -4)]).to.deep.equal([2n, 7n, 0n, 3n])
    expect(deepestOutflow([moving(-7, other)], wallet!)).to.equal(0n)
  })
})

describe("a bundler's answer", () => {
  it('proves that nothing was sent only when it is a verdict', () => {
    const refuses = (code, message = 'no') => isRefusal({code, message})
    for (const code of [-32_500, -32_508, -32_521, -32_601, -32_602]) expect(refuses(code), `${code}`).to.equal(true)
    for (const code of [-32_499, -32_509, -32_000, -32_603]) expect(refuses(code), `${code}`).to.equal(false)
    for (const text of ['AA21 no prefund', 'precheck failed: x']) expect(refuses(-32_000, text)).to.equal(true)
  })

  it('may name a collision, a price or a higher bid', () => {
    const conflicts = [
      answer(-32_500, 'AA25 invalid account nonce'),
      answer(-32_602, 'replacement underpriced'),
      answer(-32_504, 'throttled'),
      answer(-32_602, 'max operations (4) reached'),
      answer(-32_500, 'AA24 signature error'),
    ]
    expect(conflicts.map(conflictIn)).to.deep.equal(['rival', 'rival', 'other', 'other', undefined])
    expect(conflicts.map(wantsHigherBid)).to.deep.equal([false, true, false, false, false])
    expect(demandedPrice(answer(-32_602, 'maxFeePerGas must be at least 1234 (now 1)'))).to.equal(1234n)
    expect(demandedPrice(answer(-32_602, 'callGasLimit must be at least 9100'))).to.equal(undefined)
  })
})

describe('a paymaster', () => {
  it('is told the policy id and the context, which wins', () => {
    const bundler = {sponsorshipPolicyId: 'sp_1'}
    expect(contextFor({} as never)).to.deep.equal({})
    expect(contextFor({bundler, paymasterContext: {a: 1}} as never)).to.deep.equal({...bundler, a: 1})
    const paymasterContext = {sponsorshipPolicyId: 'sp_2'}
    expect(contextFor({bundler, paymasterContext} as never)).to.deep.equal(paymasterContext)
  })

  for (const [error, code, reason] of [
    [answer(-32_000, 'Internal error'), 'network', 'rpc_error'],
    [answer(-32_003, 'Service unavailable'), 'network', 'rpc_error'],
    [answer(-32_603, 'Internal error'), 'network', 'rpc_error'],
    [answer(-32_000, 'AA31 paymaster deposit too low'), 'onchain', 'paymaster_refused'],
    [answer(-32_001, 'rejected due to max monthly org spend limit'), 'onchain', 'paymaster_refused'],
    [answer(-32_001, 'Request denied by policy', 403), 'onchain', 'paymaster_refused'],
    [answer(-32_001, 'rpc method is not whitelisted', 403), 'onchain', 'paymaster_refused'],
    [answer(-32_001, 'Unauthorized'), 'config', 'paymaster_unauthorized'],
    [answer(-32_600, 'no entry', 401), 'config', 'paymaster_unauthorized'],
    [answer(-32_600, 'no entry', 403), 'config', 'paymaster_unauthorized'],
    [new TransportError('rpc_unreachable', 'down', {delivered: false, hint: ''}), 'network', 'rpc_unreachable'],
  ] as const) {
    it(`fails a write as ${reason} with "${error.message}" (${error.rpc?.code}, HTTP ${error.status ?? 200})`, () => {
      expect(explainPaymaster({shortname: 'base'} as never, error)).to.include({code, reason})
    })
  }
})
