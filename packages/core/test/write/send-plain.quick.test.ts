import {expect} from 'chai'
import {toHex} from 'viem'
import {eoaAccount} from '../../src/accounts/eoa/account.js'
import {provenLimits} from '../../src/accounts/eoa/gas.js'
import {GAS_TAG, sendCall} from '../../src/accounts/eoa/send.js'
import {remember} from '../../src/write/send/outbox.js'
import {
  hashOf,
  lostReply,
  MARKET,
  PAID,
  RAISED,
  rejection,
  said,
  SIGNER,
  STUCK,
  transaction,
  useFakeNode,
} from './fake-node.js'
import {moved, OTHER, PAYEE, refusal, USD} from './fakes.js'

const call = {data: '0x12', description: 'Pay', to: PAYEE.toLowerCase(), value: 3n}
const throws = (error) => () => {
  throw error
}

describe("the loop that sends a plain account's call", () => {
  const world = useFakeNode()
  const send = (changes = {}) =>
    sendCall(world.job, {
      approve: ({maxFeePerGas}) => world.job.approveFee({amountRaw: maxFeePerGas, payer: 'signer'}),
      ...{call, details: {call: 'Pay'}, gas: 50_000n, leave: false, market: MARKET, minNonce: 0},
      ...changes,
    })
  const nonces = () => world.node.sent.map(({nonce}) => nonce)
  const mine = (sent) => world.node.mine(sent)
  /** The node takes the transaction, and mines another with its nonce. */
  const displacedBy = (changes) => (sent) => mine({...sent, hash: hashOf(9), ...changes})
  const tooLow = (act) => (sent) => (act(sent), throws(said('nonce too low'))())

  it('sends it once, in doubt from before it leaves, with a gas limit that parallel calls do not share', async () => {
    let doubt
    world.node.answer((sent) => ((doubt = world.doubt()), mine(sent)))
    const results = [await send(), await send(), await send(), await send()]
    const last = world.node.sent[3]
    expect(results[3]).to.include({hash: last.hash, nonce: 8}).and.nested.include({'receipt.success': true})
    expect(last).to.include({...MARKET, data: call.data, to: call.to, value: 3n})
    expect(doubt.details).to.include({call: 'Pay', hash: last.hash})
    const limits = world.node.sent.map(({gas}) => gas)
    expect(limits.every((gas) => gas <= 50_000n && gas > 50_000n - GAS_TAG) && new Set(limits).size > 1).to.equal(true)
  })

  it('leaves it waiting only once a node has said that it has it', async () => {
    world.node.answer(world.node.hold)
    expect(await send({leave: true})).to.deep.equal({hash: world.node.sent[0].hash, nonce: 5})
    world.node.answer(lostReply())
    world.after(3, () => mine(world.node.sent[1]))
    expect(await send({leave: true})).to.have.property('receipt')
  })

  it('goes past a nonce that a lagging node still shows as free', async () => {
    await send({leave: true, minNonce: 7})
    expect([nonces(), world.doubt().details.waitingBehind]).to.deep.equal([[7], undefined])
  })

  it('says that nothing was sent when the node refuses it', async () => {
    world.node.answer(said('txpool is full'))
    expect((await rejection(send())).message).to.include('txpool is full')
    expect([nonces(), world.doubt()]).to.deep.equal([[5], undefined])
  })

  it('gives up after 30 more collisions, with a pause after each', async () => {
    world.node.answer(said('replacement transaction underpriced'))
    expect((await rejection(send())).message).to.include('underpriced')
    expect([nonces().length, world.pauses, world.doubt()]).to.deep.equal([31, 30, undefined])
  })

  describe('while it waits', () => {
    async function copiesAfter(answer) {
      world.node.answer(answer)
      world.after(11, () => mine(world.node.sent[0]))
      await send()
      expect(new Set(world.node.sent.map(({hash}) => hash)).size).to.equal(1)
      return world.node.sent.length
    }

    it('sends nothing more if the pool holds it', async () => {
      expect(await copiesAfter(world.node.hold)).to.equal(1)
    })

    it('sends the same bytes every fourth round if the pool has dropped it', async () => {
      expect(await copiesAfter(() => {})).to.equal(3)
    })

    it('sends the same bytes if the reply was lost, whatever has the nonce in the pool', async () => {
      const heldSilently = (sent) => (
        world.node.hold(sent),
        throws(world.node.sent.length > 3 ? said('already known') : lostReply())()
      )
      expect(await copiesAfter(heldSilently)).to.equal(5)
    })
  })

  describe('when its nonce is used', () => {
    it('is signed anew, at the next nonce, once a block shows another call there', async () => {
      world.node.answer(displacedBy({value: 4n}), mine)
      const place = {ahead: [], mined: 5, nonce: 5, price: MARKET}
      expect(await send({place})).to.include({hash: world.node.sent[1].hash, nonce: 6})
      expect([nonces(), world.approved.length]).to.deep.equal([[5, 6], 2])
    })

    it('does not take that nonce again from a node that lags', async () => {
      const {methods} = world.node.rpc
      const count = methods.eth_getTransactionCount
      methods.eth_getTransactionCount = (address, block) => (block.startsWith('0x') ? count(address, block) : 5)
      world.node.answer(tooLow(displacedBy({value: 4n})), mine)
      await send()
      expect(nonces()).to.deep.equal([5, 6])
    })

    it('is not signed anew where the plan rests on that nonce', async () => {
      world.node.answer(displacedBy({value: 4n}))
      expect(await rejection(send({onlyNonce: 5}))).to.include({code: 'onchain', reason: 'nonce_taken'})
      expect([nonces(), world.doubt()]).to.deep.equal([[5], undefined])
    })

    it('is never signed anew while no block shows by what', async () => {
      world.node.answer(said('nonce too low'))
      expect(await rejection(send())).to.include({reason: 'timeout'})
      expect([nonces(), world.doubt().reason]).to.deep.equal([[5], 'outcome_unknown'])
    })

    it('is not paid twice where a gateway sent it twice, and its receipt is late', async () => {
      const {methods} = world.node.rpc
      const receiptOf = methods.eth_getTransactionReceipt
      methods.eth_getTransactionReceipt = (hash) => (world.pauses < 6 ? null : receiptOf(hash))
      world.node.answer(tooLow(mine))
      expect(await send()).to.include({hash: world.node.sent[0].hash})
      expect([nonces(), world.doubt().details.call]).to.deep.equal([[5], 'Pay'])
      expect(world.node.rpc.asked.filter((method) => method === 'eth_getBlockByNumber')).to.have.length(1)
    })

    it('follows the copy that a wallet app sped up', async () => {
      world.node.answer(displacedBy(RAISED))
      expect(await send()).to.include({hash: hashOf(9)})
      expect([nonces(), world.doubt().details.hash]).to.deep.equal([[5], hashOf(9)])
    })

    it('stops if a wallet app cancelled it, but not for a cancellation that came before it', async () => {
      const cancel = displacedBy({data: '0x', to: SIGNER, value: 0n})
      world.node.answer(cancel, tooLow(cancel), mine)
      const error = await rejection(send())
      const details = {cancelledBy: hashOf(9), hash: world.node.sent[0].hash}
      expect(error).to.deep.include({code: 'onchain', details, reason: 'cancelled'})
      expect(world.doubt()).to.equal(undefined)
      expect(await send()).to.include({nonce: 7})
    })
  })

  describe('behind a stuck transaction', () => {
    const stuck = transaction(5, {...STUCK, data: call.data, to: call.to, value: call.value})
    const noteAndHold = (waiting) => (remember(world.job, waiting), world.node.hold(waiting))

    it('replaces its own earlier try, at a price that maxFee allows', async () => {
      noteAndHold(stuck)
      world.maxFee(RAISED.maxFeePerGas - 1n)
      expect(await rejection(send())).to.include({code: 'policy'})
      world.maxFee(RAISED.maxFeePerGas)
      await send()
      expect(world.node.sent)
        .to.have.length(1)
        .and.have.property(0)
        .that.includes({...RAISED, nonce: 5})
      expect(world.warnings.join()).to.include(stuck.hash)
    })

    it('takes that try for its own if it is mined after all', async () => {
      noteAndHold(stuck)
      world.node.answer(() => mine(stuck))
      expect([(await send()).hash, nonces()]).to.deep.equal([stuck.hash, [5]])
    })

    it('never replaces the same call from another machine, or another call from this one', async () => {
      world.node.hold(stuck)
      expect(await rejection(send())).to.include({reason: 'stuck_transaction'})
      noteAndHold({...stuck, to: OTHER})
      expect(await rejection(send())).to.include({reason: 'stuck_transaction'})
    })
  })
})

describe("a plain account's write", () => {
  const world = useFakeNode()
  const calls = ['Approve', 'Deposit', 'Pay'].map((description, index) => ({...call, data: `0x0${index}`, description}))
  const STORAGE = 1000n
  const limitOf = (measured) => (measured * 3n) / 2n + STORAGE + GAS_TAG
  const log = moved(USD, PAYEE, OTHER, 1n)
  const mine = (sent) => world.node.mine(sent, {logs: [log]})
  const revert = (sent) => world.node.mine(sent, {status: 0})
  const prepare = (gasUsed = [100n, 200n, 300n], logs?) =>
    eoaAccount(world.job).prepare(calls, Promise.resolve({gasUsed, logs}))
  const send = async (gasUsed?) => (await prepare(gasUsed)).send()
  const nonces = () => world.node.sent.map(({nonce}) => nonce)
  const landed = (count) =>
    calls.slice(0, count).map(({description}, index) => ({description, transactionHash: world.node.sent[index].hash}))

  /** A call uses 100 gas, and fails under a limit of less than `needed`. */
  function simulateWith(needed = 0n) {
    const run = ({from, gas = needed}) => ({
      gasUsed: 100,
      logs: [log],
      status: Number(from === SIGNER && BigInt(gas) >= needed),
    })
    world.node.rpc.methods.eth_simulateV1 = ({blockStateCalls: [block]}) => [{calls: block.calls.map(run)}]
  }

  beforeEach(() => {
    world.node.answer(mine)
    world.node.rpc.methods.eth_estimateGas = ({from}) => toHex(from === SIGNER ? 100_000n : STORAGE)
  })

  it('takes no idempotency key, and so recalls nothing', async () => {
    expect(refusal(() => eoaAccount({...world.job, idempotencyKey: 'rent'}), 'needs_smart_wallet').code).to.equal(
      'validation',
    )
    expect(await eoaAccount(world.job).recall()).to.equal(undefined)
  })

  it('is simulated whole where the RPC can, and else says that only the first call was', async () => {
    const simulate = (some) => eoaAccount(world.job).simulate(some)
    expect([(await simulate([call])).gasUsed, world.warnings.length]).to.deep.equal([[100_000n], 0])
    expect([(await simulate(calls)).gasUsed, world.warnings.length]).to.deep.equal([[100_000n], 1])
    world.node.rpc.methods.eth_estimateGas = throws(said('insufficient funds'))
    expect(await rejection(simulate(calls))).to.include({reason: 'insufficient_gas_funds'})
    simulateWith()
    expect(await simulate(calls)).to.deep.include({gasUsed: [100n, 100n, 100n], logs: [log, log, log]})
  })

  it("may cost each call's gas and the L1 fee, which the signer must hold beside what it pays", async () => {
    world.job.chain.tryRead = async ({args}) => args?.[0]
    world.job.chain.balanceOf = async (...of) => (expect(of).to.deep.equal(['native', SIGNER]), world.held)
    const amountRaw = (limitOf(100n) + 2n * limitOf(8n * STORAGE)) * MARKET.maxFeePerGas + 3n * 122n
    world.held = amountRaw + 9n
    expect((await prepare([100n])).fee).to.deep.equal({amountRaw, payer: 'signer'})
    world.held--
    expect((await rejection(prepare([100n]))).message).to.include(`needs up to ${amountRaw + 9n} ETH`)
  })

  it('prices only the call that replaces a stuck try above the market', async () => {
    const stuck = transaction(5, {...STUCK, data: calls[0].data, to: call.to, value: call.value})
    remember(world.job, stuck)
    world.node.hold(stuck)
    const amountRaw = limitOf(100n) * RAISED.maxFeePerGas + (limitOf(200n) + limitOf(300n)) * MARKET.maxFeePerGas
    expect((await prepare()).fee).to.include({amountRaw})
  })

  it('sends each call after the last has landed, and adds up their receipts', async () => {
    world.job.nonce = 5
    const execution = await send()
    const fee = {amountRaw: 3n * PAID, payer: 'signer'}
    expect(execution).to.deep.include({calls, fee, hash: world.node.sent[2].hash, logs: [log, log, log], mined: true})
    expect(world.node.sent.map(({data, nonce}) => [data, nonce])).to.deep.equal([
      ['0x00', 5],
      ['0x01', 6],
      ['0x02', 7],
    ])
    expect(world.doubt().details).to.deep.include({call: 'Pay', landed: landed(2), notSent: []})
    expect(
      world.node.rpc.asked.filter((method) => method === 'eth_estimateGas'),
      'only the yardstick',
    ).to.have.length(1)
  })

  it('counts its own nonces where the node lags, and sends nothing if the planned one is taken', async () => {
    world.node.rpc.methods.eth_getTransactionCount = () => 5
    await send()
    world.job.nonce = 4
    expect(await rejection(send())).to.include({reason: 'nonce_taken'})
    expect(nonces()).to.deep.equal([5, 6, 7])
  })

  it('leaves only the last call waiting under --no-wait, and reports the most that it can cost', async () => {
    world.job.wait = false
    const prepared = await prepare()
    const {fee, hash, mined, receipts} = await prepared.send()
    expect([fee, hash, mined, receipts.length]).to.deep.equal([prepared.fee, world.node.sent[2].hash, false, 2])
  })

  it('measures a later call once the node shows the one before it, and holds that figure to maxFee', async () => {
    const prepared = await prepare([100n])
    world.maxFee(prepared.fee.amountRaw)
    world.node.rpc.methods.eth_blockNumber = () => 0
    const error = await rejection(prepared.send())
    expect(error).to.deep.include({code: 'onchain', details: {landed: landed(1)}, reason: 'partially_executed'})
    expect(world.approved.at(-1) - prepared.fee.amountRaw).to.equal(
      (limitOf(100_000n) - limitOf(8n * STORAGE)) * MARKET.maxFeePerGas,
    )
    expect([nonces(), world.doubt()]).to.deep.equal([[5], undefined])
    expect(world.warnings.join()).to.include('has not shown block 101')
  })

  it('says that nothing was sent only if the first call is refused', async () => {
    world.node.answer(said('txpool is full'))
    expect(await rejection(send())).to.include({code: 'network'})
  })

  it('says in its doubt which calls are left, where there are several', async () => {
    world.node.answer(() => {})
    world.after(1, () => world.job.context.signal.dispatchEvent(new Event('abort')))
    await rejection(send())
    expect(world.doubt().details).to.deep.include({call: 'Approve', landed: [], notSent: ['Deposit', 'Pay']})
    world.node.answer(mine)
    await (await eoaAccount(world.job).prepare([call], Promise.resolve({gasUsed: [1n]}))).send()
    expect(world.doubt().details).not.to.have.property('landed')
  })

  it('stops at a call that reverts, with its cause and the calls that landed', async () => {
    world.node.answer(mine, revert)
    world.node.rpc.methods.eth_call = ({data, from}, block) =>
      throws(said('reverted', 3, from === SIGNER && `${data}${block.slice(2)}`))()
    const error = await rejection(send())
    const details = {hash: world.node.sent[1].hash, landed: landed(1), revertData: '0x0166'}
    expect(error).to.deep.include({details, message: 'did', reason: 'reverted'})
    expect([nonces(), world.doubt()]).to.deep.equal([[5, 6], undefined])
  })

  it('gives no cause for a revert that the node cannot repeat', async () => {
    world.node.answer(revert)
    for (const answer of [() => '0x01', throws(said('reverted', 3)), throws(said('busy', -32_000, '0x01'))]) {
      world.node.rpc.methods.eth_call = answer
      expect((await rejection(send())).details).to.include({revertData: '0x'})
    }
  })

  describe('has gas limits that', () => {
    const rules = {chainLimit: 400_000n}

    it('are refused where no transaction can hold the call and its tag', async () => {
      const most = 2n ** 24n - GAS_TAG
      expect((await prepare([most, 0n, 0n])).fee.amountRaw).to.equal(
        (2n ** 24n + 2n * limitOf(0n)) * MARKET.maxFeePerGas,
      )
      expect(await rejection(prepare([most + 1n]))).to.include({reason: 'gas_limit_exceeded'})
    })

    it('go above the cap, up to the block, only where a reserve pays for new storage', async () => {
      const {job, node} = world
      const [block, large] = [60_000_000n, 30_000_000n]
      job.chain.tryRead = async ({functionName}) => (functionName === 'getCurrentBlockGasLimit' ? block : undefined)
      node.rpc.methods.eth_call = () => toHex(22_100)
      expect(await rejection(prepare([large, 0n, 0n]))).to.include({reason: 'gas_limit_exceeded'})
      node.rpc.methods.eth_call = () => toHex(5008)
      const limits = limitOf(large) + 2n * limitOf(0n)
      expect((await prepare([large, 0n, 0n])).fee.amountRaw).to.equal(limits * MARKET.maxFeePerGas)
      expect(await rejection(prepare([block, 0n, 0n]))).to.include({reason: 'gas_limit_exceeded'})
    })

    it("double until the call passes with any tag, up to the chain's limit", async () => {
      const limitsFor = (needed) => (
        simulateWith(needed),
        provenLimits(world.job, calls.slice(1), [50_000n, 150_000n], rules)
      )
      expect(await limitsFor(30_000n)).to.deep.equal([50_000n, 150_000n])
      expect(await limitsFor(30_001n)).to.deep.equal([100_000n, 150_000n])
      expect(await limitsFor(380_000n)).to.deep.equal([400_000n, 400_000n])
      expect(await rejection(limitsFor(380_001n))).to.include({reason: 'gas_limit_exceeded'})
    })

    it('are not blamed for a call that now reverts under any limit', async () => {
      world.node.rpc.methods.eth_simulateV1 = () => [{calls: [{gasUsed: 1, status: 0}]}]
      expect(await rejection(provenLimits(world.job, [call], [400_000n], rules))).to.include({reason: 'reverted'})
    })

    it('are proved only where the write was simulated', async () => {
      simulateWith(2000n)
      const fees = [await prepare([0n, 0n, 0n], []), await prepare([0n, 0n, 0n])].map(({fee}) => fee.amountRaw)
      expect(fees).to.deep.equal([6n, 3n].map((times) => times * limitOf(0n) * MARKET.maxFeePerGas))
    })
  })
})
