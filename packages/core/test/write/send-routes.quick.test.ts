import {expect} from 'chai'
import {toHex} from 'viem'
import {bundlerSubmitter} from '../../src/accounts/smart/bundler.js'
import {directSubmitter} from '../../src/accounts/smart/direct.js'
import {handleOps} from '../../src/accounts/smart/operation.js'
import {ENTRY_POINT} from '../../src/keys/smart-address.js'
import {recall, remember} from '../../src/write/send/outbox.js'
import {parseTransaction} from '../../src/write/send/transaction.js'
import {
  fakeRpc,
  FINGERPRINT,
  hashOf,
  lostReply,
  MARKET,
  RAISED,
  rejection,
  said,
  SIGNER,
  STUCK,
  transaction,
  useFakeNode,
} from './fake-node.js'
import {NONCE, operation} from './fake-operation.js'
import {WALLET} from './fakes.js'

const HASH = hashOf(1)
const needs = {callGasLimit: 500n, coin: 7n, transactionGas: 2000n, verificationGasLimit: 20n}
const submit = async (priced) => priced.submit(await priced.finalize(), HASH)

describe('an operation that the signer sends itself', () => {
  const world = useFakeNode()
  const draft = operation({callData: FINGERPRINT})
  const price = () => directSubmitter(world.job)(draft, Promise.resolve(needs))
  const send = async () => submit(await price())
  const stuck = (nonce, op, gas = 1000n) => transaction(nonce, {...STUCK, data: handleOps([op]), gas, to: ENTRY_POINT})
  const earlier = (nonce, gas?) => stuck(nonce, operation({nonce: NONCE + (1n << 64n)}), gas)
  const nonces = () => world.node.sent.map(({nonce}) => nonce)
  const noted = () => recall(world.job, 0, parseTransaction).map(({hash}) => hash)

  it('goes to the EntryPoint at the next nonce, and is in doubt before it leaves', async () => {
    let doubt
    world.node.answer(() => (doubt = world.doubt()))
    expect(await send()).to.include({certain: true})
    const [sent] = world.node.sent
    const data = handleOps([{...draft, callGasLimit: 500n, verificationGasLimit: 20n}])
    expect(sent).to.include({
      ...MARKET,
      chainId: 1,
      data,
      gas: 2000n,
      nonce: 5,
      to: ENTRY_POINT.toLowerCase(),
      value: 0n,
    })
    expect(doubt.details).to.include({hash: HASH, transactionHash: sent.hash})
    expect(noted()).to.deep.equal([sent.hash])
  })

  it('costs its gas and the L1 fee, which the signer must hold beside the fees of the writes ahead', async () => {
    world.job.chain.tryRead = async () => 9n
    world.job.chain.balanceOf = async (...of) => (expect(of).to.deep.equal(['native', SIGNER]), world.held)
    world.node.hold(earlier(5))
    const amountRaw = 2000n * MARKET.maxFeePerGas + 9n
    world.held = amountRaw + 1000n * RAISED.maxFeePerGas
    expect((await price()).fee).to.deep.equal({amountRaw, payer: 'signer'})
    world.held--
    expect((await rejection(price())).message).to.include(`needs up to ${world.held + 1n} ETH`)
    expect(world.node.sent).to.deep.equal([])
  })

  it('tells a nonce that its own copy may have used from one that another write waits with', async () => {
    const conflicts = []
    for (const answer of ['nonce too low', 'replacement transaction underpriced', 'txpool is full']) {
      world.node.answer(said(answer))
      const {conflict, refused} = await send()
      expect(refused.message).to.include(answer)
      conflicts.push(conflict)
    }
    expect([conflicts, noted()]).to.deep.equal([['rival', 'other', undefined], []])
    world.node.answer(said('insufficient funds'))
    expect((await send()).refused).to.include({reason: 'insufficient_gas_funds'})
  })

  describe('behind stuck transactions', () => {
    it('holds each write that it would send again to maxFee, before anything is signed', async () => {
      for (const write of [earlier(5), earlier(6, 9000n)]) world.node.hold(write)
      world.maxFee(9000n * RAISED.maxFeePerGas - 1n)
      expect(await rejection(send())).to.include({code: 'policy'})
      expect([world.approved, nonces()]).to.deep.equal([[1000n * RAISED.maxFeePerGas, 9000n * RAISED.maxFeePerGas], []])
    })

    it('first sends an earlier write again, changed only in its price, and says so', async () => {
      const write = earlier(5)
      world.node.hold(write)
      await send()
      expect(nonces()).to.deep.equal([5, 6])
      expect(world.node.sent[0]).to.include({...RAISED, data: write.data, gas: write.gas})
      expect(world.warnings).to.have.length(1)
      expect(world.warnings[0]).to.include(write.hash).and.include(world.node.sent[0].hash)
      expect(world.doubt().details).to.include({waitingBehind: 5})
    })

    it('goes on if that write is mined meanwhile, and stops with no doubt if it is refused', async () => {
      world.node.hold(earlier(5))
      world.node.answer(said('txpool is full'))
      expect((await rejection(send())).message).to.include('txpool is full')
      expect([nonces(), world.doubt()]).to.deep.equal([[5], undefined])
      world.node.answer(said('nonce too low'), () => {})
      expect(await send()).to.include({certain: true})
      expect(world.warnings).to.deep.equal([])
    })

    it('replaces its own stuck try, but not a write that has its key and other arguments', async () => {
      const nonceBehind = async (op, idempotencyKey?) => {
        Object.assign(world.job, {idempotencyKey})
        world.node.hold(stuck(5, op))
        world.node.answer(() => {})
        await send()
        return nonces().at(-1)
      }
      expect([await nonceBehind(draft, 'rent'), await nonceBehind(operation())]).to.deep.equal([5, 5])
      expect(world.node.sent[0]).to.include(RAISED)
      expect(world.warnings[0]).to.include(`replaces ${stuck(5, draft).hash}`)
      expect(await nonceBehind(operation(), 'rent')).to.equal(6)
    })

    it("never touches another program's", async () => {
      world.node.hold(transaction(5, STUCK))
      expect(await rejection(send())).to.include({reason: 'stuck_transaction'})
    })

    it('drops its notes of nonces that were mined more than 16 ago', async () => {
      for (let nonce = 5; nonce < 20; nonce++) world.node.mine(transaction(nonce))
      for (const nonce of [3, 4]) remember(world.job, transaction(nonce))
      await send()
      expect(noted()).to.have.members([transaction(4).hash, world.node.sent[0].hash])
    })
  })

  describe('that is out', () => {
    /** The rounds, of the first twelve, in which it is sent again. */
    async function resentIn({check}) {
      const rounds = []
      for (let round = 0; round < 12; round++) {
        const before = world.node.sent.length
        expect(await check(round)).to.equal(undefined)
        if (world.node.sent.length > before) rounds.push(round)
      }
      expect(new Set(world.node.sent.map(({hash}) => hash)).size).to.equal(1)
      return rounds
    }

    it('is left alone while the pool holds it, and found when it is mined', async () => {
      world.node.answer(world.node.hold)
      const submission = await send()
      expect(await resentIn(submission)).to.deep.equal([])
      world.node.mine(world.node.sent[0])
      for (const round of [0, 2])
        expect(await submission.check(round)).to.include({transactionHash: world.node.sent[0].hash})
    })

    it('is sent again, byte for byte, once the pool has had time to show it and does not', async () => {
      world.node.answer(() => {}, said('txpool is full'))
      expect(await resentIn(await send())).to.deep.equal([8, 11])
      expect(noted(), 'a later refusal does not undo the first send').to.have.length(1)
    })

    it('is sent again from the start where the reply was lost', async () => {
      world.node.answer(lostReply())
      const submission = await send()
      expect([submission.certain, await resentIn(submission)]).to.deep.equal([false, [2, 5, 8, 11]])
    })

    it('is lost when another transaction takes its nonce, unless its own receipt was only late', async () => {
      world.node.answer(world.node.hold)
      const [first, second] = [await send(), await send()]
      world.node.mine(transaction(5))
      expect([await first.check(1), await first.check(2)]).to.deep.equal([undefined, 'lost'])
      const checking = second.check(2)
      world.node.mine(world.node.sent[1])
      expect(await checking).to.include({transactionHash: world.node.sent[1].hash})
    })

    it('is lost when the pool drops the transaction before it', async () => {
      world.node.hold(transaction(5))
      world.node.answer(() => (world.node.pool = []))
      const {check} = await send()
      expect([await check(5), await check(8)]).to.deep.equal([undefined, 'lost'])
    })
  })
})

describe('an operation that a bundler sends', () => {
  const world = useFakeNode()
  // The limits come to 600, 125 and 110.
  const estimate = {callGasLimit: 600, preVerificationGas: 100, verificationGasLimit: 100}
  let bundler, sent, deposit, submitter

  const price = (changes = {}) => submitter(operation(), Promise.resolve({...needs, ...changes}))
  const bid = async () => (await (await price()).finalize()).maxFeePerGas
  async function refusedWith(message, code = -32_602) {
    bundler.methods.eth_sendUserOperation = () => {
      throw said(message, code)
    }
    return submit(await price())
  }

  beforeEach(() => {
    ;[sent, deposit] = [[], 0n]
    bundler = fakeRpc({
      eth_estimateUserOperationGas: (op, entryPoint) => op.sender && entryPoint === ENTRY_POINT && estimate,
      eth_getUserOperationReceipt: () => null,
      eth_sendUserOperation: (...params) => (sent.push([...params, world.doubt().details.hash]), HASH),
      pimlico_getUserOperationGasPrice: () => ({fast: {maxFeePerGas: 640, maxPriorityFeePerGas: 64}}),
    })
    world.job.chain.read = async ({args, functionName}) =>
      ({[`balanceOf ${WALLET}`]: deposit})[`${functionName} ${args}`]
    world.job.chain.balanceOf = async (...of) => (expect(of).to.deep.equal(['native', WALLET]), world.held)
    submitter = bundlerSubmitter(world.job, bundler)
  })

  it("has the bundler's price and padded limits, and no less call gas than the simulation used", async () => {
    const limits = {callGasLimit: 600n, preVerificationGas: 110n, verificationGasLimit: 125n}
    expect(await (await price()).finalize()).to.deep.equal(
      operation({...limits, maxFeePerGas: 640n, maxPriorityFeePerGas: 64n}),
    )
    expect(await (await price({callGasLimit: 601n})).finalize()).to.include({callGasLimit: 601n})
  })

  it('needs the wallet to hold the prefund that its deposit lacks, and what its calls pay out', async () => {
    const amountRaw = 835n * 640n
    for (const lacking of [amountRaw - 5n, -5n]) {
      deposit = amountRaw - lacking
      world.held = (lacking > 0n ? lacking : 0n) + needs.coin
      expect((await price()).fee).to.deep.equal({amountRaw, payer: 'wallet'})
      world.held--
      expect((await rejection(price())).message).to.include(`needs up to ${world.held + 1n} ETH`)
    }
  })

  it('draws on a paymaster only when it is about to be signed', async () => {
    const paymaster = fakeRpc({
      pm_getPaymasterData: () => ({paymasterAndData: '0x02'}),
      pm_getPaymasterStubData: () => ({paymasterAndData: '0x01'}),
    })
    submitter = bundlerSubmitter(world.job, bundler, paymaster)
    world.held = 0n
    const {fee, finalize} = await price()
    expect([fee, paymaster.asked]).to.deep.equal([
      {amountRaw: 1085n * 640n, payer: 'paymaster'},
      ['pm_getPaymasterStubData'],
    ])
    expect(await finalize()).to.include({paymasterAndData: '0x02'})
  })

  it('names the cause when the bundler will not estimate or take it', async () => {
    const {conflict, refused} = await refusedWith("AA21 didn't pay prefund")
    expect([conflict, refused.reason]).to.deep.equal([undefined, 'insufficient_gas_funds'])
    bundler.methods.eth_estimateUserOperationGas = bundler.methods.eth_sendUserOperation
    expect(await rejection(price())).to.include({reason: 'insufficient_gas_funds'})
  })

  it('bids a tenth over a price that the bundler demands, and gives up if that was not the trouble', async () => {
    const demand = async (least) => (await refusedWith(`maxFeePerGas must be at least ${least}`)).conflict
    expect([await demand(1000), await bid(), await demand(1100), await bid()]).to.deep.equal([
      'other',
      1100n,
      undefined,
      1100n,
    ])
  })

  it('outbids a stuck try by a quarter after each five refusals, three times at most', async () => {
    for (let count = 0; count < 5; count++) await refusedWith('AA25 invalid account nonce')
    const bids = []
    for (let count = 1; count <= 20; count++) {
      expect(await refusedWith('replacement underpriced')).to.include({conflict: 'rival'})
      bids[count] = await bid()
    }
    expect([4, 5, 10, 15, 20].map((count) => bids[count])).to.deep.equal([640n, 800n, 1000n, 1250n, 1250n])
  })

  it("is in doubt before it leaves, and its receipt is the chain's own", async () => {
    const {certain, check} = await submit(await price())
    expect([certain, await check(0), sent[0].slice(1)]).to.deep.equal([true, undefined, [ENTRY_POINT, HASH]])
    expect(sent[0][0]).to.include({callGasLimit: toHex(600)})
    const {hash: transactionHash} = transaction(5)
    bundler.methods.eth_getUserOperationReceipt = (hash) => hash === HASH && {receipt: {transactionHash}}
    expect(await check(1)).to.equal(undefined)
    world.node.mine(transaction(5))
    expect(await check(2)).to.include({transactionHash})
  })

  it('is sent again now and then, and sooner where the reply was lost', async () => {
    async function resentIn({check}) {
      const rounds = []
      for (let round = 0; round < 24; round++) {
        bundler.asked.length = 0
        await check(round)
        if (bundler.asked.includes('eth_sendUserOperation')) rounds.push(round)
      }
      return rounds
    }
    expect(await resentIn(await submit(await price()))).to.deep.equal([11, 23])
    expect(await resentIn(await refusedWith('internal error', -32_603))).to.deep.equal([5, 11, 17, 23])
  })
})
