import {expect} from 'chai'
import {RpcError, TransportError} from '../../src/chain/rpc-errors.js'
import {ActionsError} from '../../src/values/errors.js'
import {backOff, deliver, poll} from '../../src/write/send/delivery.js'
import {outcomeUnknown, statusCommand} from '../../src/write/send/doubt.js'
import {isRefusal, isUnfunded, nonceConflict} from '../../src/write/send/refusals.js'

const atOnce = {retryAfterMs: 0}
const said = (message, code = -32_000) => Object.assign(new RpcError('The RPC', 'send', {code, message}), atOnce)
const broke = (delivered, rpc?) => new TransportError('rpc_unreachable', 'No answer.', {delivered, rpc, ...atOnce})
const [unreachable, lost] = [broke(false), broke(true)]
const rateLimited = broke(true, {code: -32_016, message: 'over rate limit'})
const unfunded = said('insufficient funds for gas * price + value')
const rejection = (promise) =>
  promise.then(
    (value) => expect.fail(`It gave ${JSON.stringify(value)}.`),
    (error) => error,
  )

function newJob({context = {}, ...job} = {}) {
  return {
    chain: {id: 10, settings: {blockTimeMs: 2000, shortname: 'optimism'}},
    context: {
      cli: {bin: 'actions'},
      config: {source: {kind: 'default', path: '/home/config.json'}},
      doubt: {},
      env: {},
      signal: new AbortController().signal,
      wallet: {account: 'smart', creation: {index: 0n, owners: ['0xa']}},
      ...context,
    },
    ...job,
  }
}

describe('sending signed bytes', () => {
  /** Each answer is an error, or `ok`. The last one repeats. */
  async function send(answers, {job = newJob(), urlCount = 1} = {}) {
    let sends = 0
    const once = async () => {
      const answer = answers[Math.min(sends++, answers.length - 1)]
      if (answer !== 'ok') throw answer
    }
    return {...(await deliver(job, {once, urlCount}, {}, isRefusal)), sends}
  }

  it('is accepted when a server takes them, or has them already', async () => {
    expect(await send(['ok'])).to.deep.equal({sends: 1, state: 'accepted'})
    expect(await send([unreachable, lost, 'ok'])).to.deep.equal({sends: 3, state: 'accepted'})
    for (const known of [
      said('already known'),
      said('Known transaction: 0x1'),
      broke(true, said('already imported').rpc),
    ]) {
      expect(await send([lost, known])).to.deep.equal({sends: 2, state: 'accepted'})
    }
  })

  it("is refused at once by a node's verdict", async () => {
    expect(await send([unfunded])).to.deep.equal({error: unfunded, sends: 1, state: 'refused'})
    expect(await send([unreachable, unfunded])).to.deep.equal({error: unfunded, sends: 2, state: 'refused'})
  })

  it('is refused after three rounds of the URLs that reach no node', async () => {
    expect(await send([unreachable], {urlCount: 2})).to.deep.equal({error: unreachable, sends: 6, state: 'refused'})
    expect(await send([rateLimited])).to.deep.equal({error: rateLimited, sends: 3, state: 'refused'})
  })

  it('is refused without a second try for a fault that is not the network', async () => {
    const wrongChain = new ActionsError('config', 'chain_mismatch', 'It serves another chain.')
    expect(await send([wrongChain])).to.deep.equal({error: wrongChain, sends: 1, state: 'refused'})
  })

  it('is unknown once any copy may have arrived, whatever is said later', async () => {
    for (const first of [lost, said('internal error'), said('unknown transaction'), broke(true, said('timeout').rpc)]) {
      expect(await send([first])).to.deep.equal({sends: 3, state: 'unknown'})
      expect(await send([first, unreachable])).to.deep.equal({sends: 3, state: 'unknown'})
      expect(await send([first, unfunded])).to.deep.equal({sends: 2, state: 'unknown'})
    }
  })

  it('keeps the first doubtful answer in the doubt', async () => {
    for (const details of [undefined, {hash: '0x1'}]) {
      const doubt = {error: new ActionsError('pending', 'outcome_unknown', 'Not known.', {details})}
      await send([unreachable, said('first'), said('second')], {job: newJob({context: {doubt}})})
      expect(doubt.error.details).to.deep.equal({...details, answer: said('first').message})
    }
  })

  it('passes on a bug and an interruption, and calls neither a refusal', async () => {
    const bug = new TypeError('a bug')
    expect(await rejection(send([bug]))).to.equal(bug)
    const job = newJob({context: {signal: AbortSignal.abort('stopped')}})
    expect(await rejection(send([unfunded], {job}))).to.equal('stopped')
  })

  it('waits for the outcome through network faults alone', async () => {
    const rounds = []
    const answer = await poll(newJob(), async (round) => {
      if (rounds.push(round) === 1) throw lost
      return rounds.length > 2 ? null : undefined
    })
    expect([answer, rounds]).to.deep.equal([null, [0, 1, 2]])
    for (const error of [new TypeError('a bug'), new ActionsError('onchain', 'reverted', 'It reverted.')]) {
      let isFirst = true
      const check = async () => (isFirst && !(isFirst = false) ? Promise.reject(error) : 'went on')
      expect(await rejection(poll(newJob(), check))).to.equal(error)
    }
  })
})

describe('the pauses around a send', () => {
  const {random} = Math
  const {setTimeout} = globalThis

  /** Runs `work` without waiting, and returns each pause that it asked for. */
  async function pausesOf(work) {
    const pauses = []
    globalThis.setTimeout = (wake, ms) => (pauses.push(ms), setTimeout(wake, 0))
    Math.random = () => 0.5
    await work().finally(() => {
      globalThis.setTimeout = setTimeout
      Math.random = random
    })
    return pauses
  }

  it('are as long as a server asks, up to five seconds, and outlast a limit by the second', async () => {
    const waits = [undefined, 60_000, 0]
    const once = () => Promise.reject(new TransportError('rate_limited', 'Wait.', {retryAfterMs: waits.shift()}))
    expect(await pausesOf(() => deliver(newJob(), {once, urlCount: 1}, {}, isRefusal))).to.deep.equal([
      200, 5000, 0, 1600,
    ])
    const down = () => Promise.reject(new TransportError('rpc_unreachable', 'Down.', {}))
    expect(await pausesOf(() => deliver(newJob(), {once: down, urlCount: 1}, {}, isRefusal))).to.eql([150, 150])
    const twice = await pausesOf(() => deliver(newJob(), {once, urlCount: 2}, {}, isRefusal))
    expect(twice).to.deep.equal([200, 200, 400, 400, 800, 800, 1600, 1600, 3200])
  })

  it('double between polls, up to half a block, held between half a second and three', async () => {
    const polls = (blockTimeMs) =>
      pausesOf(() => poll(newJob({chain: {settings: {blockTimeMs}}}), async (round) => (round < 6 ? undefined : 1)))
    expect(await polls(2000)).to.deep.equal([50, 100, 200, 400, 800, 1000, 1000])
    expect([(await polls(200)).at(-1), (await polls(12_000)).at(-1)]).to.deep.equal([500, 3000])
  })

  it('grow after each collision, up to a second and a half', async () => {
    const collide = () => Promise.all([0, 2, 99].map((attempt) => backOff(newJob(), attempt)))
    expect(await pausesOf(collide)).to.deep.equal([50, 150, 750])
  })
})

describe("a node's answer to a send", () => {
  it('is a refusal only where it is known to be one', () => {
    const refusals = [
      unfunded,
      said('nonce too low'),
      said('replacement fee too low'),
      said('txpool is full'),
      said('?', -32_602),
    ]
    for (const {rpc} of [...refusals, rateLimited]) expect(isRefusal(rpc), rpc.message).to.equal(true)
    for (const {rpc} of [said('internal error', -32_603), said('timeout'), said('no backend is healthy', -32_016)]) {
      expect(isRefusal(rpc), rpc.message).to.equal(false)
    }
  })

  it('tells a used nonce from a queued one, and both from a lack of funds', () => {
    const errors = [
      said('nonce too low'),
      said('replacement transaction underpriced'),
      unfunded,
      broke(true, unfunded.rpc),
      lost,
    ]
    expect(errors.map(nonceConflict)).to.deep.equal(['mined', 'queued', undefined, undefined, undefined])
    expect(errors.map(isUnfunded)).to.deep.equal([false, false, true, false, false])
  })
})

describe('a write whose outcome is unknown', () => {
  const wallet = (index, ...owners) => ({account: 'smart', creation: {index, owners}})
  const flags = (context, hash = '0x1') =>
    /^actions wallet status (.*) --chain optimism$/.exec(statusCommand(newJob({context, idempotencyKey: 'k'}), hash))[1]

  it('is pending, with the command that finds it', () => {
    const error = outcomeUnknown(newJob(), '0x1', {transactionHash: '0x2'})
    const command = 'actions wallet status --hash 0x1 --transaction-hash 0x2 --chain optimism'
    expect(error).to.include({code: 'pending', reason: 'outcome_unknown'})
    expect(error.details).to.deep.equal({chainId: 10, command, hash: '0x1', transactionHash: '0x2'})
    expect(error.hint.endsWith(`${command}\`.`)).to.equal(true)
    expect(outcomeUnknown(newJob({idempotencyKey: 'k'}), '0x1').hint).to.include('the same --idempotency-key')
  })

  it('is found by its key, in the wallet that made it', () => {
    expect(flags({})).to.equal('--idempotency-key=k')
    expect(flags({wallet: wallet(2n, '0xa')})).to.equal('--idempotency-key=k --wallet-index 2')
    expect(flags({env: {ACTIONS_WALLET_ADDRESS: '0xb'}})).to.equal('--idempotency-key=k --wallet-index 0')
    expect(flags({env: {ACTIONS_WALLET_ADDRESS: '0xb'}, wallet: {account: 'smart'}})).to.equal('--idempotency-key=k')
    expect(flags({env: {ACTIONS_ACCOUNT: 'eoa'}})).to.equal('--idempotency-key=k --account smart')
  })

  it('is found by its hash where only --cosigner selects its wallet', () => {
    const shared = wallet(0n, '0xa', '0xb')
    expect(flags({wallet: shared})).to.equal('--hash 0x1')
    expect(flags({wallet: shared}, null)).to.equal('--idempotency-key=k')
    expect(flags({env: {ACTIONS_COSIGNERS: '0xb'}, wallet: shared})).to.equal('--idempotency-key=k')
  })

  it('is found with the config that a flag named', () => {
    const config = {source: {kind: 'flag', path: 'my config.json'}}
    expect(statusCommand(newJob({context: {config}}), '0x1')).to.match(/ --config 'my config.json'$/)
  })
})
