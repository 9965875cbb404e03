import {type Address, decodeFunctionResult, encodeFunctionData, type Hex, parseAbi} from 'viem'
import {ActionsError} from '../values/errors.js'
import {sleep} from '../session.js'
import {hex, toQuantity} from './replies.js'
import {isRpcError} from './rpc-errors.js'
import {LAG_PAUSE_MS, LAG_RETRIES, type Rpc} from './rpc.js'

export const MULTICALL3: Address = '0xcA11bde05977b3631167028862bE2a173976CA11'

// About 56 kB of calldata, which stays inside public RPCs' limits on request size and gas.
const CHUNK_SIZE = 250
const GET_CHAIN_ID: Hex = '0x3408e470'

const abi = parseAbi([
  'function aggregate3((address target, bool allowFailure, bytes callData)[]) returns ((bool success, bytes returnData)[])',
])

export interface CallRequest {
  target: Address
  callData: Hex
}

export interface CallResult {
  success: boolean
  returnData: Hex
}

interface Queued extends CallRequest {
  resolve(result: CallResult): void
  reject(error: unknown): void
}

export type Multicall = (call: CallRequest, block?: bigint) => Promise<CallResult>

/** Gathers the calls of one tick into Multicall3 requests. JSON-RPC batches are never used: many RPCs refuse them. */
export function createMulticall(rpc: Rpc, address: Address, signal: AbortSignal): Multicall {
  const queues = new Map<bigint | undefined, Queued[]>()

  async function aggregate(calls: CallRequest[], block?: bigint): Promise<readonly CallResult[]> {
    const all = [{callData: GET_CHAIN_ID, target: address}, ...calls]
    const data = encodeFunctionData({
      abi,
      args: [all.map(({callData, target}) => ({allowFailure: true, callData, target}))],
    })
    const reply = await rpc.read({
      method: 'eth_call',
      params: [{data, to: address}, block === undefined ? 'latest' : toQuantity(block)],
      parse(result) {
        if (result === '0x') return undefined
        const [id, ...results] = decodeFunctionResult({abi, data: hex(result)})
        if (results.length !== calls.length) throw new TypeError('wrong number of results')
        return {chainId: Number(BigInt(id!.returnData)), results}
      },
      chainIdOf: (parsed) => parsed?.chainId,
    })
    if (reply) return reply.results
    throw new ActionsError('config', 'contract_missing', `This chain has no Multicall3 at ${address}.`, {
      hint: "Set `contracts.multicall3` in the chain's config.",
    })
  }

  async function aggregatePatiently(calls: CallRequest[], block?: bigint): Promise<readonly CallResult[]> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await aggregate(calls, block)
      } catch (error) {
        if (!isRpcError(error)) throw error
        if (calls.length > 1 && /gas|too (large|big)|size/i.test(error.rpc.message)) {
          const halves = [calls.slice(0, calls.length >> 1), calls.slice(calls.length >> 1)]
          return (await Promise.all(halves.map((half) => aggregatePatiently(half, block)))).flat()
        }
        const lagging = block !== undefined && !/trie|prune|histor|archive/i.test(error.rpc.message)
        if (!lagging || attempt >= LAG_RETRIES) throw error
        await sleep(LAG_PAUSE_MS, signal)
      }
    }
  }

  function flush(block: bigint | undefined, queue: Queued[]): void {
    queues.delete(block)
    for (let start = 0; start < queue.length; start += CHUNK_SIZE) {
      const chunk = queue.slice(start, start + CHUNK_SIZE)
      aggregatePatiently(chunk, block).then(
        (results) => chunk.forEach((call, index) => call.resolve(results[index]!)),
        (error: unknown) => chunk.forEach((call) => call.reject(error)),
      )
    }
  }

  return (call, block) =>
    new Promise((resolve, reject) => {
      let queue = queues.get(block)
      if (!queue) {
        queues.set(block, (queue = []))
        setImmediate(flush, block, queue)
      }
      queue.push({...call, reject, resolve})
    })
}
