import {ActionsError} from '../values/errors.js'
import {redactUrl, withoutCredentials} from '../values/redact.js'
import {isRecord} from '../values/record.js'
import {sleep} from '../session.js'
import {inertText} from '../values/text.js'
import {httpRequest} from './http.js'
import {createPace} from './pace.js'
import {isHex, quantity} from './replies.js'
import {isLag, isRateLimit, isRevert, isRpcError, RpcError, TransportError} from './rpc-errors.js'

const READ_ROUNDS = 3
/** A limit is commonly counted over one second, and the pauses between this many rounds add up to three. */
export const RATE_LIMITED_ROUNDS = 5
const RATE_LIMITED_BACKOFF_MS = 200
const MAX_MESSAGE_LENGTH = 10_000
const BACKOFF_MS = 150
export const LONGEST_WAIT_MS = 5000
const RATE_LIMITED = /rate.?limit|too many requests|request (rate|limit)|rate exceeded|per second|over capacity/i

// How long a node gets to catch up with a block that another has shown.
export const LAG_RETRIES = 8
export const LAG_PAUSE_MS = 400

export interface RpcOptions {
  /** What errors call the server: `The base RPC`. */
  label: string
  /** The environment variable that sets the URL. */
  variable: string
  urls: string[]
  /** Left out for a server that has no `eth_chainId`. */
  chainId?: number
  signal: AbortSignal
}

export interface RpcRequest<T> {
  method: string
  params?: unknown
  /** Checks the result. Whatever it throws, other than an ActionsError, counts as a malformed reply. */
  parse(result: unknown): T
  /** For a reply that carries the chain id, which saves asking for it. */
  chainIdOf?(result: T): number | undefined
  /** How often a read goes over the URLs. */
  rounds?: number
}

export interface Rpc {
  /** For requests that change nothing: retries, and moves on to fallback URLs. */
  read<T>(request: RpcRequest<T>): Promise<T>
  /** One try at one URL. After a failure the next try takes the next URL. */
  once<T>(request: RpcRequest<T>): Promise<T>
  readonly urlCount: number
  /** The session's. */
  readonly signal: AbortSignal
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

function refusalIn(document: unknown, url: string): RpcError['rpc'] | undefined {
  if (!isRecord(document) || !document.error) return undefined
  const {code, data, message} = isRecord(document.error) ? document.error : {code: 0, data: 0, message: document.error}
  const text = typeof message === 'string' ? message.slice(0, MAX_MESSAGE_LENGTH) : 'no reason given'
  return {
    code: typeof code === 'number' || typeof code === 'string' ? Number(code) : Number.NaN,
    // Hardhat's node wraps the bytes of a revert in an object.
    data: [data, isRecord(data) && data.data].find(isHex),
    message: inertText(withoutCredentials(text, url), 400),
  }
}

/** How long to wait after some rounds of requests have all met a rate limit. */
export function rateLimitPause(rounds: number): number {
  return RATE_LIMITED_BACKOFF_MS * 2 ** (rounds - 1)
}

/** Asks again, for as long as a node gets to catch up, for something that another node has shown to exist. */
export async function despiteLag<T>({signal}: Rpc, ask: () => Promise<T | undefined>): Promise<T | undefined> {
  for (let attempt = 1; ; attempt++) {
    const answer = await ask().catch((error: unknown) => {
      if (isLag(error) && attempt < LAG_RETRIES) return undefined
      throw error
    })
    if (answer !== undefined || attempt >= LAG_RETRIES) return answer
    await sleep(LAG_PAUSE_MS, signal)
  }
}

/** A JSON-RPC client that uses no answer from a URL until that URL has shown the right chain id. */
export function createRpc({chainId, label, signal, urls, variable}: RpcOptions): Rpc {
  const verified = new Set<string>()
  const verifying = new Map<string, Promise<bigint>>()
  const paces = new Map(urls.map((url) => [url, createPace(signal)]))
  const hint = `Try again, or set ${variable} to another URL.`
  let preferred = 0

  async function post<T>(url: string, {method, params = [], parse}: RpcRequest<T>): Promise<T> {
    const server = `${label} (${redactUrl(url)})`
    const about = (what: string): string => `${server} failed on ${method}: ${what}.`
    const reply = await httpRequest(url, {body: JSON.stringify({id: 1, jsonrpc: '2.0', method, params}), signal})
    signal.throwIfAborted()
    if ('failure' in reply) {
      throw new TransportError('rpc_unreachable', about(reply.failure), {delivered: reply.delivered, hint})
    }

    const {retryAfterMs, status} = reply
    const document = parseJson(reply.body)
    const refusal = refusalIn(document, url)
    const failure = (reason: string, what: string): TransportError =>
      new TransportError(reason, about(what), {delivered: true, hint, retryAfterMs, rpc: refusal, status})
    if (status === 429 || status >= 500) {
      const what = `HTTP ${status}${refusal ? ` (${refusal.message})` : ''}`
      throw failure(status === 429 ? 'rate_limited' : 'rpc_http_error', what)
    }
    if (refusal) {
      const error = new RpcError(server, method, refusal, status)
      // A contract may revert with any words.
      const isLimit = refusal.code === 429 || (RATE_LIMITED.test(refusal.message) && !isRevert(error))
      throw isLimit ? failure('rate_limited', refusal.message) : error
    }
    if (status !== 200) throw failure('rpc_http_error', `HTTP ${status}`)
    if (!isRecord(document) || !('result' in document)) throw failure('malformed_reply', 'the reply is not JSON-RPC')
    try {
      return parse(document.result)
    } catch (error) {
      throw error instanceof ActionsError ? error : failure('malformed_reply', 'the result is malformed')
    }
  }

  async function exchange<T>(url: string, request: RpcRequest<T>): Promise<T> {
    const report = await paces.get(url)!.turn()
    try {
      const result = await post(url, request)
      report(false)
      return result
    } catch (error) {
      report(isRateLimit(error))
      throw error
    }
  }

  function askChainId(url: string): Promise<bigint> {
    if (!verifying.has(url)) {
      const asking = exchange(url, {method: 'eth_chainId', parse: quantity}).finally(() => verifying.delete(url))
      verifying.set(url, asking)
    }
    return verifying.get(url)!
  }

  async function verify(url: string, shown?: number): Promise<void> {
    if (chainId === undefined || verified.has(url)) return
    const actual = shown ?? Number(await askChainId(url))
    if (actual !== chainId) {
      const message = `${label} (${redactUrl(url)}) serves chain ${actual}, not ${chainId}.`
      throw new ActionsError('config', 'wrong_chain', message, {
        details: {actual, expected: chainId},
        hint: `Set ${variable} to a URL for chain ${chainId}.`,
      })
    }
    verified.add(url)
  }

  /** A read goes out beside the question of the chain id. A send waits for the answer. */
  async function ask<T>(index: number, request: RpcRequest<T>, isRead = true): Promise<T> {
    const url = urls[index]
    if (!url) throw new ActionsError('config', 'rpc_missing', `${label} has no URL.`, {hint: `Set ${variable}.`})
    let posted = false
    try {
      const early = isRead ? exchange(url, request) : undefined
      early?.catch(() => {})
      if (!request.chainIdOf) await verify(url)
      posted = true
      const result = await (early ?? exchange(url, request))
      await verify(url, request.chainIdOf?.(result))
      return result
    } catch (error) {
      if (error instanceof TransportError || (!posted && isRpcError(error))) {
        if (preferred === index) preferred = (index + 1) % urls.length
        if (!posted) throw new TransportError(error.reason, error.message, {...error, delivered: false, hint})
      }
      throw error
    }
  }

  /** A refusal may be one provider's own: a spent quota, a missing method, a pruned block. */
  async function askOthers<T>(refuser: number, request: RpcRequest<T>, refusal: RpcError): Promise<T> {
    for (const index of [...urls.keys()].filter((other) => other !== refuser)) {
      try {
        const result = await ask(index, request)
        preferred = index
        return result
      } catch (error) {
        if (isRevert(error) || !(error instanceof TransportError || isRpcError(error))) throw error
      }
    }
    throw refusal
  }

  async function read<T>(request: RpcRequest<T>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      const index = preferred
      try {
        return await ask(index, request)
      } catch (error) {
        if (isRpcError(error) && !isRevert(error)) return askOthers(index, request, error)
        const rounds = request.rounds ?? (isRateLimit(error) ? RATE_LIMITED_ROUNDS : READ_ROUNDS)
        if (!(error instanceof TransportError) || attempt >= rounds * urls.length) throw error
        // An untried URL needs no pause. A long Retry-After is handed to the caller.
        if (attempt % urls.length !== 0) continue
        const round = attempt / urls.length
        const backoff = isRateLimit(error) ? rateLimitPause(round) : BACKOFF_MS * attempt
        const wait = error.retryAfterMs ?? backoff
        if (wait > LONGEST_WAIT_MS) throw error
        await sleep(wait, signal)
      }
    }
  }

  return {once: (request) => ask(preferred, request, false), read, signal, urlCount: urls.length}
}
