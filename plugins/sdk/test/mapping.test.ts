import {parseAmount} from '@actions-cli/core'
import {expect} from 'chai'
import fc from 'fast-check'
import {parseUnits} from 'viem'
import {fromQuoteError, fromSdkError} from '../src/errors.js'
import {slippageWithin, toFloat} from '../src/floats.js'
import {borrowWrite} from '../src/loan.js'
import {checkTrade, impactAgainst, probeFor} from '../src/trade.js'

const token = (decimals, type = 'erc20') => ({address: {}, metadata: {decimals, name: 'T', symbol: 'T'}, type})
const [SIX, EIGHTEEN, ETH] = [token(6), token(18), token(18, 'native')]

function reasonOf(work) {
  try {
    work()
  } catch ({code, reason}) {
    return `${code} ${reason}`
  }
  return 'accepted'
}

describe('amounts for the SDK', () => {
  const float = (text, asset = EIGHTEEN) => toFloat(parseAmount(text, asset), asset)

  it('passes what a float carries exactly', () => {
    for (const text of ['1', '0.1', '0.000001', '123456789.123456', '1.2345678901234567', '100000000000000000000']) {
      expect(String(float(text))).to.equal(text)
    }
  })

  it('refuses what a float would round or write with an exponent', () => {
    for (const text of ['1.234567890123456789', '9007199254740993', '0.0000001', '1000000000000000000000']) {
      expect(
        reasonOf(() => float(text)),
        text,
      ).to.equal('validation amount_not_representable')
    }
  })

  it('never changes an amount, and takes every one that its hint describes', () => {
    const amounts = fc.tuple(fc.integer({min: 1, max: 24}), fc.bigInt(10n ** 23n, 10n ** 24n - 1n), fc.nat(12))
    const property = fc.property(amounts, ([digits, seed, zeros]) => {
      const amount = BigInt(String(seed).slice(0, digits)) * 10n ** BigInt(zeros)
      if (reasonOf(() => toFloat(amount, EIGHTEEN)) !== 'accepted') return digits > 15 || amount < 10n ** 12n
      return parseUnits(String(toFloat(amount, EIGHTEEN)), 18) === amount
    })
    fc.assert(property, {numRuns: 2000, seed: 7})
  })
})

describe('slippage for the SDK', () => {
  const points = (...args) => BigInt(Math.floor(slippageWithin(...args) * 10_000))

  it('keeps each whole basis point through the float', () => {
    for (let bps = 0n; bps < 10_000n; bps++) expect(points('in', 10_000n, 10_000n - bps)).to.equal(bps)
  })

  it('is the widest that stays inside the limit', () => {
    const property = fc.property(fc.bigInt(1n, 10n ** 30n), fc.bigInt(0n, 999_999n), (quoted, millionths) => {
      const room = (quoted * millionths) / 1_000_000n
      const both = [points('in', quoted, quoted - room), points('out', quoted, quoted + room)]
      return both.every((bps) => quoted * bps <= room * 10_000n && quoted * (bps + 1n) > room * 10_000n)
    })
    fc.assert(property, {seed: 7})
  })

  it('stays from 0 to under 100%', () => {
    expect([points('in', 100n, 101n), points('out', 1n, 5n)]).to.deep.equal([0n, 9999n])
  })
})

describe('trades for the SDK', () => {
  const trade = (provider, assetIn, assetOut, exact = 'in', amountRaw = 1n) => ({
    amountRaw,
    assetIn,
    assetOut,
    exact,
    market: {provider},
  })

  it('refuses those that would strand ETH, and no others', () => {
    const stranding = [trade('uniswap', ETH, SIX, 'out'), trade('velodrome', ETH, SIX), trade('velodrome', SIX, ETH)]
    for (const each of stranding) expect(reasonOf(() => checkTrade(each))).to.equal('validation unsupported_by_engine')
    const safe = [trade('uniswap', ETH, SIX), trade('uniswap', SIX, ETH, 'out'), trade('velodrome', SIX, EIGHTEEN)]
    for (const each of safe) expect(reasonOf(() => checkTrade(each))).to.equal('accepted')
  })

  it('probes Velodrome alone, with an amount that the SDK can parse', () => {
    expect(probeFor(trade('velodrome', SIX, EIGHTEEN, 'in', 2500_000_000n))).to.equal(10)
    expect(probeFor(trade('velodrome', EIGHTEEN, SIX, 'in', 10n ** 12n))).to.equal(0.000001)
    expect(probeFor(trade('velodrome', token(0), SIX, 'in', 5n))).to.equal(1)
    expect(probeFor(trade('uniswap', SIX, EIGHTEEN))).to.be.undefined
  })

  it('finds the impact of a tenth of a constant-product pool', () => {
    const quote = (amountInRaw) => ({
      amountInRaw,
      amountOutRaw: (amountInRaw * 10n ** 24n) / (10n ** 12n + amountInRaw),
    })
    expect(impactAgainst(quote(10n ** 11n), quote(10n ** 9n))).to.be.closeTo(1 / 11, 0.001)
    expect(impactAgainst(quote(1n), quote(10n ** 6n))).to.equal(0)
    expect(impactAgainst(quote(1n), {amountInRaw: 1n, amountOutRaw: 0n})).to.equal(0)
  })
})

describe('borrowing for the SDK', () => {
  const market = {borrowAsset: SIX, name: 'M'}
  const cases = [
    [
      'open',
      5n,
      7n,
      'openPosition',
      {borrowAmount: {amountRaw: 5n}, collateralAmount: {amountRaw: 7n}},
      'Deposit Borrow',
    ],
    ['open', 5n, undefined, 'openPosition', {borrowAmount: {amountRaw: 5n}, collateralAmount: undefined}, 'Borrow'],
    ['depositCollateral', undefined, 7n, 'depositCollateral', {amount: {amountRaw: 7n}}, 'Deposit'],
    ['repay', 'max', undefined, 'repay', {amount: {max: true}}, 'Repay'],
    ['withdrawCollateral', undefined, 7n, 'withdrawCollateral', {amount: {amountRaw: 7n}}, 'Withdraw'],
    [
      'close',
      5n,
      'max',
      'closePosition',
      {borrowAmount: {amountRaw: 5n}, collateralAmount: {max: true}},
      'Repay Withdraw',
    ],
    ['close', undefined, 'max', 'withdrawCollateral', {amount: {max: true}}, 'Withdraw'],
  ]
  for (const [action, borrowAmount, collateralShares, method, amounts, verbs] of cases) {
    it(`maps ${action} of ${borrowAmount} and ${collateralShares} to ${method}`, () => {
      const write = borrowWrite({action, borrowAmount, collateralShares, market})
      expect(write).to.deep.include({amounts, method})
      expect(write.descriptions.map((text) => text.split(' ')[0]).join(' ')).to.equal(verbs)
    })
  }
})

describe("the SDK's errors", () => {
  class ChainNotSupportedError extends Error {}
  class ContractFunctionExecutionError extends Error {}
  class TimeoutError extends Error {}

  it('take the exit code of the innermost known cause', () => {
    expect(fromSdkError(new ChainNotSupportedError('Chain 5'))).to.include({code: 'config', reason: 'no_deployment'})
    const wrapped = new ContractFunctionExecutionError('Failed', {cause: new TimeoutError('Slow')})
    expect(fromSdkError(wrapped)).to.include({code: 'network', reason: 'timeout'})
  })

  it('are never retryable when unknown, and keep only their first line', () => {
    const expected = {code: 'unknown', message: 'The Actions SDK failed: Odd.', reason: 'sdk_error'}
    expect(fromSdkError(new Error('Odd.\n\nRequest body: {}'))).to.include(expected)
    expect(fromSdkError('Odd')).to.include(expected)
  })

  it('mean no route when a quote reverts, and only then', () => {
    const [reverted, slow] = [new ContractFunctionExecutionError('x'), new TimeoutError('x')].map(fromSdkError)
    expect(fromQuoteError(reverted)).to.include({code: 'onchain', reason: 'no_route'})
    expect(fromQuoteError(slow)).to.equal(slow)
  })
})
