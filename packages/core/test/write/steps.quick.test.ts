import {expect} from 'chai'
import fc from 'fast-check'
import {splitWords} from '../../src/input/words.js'
import {shellWord} from '../../src/values/text.js'
import {stepsIn} from '../../src/wallet/steps-file.js'
import {combine, debtsOf} from '../../src/write/steps/combine.js'
import {checkIndependent} from '../../src/write/steps/independence.js'
import {splitLogs} from '../../src/write/steps/logs.js'
import {checkPayoutUsed, checkSharesUsed, payoutOf} from '../../src/write/steps/previous.js'
import {laterState} from '../../src/write/steps/state.js'
import {surplusOf} from '../../src/write/steps/trial.js'
import * as fakes from './fakes.js'

const {call, fakeScope, measured, moved, plan, refusal} = fakes
const {ETH, OP, OTHER, PAYEE, SHARES, SYSTEM, TRACE, USD, WALLET} = fakes

const seeded = {numRuns: Number(process.env.FUZZ_RUNS ?? 500), seed: 15}
const scope = fakeScope()
const changes = (...rows) => ({logs: [], measured: measured(...rows.map(([asset, change]) => [asset, WALLET, change]))})
const swap = plan({gains: [{asset: OP, minimum: 90n}], spends: [{amount: 10n, asset: USD}]})

describe('a steps file', () => {
  it('gives the same words however it was saved', () => {
    const word = fc.string({minLength: 1, unit: 'grapheme-ascii'})
    const noise = fc.constantFrom('', '   ', "# it's a comment \\", '\uFEFF', '\t#')
    const line = fc.tuple(fc.array(word, {maxLength: 5, minLength: 1}), noise, fc.constantFrom('', ' ', ' # why'))
    const file = fc.tuple(fc.array(line, {maxLength: 20, minLength: 1}), fc.constantFrom('\n', '\r\n', '\r'))
    fc.assert(
      fc.property(file, ([lines, end]) => {
        const text = lines
          .flatMap(([words, before, after]) => [before, words.map(shellWord).join(' ') + after])
          .join(end)
        expect(stepsIn(`\uFEFF${text}`, 'steps').map(splitWords)).to.deep.equal(lines.map(([words]) => words))
      }),
      seeded,
    )
  })

  it('gives steps or a clear error for any text', () => {
    const unit = fc.constantFrom(...'a #\\\'"\n\r\t\0-=\uFEFF\u2028\u{1F600}')
    fc.assert(
      fc.property(fc.string({maxLength: 200, size: 'max', unit}), (text) => {
        let steps
        try {
          steps = stepsIn(text, 'steps').map(splitWords)
        } catch (error) {
          return error.code === 'validation' && Boolean(error.hint)
        }
        return steps.length >= 1 && steps.length <= 20
      }),
      seeded,
    )
  })

  it('joins a line that ends in a backslash', () => {
    expect(stepsIn('a \\\r\n  b\r\nc # d \\\ne', 'steps').map(splitWords)).to.deep.equal([['a', 'b'], ['c'], ['e']])
  })

  it('holds 1 to 20 steps', () => {
    expect(stepsIn('a\n'.repeat(20), 'steps')).to.have.length(20)
    for (const count of [21, 1_000_000]) refusal(() => stepsIn('a\n'.repeat(count), 'steps'), 'too_many_steps')
    refusal(() => stepsIn('# none\n\n', 'steps'), 'no_steps')
  })
})

describe("an operation's logs", () => {
  const [a, b, c] = [USD, OP, SHARES].map((asset) => moved(asset, WALLET, PAYEE, 1n))
  const extra = moved(OTHER, OTHER, OTHER, 1n)

  it('go to their steps when the steps are alike, and amounts differ', () => {
    const more = moved(USD, WALLET, PAYEE, 2n)
    expect(splitLogs([more, b, a, b], [[a, b], [], [a, b]])).to.deep.equal([[more, b], [], [a, b]])
  })

  it('go to their steps when some came or went since the simulation', () => {
    expect(
      splitLogs(
        [a, extra, b, extra],
        [
          [c, a],
          [c, b],
        ],
      ),
    ).to.deep.equal([[a], [extra, b, extra]])
    expect(splitLogs([c, a, b, c], [[a, b], [c]])).to.deep.equal([[c, a, b], [c]])
    const [traced, logged] = [TRACE, SYSTEM].map((emitter) => moved(emitter, WALLET, PAYEE, 1n))
    expect(splitLogs([logged, a], [[traced], [a]])).to.deep.equal([[logged], [a]])
  })

  it('are each given once, in order', () => {
    const logs = fc.array(fc.constantFrom(a, b, c, extra))
    fc.assert(
      fc.property(logs, fc.array(logs, {minLength: 1}), (actual, simulated) => {
        expect(splitLogs(actual, simulated).flat()).to.deep.equal(actual)
        expect(splitLogs(simulated.flat(), simulated)).to.deep.equal(simulated)
      }),
      seeded,
    )
  })
})

describe('a later step', () => {
  const surplus = (plans, trial) =>
    Object.fromEntries([...surplusOf(scope, plans, trial)].map(([token, amount]) => [token.slice(-2), amount]))

  it('counts on the least gain and the most spend', () => {
    const tried = changes([USD, -7n], [OP, 100n], [ETH, 5n])
    expect(surplus([swap, swap], [tried, tried])).to.deep.equal({dd: 6n, ee: 20n})
    expect(surplus([swap], [changes([USD, -11n])])).to.deep.equal({dd: 0n})
    const elsewhere = plan({...swap, gains: [{asset: OP, minimum: 1n, owner: PAYEE}]})
    expect(surplus([elsewhere, {...swap, raw: true}], [changes([USD, 0n], [OP, 9n]), tried])).to.deep.equal({})
  })

  it("sees the wallet's own balances less that surplus, and the present where nothing can be simulated", async () => {
    const answering = (value) => ({balanceOf: async () => value, read: async () => value})
    const token = USD.address[1]
    const state = (excess) =>
      laterState(answering(1n), answering(10n), WALLET, async () => excess && new Map([[token.toLowerCase(), excess]]))
    const read = (functionName, owner) => state(3n).read({address: token, args: [owner], functionName})
    const seen = [
      state(3n).balanceOf(token, WALLET),
      read('balanceOf', WALLET),
      state(30n).balanceOf(token, WALLET),
      state().balanceOf(token, WALLET),
    ]
    expect(await Promise.all(seen)).to.deep.equal([7n, 7n, 0n, 1n])
    const untouched = [
      state(3n).balanceOf(token, PAYEE),
      state(3n).balanceOf('native', WALLET),
      read('balanceOf', PAYEE),
      read('nonces', WALLET),
    ]
    expect(await Promise.all(untouched)).to.deep.equal([10n, 10n, 10n, 10n])
  })

  it('takes as `previous` the one thing that the wallet is sure to get', async () => {
    const payout = (before, trial) => payoutOf(scope, before, async () => trial).catch(({reason}) => reason)
    const worth = {amount: 5n, asset: USD}
    expect(await payout(swap)).to.deep.equal({amount: 90n, asset: OP})
    expect(await payout(plan({gains: [{asset: SHARES, minimum: 4n, worth}]}))).to.deep.equal({...worth, shares: SHARES})
    expect(
      await payout(plan(), [changes([OP, 1n]), changes([USD, 5n], [OP, 0n], [ETH, -1n], [SHARES, 1n])]),
    ).to.deep.equal(worth)
    expect(await payout(plan())).to.equal('simulation_unsupported')
    for (const gains of [[{asset: OP, minimum: 1n, owner: PAYEE}], [...swap.gains, {asset: USD, minimum: 1n}]]) {
      expect(await payout(plan({gains}))).to.equal('invalid_previous')
    }
  })

  it('must use `previous` in its own asset', () => {
    const using = (later, amount, asset) => () => checkPayoutUsed(scope, later, {amount, asset})
    const borrows = plan({debtChange: {after: 0n, amount: 1_000_000n, asset: OP}})
    for (const allowed of [
      using(swap, 10n, USD),
      using(swap, 92n, OP),
      using(swap, 88n, OP),
      using(plan(), 1n, OP),
      using(borrows, 1_000_012n, OP),
    ])
      allowed()
    for (const refused of [
      using(swap, 10n, OP),
      using(swap, 93n, OP),
      using(swap, 87n, OP),
      using(borrows, 1_000_013n, OP),
    ])
      refusal(refused, 'invalid_previous')
  })

  it('must use the shares themselves where `previous` is their worth', () => {
    const using = (change) => () =>
      checkSharesUsed(scope, {amount: 5n, asset: USD, shares: SHARES}, changes([USD, -5n], [SHARES, change]))
    using(-1n)()
    for (const change of [0n, 1n]) refusal(using(change), 'invalid_previous')
    checkSharesUsed(scope, {amount: 5n, asset: USD}, changes())
  })

  it('must not depend on an earlier one where nothing can be simulated', () => {
    const after = (earlier, amount, usesPrevious) => () =>
      checkIndependent(
        scope,
        {intent: {args: {amount}}, plan: plan({spends: [{amount: 1n, asset: OP}]}), usesPrevious},
        earlier.map((own) => ({plan: own})),
      )
    const apart = plan({gains: [], spends: swap.spends})
    for (const allowed of [after([swap], 1n), after([apart], 'max'), after([], 'max')]) allowed()
    for (const refused of [
      after([apart, swap], 'max'),
      after([swap], '5%'),
      after([plan()], 'max'),
      after([apart], 1n, true),
    ])
      refusal(refused, 'simulation_unsupported')
  })
})

describe('steps as one plan', () => {
  const total = ({spends}, asset) =>
    spends
      .filter((spend) => spend.asset.metadata.symbol === asset.metadata.symbol)
      .reduce((sum, {amount}) => sum + amount, 0n)

  it('spend the sum of what each declares, or more where it takes more', () => {
    const raw = plan({calls: [call(USD, 'approve', PAYEE, 100n)], raw: true, recipients: [OTHER]})
    const trial = [changes([USD, -7n], [OP, 95n]), changes([USD, -12n], [OP, -1n]), changes()]
    const whole = combine(scope, [{...swap, recipients: [PAYEE]}, swap, raw], trial)
    expect([total(whole, USD), total(whole, OP)]).to.deep.equal([122n, 1n])
    expect(whole).to.deep.include({calls: raw.calls, recipients: [PAYEE]})
    expect(whole.spends.every(({minimum}) => minimum === 0n)).to.be.true
  })

  it('claim only the gains that no other step draws on', () => {
    const gains = (own, later) => combine(scope, [swap, plan()], [changes([OP, own]), changes([OP, later])]).gains
    expect([gains(95n, 0n), gains(-1n, 1n), gains(95n, -1n)]).to.deep.equal([swap.gains, swap.gains, []])
  })

  it('owe what the last loan of each asset leaves', () => {
    const loans = [
      [USD, 9n, 9n],
      [OP, 1n, 1n],
      [USD, -10n, 4n],
    ].map(([asset, amount, after]) => plan({debtChange: {after, amount, asset}}))
    const [repaid, borrowed] = [
      {after: 4n, amount: -1n, asset: USD},
      {after: 1n, amount: 1n, asset: OP},
    ]
    expect(debtsOf([...loans, swap])).to.deep.equal([repaid, borrowed])
    expect([combine(scope, loans).debtChange, combine(scope, loans.slice(0, 2)).debtChange]).to.deep.equal([
      repaid,
      undefined,
    ])
  })
})
