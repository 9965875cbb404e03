import {expect} from 'chai'
import {historyCsv, textCell} from '../src/history/csv.js'
import {formatCursor, parseCursor, parseLimit, parseSince} from '../src/history/query.js'
import {historyView} from '../src/history/view.js'
import {Screen} from '../src/output/screen.js'

const WALLET = `0x${'a1'.repeat(20)}`
const HASH = `0x${'12'.repeat(32)}`
const change = (symbol, amountFormatted) => ({
  address: 'native',
  amountFormatted,
  amountRaw: BigInt(Math.sign(amountFormatted)),
  symbol,
})
const entry = {
  action: 'swap execute',
  assetChanges: [change('ETH', '-1.5'), change('=1+1', '3000')],
  blockNumber: 7n,
  fee: {amountFormatted: '0.000123456789', payer: 'signer'},
  hash: HASH,
  payments: [],
  positionChanges: [],
  received: [],
  status: 'confirmed',
  time: 1_900_000_000,
  transactionHash: HASH,
}
const page = {chainId: 8453, complete: true, entries: [entry], unexplained: [], wallet: WALLET}

describe("history's flags", () => {
  it('reads --since as an age, a date or a block', () => {
    expect(['7d', ' 90m', '2030-01-31', '2030-01-31T01:00+01:00', '0'].map(parseSince)).to.eql([
      {ago: 604_800},
      {ago: 5400},
      {time: 1_896_048_000},
      {time: 1_896_048_000},
      {block: 0n},
    ])
    for (const bad of [
      '',
      '-1',
      '1.5d',
      '7M',
      '0x10',
      '2030-02-30',
      '2030-13-01',
      '2030-01-31T10:00',
      '9'.repeat(99),
    ]) {
      expect(() => parseSince(bad), bad)
        .to.throw()
        .with.property('reason', 'invalid_since')
    }
  })

  it('bounds --limit', () => {
    expect([undefined, '1', '10000'].map(parseLimit)).to.eql([50, 1, 10_000])
    for (const bad of ['0', '10001', '-1', '1e3', '']) expect(() => parseLimit(bad), bad).to.throw('--limit')
  })

  it('takes back its own cursor, and only for the same wallet and chain', () => {
    const cursor = {block: 9n, floor: 2n, index: 0, skip: 1}
    const text = formatCursor(cursor, 10, WALLET)
    expect(parseCursor(text, 10, WALLET)).to.eql(cursor)
    // The first release kept a count in the last field.
    expect(parseCursor('c10-a1a1a1a1-9-0-1-2-17', 10, WALLET)).to.eql(cursor)
    expect(() => parseCursor(text, 1, WALLET)).to.throw('another wallet or chain')
    expect(() => parseCursor(text, 10, `0x${'b2'.repeat(20)}`)).to.throw('another wallet or chain')
    expect(() => parseCursor(text.slice(0, -2), 10, WALLET)).to.throw('not a cursor')
  })
})

describe("history's CSV", () => {
  it('keeps text as text', () => {
    for (const text of ['=1+1', '+A1', '-A1', '@SUM(A1)', ' =1', '1E5', '007', '1/2', '$5', 'TRUE', 'MAR1', '#N/A']) {
      expect(textCell(text)).to.equal(`'${text}`)
    }
    for (const text of ['USDC', 'lend open', 'Mars', WALLET, HASH, 'USD₮0']) expect(textCell(text)).to.equal(text)
    expect(['a,"b"', '\t=1', 'a\r\n=1', 'a;=1'].map(textCell)).to.eql(['"a,""b"""', "' =1", 'a =1', `"a;'=1"`])
  })

  it('has a row for each asset, with amounts as numbers and the fee once', () => {
    expect(historyCsv({...page, cursor: 'c1'}).split('\r\n')).to.eql([
      'time,action,status,asset,amount,fee,feePayer,market,counterparty,token,hash,transactionHash,blockNumber,complete,cursor,payee,paid,position,positionAmount,actor,role',
      `2030-03-17T17:46:40Z,swap execute,confirmed,ETH,-1.5,0.000123456789,signer,,,native,${HASH},${HASH},7,,,,,,,,`,
      `2030-03-17T17:46:40Z,swap execute,confirmed,'=1+1,3000,,,,,native,${HASH},${HASH},7,yes,c1,,,,,,`,
      '',
    ])
  })

  it('shows a gap though it has no entry, and marks UTF-8 where it matters', () => {
    expect(historyCsv({...page, complete: false, entries: []})).to.match(/\r\n,+no,+\r\n$/)
    expect(historyCsv({...page, entries: [{...entry, market: 'Café'}]})).to.match(/^\uFEFFtime/)
  })
})

describe("history's view", () => {
  it('fits 80 columns, and says what is missing', () => {
    const lines = historyView({...page, complete: false, cursor: 'c1'}, new Screen())
    expect(Math.max(...lines.map(({length}) => length))).to.be.at.most(80)
    for (const part of [
      'on base',
      '2030-03-17 17:46 UTC: swap execute',
      '-1.5 ETH, +3,000',
      HASH,
      'incomplete',
      '--cursor c1',
    ]) {
      expect(lines.join('\n')).to.include(part)
    }
  })
})
