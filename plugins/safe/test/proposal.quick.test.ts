import {readFileSync} from 'node:fs'
import {expect} from 'chai'
import {encodeFunctionData, getAddress, maxUint256, parseAbi} from 'viem'
import {ETH, USDC} from '../../../packages/cli/src/demo/assets.js'
import {parseJsonInput} from '../../../packages/core/src/input/json-file.js'
import {checksumOf, propose} from '../src/proposal/batch.js'
import {describeCall} from '../src/proposal/describe.js'
import {readProposal} from '../src/proposal/read.js'
import {ROUNDS, SEED, seeded} from './seeded.js'

const frozen = readFileSync(new URL('fixtures/proposal-v1.json', import.meta.url), 'utf8')
const read = (value) =>
  readProposal(parseJsonInput(typeof value === 'string' ? value : JSON.stringify(value), 'file', 'validation'))
const [SAFE, VAULT, OTHER] = ['5afe', 'beef', '1234'].map((digits) => getAddress(`0x${digits.repeat(10)}`))
const TOKEN = USDC.address[84_532]
const knowledge = {
  abi: parseAbi([
    'function withdraw(uint256 assets, address receiver, address owner)',
    'function execute(bytes[] inputs)',
    'function borrow(address asset, uint256 amount)',
  ]),
  coin: ETH,
  names: new Map([
    [TOKEN, 'the token USDC'],
    [VAULT, 'a vault'],
  ]),
  safe: SAFE,
  tokens: new Map([[TOKEN, USDC]]),
}
const encode = (signature, ...args) => encodeFunctionData({abi: parseAbi([`function ${signature}`]), args})
const review = (to, data, value = 0n) => describeCall(knowledge, {data, to, value})
function failure(value) {
  try {
    read(value)
  } catch (error) {
    return `${error.reason} ${error.details.path ?? ''}`.trim()
  }
}

describe('a proposal', () => {
  const calls = [
    {to: OTHER, value: maxUint256, data: '0x'},
    {to: VAULT, value: 0n, data: '0xabcd'},
  ]
  const batch = propose(
    {wallet: {address: SAFE}},
    {id: 10},
    calls.map((call) => ({...call, description: 'Pay é'})),
  )
  const unsealed = (change) => ({...batch, meta: {}, transactions: [{...batch.transactions[0], ...change}]})

  it('reads back whole, bare or in a result, under any name', () => {
    for (const value of [
      batch,
      {proposal: batch, status: 'proposed'},
      {...batch, meta: {...batch.meta, name: 'Mine'}},
    ]) {
      expect(read(value)).to.deep.equal({calls, chainId: 10, hasChecksum: true, safe: SAFE})
    }
  })

  it('from the first release still opens, with its checksum', () => {
    const {calls, ...rest} = read(frozen)
    expect(rest).to.include({chainId: 84_532, hasChecksum: true})
    expect(calls.map(({data, to, value}) => ({to, data, value: `${value}`}))).to.deep.equal(
      JSON.parse(frozen).proposal.transactions,
    )
  })

  it('is refused when it has changed, or could be read in two ways', () => {
    expect(failure({...batch, transactions: batch.transactions.toReversed()})).to.equal(
      'invalid_checksum meta.checksum',
    )
    expect(checksumOf({...batch, chainId: '1'})).not.to.equal(batch.meta.checksum)
    const cases = [
      [unsealed({operation: 1}), 'transactions[0].operation'],
      [unsealed({value: 1}), 'transactions[0].value'],
      [unsealed({value: `${maxUint256 + 1n}`}), 'transactions[0].value'],
      [unsealed({to: VAULT.replace('e', 'E').replace('b', 'B').slice(0, -1) + '0'}), 'transactions[0].to'],
      [unsealed({data: '0xabc'}), 'transactions[0].data'],
      [unsealed({data: null, contractMethod: {name: 'transfer'}}), 'transactions[0].data'],
      [unsealed({data: `0x${'00'.repeat(120_001)}`}), 'transactions'],
      [{...batch, transactions: Array(501).fill(batch.transactions[0])}, 'transactions'],
      [{...batch, transactions: []}, 'transactions'],
      [{...batch, version: '2.0'}, 'version'],
      [{...batch, chainId: '0x1'}, 'chainId'],
      [{...batch, proposal: batch}, 'proposal'],
    ]
    for (const [value, path] of cases) expect(failure(value)).to.equal(`invalid_proposal ${path}`)
    expect(read(unsealed({data: null}))).to.deep.include({calls: [calls[0]], hasChecksum: false})
  })

  it('is described from its calldata, with every address that could gain', () => {
    expect(review(TOKEN, encode('transfer(address, uint256)', OTHER, 1_500_000n))).to.deep.equal({
      controls: false,
      description: `Send 1.5 USDC to ${OTHER}`,
      opaque: false,
      strangers: [OTHER],
    })
    expect(review(TOKEN, encode('approve(address, uint256)', VAULT, maxUint256)).description).to.equal(
      `Let ${VAULT} (a vault) take UNLIMITED USDC`,
    )
    expect(review(OTHER, '0x', 10n ** 17n)).to.deep.include({
      description: `Send 0.1 ETH to ${OTHER}`,
      strangers: [OTHER],
    })

    expect(review(VAULT, encode('borrow(address, uint256)', TOKEN, 2_500_000n)).description).to.include(
      'amount: 2.5 USDC',
    )
    const withdrawal = encode('withdraw(uint256, address, address)', 5n, OTHER, SAFE)
    expect(review(VAULT, withdrawal).description).to.equal(
      `Call withdraw(assets: 5 base units, receiver: ${OTHER}, owner: the Safe) on ${VAULT} (a vault)`,
    )
    const nested = review(VAULT, encode('execute(bytes[])', [`0x${withdrawal.slice(10)}`]), 1n)
    expect(nested.strangers).to.deep.equal([OTHER])
    expect(nested.description).to.include('paying 0.000000000000000001 ETH').and.include(`also names ${OTHER}`)
    expect(review(VAULT, `${withdrawal}00`))
      .to.include({opaque: true})
      .and.to.have.property('description')
      .that.includes('CANNOT BE DECODED')
    expect(review(OTHER, withdrawal)).to.include({opaque: true})
  })

  it('is marked where it changes who controls the Safe', () => {
    expect(review(SAFE, encode('enableModule(address)', OTHER)).description).to.include('FULL CONTROL')
    const changes = [
      encode('addOwnerWithThreshold(address, uint256)', OTHER, 1n),
      encode('setGuard(address)', OTHER),
      '0xdeadbeef',
    ]
    expect(
      [...changes, encode('disableModule(address, address)', VAULT, OTHER), '0x'].map(
        (data) => review(SAFE, data).controls,
      ),
    ).to.deep.equal([true, true, true, false, false])
  })

  it(`gives its own calls or a clear error, however it is damaged (seed ${SEED})`, () => {
    const random = seeded('proposal')
    const odd = [
      null,
      true,
      -1,
      1e99,
      '',
      '0x',
      'x'.repeat(9999),
      [],
      [[]],
      {},
      {length: 1e9},
      {toString: 0},
      '\u202E',
      OTHER,
      `${maxUint256}`,
    ]
    function damage(value) {
      if (typeof value !== 'object' || value === null || Object.keys(value).length === 0 || random.below(6) === 0)
        return random.pick(odd)
      const key = random.pick(Object.keys(value))
      return Object.assign(structuredClone(value), {[key]: random.below(8) === 0 ? undefined : damage(value[key])})
    }
    const retyped = (text, at) => text.slice(0, at) + random.pick([...'0af"{}[],:\\é', '']) + text.slice(at + 1)
    const {proposal} = JSON.parse(frozen)
    const outcomes = new Set()
    for (let round = 0; round < 1500 * ROUNDS; round++) {
      const sealed = round % 2 === 0
      const source = sealed ? proposal : {...proposal, meta: {}}
      const text =
        round % 4 < 2
          ? JSON.stringify(damage(source))
          : retyped(JSON.stringify(source), random.below(JSON.stringify(source).length))
      let found
      try {
        found = read(text)
      } catch (error) {
        expect(error, `${error.stack}\n${text}`).to.include({code: 'validation'})
        outcomes.add(error.reason)
        continue
      }
      if (found.hasChecksum) expect(found.calls).to.deep.equal(read(frozen).calls)
      for (const call of found.calls) expect(describeCall(knowledge, call).description).to.match(/^[ -~]+$/)
      outcomes.add('read')
    }
    expect([...outcomes]).to.include.members(['read', 'invalid_json', 'invalid_proposal', 'invalid_checksum'])
  })
})
