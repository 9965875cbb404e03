import {expect} from 'chai'
import {concat} from 'viem'
import {operationsIn} from '../../src/accounts/smart/history.js'
import {batchCall, handleOps} from '../../src/accounts/smart/operation.js'
import {replay} from '../../src/accounts/smart/replay.js'
import {sendOperation} from '../../src/accounts/smart/send.js'
import {outcomeUnknown} from '../../src/write/send/doubt.js'
import {FINGERPRINT, hashOf, lostReply, PAID, rejection, said, useFakeNode} from './fake-node.js'
import {bundle, NONCE, operation} from './fake-operation.js'
import {PAYEE} from './fakes.js'

const calls = [{data: '0x12', to: PAYEE.toLowerCase(), value: 3n}]
const RIVAL = hashOf(0xbad)
const ranAs = (hash) => operationsIn(bundle(hash))[0]

describe("the loop that sends a smart wallet's operation", () => {
  const world = useFakeNode()
  const refusal = said('no')
  let hashes, standing, blocksRead, sending

  // Each of these is what becomes of one attempt.
  const taken =
    (check, certain = true) =>
    (hash) => ({certain, check: async (round) => check(hash, round)})
  const runs = taken((hash) => bundle(RIVAL, hash))
  const isLost = taken(() => 'lost')
  const fails = taken(() => bundle(RIVAL))
  const waits = taken(() => undefined)
  const refused = (conflict?) => () => ({conflict, refused: refusal})
  const meanwhile = (change, fate) => (hash) => (Object.assign(standing, change), fate(hash))

  /** The nth attempt may cost 1000 × n, and meets the nth fate. The last fate repeats. */
  function send(fates, {deploys = false, payer = 'signer', ...changes} = {}) {
    const attempt = (index, {deployed}) => ({
      deploys: deploys && !deployed,
      fee: {amountRaw: 1000n * BigInt(index + 1), payer},
      finalize: async () => operation({preVerificationGas: BigInt(index)}),
      ownerIndex: 0,
      async submit(_, hash) {
        hashes.push(hash)
        world.job.context.doubt.error = outcomeUnknown(world.job, hash)
        return (fates[index] ?? fates.at(-1))(hash)
      },
    })
    sending = {
      calls,
      findUsed: async () => ranAs(RIVAL),
      first: attempt(0, {deployed: false}),
      price: async (now) => attempt(hashes.length, now),
      readStanding: async (block) => (blocksRead.push(block), {...standing}),
      replay: async (ran) => ({hash: ran?.hash, replayed: true}),
      ...changes,
    }
    return sendOperation(world.job, sending)
  }
  const inDoubt = () => world.doubt()?.details.hash

  beforeEach(() => {
    ;[hashes, blocksRead, standing] = [[], [], {deployed: false, keyUsed: false}]
  })

  it('returns its own operation from a bundle, after one send', async () => {
    const execution = await send([runs])
    const [hash] = hashes
    expect(execution).to.deep.include({
      calls,
      fee: {amountRaw: PAID, payer: 'signer'},
      hash,
      mined: true,
      userOpHash: hash,
    })
    expect([hashes.length, execution.receipts, world.warnings]).to.deep.equal([1, [bundle(RIVAL, hash)], []])
  })

  it('leaves under --no-wait only once a server has said that it has the operation', async () => {
    world.job.wait = false
    const left = await send([waits])
    const [hash] = hashes
    const fee = {amountRaw: 1000n, payer: 'signer'}
    expect(left).to.deep.equal({calls, fee, hash, logs: [], mined: false, receipts: [], userOpHash: hash})
    expect(await send([taken((own) => bundle(own), false)])).to.include({mined: true})
  })

  describe('when an attempt is priced again', () => {
    for (const [cause, fate] of Object.entries({collided: refused('other'), 'was lost': isLost})) {
      it(`holds it to maxFee, after one that ${cause}`, async () => {
        world.maxFee(2999n)
        expect(await rejection(send([fate, fate, runs]))).to.include({code: 'policy'})
        expect([world.approved, hashes.length]).to.deep.equal([[2000n, 3000n], 2])
      })
    }

    it('sends it if the policy allows', async () => {
      world.maxFee(2000n)
      expect(await send([isLost, runs])).to.deep.include({fee: {amountRaw: PAID, payer: 'signer'}, hash: hashes[1]})
    })

    it('fails as the pricing does, unless that is because the key has just run', async () => {
      expect(await rejection(send([isLost], {price: () => Promise.reject(refusal)}))).to.equal(refusal)
      const price = () => ((standing.keyUsed = true), Promise.reject(refusal))
      expect(await send([isLost], {price})).to.deep.equal({hash: RIVAL, replayed: true})
    })
  })

  describe('when an attempt is refused', () => {
    it('says that nothing was sent, without asking the chain, if it was the first', async () => {
      expect(await rejection(send([refused()]))).to.equal(refusal)
      expect([inDoubt(), hashes.length, blocksRead]).to.deep.equal([undefined, 1, []])
    })

    it('still doubts an earlier attempt that went out', async () => {
      expect(await rejection(send([isLost, refused('rival'), refused()]))).to.equal(refusal)
      expect([inDoubt(), hashes.length]).to.deep.equal([hashes[0], 3])
    })

    it('doubts it if it collided with what may be its own copy, and not if with another write', async () => {
      await rejection(send([refused('other'), refused('rival'), refused()]))
      expect(inDoubt()).to.equal(hashes[1])
    })

    it('gives up after 60 more collisions, with a pause after each', async () => {
      expect(await rejection(send([refused('other')]))).to.equal(refusal)
      expect([inDoubt(), hashes.length, world.pauses]).to.deep.equal([undefined, 61, 122])
    })

    it('reports an earlier attempt that has run meanwhile as its own', async () => {
      const fates = [isLost, meanwhile({keyUsed: true}, refused())]
      const execution = await send(fates, {findUsed: async () => ranAs(hashes[0])})
      expect(execution).to.include({hash: hashes[0], mined: true}).and.not.have.property('replayed')
    })
  })

  describe('when the key turns out to be used', () => {
    /** Finds the rival only at the third look. */
    const lateRival = (looks = 0) => ({findUsed: async () => (++looks < 3 ? undefined : ranAs(RIVAL))})
    const used = (fate) => [meanwhile({keyUsed: true}, fate)]

    it('sends no more, and waits to see what ran beside its own attempt', async () => {
      world.job.idempotencyKey = 'rent'
      expect(await send(used(waits), lateRival())).to.deep.equal({hash: RIVAL, replayed: true})
      expect(hashes).to.have.length(1)
    })

    it('waits for a random key, which only this call can have used', async () => {
      expect(await send(used(refused('other')), lateRival())).to.include({hash: RIVAL})
    })

    it('does not wait for an idempotency key that may have run long ago, and is in doubt', async () => {
      world.job.idempotencyKey = 'rent'
      expect(await send(used(refused('other')), lateRival())).to.deep.equal({hash: undefined, replayed: true})
      expect(inDoubt()).to.equal(hashes[0])
    })

    it('learns that from the chain while the bundler is down', async () => {
      const down = taken(() => Promise.reject(lostReply()))
      expect(await send(used(down))).to.include({replayed: true})
    })
  })

  describe('while it waits', () => {
    const runsInRound = (last) => taken((hash, round) => (round === last ? bundle(hash) : undefined))

    it('asks the chain every fourth round, and sends nothing more', async () => {
      standing.deployed = true
      await send([runsInRound(10)])
      expect([hashes.length, blocksRead.length]).to.deep.equal([1, 2])
    })

    it('takes a receipt over the news that the key is used', async () => {
      standing.keyUsed = true
      expect(await send([runsInRound(3)])).to.include({hash: hashes[0], mined: true})
    })

    it('sends again without the deployment only once another write has deployed the wallet', async () => {
      await send([runsInRound(5)], {deploys: true})
      expect(hashes.splice(0)).to.have.length(1)
      expect(await send([meanwhile({deployed: true}, waits), runs], {deploys: true})).to.include({hash: hashes[1]})
    })
  })

  describe('when its transaction is mined and does not run it', () => {
    it('fails, by the state at that block, and stays in doubt since the operation is still valid', async () => {
      for (const [deploys, deployed] of [
        [false, true],
        [true, false],
      ]) {
        const error = await rejection(send([meanwhile({deployed}, fails)], {deploys}))
        expect(error).to.include({code: 'onchain', reason: 'reverted'})
        expect([inDoubt(), blocksRead.splice(0)]).to.deep.equal([...hashes.splice(0), [77n]])
      }
    })

    it('goes on if it lost the race to deploy, and adds what the signer paid for that to the fee', async () => {
      const {fee} = await send([meanwhile({deployed: true}, fails), runs], {deploys: true})
      expect(fee).to.deep.equal({amountRaw: 2n * PAID, payer: 'signer'})
      expect(world.warnings.join()).to.include(`includes ${PAID} ETH`)
    })

    it("does not count a bundler's loss as its own", async () => {
      const {fee} = await send([meanwhile({deployed: true}, fails), runs], {deploys: true, payer: 'wallet'})
      expect([fee.amountRaw, world.warnings]).to.deep.equal([PAID, []])
    })
  })
})

describe('the replay of a key', () => {
  const world = useFakeNode()

  function replayOf(input) {
    world.job.idempotencyKey = 'rent'
    world.node.rpc.methods.eth_getTransactionByHash = () => ({input: input()})
    return replay(world.job, NONCE >> 64n, ranAs(RIVAL))
  }
  const sentWith =
    (...parts) =>
    () =>
      handleOps([operation({callData: concat(parts)})])

  it('is the first outcome, with the calls that ran then', async () => {
    const execution = await replayOf(sentWith(batchCall(calls), FINGERPRINT))
    expect(execution).to.include({hash: RIVAL, mined: true, replayed: true})
    expect(execution.calls).to.deep.equal([{...calls[0], to: PAYEE}])
    expect((await replayOf(sentWith('0x1234', FINGERPRINT))).calls).to.deep.equal([])
  })

  it('is refused, with no doubt, where the key ran with other arguments', async () => {
    const error = await rejection(replayOf(sentWith(batchCall(calls))))
    expect(error).to.deep.include({code: 'validation', details: {hash: RIVAL}, reason: 'idempotency_key_reused'})
    expect(world.doubt()).to.equal(undefined)
  })

  it('says that the key has run where its arguments cannot be read', async () => {
    const error = await rejection(replayOf(() => '0x1234'))
    expect(error).to.equal(world.doubt()).and.include({code: 'pending', reason: 'already_executed'})
    expect(error.details).to.include({chainId: 1, hash: RIVAL})
    await rejection(replayOf(() => expect.fail('The node is down.')))
    expect(world.doubt().details).to.include({hash: RIVAL})
  })
})
