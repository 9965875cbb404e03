import {type Address, type Hex, keccak256, parseTransaction, recoverTransactionAddress, toHex} from 'viem'
import type {TransactionReceipt} from 'viem'
import type {DevnetClient} from './devnet.js'
import type {Interceptor, Reply} from './proxy.js'

export interface Pooled {
  bytes: Hex
  hash: Hex
  from: Address
  nonce: number
  maxFeePerGas: bigint
  maxPriorityFeePerGas: bigint
}

/** A stand-in for geth's pool, in front of a devnet node: it keeps what pays too little, or follows a gap. */
export interface Pool {
  intercept: Interceptor
  waiting: Pooled[]
  /** Everything that it has taken, in order. */
  taken: Pooled[]
  /** Everything that it has had mined, orphaned blocks included. */
  mined: TransactionReceipt[]
  /** While set, only `drain` mines. */
  paused: boolean
  /** `hashes`: as public RPCs. `senders`: with `txpool_contentFrom` too. `nothing`: as a sequencer's private pool. */
  shows: 'hashes' | 'nothing' | 'senders'
  add(bytes: Hex): Promise<Reply>
  /** Mines whatever can be, a block for each, and returns how many. */
  drain(): Promise<number>
  /** Replaces the last block, which it must have had mined, by an empty one. Its transaction waits again. */
  orphan(): Promise<void>
}

function asNodeShows({bytes, from, hash}: Pooled): Record<string, unknown> {
  const {data = '0x', gas, maxFeePerGas, maxPriorityFeePerGas, nonce, to, value} = parseTransaction(bytes)
  const figures = Object.entries({gas, maxFeePerGas, maxPriorityFeePerGas, nonce, value})
  const quantities = Object.fromEntries(figures.map(([name, figure]) => [name, toHex(figure ?? 0)]))
  return {...quantities, blockNumber: null, from, hash, input: data, to}
}

const refusal = (message: string, code = -32_000): Reply => ({error: {code, message}})

export function createPool(client: DevnetClient): Pool {
  let turn: Promise<unknown> = Promise.resolve()
  const inTurn = <T>(work: () => Promise<T>): Promise<T> => (turn = turn.then(work, work))
  const mined = (address: Address): Promise<number> => client.getTransactionCount({address})
  const from = (address: string): Pooled[] =>
    pool.waiting.filter((entry) => entry.from.toLowerCase() === address.toLowerCase())

  async function drain(): Promise<number> {
    const before = pool.mined.length
    for (const entry of pool.waiting.toSorted((a, b) => a.nonce - b.nonce)) {
      const {baseFeePerGas} = await client.getFeeHistory({blockCount: 1, rewardPercentiles: []})
      if (entry.maxFeePerGas < baseFeePerGas.at(-1)! || entry.nonce !== (await mined(entry.from))) continue
      const serializedTransaction = entry.bytes
      pool.mined.push(await client.sendRawTransactionSync({serializedTransaction, throwOnReceiptRevert: false}))
      pool.waiting = pool.waiting.filter((other) => other !== entry)
    }
    return pool.mined.length - before
  }

  async function orphan(): Promise<void> {
    await client.request({method: 'anvil_reorg', params: [1, []]} as never)
    pool.waiting.push(pool.taken.find(({hash}) => hash === pool.mined.at(-1)!.transactionHash)!)
  }

  async function add(bytes: Hex): Promise<Reply> {
    const {maxFeePerGas = 0n, maxPriorityFeePerGas = 0n, nonce = 0} = parseTransaction(bytes)
    const sender = await recoverTransactionAddress({serializedTransaction: bytes as `0x02${string}`})
    const entry = {bytes, from: sender, hash: keccak256(bytes), maxFeePerGas, maxPriorityFeePerGas, nonce}
    const old = from(sender).find((other) => other.nonce === nonce)
    if (old?.hash === entry.hash) return refusal('already known')
    if (nonce < (await mined(sender))) return refusal('nonce too low')
    const outbids = (figure: 'maxFeePerGas' | 'maxPriorityFeePerGas'): boolean =>
      !old || entry[figure] * 10n >= old[figure] * 11n
    if (!outbids('maxFeePerGas') || !outbids('maxPriorityFeePerGas')) {
      return refusal('replacement transaction underpriced')
    }
    pool.waiting = [...pool.waiting.filter((other) => other !== old), entry]
    pool.taken.push(entry)
    if (!pool.paused) await drain()
    return {result: entry.hash}
  }

  async function pendingCount(address: Address): Promise<Reply> {
    let count = await mined(address)
    while (pool.shows !== 'nothing' && from(address).some(({nonce}) => nonce === count)) count++
    return {result: toHex(count)}
  }

  const pool: Pool = {
    add: (bytes) => inTurn(() => add(bytes)),
    drain: () => inTurn(drain),
    mined: [],
    orphan: () => inTurn(orphan),
    paused: false,
    shows: 'hashes',
    taken: [],
    waiting: [],
    intercept({method, params}) {
      if (method === 'eth_sendRawTransaction') return pool.add(params[0])
      if (method === 'eth_getTransactionCount' && params[1] === 'pending') return inTurn(() => pendingCount(params[0]))
      if (method === 'eth_getTransactionByHash' && pool.shows !== 'nothing') {
        const entry = pool.waiting.find(({hash}) => hash === params[0])
        return entry && {result: asNodeShows(entry)}
      }
      if (method === 'txpool_contentFrom' && pool.shows === 'senders') {
        const pending = Object.fromEntries(from(params[0]).map((entry) => [entry.nonce, asNodeShows(entry)]))
        return {result: {pending, queued: {}}}
      }
      const isPrivate = method.startsWith('txpool_') || method === 'eth_getTransactionBySenderAndNonce'
      return isPrivate ? refusal(`the method ${method} does not exist/is not available`, -32_601) : undefined
    },
  }
  return pool
}
