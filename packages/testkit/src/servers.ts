// Stand-ins for the servers that users have, in front of the devnet. Each has the limits, codes and words of the real
// one, as its source or its users' reports give them, and none runs its code.
import type {Json} from './cli.js'
import {type Interceptor, type Proxy, type Reply, type RpcCall, startProxy} from './proxy.js'

type Profile = (head: () => Promise<number>) => Interceptor

/** Where each method takes its block. */
const BLOCK_PARAMETER: Record<string, number> = {
  eth_call: 1,
  eth_estimateGas: 1,
  eth_getBalance: 1,
  eth_getCode: 1,
  eth_getStorageAt: 2,
  eth_getTransactionCount: 1,
  eth_simulateV1: 1,
}
const COMMON_METHODS = [
  ...['eth_blockNumber', 'eth_call', 'eth_chainId', 'eth_estimateGas', 'eth_feeHistory', 'eth_gasPrice'],
  ...['eth_getBalance', 'eth_getBlockByHash', 'eth_getBlockByNumber', 'eth_getCode', 'eth_getLogs', 'eth_getStorageAt'],
  ...['eth_getTransactionByHash', 'eth_getTransactionCount', 'eth_getTransactionReceipt', 'eth_maxPriorityFeePerGas'],
  'eth_sendRawTransaction',
]

const toHex = (value: number): string => `0x${value.toString(16)}`
const numbered = (tag: unknown): number | undefined => (/^0x[\da-f]{1,16}$/.test(`${tag}`) ? Number(tag) : undefined)
const refusal = (code: number, message: string): Reply => ({error: {code, message}})
const withStatus = (status: number, code: number, message: string): Reply => ({
  body: JSON.stringify({error: {code, message}, id: 1, jsonrpc: '2.0'}),
  status,
})

function stateBlock({method, params}: RpcCall): number | undefined {
  return method in BLOCK_PARAMETER ? numbered(params[BLOCK_PARAMETER[method]!]) : undefined
}

function logRange({method, params}: RpcCall, head: number): {from: number; to: number} | undefined {
  if (method !== 'eth_getLogs') return undefined
  const {fromBlock, toBlock} = params[0]
  return {from: fromBlock === 'earliest' ? 0 : (numbered(fromBlock) ?? head), to: numbered(toBlock) ?? head}
}

/** geth and reth give the bytes of a simulated revert in the call's error, and leave `returnData` empty. */
function moveRevertData(reply: Json): Reply {
  for (const call of (reply.result ?? []).flatMap((block: Json) => block.calls)) {
    if (call.status !== '0x0') continue
    const data = call.returnData === '0x' ? call.error?.data : call.returnData
    Object.assign(call, {error: {code: 3, data, message: 'execution reverted'}, returnData: '0x'})
  }
  return reply
}

/** A full node, which keeps the state of its last 128 blocks (eth/filters, eth/api_backend.go, triedb/pathdb). */
const geth: Profile = (head) => async (call, forward) => {
  const {method} = call
  if (![...COMMON_METHODS, 'eth_simulateV1', 'txpool_contentFrom'].includes(method)) {
    return refusal(-32_601, `the method ${method} does not exist/is not available`)
  }
  const [latest, block] = [await head(), stateBlock(call)]
  if (block !== undefined && block > latest) return refusal(-32_000, 'header not found')
  if (block !== undefined && block < latest - 128) {
    return refusal(-32_000, `historical state ${'5e'.repeat(32)} is not available`)
  }
  if ((logRange(call, latest)?.to ?? 0) > latest)
    return refusal(-32_602, 'block range extends beyond current head block')
  return method === 'eth_simulateV1' ? moveRevertData(await forward()) : undefined
}

/** `reth node --full` with its default limits (rpc/src/eth/filter.rs, rpc-eth-types/src/error). */
const reth: Profile = (head) => async (call, forward) => {
  const {method} = call
  const own = ['eth_simulateV1', 'eth_getTransactionBySenderAndNonce']
  if (![...COMMON_METHODS, ...own].includes(method)) return refusal(-32_601, 'Method not found')
  const [latest, block] = [await head(), stateBlock(call)]
  if (block !== undefined && block > latest) return refusal(-32_001, `block not found: ${toHex(block)}`)
  if (block !== undefined && block < latest - 10_064) return refusal(-32_603, `state at block #${block} is pruned`)
  const range = logRange(call, latest)
  if (range && range.to > latest) {
    return refusal(-32_602, `block range extends beyond current head block: requested ${range.to}, head ${latest}`)
  }
  if (range && range.to - range.from > 100_000) return refusal(-32_602, 'query exceeds max block range 100000')
  return method === 'eth_simulateV1' ? moveRevertData(await forward()) : undefined
}

/**
 * The OP Stack's gateway in consensus mode (proxyd/backend.go, rewriter.go), set to the common methods and 100 blocks
 * of logs. For a block that it has not reached it answers an empty value, and no error.
 */
const proxyd: Profile = (head) => async (call) => {
  const {method} = call
  if (!COMMON_METHODS.includes(method)) return withStatus(403, -32_601, 'rpc method is not whitelisted')
  const latest = await head()
  const range = logRange(call, latest)
  if (range && range.to > latest) return {result: []}
  if (range && range.to - range.from > 100) return withStatus(400, -32_602, 'block range greater than 100 max')
  if ((stateBlock(call) ?? 0) <= latest) return undefined
  return {result: {eth_getBalance: '0x0', eth_getCode: '0x', eth_getTransactionCount: '0x0'}[method] ?? null}
}

/** A hosted provider's free tier, with Alchemy's words: old state, 10 blocks of logs, and a 429 now and then. */
const freeTier: Profile = (head) => async (call) => {
  const {index, method} = call
  if (index % 11 === 10) return withStatus(429, 429, 'Your app has exceeded its compute units per second capacity.')
  if (![...COMMON_METHODS, 'eth_simulateV1'].includes(method)) {
    return withStatus(400, -32_600, `Unsupported method: ${method}`)
  }
  const range = logRange(call, await head())
  if (!range || range.to - range.from < 10) return undefined
  const advice = `Based on your parameters, this block range should work: [${toHex(range.from)}, ${toHex(range.from + 9)}]`
  const limit = 'Under the Free tier plan, you can make eth_getLogs requests with up to a 10 block range.'
  return withStatus(400, -32_600, `${limit} ${advice}`)
}

/** Three geth nodes in turn, which see a block 0, 300 and 900 ms after it is mined. Each passes a transaction on. */
const laggingBalancer: Profile = (head) => {
  const sightings: {at: number; block: number}[] = []
  return async (call, forward) => {
    const {index, method, params} = call
    const newest = await head()
    if (newest > (sightings.at(-1)?.block ?? -1)) sightings.push({at: Date.now(), block: newest})
    const delay = [0, 300, 900][index % 3]!
    const own = (sightings.findLast(({at}) => at <= Date.now() - delay) ?? sightings[0]!).block
    const refused = await geth(() => Promise.resolve(own))(call, () => Promise.resolve({}))
    if (refused && 'error' in (refused as object)) return refused
    if (own >= newest) return undefined

    if (method === 'eth_blockNumber') return {result: toHex(own)}
    if (method === 'eth_getLogs') return forward([{...params[0], toBlock: toHex(logRange(call, own)!.to)}])
    const place = BLOCK_PARAMETER[method]
    if (place !== undefined && stateBlock(call) === undefined) return forward(params.toSpliced(place, 1, toHex(own)))
    if (method === 'eth_getBlockByNumber' && params[0] === 'latest') return forward([toHex(own), params[1]])
    const reply = await forward()
    return Number(reply.result?.blockNumber ?? reply.result?.number ?? 0) > own ? {result: null} : reply
  }
}

export const serverProfiles: Record<'freeTier' | 'geth' | 'laggingBalancer' | 'proxyd' | 'reth', Profile> = {
  geth,
  reth,
  proxyd,
  freeTier,
  laggingBalancer,
}

/** A proxy for a node that behaves like one kind of server. */
export function startServer(kind: keyof typeof serverProfiles, target: string): Promise<Proxy> {
  const body = JSON.stringify({id: 1, jsonrpc: '2.0', method: 'eth_blockNumber', params: []})
  const head = async (): Promise<number> => {
    const reply = await fetch(target, {body, headers: {'content-type': 'application/json'}, method: 'POST'})
    return Number(((await reply.json()) as Json).result)
  }
  return startProxy(target, serverProfiles[kind](head))
}
