import {expect} from 'chai'
import fc from 'fast-check'
import {renderPretty} from '../../core/src/output/pretty.js'

const ADDRESS = '0x70997970C51812dc3A010C7d01b50e0d17dc79C8'
const HASH = `0x${'ab'.repeat(32)}`
const usdc = {address: {8453: ADDRESS}, metadata: {symbol: 'USDC', name: 'USD Coin', decimals: 6}, type: 'erc20'}
const lines = (result) => renderPretty(result).split('\n')

describe('--pretty', () => {
  it('aligns a list, with each amount once and exact', () => {
    const entry = (balanceFormatted) => ({
      asset: usdc,
      balance: Number(balanceFormatted),
      balanceRaw: 1n,
      balanceFormatted,
    })
    expect(lines([entry('1.234567890123456789'), entry('20')])).to.deep.equal([
      'asset               balance',
      'USDC   1.234567890123456789',
      'USDC                     20',
    ])
  })

  it('cuts a wide table into parts that repeat the naming column', () => {
    const row = (name) => ({owner: ADDRESS, name, curator: ADDRESS})
    expect(lines([row('a'), row('b')]).map((line) => line.split(/ +/))).to.deep.equal([
      ['name', 'owner'],
      ['a', ADDRESS],
      ['b', ADDRESS],
      [''],
      ['name', 'curator'],
      ['a', ADDRESS],
      ['b', ADDRESS],
    ])
  })

  it('puts a long value under its name, inner lists in sections and warnings last', () => {
    const result = {
      warnings: ['Careful.'],
      transactionHash: HASH,
      ltv: null,
      tiny: 1e-7,
      changes: [{symbol: 'USDC', amountRaw: -5n}],
    }
    expect(lines(result)).to.deep.equal([
      'transactionHash',
      `  ${HASH}`,
      'ltv              -',
      'tiny             0.0000001',
      '',
      'changes:',
      '  symbol  amountRaw',
      '  USDC           -5',
      '',
      'Warning: Careful.',
    ])
  })

  it('says so when a list is empty', () => {
    expect(renderPretty([])).to.equal('none')
  })

  it('wraps calldata and loses none of it', () => {
    const data = `0x${'0123456789abcdef'.repeat(200)}`
    expect(renderPretty({calls: [{data}]}).replaceAll(/\s/g, '')).to.equal(`calls:data${data}`)
  })

  it('makes text from the chain inert and bounded, and counts wide characters twice', () => {
    const text = renderPretty({name: `\u001B[2J\u202Eevil\nstatus  confirmed${'x'.repeat(1_000_000)}`, '\u001B[1m': 1})
    expect(text).not.to.include('\u001B').and.not.to.include('\u202E').and.not.to.include('\nstatus')
    expect(text.length).to.be.below(1500)
    expect(
      lines([
        {name: '円円', n: 1},
        {name: 'abcd', n: 2},
      ]),
    ).to.deep.equal(['name  n', '円円  1', 'abcd  2'])
  })

  it('fits 80 columns and keeps every amount, address and hash whole', () => {
    const exact = fc.oneof(fc.bigInt({max: 10n ** 70n, min: -(10n ** 70n)}), fc.constantFrom(ADDRESS, HASH))
    const name = fc.stringMatching(/^[a-z]{1,24}$/)
    const record = (value) => fc.dictionary(name, value, {maxKeys: 6, minKeys: 1})
    const row = record(fc.oneof(exact, fc.lorem({maxCount: 30})))
    const result = fc.oneof(fc.array(row, {minLength: 1}), record(fc.oneof(exact, row, fc.array(row, {minLength: 1}))))
    const exactValues = (value) =>
      typeof value === 'object'
        ? Object.values(value).flatMap(exactValues)
        : /^(-?\d|0x)/.test(value)
          ? [`${value}`]
          : []
    const check = (value) => {
      const text = renderPretty(value)
      expect(text.split('\n').filter((line) => line.length > 80)).to.deep.equal([])
      expect(text.split(/\s+/)).to.include.members(exactValues(value))
    }
    fc.assert(fc.property(result, check), {seed: 1})
  })
})
