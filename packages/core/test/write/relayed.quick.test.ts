import {expect} from 'chai'
import {recoverAddress} from 'viem'
import {proposingAccount, refuseIfRanByPeer, relayedAccount} from '../../src/accounts/relayed.js'
import {nonceKey} from '../../src/accounts/smart/operation.js'
import {ActionsError} from '../../src/values/errors.js'
import {hashOf, rejection, said, SIGNER, useFakeNode} from './fake-node.js'
import {moved, OTHER, PAYEE, USD, WALLET} from './fakes.js'

// WALLET holds the funds, and SENDER is the key's smart wallet.
const SENDER = '0x0000000000000000000000000000000000000051'
const PEERS = ['0x0000000000000000000000000000000000000061', '0x0000000000000000000000000000000000000062']
/** Operations on chain carry this, so it can never change. */
const HOLDERS_FINGERPRINT = '0xebfa11567c3c6d3d06b39a5db72e27ab'
const calls = [{data: '0x12', description: 'Pay', to: PAYEE, value: 3n}]
const wrapped = [{data: '0x34', description: 'Relay', to: OTHER, value: 0n}]
const log = moved(USD, WALLET, PAYEE, 1n)

describe('an account that a plugin adds', () => {
  const world = useFakeNode()
  let driver, relay, requests, wraps, own, jobs

  /** The key's own accounts answer as `own` says, and each answer names the account and the calls that it got. */
  const open = () =>
    relayedAccount(world.job, (job) => {
      const by = job.context.wallet.account
      jobs[by] = job
      return {
        prepare: async (sent, simulation) => ({fee: {by, sent, simulation}, send: async () => own.sent}),
        recall: async () => own.earlier,
        simulate: async (sent, probe) => (own.fails ? Promise.reject(own.fails(job)) : {by, probe, sent}),
      }
    })

  /** The holder's calls, as the node simulates them. Any other sender's revert. */
  function simulateAs(status, returnData = '0x') {
    const run = ({from}) => ({gasUsed: 1, logs: [log], returnData, status: from === WALLET ? status : 0})
    world.node.rpc.methods.eth_simulateV1 = ({blockStateCalls: [block]}) => [{calls: block.calls.map(run)}]
  }

  beforeEach(() => {
    ;[relay, requests, wraps, own, jobs] = [{calls: wrapped, via: 'smart'}, [], 0, {}, {}]
    driver = {
      relay: (request) => (requests.push(request), async () => (wraps++, relay)),
      unwrap: (sent) => sent.map((call) => ({...call, to: PAYEE})),
    }
    const {context} = world.job
    context.wallet = {account: 'vault', address: WALLET, sender: {account: 'smart', address: SENDER}, signer: SIGNER}
    const result = [{driver: async () => ({driver}), name: 'vault'}]
    context.cli.runHook = async () => ({failures: [], successes: [{result}]})
  })

  it("tells its driver who sends, whether there is a key, and the key's signature", async () => {
    await open()
    world.job.idempotencyKey = 'rent'
    await open()
    expect(requests.map(({keyed, sender}) => [keyed, sender])).to.deep.equal([
      [false, SENDER],
      [true, SENDER],
    ])
    const signature = await requests[0].sign(hashOf(1))
    expect([typeof signature, await recoverAddress({hash: hashOf(1), signature})]).to.deep.equal(['string', SIGNER])
  })

  for (const [via, address] of [
    ['smart', SENDER],
    ['eoa', SIGNER],
  ]) {
    it(`simulates and sends the same wrapped calls through the ${via} account, under the same maxFee and doubt`, async () => {
      relay.via = via
      const account = await open()
      expect(await account.simulate(calls, 'probe')).to.deep.equal({by: via, probe: 'probe', sent: wrapped})
      expect((await account.prepare(calls, 'simulation')).fee).to.deep.equal({
        by: via,
        sent: wrapped,
        simulation: 'simulation',
      })
      expect([wraps, jobs[via].context.wallet.address]).to.deep.equal([1, address])
      expect(jobs[via].context.doubt).to.equal(world.job.context.doubt)
      world.maxFee(5n)
      expect(() => jobs[via].approveFee({amountRaw: 6n, payer: 'signer'})).to.throw('the limit is 5')
    })
  }

  it('marks a keyed write with the holder, so that it is no replay of a write for another', async () => {
    await open()
    expect(jobs.smart.fingerprint).to.equal(HOLDERS_FINGERPRINT)
    world.job.context.wallet.address = OTHER
    await open()
    expect(jobs.smart.fingerprint).not.to.equal(HOLDERS_FINGERPRINT)
  })

  it("reports the holder's calls: those planned, or those that ran the first time", async () => {
    const account = await open()
    const send = async () => (await account.prepare(calls)).send()
    own.sent = {calls: wrapped, hash: hashOf(1)}
    expect([await account.recall(), await send()]).to.deep.equal([undefined, {calls, hash: hashOf(1)}])
    own.sent = own.earlier = {calls: [{to: OTHER, value: 8n}], hash: hashOf(2), replayed: true}
    const first = {...own.earlier, calls: [{data: '0x', to: PAYEE, value: 8n}]}
    expect([await account.recall(), await send()]).to.deep.equal([first, first])
  })

  describe('whose write reverts', () => {
    const failure = async () => rejection((await open()).simulate(calls))
    const overCap = new ActionsError('policy', 'over_cap', 'No.', {details: {revertData: '0xca'}})

    beforeEach(() => {
      own.fails = (job) => job.reverted('0xca', 'would')
      simulateAs(0, '0xbe')
    })

    it("gives the driver's reason where it has one, and says whether the write was mined", async () => {
      const asked = []
      relay.explain = (...question) => (asked.push(question), overCap)
      expect(await failure()).to.equal(overCap)
      expect(world.job.reverted('0xcb', 'did')).to.equal(overCap)
      expect(asked).to.deep.equal([
        ['0xca', false],
        ['0xcb', true],
      ])
    })

    it("finds the cause that the account hid by making the calls as the holder, and does not take it for the driver's", async () => {
      relay.explain = (data) => (data === '0xbe' ? overCap : undefined)
      expect((await failure()).details).to.deep.equal({revertData: '0xbe'})
    })

    it('still fails where the calls pass as the holder', async () => {
      simulateAs(1)
      expect((await failure()).details).to.deep.equal({revertData: '0xca'})
    })

    it('passes on any other failure as it is', async () => {
      for (const error of [said('busy'), Object.assign(new TypeError('a bug'), {details: {revertData: '0x01'}})]) {
        own.fails = () => error
        expect(await failure()).to.equal(error)
      }
    })
  })

  describe('for which several smart wallets act', () => {
    let usedBy, looks

    /** `outcomes` are the first outcomes of the key, by sender. */
    function check(outcomes) {
      usedBy = Object.keys(outcomes)
      return refuseIfRanByPeer(world.job, async ({context, fingerprint}, key) => {
        looks.push([context.wallet.address, fingerprint, key])
        context.doubt.error = said("the peer's doubt")
        const outcome = outcomes[context.wallet.address]
        return outcome instanceof Error ? Promise.reject(outcome) : outcome
      })
    }
    const ran = {hash: hashOf(1)}

    beforeEach(() => {
      looks = []
      world.job.idempotencyKey = 'rent'
      driver.senders = async () => [SENDER, ...PEERS, PEERS[1]]
      world.job.chain.read = async ({args: [wallet, key]}) => (key << 64n) + BigInt(usedBy.includes(wallet))
    })

    it('refuses a write that another has run with the key, and says how to see it', async () => {
      const error = await rejection(check({[PEERS[1]]: ran}))
      const command = `actions wallet status --hash ${ran.hash} --chain one --account vault`
      const details = {chainId: 1, command, hash: ran.hash, sender: PEERS[1]}
      expect(error).to.deep.include({code: 'pending', details, reason: 'already_executed'})
      expect(looks).to.deep.equal([[PEERS[1], HOLDERS_FINGERPRINT, nonceKey('rent')]])
    })

    it("looks past another's run that failed or had other arguments, and keeps none of its doubt", async () => {
      const reused = new ActionsError('validation', 'idempotency_key_reused', 'Other arguments.')
      for (const harmless of [reused, {...ran, revertData: '0x'}]) {
        await check({[PEERS[1]]: harmless})
        expect([looks.splice(0).length, world.doubt()]).to.deep.equal([1, undefined])
        expect((await rejection(check({[PEERS[0]]: harmless, [PEERS[1]]: ran}))).details.sender).to.equal(PEERS[1])
        looks = []
      }
    })

    it("does not send where another's run cannot be read", async () => {
      const unread = said('busy')
      expect(await rejection(check({[PEERS[0]]: unread}))).to.equal(unread)
    })

    it('looks at nobody without a key or other senders, and never at its own', async () => {
      const all = {[PEERS[0]]: ran, [SENDER]: ran}
      await check({[SENDER]: ran})
      world.job.idempotencyKey = undefined
      world.job.chain.read = () => expect.fail('It read a nonce.')
      await check(all)
      world.job.idempotencyKey = 'rent'
      driver.senders = undefined
      await check(all)
      expect(looks).to.deep.equal([])
    })

    it('looks at them all for a proposal, which has no sender', async () => {
      world.job.context.wallet.sender = undefined
      expect((await rejection(check({[SENDER]: ran}))).details.sender).to.equal(SENDER)
    })

    it("looks before a write or a proposal, and tells that before the simulation's failure", async () => {
      const unread = said('busy')
      Object.assign(driver, {propose() {}, senders: () => new Promise((_, reject) => setImmediate(reject, unread))})
      own.fails = () => said('the funds are gone')
      expect(await rejection((await open()).simulate(calls))).to.equal(unread)
      expect(await rejection((await proposingAccount(world.job)).recall())).to.equal(unread)
    })
  })

  describe('under --propose', () => {
    const propose = () => proposingAccount(world.job)
    beforeEach(() => (driver.propose = (_context, _chain, proposed) => ({proposed})))

    it('is refused where the driver takes no proposals', async () => {
      driver.propose = undefined
      expect(await rejection(propose())).to.include({code: 'validation', reason: 'cannot_propose'})
    })

    it("prepares the holder's own calls at no cost, and never sends", async () => {
      const account = await propose()
      const prepared = await account.prepare(calls)
      expect(prepared).to.deep.include({fee: {amountRaw: 0n, payer: 'signer'}, proposal: {proposed: calls}})
      await rejection(prepared.send())
      expect([await account.recall(), world.warnings, world.node.sent]).to.deep.equal([undefined, [], []])
    })

    it('warns that the key is not carried', async () => {
      world.job.idempotencyKey = 'rent'
      await propose()
      expect(world.warnings.join()).to.include('can be done twice')
    })

    it('simulates as the holder', async () => {
      simulateAs(1)
      expect(await (await propose()).simulate([...calls, ...calls])).to.deep.include({gasUsed: [], logs: [log, log]})
      expect(world.warnings).to.deep.equal([])
    })

    it('checks the first call alone where the RPC cannot simulate, and says so if there are more', async () => {
      const {simulate} = await propose()
      expect(await simulate([])).to.deep.include({gasUsed: []})
      world.node.rpc.methods.eth_estimateGas = () => 1
      for (const count of [1, 2]) {
        await simulate(Array(count).fill(calls[0]))
        expect(world.warnings).to.have.length(count - 1)
      }
      world.node.rpc.methods.eth_estimateGas = ({from}) => {
        throw said('reverted', 3, from)
      }
      expect((await rejection(simulate(calls))).details).to.deep.equal({revertData: WALLET})
    })
  })
})
