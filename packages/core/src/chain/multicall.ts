import {type Address, decodeFunctionResult, encodeFunctionData, type Hex, parseAbi} from 'viem'
import {larger} from '../values/amount.js'
import {ActionsError} from '../values/errors.js'
import {sleep} from '../session.js'
import type {Message} from './call.js'
import {hex, toQuantity} from './replies.js'
import {isDeclined, isLag, isRpcError, RpcError, type TransportError} from './rpc-errors.js'
import {LAG_PAUSE_MS, LAG_RETRIES, type Rpc} from './rpc.js'
import {callAfter, cannotSimulate} from './simulated.js'

export const MULTICALL3: Address = '0xcA11bde05977b3631167028862bE2a173976CA11'

// About 56 kB of calldata, which stays inside public RPCs' limits on request size and gas.
const CHUNK_SIZE = 250
const GET_CHAIN_ID: Hex = '0x3408e470'
const BLOCK_NOT_FOUND = {code: -32_001, message: 'block not found'}
/** No node of one provider is this many blocks behind another. */
const FURTHEST_LAG = 64n
const TOO_LARGE = /gas|too (large|big)|size|HTTP 413/i

const abi = parseAbi([
  'function aggregate3((address target, bool allowFailure, bytes callData)[]) returns ((bool success, bytes returnData)[])',
])

/** What a read sees: a block, or else the latest, and then the effects of some messages. */
export interface State {
  block?: bigint
  after?: readonly Message[]
  /** When those messages run, in seconds. */
  time?: bigint
}

export interface CallRequest {
  target: Address
  callData: Hex
  /** Stands at `target` for this request alone. Where the RPC will not have that, the call finds no contract. */
  code?: Hex
}

export interface CallResult {
  success: boolean
  returnData: Hex
}

interface Queued extends CallRequest {
  resolve(result: CallResult): void
  reject(error: unknown): void
}

export type Multicall = (call: CallRequest, state: State) => Promise<CallResult>

/** Gathers the calls of one tick into Multicall3 requests. JSON-RPC batches are never used: many RPCs refuse them. */
export function createMulticall(rpc: Rpc, address: Address, signal: AbortSignal): Multicall {
  const queues = new Map<unknown, Queued[]>()
  let takesOverrides = true
  let highestRead = 0n

  async function aggregate(calls: CallRequest[], {after, block, time}: State): Promise<readonly CallResult[]> {
    const all = [{callData: GET_CHAIN_ID, target: address}, ...calls]
    const data = encodeFunctionData({
      abi,
      args: [all.map(({callData, target}) => ({allowFailure: true, callData, target}))],
    })
    const lenses = calls.flatMap(({code, target}) => (code ? [[target, {code}] as const] : []))
    const overrides = lenses.length > 0 ? Object.fromEntries(lenses) : undefined
    const tag = block === undefined ? 'latest' : toQuantity(block)
    const {unwrap, ...request} = after
      ? callAfter(after, {data, to: address}, tag, {stateOverrides: overrides, time})
      : {method: 'eth_call', params: [{data, to: address}, tag, ...(overrides ? [overrides] : [])], unwrap: hex}
    const reply = await rpc.read({
      ...request,
      parse(result) {
        // What proxyd answers for a block that it has not reached.
        if (result === null && block !== undefined) throw new RpcError('The RPC', request.method, BLOCK_NOT_FOUND)
        const returned = unwrap(result)
        if (returned === '0x') return undefined
        const [id, ...results] = decodeFunctionResult({abi, data: returned})
        if (results.length !== calls.length) throw new TypeError('wrong number of results')
        return {chainId: Number(BigInt(id!.returnData)), results}
      },
      chainIdOf: (parsed) => parsed?.chainId,
    })
    if (block !== undefined) highestRead = larger(highestRead, block)
    if (reply) return reply.results
    throw new ActionsError('config', 'contract_missing', `This chain has no Multicall3 at ${address}.`, {
      hint: "Set `contracts.multicall3` in the chain's config.",
    })
  }

  async function aggregatePatiently(calls: CallRequest[], state: State): Promise<readonly CallResult[]> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await aggregate(calls, state)
      } catch (error) {
        if (!isRpcError(error) && !isDeclined(error)) throw error
        const message = isRpcError(error) ? error.rpc.message : `HTTP ${(error as TransportError).status}`
        if (calls.length > 1 && TOO_LARGE.test(message)) {
          const halves = [calls.slice(0, calls.length >> 1), calls.slice(calls.length >> 1)]
          return (await Promise.all(halves.map((half) => aggregatePatiently(half, state)))).flat()
        }
        if (calls.some(({code}) => code) && !isLag(error)) {
          takesOverrides &&= TOO_LARGE.test(message)
          return aggregatePatiently(
            calls.map(({callData, target}) => ({callData, target})),
            state,
          )
        }
        if (state.after && !isLag(error)) throw cannotSimulate(error as Error)
        // A node that refuses a block far behind one that was served has dropped it, whatever its words.
        if (state.block !== undefined && state.block + FURTHEST_LAG < highestRead) throw error
        const mayLag = state.block !== undefined && isRpcError(error) && !/trie|prune|histor|archive/i.test(message)
        if (!(mayLag || isLag(error)) || attempt >= LAG_RETRIES) throw error
        await sleep(LAG_PAUSE_MS, signal)
      }
    }
  }

  function flush(key: unknown, state: State): void {
    // Lenses go last: one that runs out of gas would starve the calls behind it.
    const queue = queues.get(key)!.sort((a, b) => Number(Boolean(a.code)) - Number(Boolean(b.code)))
    queues.delete(key)
    for (let start = 0; start < queue.length; start += CHUNK_SIZE) {
      const chunk = queue.slice(start, start + CHUNK_SIZE)
      aggregatePatiently(chunk, state).then(
        (results) => chunk.forEach((call, index) => call.resolve(results[index]!)),
        (error: unknown) => chunk.forEach((call) => call.reject(error)),
      )
    }
  }

  return (call, state) =>
    new Promise((resolve, reject) => {
      if (call.code && !takesOverrides) return resolve({returnData: '0x', success: false})
      const key = state.after ?? state.block
      if (!queues.has(key)) {
        queues.set(key, [])
        setImmediate(flush, key, state)
      }
      queues.get(key)!.push({...call, reject, resolve})
    })
}
