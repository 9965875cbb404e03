import {CAPPED, FREE} from '@actions-cli/core'
import {expect} from 'chai'
import {decodeFunctionData, encodeAbiParameters, maxUint256, parseAbiParameters, toFunctionSelector} from 'viem'
import {rolesAbi} from '../src/contracts.js'
import {conditionsOf, scopeFunctionData} from '../src/grant/conditions.js'
import {capOn, grantRelay} from '../src/grant/enforce.js'
import {disableCalls} from '../src/grant/install.js'
import {accrue, toResult} from '../src/grant/read.js'
import {packRecord, recordLength, unpackRecord} from '../src/grant/record.js'
import {allowanceKey, chargeOf, roleKey, ruleFor, scope} from '../src/grant/rules.js'
import {calldata} from './direct.js'
import frozen from './fixtures/grant-v1.json' with {type: 'json'}
import {seeded} from './seeded.js'

const [TOKEN, POOL, MODULE, AGENT] = ['a', 'b', 'c', 'd'].map((digit) => `0x${digit.repeat(40)}`)
const call = (words, to = POOL, value = 0n) => ({data: calldata('0x12345678', words), description: 'Do it', to, value})
let swap, pay
// In a hook, since mutation testing starts a process for each fault in code that runs while a test file loads.
function makeRules() {
  swap = scope(call([7n, 8n, CAPPED, FREE, 9n, CAPPED]), 1)
  pay = scope({data: '0x', to: AGENT, value: CAPPED}, 0)
}
const hex = (...words) => calldata('0x', words)

describe("a grant's rules", () => {
  beforeEach(makeRules)

  it('charge the value, or else the first capped word, and leave the others free', () => {
    expect(swap).to.deep.include({cap: 1, charged: 2, free: [3, 5]})
    expect(scope(call([FREE, CAPPED], POOL, CAPPED), 0)).to.deep.include({cap: 0, charged: 'value', free: [0, 1]})
    expect(scope(call([FREE]), 3)).not.to.have.any.keys('cap', 'charged')
    expect(chargeOf(swap, call([7n, 8n, 50n, 60n, 9n, 70n]))).to.equal(50n)
    expect(chargeOf(pay, {data: '0x', to: AGENT, value: 4n})).to.equal(4n)
    expect(chargeOf(scope(call([FREE]), 0), call([5n]))).to.equal(0n)
  })

  it('are not made for what cannot be pinned', () => {
    const shifted = (marker) => ({...call([]), data: `0x12345678aabbccdd${hex(marker).slice(2)}${'0'.repeat(56)}`})
    for (const rule of [
      shifted(CAPPED),
      shifted(FREE),
      {...call([]), data: '0x1234567800'},
      call([], POOL, FREE),
      call(Array(251).fill(1n)),
    ]) {
      expect(scope(rule, 0)).to.equal(undefined)
    }
    expect(scope(call([CAPPED]), undefined)).to.equal(undefined)
    expect(scope(call(Array(250).fill(1n)), undefined)).not.to.equal(undefined)
  })

  it('fit a call with any numbers in the open words, and no other', () => {
    const random = seeded('fit')
    const words = [7n, 8n, random.word(), random.word(), 9n, maxUint256]
    expect(ruleFor([pay, swap], call(words))).to.equal(swap)
    const others = [
      ...[0, 1, 4].map((index) => call(words.with(index, random.word()))),
      call([...words, 0n]),
      call(words.slice(0, -1)),
      call(words, TOKEN),
      call(words, POOL, 1n),
      {...call(words), data: calldata('0x12345679', words)},
      {data: '0x00', to: AGENT, value: 1n},
    ]
    for (const other of others) expect(ruleFor([pay, swap], other)).to.equal(undefined)
    const [capped, free] = [CAPPED, FREE].map((marker) => scope(call([marker]), 0))
    expect(ruleFor([capped, free], call([1n]))).to.equal(free)
  })

  it('become conditions that pin every other word, and draw on the expiry', () => {
    const rows = (rule) => conditionsOf(rule).map(Object.values)
    const expiry = [0, 0, 30, allowanceKey('expiry')]
    expect(rows(swap)).to.deep.equal([
      [0, 5, 5, '0x'],
      [0, 3, 16, hex(7n, 8n)],
      [0, 1, 28, allowanceKey('cap.1')],
      [0, 1, 0, '0x'],
      [0, 1, 16, hex(9n)],
      [0, 1, 0, '0x'],
      expiry,
      [1, 1, 0, '0x'],
      [1, 1, 0, '0x'],
    ])
    expect(rows(pay)).to.deep.equal([[0, 5, 5, '0x'], [0, 0, 29, allowanceKey('cap.0')], expiry])
    expect(rows(scope(call([FREE, 1n]), 0)).slice(1, 3)).to.deep.equal([
      [0, 1, 0, '0x'],
      [0, 1, 16, hex(1n)],
    ])
    for (const [rule, selector, options] of [
      [swap, '0x12345678', 0],
      [pay, '0x00000000', 1],
    ]) {
      const [role, to, ...rest] = decodeFunctionData({abi: rolesAbi, data: scopeFunctionData(rule)}).args
      expect([role, to.toLowerCase(), ...rest]).to.deep.equal([
        roleKey(rule.role),
        rule.to,
        selector,
        conditionsOf(rule),
        options,
      ])
    }
  })
})

describe('a grant', () => {
  beforeEach(makeRules)

  const cap = {decimals: 2, limit: 1000n, period: 86_400n, remaining: 300n, resetsAt: 2000}
  const grant = {
    agent: AGENT,
    allows: ['swap'],
    caps: [
      {...cap, symbol: 'ETH', token: 'native'},
      {...cap, symbol: 'USD', token: TOKEN},
    ],
    expired: false,
    expiresAt: 5000,
    markets: ['a\u001B[2Jb'],
    module: MODULE,
    recipients: [],
    get rules() {
      return [pay, swap]
    },
  }
  const spend = (amount) => call([7n, 8n, amount, 0n, 9n, amount])
  function refusal(calls, changes = {}) {
    try {
      grantRelay({...grant, ...changes}, calls)
    } catch (error) {
      return error
    }
  }

  it('lets calls through its module up to the last unit of each cap', () => {
    const ether = {data: '0x', to: AGENT, value: 300n}
    const {calls, via} = grantRelay(grant, [spend(100n), ether, spend(200n)])
    expect([via, ...calls.map(({to, value}) => `${to} ${value}`)]).to.deep.equal([
      'smart',
      ...Array(3).fill(`${MODULE} 0`),
    ])
    expect(decodeFunctionData({abi: rolesAbi, data: calls[1].data}).args.slice(1)).to.deep.equal([
      300n,
      '0x',
      0,
      roleKey(pay.role),
      true,
    ])
    expect(capOn(grant, TOKEN.toUpperCase())).to.equal(grant.caps[1])
  })

  it('refuses the sum over a cap, a call that fits no rule, and anything once expired', () => {
    const over = refusal([spend(100n), spend(201n)])
    expect(over).to.include({code: 'policy', reason: 'cap_exceeded'})
    expect(over.details).to.include({
      neededRaw: 301n,
      remainingFormatted: '3',
      remainingRaw: 300n,
      resetsAt: 2000,
      symbol: 'USD',
    })
    expect(over.message).to.include('3.01 USD').and.include('refills at 1970-01-01T00:33:20Z')
    expect([over, refusal([spend(1000n)])].map(({hint}) => hint.includes('or wait'))).to.deep.equal([true, true])
    expect(refusal([spend(1001n)]).hint).not.to.include('wait')
    const last = refusal([spend(301n)], {expiresAt: 2000})
    expect(last.message + last.hint)
      .to.include('expires before')
      .and.not.include('wait')
    expect(refusal([spend(1n), call([1n])])).to.deep.include({
      code: 'policy',
      details: {callIndex: 1},
      reason: 'not_granted',
    })
    expect(refusal([], {expired: true})).to.include({code: 'policy', reason: 'grant_expired'})
  })

  it("names the module's own refusals, and never as exit 6 once one was mined", () => {
    const {explain} = grantRelay(grant, [])
    const violation = (status, info) => calldata('0xd0a9bf58', [status, BigInt(info)])
    const reverts = {
      cap_exceeded: violation(17n, allowanceKey('cap.1')),
      grant_expired: calldata('0x4e487b71', [0x11n]),
      no_grant: `0x08c379a0${encodeAbiParameters(parseAbiParameters('string'), ['GS104']).slice(2)}`,
      not_granted: violation(7n, 0),
    }
    for (const [reason, data] of Object.entries(reverts)) {
      expect(explain(data, false)).to.include({code: 'policy', reason})
      expect(explain(data, true)).to.include({code: 'onchain', reason})
    }
    expect(explain(reverts.cap_exceeded, true).details).to.deep.equal({resetsAt: 2000, symbol: 'USD'})
    expect(explain(reverts.grant_expired, false).details).to.deep.equal({expiresAt: 5000})
    const hidden = toFunctionSelector('ModuleTransactionFailed()')
    expect([explain(hidden, false), explain(hidden, true).reason, explain('0x', true)]).to.deep.equal([
      undefined,
      'reverted',
      undefined,
    ])
  })

  it('refills at fixed moments, never above its cap', () => {
    const at = (now, balance = 30n) => accrue([100n, 100n, 10n, balance, 1000n], now)
    expect([999n, 1009n, 1010n, 1055n].map((now) => [at(now).remaining, at(now).resetsAt])).to.deep.equal([
      [30n, 1010],
      [30n, 1010],
      [100n, 1020],
      [100n, 1060],
    ])
    expect(at(1010n, 150n).remaining).to.equal(150n)
    expect(accrue([10n, 100n, 10n, 30n, 1000n], 1020n).remaining).to.equal(50n)
    expect(accrue([10n, 100n, 0n, 30n, 1000n], 1020n).remaining).to.equal(30n)
  })

  it("is reported with the chain's text made inert, and nothing left once expired", () => {
    expect(toResult(grant).markets).to.deep.equal(['a\uFFFD[2Jb'])
    expect(toResult(grant).caps[0]).to.include({limitFormatted: '10', period: 'day', remainingRaw: 300n})
    expect(toResult({...grant, expired: true}).caps[0]).to.include({remainingFormatted: '0', remainingRaw: 0n})
  })

  it('is revoked by naming the module before it, as earlier calls leave the list', () => {
    const calls = disableCalls(
      {address: AGENT, modules: [TOKEN, POOL, MODULE]},
      [POOL, MODULE, TOKEN].map((module) => ({module})),
    )
    expect(calls.map(({data}) => data[73] + data[137])).to.deep.equal(['ab', 'ac', '1a'])
  })

  it('keeps its terms in allowances that Roles stores as they are', () => {
    const record = {
      ...frozen.record,
      rules: [...frozen.record.rules, {free: [1], role: '0x01'}],
      markets: Array.from({length: 40}, (_, index) => `${seeded(`${index}`).word()} é`),
    }
    const chunks = packRecord(record)
    expect(recordLength(chunks[0])).to.equal(chunks.length)
    const limits = [128n, 128n, 64n, 128n, 64n]
    for (const chunk of chunks)
      expect(chunk.every((field, index) => field > 0n && field < 2n ** limits[index])).to.be.true
    expect(unpackRecord(chunks)).to.deep.equal(record)
    expect(unpackRecord(chunks.slice(0, -2))).to.equal(undefined)
    const damaged = [
      {agent: '0x1'},
      {recipients: [5]},
      {allows: 'lend'},
      {markets: [1]},
      {caps: []},
      {caps: [{decimals: 300, symbol: 'A', token: 'native'}]},
      {rules: [{free: []}]},
    ]
    for (const change of damaged) expect(unpackRecord(packRecord({...frozen.record, ...change}))).to.equal(undefined)
  })

  it('that the first release put on chain still reads, and still fits its calls', () => {
    const record = unpackRecord(frozen.allowances.map((fields) => fields.map(BigInt)))
    expect(record).to.deep.equal(frozen.record)
    expect(ruleFor(record.rules, {...frozen.call, value: 0n})).to.deep.include({cap: 0, charged: 1})
    expect(roleKey(record.rules[0].role)).to.equal(record.rules[0].role.padEnd(66, '0'))
    // Were these one role, the rule that takes no ETH could stand in for the one that does.
    expect(scope(call([], POOL, CAPPED), 0).role).not.to.equal(scope(call([]), 0).role)
    expect(['expiry', 'cap.0', 'record.0'].map(allowanceKey)).to.deep.equal(frozen.keys)
  })
})
