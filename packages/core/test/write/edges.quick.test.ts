import {expect} from 'chai'
import {concat, maxUint256, pad, toHex} from 'viem'
import {
  arrived,
  checkGains,
  claimsOf,
  paymentIn,
  probeFor,
  shortfall,
  walletChanges,
} from '../../src/write/evidence/claims.js'
import {parsePortion, portionFromFlags, portionOf} from '../../src/write/plan/portion.js'
import {allowancesInCalls, allowancesInLogs} from '../../src/write/policy/allowances.js'
import {exposure} from '../../src/write/policy/exposure.js'
import {
  approved,
  call,
  ETH,
  fakeScope,
  measured,
  moved,
  OTHER,
  PAYEE,
  refusal,
  SHARES,
  TRACE,
  USD,
  WALLET,
} from './fakes.js'

const TOKEN = USD.address[1]
const usd = TOKEN.toLowerCase()
const withData = (...parts) => ({data: concat(parts), to: TOKEN})

describe('what raw calls put at stake', () => {
  const atStake = (calls, logs) => exposure(calls, logs, WALLET).get(usd)

  it('includes what a contract pulls, but no payment to the wallet itself', () => {
    expect(atStake([], [moved(USD, WALLET, PAYEE, 7n), moved(USD, WALLET, WALLET, 100n)])).to.equal(7n)
  })

  it("adds up each spender's largest announced allowance, in whatever order they come", () => {
    const [one, another] = ['1', '2'].map((last) => `0x${'f'.repeat(39)}${last}`)
    const logs = [approved(USD, WALLET, one, 9n), approved(USD, WALLET, one, 4n), approved(USD, WALLET, another, 20n)]
    expect(atStake([], logs)).to.equal(29n)
    expect(atStake([], logs.toReversed())).to.equal(29n)
  })

  it('reads short calldata as an old token would, with zeros after it', () => {
    const [spender, one] = [pad(PAYEE.toLowerCase()), pad('0x01', {size: 31})]
    expect(allowancesInCalls([withData('0x095ea7b3', spender, one)])[0].amount).to.equal(256n)
    expect(paymentIn(withData('0xa9059cbb', spender, one)).amount).to.equal(256n)
  })

  it('takes an approval for all as unlimited, and no event without an amount as an allowance', () => {
    expect(atStake([withData('0xa22cb465', pad(PAYEE), pad(toHex(1)))], [])).to.equal(maxUint256)
    expect(allowancesInLogs([{...approved(USD, WALLET, PAYEE, 1n), data: '0x'}], WALLET)).to.deep.equal([])
  })
})

describe('the evidence for a write', () => {
  const payment = {calls: [call(USD, 'transfer', PAYEE, 5n)]}

  it("names a payment's asset as the config does", () => {
    expect(claimsOf(fakeScope(), payment)[0].asset).to.equal(USD)
  })

  it('watches what a plan spends, even outside the config', () => {
    const {data} = probeFor(fakeScope(), [{calls: []}, {calls: [], spends: [{amount: 1n, asset: SHARES}]}])
    expect(data.toLowerCase()).to.include(SHARES.address[1].slice(2).toLowerCase())
  })

  it('lets a trace of ETH outrank the balance of ETH alone, and only where there is one', () => {
    const lying = {
      logs: [moved(TRACE, WALLET, PAYEE, 1n), moved(USD, OTHER, WALLET, 9n)],
      measured: measured([USD, WALLET, 3n]),
    }
    expect(walletChanges(lying, WALLET).get(usd)).to.equal(3n)
    expect(arrived({owner: WALLET, token: TOKEN}, lying, WALLET)).to.equal(3n)
    for (const logs of [[], undefined]) {
      expect(arrived({owner: WALLET, token: 'native'}, {logs, measured: measured([ETH, WALLET, 2n])}, WALLET)).to.equal(
        2n,
      )
    }
  })

  it('accepts a payment on its logs where no balance was measured', () => {
    checkGains(fakeScope(), payment, {logs: [moved(USD, WALLET, PAYEE, 5n)]})
  })

  it('says that a write which landed short did run', () => {
    const error = shortfall({asset: USD, minimum: 5n, owner: WALLET}, 4n, true)
    expect(error).to.include({code: 'onchain', reason: 'landed_short'})
    expect(error.details).to.include({minimumRaw: 5n, receivedRaw: 4n})
  })
})

describe('a bad portion', () => {
  it('is a validation error with a hint, which names its flag', () => {
    for (const [work, reason, named] of [
      [() => parsePortion('x', USD, '--in'), 'invalid_amount', '--in'],
      [() => parsePortion('x%', USD, '--in'), 'invalid_amount', '--in'],
      [() => parsePortion('101%', USD, '--in'), 'invalid_amount', '--in'],
      [() => portionFromFlags({amount: 'x'}, USD), 'invalid_amount', '--amount'],
      [() => portionFromFlags({}, USD), 'missing_flag', '--amount'],
      [() => portionOf('1%', 1n, USD), 'invalid_amount', '1%'],
    ]) {
      const {code, hint, message} = refusal(work, reason)
      expect([code, typeof hint]).to.deep.equal(['validation', 'string'])
      expect(message).to.include(named)
    }
  })
})
