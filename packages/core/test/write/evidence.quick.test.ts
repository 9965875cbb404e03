import {expect} from 'chai'
import {encodeAbiParameters, pad, parseAbiParameters, toHex} from 'viem'
import {checkFirstAnswer} from '../../src/write/evidence/answer.js'
import {checkGains, claimsOf, probeFor, walletChanges} from '../../src/write/evidence/claims.js'
import {measureReceipt} from '../../src/write/evidence/receipt.js'
import {balanceProbe} from '../../src/write/simulate/probe.js'
import * as fakes from './fakes.js'

const {call, fakeScope, measured, moved, plan, refusal} = fakes
const {ETH, OP, OTHER, PAYEE, SHARES, SYSTEM, TRACE, USD, WALLET} = fakes

const checking = (fields, evidence) => () => checkGains(fakeScope(), plan(fields), evidence)
const gain = (minimum, more) => ({asset: USD, minimum, ...more})
const paid = (amount, to = WALLET, what = USD) => moved(what, OTHER, to, amount)

describe("a plan's gains", () => {
  it('must show in the balances, to the last unit, whatever the logs say', () => {
    const seeing = (change) =>
      checking({gains: [gain(10n)]}, {logs: [paid(10n)], measured: measured([USD, WALLET, change])})
    seeing(10n)()
    const {code, details, message} = refusal(seeing(9n), 'gain_too_small')
    expect(code).to.equal('onchain')
    expect(details).to.include({minimumRaw: 10n, owner: WALLET, received: '9', receivedRaw: 9n, symbol: 'USD'})
    expect(message).to.include('receives 9 USD, and the minimum is 10 USD')
  })

  it('fall back on the logs, and then on a warning', () => {
    checking({gains: [gain(10n)]}, {logs: [paid(10n)], measured: measured()})()
    refusal(checking({gains: [gain(10n)]}, {logs: [paid(10n), moved(USD, WALLET, OTHER, 1n)]}), 'gain_too_small')
    const scope = fakeScope()
    checkGains(scope, plan({gains: [gain(10n)]}), {})
    expect(scope.warnings.join()).to.include('only the receipt')
  })

  it("add up by balance, and allow for the plan's own spends of that balance alone", () => {
    const gains = [gain(4n), gain(6n), gain(1n, {owner: PAYEE})]
    const spends = [
      {amount: 3n, asset: USD},
      {amount: 50n, asset: OP},
    ]
    const seeing = (own, payee) =>
      checking({gains, spends}, {measured: measured([USD, WALLET, own], [USD, PAYEE, payee])})
    seeing(7n, 1n)()
    refusal(seeing(6n, 1n), 'gain_too_small')
    expect(refusal(seeing(7n, 0n), 'gain_too_small').message).to.match(/receives no USD\.$/)
    const expected = claimsOf(fakeScope(), plan({gains: [gain(4n, {expected: 5n}), ...gains.slice(1)]})).map(
      (claim) => claim.expected,
    )
    expect(expected).to.deep.equal([11n, undefined])
  })

  it("count ETH by the node's trace, even where the payee passes it on", () => {
    const gains = [{asset: ETH, minimum: 5n, owner: PAYEE}]
    const logs = (amount) => [paid(amount, PAYEE, TRACE), moved(TRACE, PAYEE, OTHER, 5n), paid(9n, PAYEE)]
    checking({gains}, {logs: logs(5n), measured: measured([ETH, PAYEE, 0n])})()
    refusal(checking({gains}, {logs: logs(4n), measured: measured([ETH, PAYEE, 5n])}), 'gain_too_small')
    checking({gains}, {logs: [paid(1n)], measured: measured([ETH, PAYEE, 5n])})()
  })

  it('count ETH once, from either emitter', () => {
    const change = (emitters, more) =>
      walletChanges({logs: emitters.map((emitter) => paid(5n, WALLET, emitter)), ...more}, WALLET).get('native')
    expect([change([TRACE]), change([SYSTEM]), change([SYSTEM, TRACE])]).to.deep.equal([5n, 5n, 5n])
    const balance = {measured: measured([ETH, WALLET, 4n])}
    expect([change([TRACE], balance), change([], balance)]).to.deep.equal([5n, 4n])
  })
})

describe('a `transfer` call', () => {
  const calls = [call(USD, 'transfer', PAYEE, 5n)]
  const balances = (payee, own) => measured([USD, PAYEE, payee], [USD, WALLET, own])

  it('must pay something, whoever wrote it', () => {
    for (const logs of [[], [moved(USD, WALLET, OTHER, 5n)], undefined]) {
      refusal(checking({calls}, {logs, measured: balances(0n, 0n)}), 'gain_too_small')
    }
    checking({calls}, {logs: [], measured: balances(1n, 0n)})()
    const unlisted = {calls: [call(SHARES, 'transfer', PAYEE, 5n)]}
    expect(
      refusal(checking(unlisted, {logs: [], measured: measured([SHARES, PAYEE, 0n])}), 'gain_too_small').message,
    ).to.include('base units of')
  })

  it('may be passed on by a later call', () => {
    checking({calls}, {logs: [moved(USD, WALLET, PAYEE, 5n)], measured: balances(0n, 0n)})()
    checking({calls}, {measured: balances(0n, -5n)})()
  })

  it('claims nothing when it is of nothing, to the wallet, or not of a token', () => {
    expect(
      claimsOf(fakeScope(), {
        calls: [
          call(USD, 'transfer', PAYEE, 0n),
          call(USD, 'transfer', WALLET, 1n),
          call(USD, 'approve', PAYEE, 1n),
          {to: OTHER},
        ],
      }),
    ).to.be.empty
    checking({calls}, {logs: [], measured: measured()})()
  })

  it('is asked for its answer where nothing can be measured', async () => {
    const asking = (answer, asked = calls) =>
      checkFirstAnswer({...fakeScope(), rpc: {read: async () => answer}}, plan({calls: asked}))
    expect(await asking(pad('0x00')).catch(({reason}) => reason)).to.equal('gain_too_small')
    for (const answer of [pad('0x01'), '0x']) await asking(answer)
    await asking(pad('0x00'), [call(USD, 'decimals'), ...calls])
  })
})

describe('the probe', () => {
  const reply = (...balances) =>
    encodeAbiParameters(parseAbiParameters('(bool, bytes)[]'), [
      balances.map((value) => [
        value !== 'reverts',
        typeof value === 'bigint' ? pad(toHex(value)) : value === 'reverts' ? pad('0x01') : '0x',
      ]),
    ])

  it('measures each balance once, and none that gave no answer', () => {
    const holdings = [USD, USD, OP, SHARES, ETH].map(({address}) => ({owner: WALLET, token: address[1]}))
    const probe = balanceProbe({settings: {}}, holdings)
    expect(probe.compare(reply(5n, 'empty', 1n, 0n), reply(2n, 1n, 'reverts', 4n))).to.deep.equal(
      measured([USD, WALLET, -3n], [ETH, WALLET, 4n]),
    )
    expect(probe.compare('0x', '0x').size).to.equal(0)
  })

  it("watches the wallet's assets, and both ends of a claim", () => {
    const probe = probeFor(fakeScope(), [plan({calls: [call(SHARES, 'transfer', PAYEE, 1n)]})])
    const all = reply(...Array(9).fill(0n))
    const weth = '0xC02aaA39b223FE8D0A0e5C4F27eAD9083C756Cc2'
    const watched = measured(...[USD, OP, ETH, weth, SHARES].map((asset) => [asset, WALLET]), [SHARES, PAYEE])
    expect([...probe.compare(all, all).keys()]).to.have.members([...watched.keys()])
  })
})

describe('a receipt', () => {
  async function received(fields, logs, {balances, inBlock = logs, simulated} = {}) {
    const at = (block) => ({balanceOf: async () => balances?.[block] ?? Promise.reject(new Error('pruned'))})
    const scope = fakeScope({chain: {at, request: async () => inBlock}})
    const mined = {logs, receipts: [{blockNumber: 1n}, {blockNumber: 2n}]}
    return [...(await measureReceipt(scope, claimsOf(scope, plan(fields)), mined, simulated)).values()][0]
  }
  const doubted = {gains: [gain(9n, {expected: 10n})]}

  it('is taken at its logs where they meet a claim that expects no amount', async () => {
    const balances = {0: 0n, 2: 1n}
    expect(await received({gains: [gain(10n)]}, [paid(10n)], {balances})).to.equal(10n)
    expect(await received({gains: [gain(10n)], spends: [{amount: 2n, asset: USD}]}, [paid(8n)], {balances})).to.equal(
      8n,
    )
  })

  it('is checked against the balances around its blocks otherwise', async () => {
    expect(await received(doubted, [paid(10n)], {balances: {0: 100n, 2: 108n}})).to.equal(8n)
    expect(await received({gains: [gain(10n)]}, [], {balances: {0: 1n, 2: 11n}})).to.equal(10n)
    const unrelated = [paid(10n), paid(3n, PAYEE), paid(3n, WALLET, OP)]
    expect(await received(doubted, [paid(10n)], {balances: {0: 0n, 2: 8n}, inBlock: unrelated})).to.equal(8n)
  })

  it('is not blamed for another write in its block, nor for a pruned one', async () => {
    const shared = {balances: {0: 0n, 2: 3n}, inBlock: [paid(10n), moved(USD, WALLET, OTHER, 7n)]}
    expect(await received(doubted, [paid(10n)], shared)).to.equal(10n)
    const simulated = {logs: [paid(20n)], measured: measured([USD, WALLET, 18n])}
    expect(await received(doubted, [paid(10n)], {simulated})).to.equal(8n)
  })

  it('says nothing of ETH without logs of it, or of a `transfer` that is no token', async () => {
    const gains = [{asset: ETH, minimum: 5n}]
    expect([await received({gains}, [paid(1n)]), await received({gains}, [paid(4n, WALLET, SYSTEM)])]).to.deep.equal([
      undefined,
      4n,
    ])
    const calls = [call(USD, 'transfer', PAYEE, 5n)]
    expect(await received({calls}, [])).to.equal(undefined)
    expect(await received({calls}, [], {simulated: {measured: measured([USD, PAYEE, 5n])}})).to.equal(0n)
  })
})
