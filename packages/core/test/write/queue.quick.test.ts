import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {expect} from 'chai'
import {ownOperation} from '../../src/accounts/smart/direct.js'
import {handleOps, nonceKey} from '../../src/accounts/smart/operation.js'
import {RpcError} from '../../src/chain/rpc-errors.js'
import {ENTRY_POINT} from '../../src/keys/smart-address.js'
import {forget, forgetBefore, recall, remember} from '../../src/write/send/outbox.js'
import {countsOf, waitingIn} from '../../src/write/send/pool.js'
import {choosePlace} from '../../src/write/send/queue.js'
import {parseTransaction, type Transaction} from '../../src/write/send/transaction.js'

const SIGNER = `0x${'a'.repeat(40)}` as const
// The base fee is 100.
const market = {maxFeePerGas: 240n, maxPriorityFeePerGas: 40n}
const raised = {maxFeePerGas: 246n, maxPriorityFeePerGas: 46n}

const transaction = (nonce, changes = {}): Transaction => ({
  data: '0x12',
  gas: 1000n,
  hash: `0x0${nonce}`,
  maxFeePerGas: 80n,
  maxPriorityFeePerGas: 40n,
  nonce,
  to: SIGNER,
  value: 3n,
  ...changes,
})

describe("a transaction's place in the signer's line", () => {
  /** Nonces from 5 wait, with these verdicts. */
  function place(verdicts, changes = {}) {
    const waiting = verdicts.map((_, offset) => transaction(5 + offset, changes))
    const counts = {mined: 5, pending: 5 + verdicts.length}
    return choosePlace(SIGNER, market, counts, {noted: [], waiting}, ({nonce}) => verdicts[nonce - 5])
  }

  it('is the next nonce at the market, while nothing is stuck', () => {
    expect(place([])).to.deep.include({ahead: [], nonce: 5, price: market, reserved: 0n, waitingBehind: undefined})
    expect(place(['same', 'earlier', 'foreign'], market)).to.deep.include({ahead: [], nonce: 8, waitingBehind: 5})
  })

  it('takes the nonce of its own stuck try, after freeing our writes before it', () => {
    expect(place(['earlier', 'same', 'foreign'])).to.deep.include({
      ahead: [transaction(5, raised)],
      nonce: 6,
      price: raised,
      replaces: transaction(6),
      reserved: 246_000n,
    })
  })

  it("is refused behind another program's stuck transaction, and waits behind one that is only slow", () => {
    expect(() => place(['foreign', 'same']))
      .to.throw()
      .that.deep.includes({code: 'network', details: {hash: '0x05', maxFeePerGas: 80n, nonce: 5}})
    const slow = {maxFeePerGas: 200n, maxPriorityFeePerGas: 1n}
    expect(place(['foreign'], slow)).to.deep.include({ahead: [], nonce: 6, replaces: undefined})
  })

  it('tells the judge whether this machine sent it', () => {
    const nonceWith = (noted) =>
      choosePlace(SIGNER, market, {mined: 5, pending: 6}, {noted, waiting: [transaction(5)]}, (_, isNoted) =>
        isNoted ? 'same' : 'earlier',
      ).nonce
    expect([nonceWith([transaction(5)]), nonceWith([transaction(5, {hash: '0xff'})])]).to.deep.equal([5, 6])
  })

  it('outbids the best of its own tries that a private pool hides, and sends no other again', () => {
    const among = (noted, verdict) =>
      choosePlace(SIGNER, market, {mined: 5, pending: 5}, {noted, waiting: []}, () => verdict)
    const best = transaction(5, {maxFeePerGas: 90n})
    expect(among([transaction(5), best, transaction(5)], 'same')).to.deep.include({nonce: 5, replaces: best})
    for (const untouched of [
      among([transaction(5)], 'earlier'),
      among([transaction(5, market)], 'same'),
      among([transaction(6)], 'same'),
    ]) {
      expect(untouched).to.deep.include({ahead: [], price: market, replaces: undefined})
    }
  })

  it('never outbids another write that the node does not show, unless that one has far too low a tip', () => {
    const priceBeside = (tip) => {
      const noted = [transaction(5), transaction(5, {hash: '0xff', maxPriorityFeePerGas: tip})]
      const judge = ({hash}) => (hash === '0xff' ? 'earlier' : 'same')
      return choosePlace(SIGNER, market, {mined: 5, pending: 5}, {noted, waiting: []}, judge).price
    }
    expect([50n, 10n, 9n].map(priceBeside)).to.deep.equal([market, {...market, maxPriorityFeePerGas: 10n}, raised])
  })
})

describe('an operation of ours', () => {
  const op = {
    ...{callData: '0x', initCode: '0x', paymasterAndData: '0x', sender: SIGNER, signature: '0x'},
    ...{callGasLimit: 1n, maxFeePerGas: 0n, maxPriorityFeePerGas: 0n, preVerificationGas: 0n, verificationGasLimit: 1n},
    nonce: nonceKey('rent') << 64n,
  }
  const isOurs = (ops, changes = {}) =>
    ownOperation(transaction(0, {data: handleOps(ops), to: ENTRY_POINT, value: 0n, ...changes}), SIGNER) !== undefined

  it("is alone in its bundle, from this wallet, free, and under one of this program's nonce keys", () => {
    expect(isOurs([op])).to.equal(true)
    for (const ops of [[], [op, op]]) expect(isOurs(ops)).to.equal(false)
    for (const other of [{sender: ENTRY_POINT}, {nonce: 0n}, {nonce: op.nonce + 1n}, {maxFeePerGas: 1n}]) {
      expect(isOurs([{...op, ...other}])).to.equal(false)
    }
    for (const other of [{to: SIGNER}, {value: 1n}, {data: '0x1234'}]) expect(isOurs([op], other)).to.equal(false)
  })
})

describe('what waits in the pool', () => {
  const shown = (nonce, more = {}) => {
    const fees = {gas: '0x3e8', maxFeePerGas: '0x50', maxPriorityFeePerGas: '0x28'}
    return {...fees, blockNumber: null, hash: `0x0${nonce}`, input: '0x12', nonce, to: SIGNER, value: '0x3', ...more}
  }
  const node = (methods) =>
    ({
      async read({method, params, parse}) {
        if (!methods[method]) throw new RpcError('The RPC', method, {code: -32_601, message: 'no'})
        return parse(methods[method](...params))
      },
    }) as never
  const waiting = (methods, noted: Transaction[] = []) =>
    waitingIn(node(methods), SIGNER, {mined: 5, pending: 7}, noted)

  it('is counted, though a node that lags shows fewer pending than mined', async () => {
    const counts = (pending) =>
      countsOf(node({eth_getTransactionCount: (_, block) => (block === 'pending' ? pending : 5)}), SIGNER)
    expect([await counts(7), await counts(4)]).to.deep.equal([
      {mined: 5, pending: 7},
      {mined: 5, pending: 5},
    ])
  })

  it("is found by a noted hash, or by geth's or reth's method", async () => {
    const both = [transaction(5), transaction(6)]
    expect(await waiting({eth_getTransactionByHash: (hash) => shown(Number(hash))}, both)).to.deep.equal(both)
    const pool = {pending: {4: shown(4), 6: shown(6)}, queued: {5: shown(5)}}
    expect(await waiting({txpool_contentFrom: () => pool})).to.deep.equal(both)
    expect(await waiting({eth_getTransactionBySenderAndNonce: (_, nonce) => shown(Number(nonce))})).to.deep.equal(both)
  })

  it('leaves out a note that the node has dropped or mined', async () => {
    const eth_getTransactionByHash = (hash) => (hash === '0x05' ? null : shown(6, {blockNumber: '0x9'}))
    expect(await waiting({eth_getTransactionByHash}, [transaction(5), transaction(6)])).to.deep.equal([])
  })
})

describe('the notes of what was sent', () => {
  let dataDir
  const sender = (id = 1) => ({chain: {id}, context: {cli: {dataDir}}, signer: {address: SIGNER}})
  const noted = (from, id?) => recall(sender(id), from, parseTransaction)
  beforeEach(() => (dataDir = mkdtempSync(join(tmpdir(), 'actions-outbox-'))))
  afterEach(() => rmSync(dataDir, {force: true, recursive: true}))

  it('are kept by chain until their nonce is mined', () => {
    for (const nonce of [4, 5, 6]) remember(sender(), transaction(nonce))
    expect([noted(6), noted(0, 2)]).to.deep.equal([[transaction(6)], []])
    forgetBefore(sender(), 5)
    forget(sender(), transaction(6))
    expect(noted(0)).to.deep.equal([transaction(5)])
  })

  it('fail nothing when one is damaged, or none can be written', () => {
    remember(sender(), transaction(5))
    const damaged = join(dataDir, 'outbox', `1-${SIGNER}`, '6-0x06')
    writeFileSync(damaged, '{"nonce')
    expect(noted(0)).to.deep.equal([transaction(5)])
    const nowhere = {...sender(), context: {cli: {dataDir: damaged}}}
    remember(nowhere, transaction(7))
    expect(recall(nowhere, 0, parseTransaction)).to.deep.equal([])
  })
})
