// EIP-3668: a contract reverts with a URL to fetch, and checks the answer itself in a second call.
import {type Chain, type Context, isActionsError, sameAddress} from '@actions-cli/core'
import {
  type Address,
  concat,
  decodeErrorResult,
  decodeFunctionData,
  encodeAbiParameters,
  encodeFunctionResult,
  type Hex,
  parseAbi,
  toFunctionSelector,
} from 'viem'
import {resolverFailed} from './errors.js'
import type {Asker} from './gateway.js'

/** ENSIP-21: as a gateway's URL, it asks the client itself to fetch each query of a batch. */
export const LOCAL_BATCH = 'x-batch-gateway:true'

const OFFCHAIN_LOOKUP = toFunctionSelector('OffchainLookup(address,string[],bytes,bytes4,bytes)')
const MAX_DEPTH = 4
// A batch counts as one, beside the queries in it.
const MAX_REQUESTS = 12
const MAX_LOOKUP_BYTES = 1024 * 1024
const TIME_LIMIT_MS = 15_000

const abi = parseAbi([
  'error OffchainLookup(address sender, string[] urls, bytes data, bytes4 callback, bytes extra)',
  'function query((address sender, string[] urls, bytes data)[] queries) view returns (bool[] failures, bytes[] responses)',
])

interface Lookup {
  sender: Address
  urls: readonly string[]
  data: Hex
}

interface Budget extends Asker {
  requests: number
}

function decoded<T>(subject: string, bytes: Hex, decode: (data: Hex) => T): T {
  try {
    if (bytes.length <= 2 * MAX_LOOKUP_BYTES) return decode(bytes)
  } catch {
    // Reported below.
  }
  throw resolverFailed(subject, 'its off-chain look-up is malformed')
}

async function fetchBatch(budget: Budget, batch: Hex, depth: number): Promise<Hex> {
  const [queries] = decoded(budget.subject, batch, (data) => decodeFunctionData({abi, data}).args)
  if (depth >= MAX_DEPTH || queries.length > budget.requests)
    throw resolverFailed(budget.subject, 'it asks for too much')
  const responses: Hex[] = []
  for (const query of queries) responses.push(await fetchAnswer(budget, query, depth + 1))
  return encodeFunctionResult({abi, functionName: 'query', result: [responses.map(() => false), responses]})
}

/** Tries each URL until one answers. A gateway's own refusal is final. */
async function fetchAnswer(budget: Budget, {data, sender, urls}: Lookup, depth: number): Promise<Hex> {
  if (--budget.requests < 0) throw resolverFailed(budget.subject, 'it asks for too much')
  if (urls.includes(LOCAL_BATCH)) return fetchBatch(budget, data, depth)
  const {askGateway} = await import('./gateway.js')
  let failure = resolverFailed(budget.subject, 'it names no gateway')
  for (const [index, url] of urls.entries()) {
    if (index > 0 && --budget.requests < 0) break
    try {
      return await askGateway(budget, {data, sender, url})
    } catch (error) {
      if (!isActionsError(error) || !['gateway_failed', 'offchain_name'].includes(error.reason)) throw error
      // One that may work later says more than one that is never asked.
      if (failure.reason !== 'gateway_failed') failure = error
    }
  }
  throw failure
}

/** A read that follows the contract's off-chain look-ups, within limits on their depth, number and time. */
export async function callWithLookups(
  {chain, context, subject}: {chain: Chain; context: Context; subject: string},
  to: Address,
  call: Hex,
): ReturnType<Chain['call']> {
  let budget: Budget | undefined
  for (let depth = 0; ; depth++) {
    const result = await chain.call(to, call)
    if (result.success || !result.returnData.startsWith(OFFCHAIN_LOOKUP)) return result
    const {args} = decoded(subject, result.returnData, (data) => decodeErrorResult({abi, data}))
    const [sender, urls, data, callback, extra] = args
    // Another contract's look-up has bubbled up, and its callback would mean something else here.
    if (!sameAddress(sender, to)) throw resolverFailed(subject, 'its off-chain look-up is for another contract')
    if (depth >= MAX_DEPTH) throw resolverFailed(subject, `it needs more than ${MAX_DEPTH} off-chain look-ups`)
    budget ??= {
      deadline: Date.now() + TIME_LIMIT_MS,
      env: context.env,
      requests: MAX_REQUESTS,
      signal: context.signal,
      subject,
    }
    const answer = await fetchAnswer(budget, {data, sender, urls}, 0)
    call = concat([callback, encodeAbiParameters([{type: 'bytes'}, {type: 'bytes'}], [answer, extra])])
  }
}
