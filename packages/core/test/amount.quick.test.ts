import {expect} from 'chai'
import fc from 'fast-check'
import {describeAmount, displayAmount, formatAmount, larger, MAX_UINT256, parseAmount} from '../src/values/amount.js'

const seeded = {numRuns: Number(process.env.FUZZ_RUNS ?? 2000), seed: 20_261_221}
const asset = (decimals) => ({metadata: {decimals, name: 'Token', symbol: 'TOK'}})
const PLAIN =
  'Amounts are in tokens, not in dollars or base units: 50 means 50 TOK. Work out how much TOK you mean, and write that as a plain decimal number.'

function outcome(text, decimals = 6, options?) {
  try {
    return parseAmount(text, asset(decimals), options)
  } catch ({code, hint, message, reason}) {
    return {code, hint, message, reason}
  }
}

/** What the text means, worked out a character at a time. Undefined if it is no amount. */
function reference(text, decimals) {
  let [numerator, denominator, digits, points] = [0n, 1n, 0, 0]
  for (const character of text.trim()) {
    if (character === '.') points++
    else if (!'0123456789'.includes(character)) return undefined
    else
      [numerator, denominator, digits] = [
        numerator * 10n + BigInt(character),
        denominator * (points ? 10n : 1n),
        digits + 1,
      ]
  }
  const scaled = numerator * 10n ** BigInt(decimals)
  if (digits === 0 || points > 1 || scaled === 0n || scaled % denominator !== 0n) return undefined
  return scaled / denominator < 2n ** 256n ? scaled / denominator : undefined
}

describe('parseAmount', () => {
  it('reads each plain spelling exactly', () => {
    const cases = {
      '.5': 500_000n,
      '5.': 5_000_000n,
      '12.345678': 12_345_678n,
      ' 007\n': 7_000_000n,
      '1.0000010': 1_000_001n,
    }
    for (const [text, raw] of Object.entries(cases)) expect(outcome(text), text).to.equal(raw)
    expect([outcome('7.0', 0), outcome(`${2n ** 256n - 1n}`, 0)]).to.deep.equal([7n, MAX_UINT256])
  })

  const refused = [
    ['-1', 'is negative'],
    ['0X10', 'is hexadecimal'],
    ...['1e3', '4.97e-7', '10E+18'].map((text) => [text, 'has an exponent']),
    ['1,000', 'has a comma, which could separate either thousands or decimals'],
    ...['', '.', '1-', '10x1', 'x1e3', '1e3x', '1e', '1.2.3', 'x1', '1 000', '+1', '１'].map((text) => [
      text,
      'is not a decimal number',
    ]),
    ...['$50', '50 USD', '€50', '50usd', '50 dollars', '1 gwei', '5k'].map((text) => [
      text,
      'is not a decimal number',
      PLAIN,
    ]),
    ['0.0', 'is zero', `Pass an amount above zero. ${PLAIN}`],
    ['1.0000001', 'is more precise than TOK, which has 6 decimals', 'Use at most 6 decimals.'],
    [`${2n ** 256n}`.replace(/\d{6}$/, '.$&'), 'is too large: it does not fit a uint256', 'Pass a smaller amount.'],
  ]
  it('refuses the rest, with the cause and the fix', () => {
    for (const [text, cause, hint = PLAIN] of refused) {
      const message = `The amount "${text}" ${cause}.`
      expect(outcome(text)).to.deep.equal({code: 'validation', hint, message, reason: 'invalid_amount'})
    }
    expect(outcome(' -1').message).to.include('is negative')
  })

  it('takes zero only when told to, and calls the value what it is told', () => {
    expect(outcome('0', 6, {allowZero: true})).to.equal(0n)
    expect(outcome('.', 6, {allowZero: true, label: '--value'}).message).to.equal(
      '--value "." is not a decimal number.',
    )
  })

  it('agrees with a reference on any text, or gives a short error', () => {
    const nearly = fc.string({maxLength: 90, size: 'max', unit: fc.constantFrom(...'000000123456789999.')})
    const noise = fc.string({maxLength: 8, unit: fc.constantFrom(...'0123456789..,-+exE_% \n\u00A0\u0660\u202E')})
    const property = fc.property(fc.oneof(nearly, noise, fc.string({unit: 'binary'})), fc.nat(36), (text, decimals) => {
      const [found, expected] = [outcome(text, decimals), reference(text, decimals)]
      if (expected !== undefined) expect(found).to.equal(expected)
      else expect(found).to.include({code: 'validation', reason: 'invalid_amount'})
    })
    fc.assert(property, seeded)
  })

  it('refuses a megabyte in a short error', () => {
    for (const text of ['9'.repeat(1e6), `${'1'.repeat(1e6)}x`, '.'.repeat(1e6), `0.${'0'.repeat(1e6)}1`]) {
      expect(outcome(text).message.length).to.be.below(200)
    }
  })
})

describe('an amount as text', () => {
  it('is exact, with no needless zero', () => {
    const cases = [
      [0n, 6, '0'],
      [1n, 6, '0.000001'],
      [-1n, 6, '-0.000001'],
      [100_000_000n, 6, '100'],
      [1_050_000n, 6, '1.05'],
      [-70n, 0, '-70'],
    ]
    for (const [raw, decimals, text] of cases) expect(formatAmount(raw, decimals)).to.equal(text)
    expect([describeAmount(1_500_000n, asset(6)), displayAmount(1_500_000n, 6)]).to.deep.equal(['1.5 TOK', 1.5])
  })

  it('reads back as itself', () => {
    const property = fc.property(fc.bigInt(1n, MAX_UINT256), fc.nat(80), (raw, decimals) => {
      expect(outcome(formatAmount(raw, decimals), decimals)).to.equal(raw)
    })
    fc.assert(property, seeded)
  })

  it('has a larger of two', () => expect([larger(1n, 2n), larger(2n, 1n)]).to.deep.equal([2n, 2n]))
})
