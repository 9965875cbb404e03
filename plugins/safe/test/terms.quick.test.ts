import {expect} from 'chai'
import {ETH, USDC} from '../../../packages/cli/src/demo/assets.js'
import {summarise} from '../src/grant/give.js'
import {expiryFrom, parseAllows, parseCaps, parseExpiry} from '../src/grant/terms.js'

const caps = (...texts) => parseCaps(texts, 84_532, (symbol) => ({ETH, USDC})[symbol.toUpperCase()])
function reasonOf(parse) {
  try {
    parse()
  } catch (error) {
    return `${error.code} ${error.reason}`
  }
}

describe("a grant's terms", () => {
  it('take a length of time, or a date that means the same on every machine', () => {
    expect(['90s', '5m', '2h', ' 7d ', '4w'].map((text) => parseExpiry(text).after)).to.deep.equal([
      90, 300, 7200, 604_800, 2_419_200,
    ])
    for (const text of ['2030-01-31', '2030-01-31T00:00Z', '2030-01-31T02:00:00.5+02:00']) {
      expect(parseExpiry(text)).to.deep.equal({at: 1_896_048_000})
    }
    for (const text of [
      '',
      '7',
      '7M',
      '1.5d',
      '-1d',
      '7dd',
      'never',
      '2030-02-30',
      '2030-13-01',
      '2030-01-31T10:00',
      '01/02/2030',
      'x2030-01-31',
    ]) {
      expect(
        reasonOf(() => parseExpiry(text)),
        text,
      ).to.equal('validation invalid_expiry')
    }
  })

  it('end between a minute and ten years from now', () => {
    const most = 10 * 366 * 86_400
    expect([{after: 60}, {at: 5000}, {after: most}].map((expires) => expiryFrom(expires, 1000))).to.deep.equal([
      1060,
      5000,
      1000 + most,
    ])
    for (const expires of [{after: 59}, {at: 999}, {after: most + 1}]) {
      expect(reasonOf(() => expiryFrom(expires, 1000))).to.equal('validation invalid_expiry')
    }
  })

  it('have one exact cap above zero for each asset', () => {
    expect(caps('usdc=1.5/HOUR', 'ETH=2/week').map(({limit, period}) => [limit, period])).to.deep.equal([
      [1_500_000n, 3600n],
      [2n * 10n ** 18n, 604_800n],
    ])
    for (const texts of [
      ['USDC=5'],
      ['USDC=5/month'],
      ['USDC=5/days'],
      ['=5/day'],
      ['USDC=1/day', 'usdc=2/week'],
      [`ETH=${10n ** 15n}/day`],
      Array(13).fill('x'),
    ]) {
      expect(
        reasonOf(() => caps(...texts)),
        `${texts}`,
      ).to.equal('validation invalid_cap')
    }
    for (const amount of ['0', '-1', '1e3', '1,000', '0.0000001']) {
      expect(reasonOf(() => caps(`USDC=${amount}/day`))).to.equal('validation invalid_amount')
    }
  })

  it('allow nothing that cannot be pinned', () => {
    expect(parseAllows(['Transfer, lend', 'lend'])).to.deep.equal(['lend', 'transfer'])
    for (const text of ['lend,borrow', 'all', ''])
      expect(reasonOf(() => parseAllows([text]))).to.equal('validation not_grantable')
    expect(() => parseAllows(['withdraw-collateral'])).to.throw('health')
  })

  it('are summed up with every period that starts before the end', () => {
    const total = (seconds) =>
      summarise(
        {caps: caps('USDC=10/day', 'ETH=1/day')},
        {abilities: [], notes: [], rules: [{cap: 0}]},
        50,
        50 + seconds,
      ).at(-1)
    expect(total(2 * 86_400)).to.include('10 USDC each day: 20 USDC in all')
    expect(total(2 * 86_400 + 1)).to.include('30 USDC in all')
  })
})
