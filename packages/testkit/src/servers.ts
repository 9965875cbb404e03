// Stand-ins for the servers that users have, in front of the devnet. Each has the limits, codes and words of the real
// one, as its source or its users' reports give them, and none runs its code.
import type {Json} from './cli.js'
import {askNode, type Interceptor, type Proxy, type Reply, type RpcCall, startProxy} from './proxy.js'

/** A kind of server, given a way to ask the node behind it for its newest block and for a block's time. */
type Profile = (head: () => Promise<number>, timeOf: (block: number) => Promise<number>) => Interceptor

/** Where each method takes its block. */
export const BLOCK_PARAMETER: Record<string, number> = {
  eth_call: 1,
  eth_estimateGas: 1,
  eth_getBalance: 1,
  eth_getCode: 1,
  eth_getStorageAt: 2,
  eth_getTransactionCount: 1,
  eth_simulateV1: 1,
}
const BLOCK_SECONDS = 12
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
const geth =
  (head: () => Promise<number>): Interceptor =>
  async (call, forward) => {
    const {method} = call
    if (![...COMMON_METHODS, 'eth_getBlockReceipts', 'eth_simulateV1', 'txpool_contentFrom'].includes(method)) {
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
  const own = ['eth_getBlockReceipts', 'eth_simulateV1', 'eth_getTransactionBySenderAndNonce']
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

/** A public endpoint with old state and the usual methods, which answers a query of logs as `refuse` says. */
function archive(refuse: (blocks: number) => Reply | undefined): Profile {
  return (head) => async (call) => {
    const {method} = call
    if (![...COMMON_METHODS, 'eth_getBlockReceipts', 'eth_simulateV1'].includes(method)) {
      return refusal(-32_601, 'Method not found')
    }
    const range = method === 'eth_getLogs' ? logRange(call, await head()) : undefined
    return range && refuse(range.to - range.from + 1)
  }
}

const noLogs = archive(() => refusal(-32_011, 'request limit reached'))

const thousandBlocks = archive((blocks) =>
  blocks > 1000 ? refusal(-32_005, 'please limit the query to at most 1000 blocks') : undefined,
)

const fiveHundredBlocks = archive((blocks) =>
  blocks > 500 ? withStatus(413, -32_614, 'eth_getLogs is limited to a 500 range') : undefined,
)

/** 500 blocks of logs, and five requests of any kind in each second of the clock. */
const throttled: Profile = (...node) => {
  const serve = fiveHundredBlocks(...node)
  let window = {count: 0, second: 0}
  return (call, forward) => {
    const second = Math.floor(Date.now() / 1000)
    window = {count: second === window.second ? window.count + 1 : 1, second}
    return window.count > 5 ? withStatus(429, -32_016, 'over rate limit') : serve(call, forward)
  }
}

const noSimulation: Profile = () => (call) =>
  COMMON_METHODS.includes(call.method) ? undefined : refusal(-32_601, 'Method not found')

/**
 * Two geth nodes, of which the one that simulates is a block behind at every other request. Like geth, and unlike
 * anvil, it simulates 12 seconds on unless told otherwise, and never at its parent's time or before.
 */
const strictPair: Profile = (head, timeOf) => {
  let asked = 0
  return async (call, forward) => {
    if (call.method !== 'eth_simulateV1') return geth(head)(call, forward)
    const own = (await head()) - (asked++ % 2 === 0 ? 1 : 0)
    const parent = stateBlock(call) ?? own
    if (parent > own) return refusal(-32_000, 'header not found')
    const [
      {
        blockStateCalls: [block],
        ...rest
      },
    ] = call.params
    const parentTime = await timeOf(parent)
    const time = Number(block.blockOverrides?.time ?? parentTime + BLOCK_SECONDS)
    if (time <= parentTime) return refusal(-38_021, `block timestamps must be in order: ${time} <= ${parentTime}`)
    const blockStateCalls = [{...block, blockOverrides: {...block.blockOverrides, time: toHex(time)}}]
    return moveRevertData(await forward([{...rest, blockStateCalls}, toHex(parent)]))
  }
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

type Kind =
  | 'fiveHundredBlocks'
  | 'freeTier'
  | 'geth'
  | 'laggingBalancer'
  | 'noLogs'
  | 'noSimulation'
  | 'proxyd'
  | 'reth'
  | 'strictPair'
  | 'thousandBlocks'
  | 'throttled'

export const serverProfiles: Record<Kind, Profile> = {
  geth,
  reth,
  proxyd,
  freeTier,
  laggingBalancer,
  noLogs,
  thousandBlocks,
  fiveHundredBlocks,
  throttled,
  noSimulation,
  strictPair,
}

/** A proxy for a node that behaves like one kind of server. */
export function startServer(kind: Kind, target: string): Promise<Proxy> {
  const head = async (): Promise<number> => Number(await askNode(target, 'eth_blockNumber'))
  const timeOf = async (block: number): Promise<number> =>
    Number((await askNode(target, 'eth_getBlockByNumber', toHex(block), false)).timestamp)
  return startProxy(target, serverProfiles[kind](head, timeOf))
}
