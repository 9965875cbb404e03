// A node in memory and a job that sends through it, so that a test can script what happens around a send.
import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {expect} from 'chai'
import {keccak256, pad, parseTransaction, toHex} from 'viem'
import {RpcError, TransportError} from '../../src/chain/rpc-errors.js'
import {ActionsError} from '../../src/values/errors.js'
import {checkFee} from '../../src/write/policy/policy.js'
import {fakeScope, PAYEE} from './fakes.js'

const KEY = `0x${'0'.repeat(63)}1`
export const SIGNER = '0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf'
export const FINGERPRINT = `0x${'f1'.repeat(16)}`
export const TIP = 1_000_000n
/** What the node's base fee of twice the tip comes to. */
export const MARKET = {maxFeePerGas: 5n * TIP, maxPriorityFeePerGas: TIP}
/** A price under the base fee, and the price that replaces it. */
export const STUCK = {maxFeePerGas: TIP, maxPriorityFeePerGas: TIP}
export const RAISED = {maxFeePerGas: 5_125_001n, maxPriorityFeePerGas: 1_125_001n}
/** What each mined transaction costs. */
export const PAID = 300n
const MAX_PAUSES = 400

export const hashOf = (number) => pad(toHex(number))
export const said = (message, code = -32_000, data?) => new RpcError('The node', 'send', {code, data, message})
export const lostReply = () => new TransportError('rpc_unreachable', 'No answer.', {delivered: true})

export const rejection = (promise) =>
  promise.then(
    () => expect.fail('It did not fail.'),
    (error) => error,
  )

/** A transaction of the signer's that some other process made. */
export const transaction = (nonce, changes = {}) => ({
  ...{data: '0xbeef', gas: 1000n, hash: hashOf(0xa000 + nonce), nonce, to: PAYEE, value: 0n},
  ...MARKET,
  ...changes,
})

/** A server with these methods, which logs what it is asked. */
export function fakeRpc(methods) {
  const asked = []
  async function read({method, params = [], parse}) {
    asked.push(method)
    if (!methods[method]) throw said('no such method', -32_601)
    return parse(methods[method](...params))
  }
  return {asked, methods, once: read, read, urlCount: 1}
}

const onWire = ({data, ...fields}) =>
  JSON.parse(
    JSON.stringify({...fields, from: SIGNER, input: data}, (_, value) =>
      typeof value === 'bigint' ? toHex(value) : value,
    ),
  )

/** The signer has used five nonces. Unless `onSend` is replaced, whatever is sent is mined in a block of its own. */
function fakeNode() {
  const [FIRST_BLOCK, FIRST_NONCE] = [100, 5]
  const minedBy = (block) => node.mined.slice(0, Math.max(0, Number(block) - FIRST_BLOCK))
  const node = {
    /** Every copy that arrived, whether or not it was taken. */
    sent: [],
    pool: [],
    mined: [],
    onSend: (sent) => node.mine(sent),
    /** Answers the sends in turn. The last answer repeats, and an error is thrown. */
    answer(...answers) {
      node.onSend = (sent) => {
        const answer = answers.length > 1 ? answers.shift() : answers[0]
        if (answer instanceof Error) throw answer
        answer(sent)
      }
    },
    hold(waiting) {
      node.pool = [...node.pool.filter(({nonce}) => nonce !== waiting.nonce), waiting]
    },
    mine(mined, {logs = [], status = 1} = {}) {
      node.pool = node.pool.filter(({nonce}) => nonce !== mined.nonce)
      const blockNumber = toHex(FIRST_BLOCK + node.mined.length + 1)
      const receipt = {blockNumber, effectiveGasPrice: 3, gasUsed: 100, logs, status, transactionHash: mined.hash}
      node.mined.push({receipt, shown: onWire(mined)})
    },
    rpc: fakeRpc({
      eth_blockNumber: () => FIRST_BLOCK + node.mined.length,
      eth_feeHistory: () => ({baseFeePerGas: [toHex(2n * TIP)]}),
      eth_getBlockByNumber: (block) => ({transactions: [minedBy(block).at(-1).shown]}),
      eth_getTransactionCount: (_, block) =>
        FIRST_NONCE + ({latest: node.mined, pending: [...node.mined, ...node.pool]}[block] ?? minedBy(block)).length,
      eth_getTransactionReceipt: (hash) => node.mined.find(({shown}) => shown.hash === hash)?.receipt ?? null,
      eth_sendRawTransaction(bytes) {
        const sent = {data: '0x', value: 0n, ...parseTransaction(bytes), hash: keccak256(bytes)}
        node.sent.push(sent)
        node.onSend(sent)
        return sent.hash
      },
      txpool_contentFrom: () => ({pending: {...node.pool.map(onWire)}}),
    }),
  }
  return node
}

/**
 * Gives each test a new `node` and `job`, and a clock on which no pause takes time. `after(n, act)` acts in the nth
 * pause from now. A loop that never ends meets the session's deadline, as it would in the product.
 */
export function useFakeNode() {
  const {setTimeout} = globalThis
  const world = {}

  beforeEach(() => {
    const [deadline, planned, node] = [new AbortController(), new Map(), fakeNode()]
    const {chain, context, warnings} = fakeScope({chain: {balanceOf: async () => world.held, tryRead: async () => {}}})
    Object.assign(chain.settings, {blockTimeMs: 2000})
    Object.assign(chain, {connection: async () => ({rpc: node.rpc})})
    Object.assign(context.config, {source: {}})
    const job = {
      approveFee: (fee) => (world.approved.push(fee.amountRaw), checkFee(job, fee)),
      chain,
      context: {
        ...context,
        cli: {bin: 'actions', dataDir: mkdtempSync(join(tmpdir(), 'actions-send-'))},
        doubt: {},
        env: {},
        progress() {},
        signal: deadline.signal,
      },
      fingerprint: FINGERPRINT,
      reverted: (revertData, tense) => new ActionsError('onchain', 'reverted', tense, {details: {revertData}}),
      rpc: Object.assign(node.rpc, {signal: deadline.signal}),
      signer: {address: SIGNER, privateKey: KEY},
      wait: true,
    }
    Object.assign(world, {approved: [], held: 10n ** 18n, job, node, pauses: 0, warnings})
    world.after = (pauses, act) => planned.set(world.pauses + pauses, act)
    // The fake coin has no decimals, so the limit reads as base units.
    world.maxFee = (limit) => (context.config.policy.maxFee = `${limit}`)
    world.doubt = () => job.context.doubt.error
    globalThis.setTimeout = (wake) =>
      void setImmediate(() => {
        planned.get(++world.pauses)?.()
        if (world.pauses > MAX_PAUSES) deadline.abort(new ActionsError('network', 'timeout', 'Out of time.'))
        wake()
      })
  })

  afterEach(async () => {
    globalThis.setTimeout = setTimeout
    await new Promise(setImmediate)
    rmSync(world.job.context.cli.dataDir, {force: true, recursive: true})
  })

  return world
}
