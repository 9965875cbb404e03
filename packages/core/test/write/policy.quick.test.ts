import {expect} from 'chai'
import {concat, maxUint256, pad, toHex, zeroAddress} from 'viem'
import {checkFunds} from '../../src/write/plan/funds.js'
import {parsePortion, portionFromFlags, portionOf} from '../../src/write/plan/portion.js'
import {exposure} from '../../src/write/policy/exposure.js'
import {checkFee, checkPlan, checkSimulation, checkWritable} from '../../src/write/policy/policy.js'
import * as fakes from './fakes.js'

const {approved, call, fakeScope, measured, moved, plan, refusal} = fakes
const {ETH, OP, OTHER, PAYEE, SHARES, USD, WALLET} = fakes

const under = (policy, fields, account) => () => checkPlan(fakeScope({account, policy}), plan(fields))
const spend = (amount, asset = USD) => ({amount, asset})
const UNLIMITED = 2n ** 128n - 1n

describe('the policy, on a plan', () => {
  it('allows no write when read-only', () => {
    checkWritable({policy: {}})
    expect(refusal(() => checkWritable({policy: {readOnly: true}}), 'read_only')).to.include({code: 'policy'})
  })

  it('limits the sum of a symbol, to the last unit and in any case', () => {
    const policy = {maxPerOperation: {ETH: '0', op: '3', usd: '10'}}
    under(policy, {spends: [spend(4n), spend(6n), spend(3n, OP), spend(99n, SHARES)]})()
    const {details, hint} = refusal(under(policy, {spends: [spend(5n), spend(6n)]}), 'amount_over_limit')
    expect(details).to.deep.equal({amountRaw: 11n, limitRaw: 10n, rule: 'maxPerOperation', symbol: 'USD'})
    expect(hint).to.include('Stay within')
    refusal(under(policy, {spends: [spend(1n, ETH)]}), 'amount_over_limit')
  })

  it('says that only a repayment may be made in parts', () => {
    const hintFor = (amount, asset) =>
      refusal(
        under({maxPerOperation: {USD: '1'}}, {debtChange: {after: 0n, amount, asset}, spends: [spend(2n)]}),
        'amount_over_limit',
      ).hint
    expect(hintFor(-2n, USD)).to.include('in parts')
    for (const hint of [hintFor(2n, USD), hintFor(0n, USD), hintFor(-2n, OP)]) expect(hint).not.to.include('in parts')
  })

  it('limits the debt afterwards, and never a repayment', () => {
    const owing = (amount, after, asset = USD, usd = '10') =>
      under({maxBorrow: {usd}}, {debtChange: {after, amount, asset}})
    for (const allowed of [owing(1n, 10n), owing(-1n, 50n), owing(0n, 50n), owing(50n, 50n, OP)]) allowed()
    expect(refusal(owing(1n, 11n), 'debt_over_limit').details).to.deep.equal({
      amountRaw: 11n,
      limitRaw: 10n,
      rule: 'maxBorrow',
      symbol: 'USD',
    })
    refusal(owing(1n, 1n, USD, '0'), 'debt_over_limit')
    under({}, {debtChange: {after: 99n, amount: 99n, asset: USD}})()
  })

  it('pays only the listed and the wallet', () => {
    under({}, {recipients: [OTHER]})()
    under({recipients: [PAYEE]}, {recipients: [PAYEE.toUpperCase(), WALLET]})()
    under({recipients: []}, {})()
    expect(
      refusal(under({recipients: [PAYEE]}, {recipients: [PAYEE, OTHER]}), 'recipient_not_allowed').details.recipient,
    ).to.equal(OTHER)
  })

  it('limits price impact to 5% or as set, and refuses one that is no number', () => {
    under({}, {priceImpact: 0.05})()
    under({maxPriceImpact: 0.2}, {priceImpact: 0.2})()
    for (const priceImpact of [0.0501, NaN]) refusal(under({}, {priceImpact}), 'price_impact_too_high')
    expect(refusal(under({maxPriceImpact: 0}, {priceImpact: 0.01}), 'price_impact_too_high').details).to.include({
      limit: 0,
      priceImpact: 0.01,
    })
  })

  it('needs leave for raw calls, and for a wallet to call itself', () => {
    refusal(under({}, {raw: true}), 'raw_calls_not_allowed')
    const itself = {calls: [call(USD, 'decimals'), call(WALLET, 'decimals')]}
    const raw = [{allowRawCalls: true}, {...itself, raw: true}]
    for (const refused of [under({}, {changesSigners: true}), under({}, itself), under(...raw, 'added')])
      refusal(refused, 'signer_changes_not_allowed')
    for (const allowed of [under({allowSignerChanges: true}, itself), under({}, itself, 'added'), under(...raw, 'eoa')])
      allowed()
    under({}, {calls: [{data: '0x', to: WALLET, value: 1n}]})()
  })

  it('needs leave for an unlimited allowance, however it is given', () => {
    const words = (selector, ...args) => ({
      data: concat([selector, ...args.map((arg) => pad(toHex(BigInt(arg))))]),
      to: OTHER,
      value: 0n,
    })
    const forms = (amount) => [
      call(USD, 'approve', PAYEE, amount),
      words('0x39509351', PAYEE, amount),
      words('0x87517C45', USD.address[1], PAYEE, amount, 0),
    ]
    under({}, {calls: [...forms(UNLIMITED - 1n), words('0xa22cb465', PAYEE, 0)]})()
    for (const given of [...forms(UNLIMITED), words('0xa22cb465', PAYEE, 1)]) {
      expect(refusal(under({}, {calls: [given]}), 'max_approval_not_allowed').message).to.include(PAYEE)
      under({allowMaxApproval: true}, {calls: [given]})()
    }
  })

  it("counts a raw call's approval as paid to its spender, and a revocation as nothing", () => {
    const policy = {allowRawCalls: true, maxPerOperation: {USD: '5'}, recipients: [PAYEE]}
    const approving = (spender, amount, raw = true) =>
      under(policy, {calls: [call(USD, 'approve', spender, amount)], raw})
    for (const allowed of [approving(PAYEE, 5n), approving(OTHER, 0n), approving(OTHER, 6n, false)]) allowed()
    refusal(approving(PAYEE, 6n), 'amount_over_limit')
    refusal(approving(OTHER, 1n), 'recipient_not_allowed')
  })
})

describe('the policy, on a simulation', () => {
  const seeing = (policy, fields, evidence) => () => checkSimulation(fakeScope({policy}), plan(fields), evidence)
  const limit = {maxPerOperation: {USD: '5'}}

  it('limits the net outflow, by balances before logs', () => {
    const out = (amount) => moved(USD, WALLET, PAYEE, amount)
    seeing(limit, {}, {logs: [out(9n), moved(USD, PAYEE, WALLET, 4n), moved(SHARES, WALLET, PAYEE, 9n)]})()
    seeing(limit, {}, {logs: [out(9n)], measured: measured([USD, WALLET, -5n], [USD, PAYEE, -9n])})()
    seeing(limit, {}, {logs: [moved(USD, PAYEE, WALLET, 9n)]})()
    refusal(seeing(limit, {}, {logs: [out(6n)]}), 'amount_over_limit')
    refusal(seeing(limit, {}, {measured: measured([USD, WALLET, -6n])}), 'amount_over_limit')
  })

  it('refuses raw calls under a limit where there are no logs', () => {
    seeing({}, {raw: true}, {})()
    seeing(limit, {}, {})()
    refusal(seeing(limit, {raw: true}, {}), 'amount_over_limit')
    refusal(seeing({recipients: []}, {raw: true}, {}), 'recipient_not_allowed')
  })

  it("follows a raw call's logs, and only a raw call's", () => {
    const policy = {recipients: [PAYEE]}
    const harmless = [
      moved(USD, WALLET, zeroAddress, 1n),
      moved(USD, OTHER, OTHER, 1n),
      approved(USD, OTHER, OTHER, 1n),
      approved(USD, WALLET, OTHER, 0n),
    ]
    seeing(policy, {raw: true}, {logs: harmless})()
    for (const log of [moved(USD, WALLET, OTHER, 1n), approved(USD, WALLET, OTHER, 1n)]) {
      refusal(seeing(policy, {raw: true}, {logs: [log]}), 'recipient_not_allowed')
      seeing(policy, {}, {logs: [log]})()
    }
    refusal(seeing({}, {raw: true}, {logs: [approved(USD, WALLET, OTHER, maxUint256)]}), 'max_approval_not_allowed')
  })

  it('warns when a raw call gives away a token that the config lacks', () => {
    const scope = fakeScope()
    const logs = [moved(SHARES, WALLET, PAYEE, 7n), moved(USD, WALLET, PAYEE, 1n), moved(OTHER, WALLET, WALLET, 1n)]
    checkSimulation(scope, plan({raw: true}), {logs})
    expect(scope.warnings).to.have.length(1)
    expect(scope.warnings[0]).to.match(/^7 base units/)
  })

  it('counts all that raw calls put out, and an allowance that is drawn on once', () => {
    const of = (calls, logs) => exposure(calls, logs, WALLET).get(USD.address[1].toLowerCase())
    const drawn = [approved(USD, WALLET, PAYEE, 5n), approved(USD, WALLET, PAYEE, 2n), moved(USD, WALLET, PAYEE, 3n)]
    expect(of([call(USD, 'approve', PAYEE, 5n)], drawn)).to.equal(5n)
    expect(of([], [...drawn.toReversed(), approved(USD, WALLET, OTHER, 4n), approved(OP, WALLET, PAYEE, 9n)])).to.equal(
      9n,
    )
    expect(of([call(USD, 'approve', PAYEE, 5n), call(USD, 'transfer', OTHER, 4n)], [])).to.equal(9n)
    expect(
      of([], [moved(USD, PAYEE, WALLET, 8n), moved(USD, WALLET, OTHER, 8n), moved(USD, WALLET, WALLET, 8n)]),
    ).to.equal(8n)
  })

  it('limits the fee unless a sponsor pays', () => {
    const paying =
      (amountRaw, payer, policy = {maxFee: '5'}) =>
      () =>
        checkFee(fakeScope({policy}), {amountRaw, payer})
    for (const payer of ['signer', 'wallet']) {
      paying(5n, payer)()
      expect(refusal(paying(6n, payer), 'fee_too_high').details).to.include({amountRaw: 6n, limitRaw: 5n})
    }
    paying(6n, 'paymaster')()
    paying(6n, 'wallet', {})()
    refusal(paying(1n, 'wallet', {maxFee: '0'}), 'fee_too_high')
  })
})

describe('funds', () => {
  const scope = fakeScope({chain: {balanceOf: async () => 5n}})

  it('must cover the minimum of each spend', async () => {
    await checkFunds(scope, plan({spends: [spend(5n), {...spend(9n), minimum: 5n}]}))
    const error = await checkFunds(scope, plan({spends: [spend(8n)]}), {whenShort: (_, short) => `buy ${short}`}).catch(
      (thrown) => thrown,
    )
    expect(error).to.include({hint: 'buy 3', reason: 'insufficient_balance'})
    expect(error.details).to.include({heldRaw: 5n, neededRaw: 8n, short: '3', shortRaw: 3n})
  })
})

describe('a percent', () => {
  const of = (text, whole) => portionOf(parsePortion(text, USD, '--amount'), whole, USD)

  it('has one spelling, so that an idempotency key knows it again', () => {
    for (const text of ['50%', ' 050.0 % ']) expect(parsePortion(text, USD, '')).to.equal('50%')
    expect(portionFromFlags({amount: '100.0%'}, USD)).to.equal('max')
    expect(portionFromFlags({max: true}, USD)).to.equal('max')
    expect(portionFromFlags({amount: '7'}, USD)).to.equal(7n)
    refusal(() => portionFromFlags({}, USD), 'missing_flag')
  })

  it('rounds down, exactly', () => {
    expect([of('50%', 3n), of('99.99%', 100n), of('7', 1n), of('100%', 9n), of('1%', 0n)]).to.deep.equal([
      1n,
      99n,
      7n,
      'max',
      'max',
    ])
    expect(of('33.333333333333333333%', 3n * 10n ** 30n)).to.equal(10n ** 30n - 10n ** 10n)
  })

  it('is above nothing and at most all', () => {
    for (const text of ['0%', '100.000000000000000001%', '-5%', '%', '5%%', '1e1%', '5,5%'])
      refusal(() => of(text, 100n), 'invalid_amount')
    refusal(() => of('49%', 2n), 'invalid_amount')
  })
})
