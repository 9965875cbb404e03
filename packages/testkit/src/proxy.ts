import {once} from 'node:events'
import {createServer, type ServerResponse} from 'node:http'
import type {AddressInfo} from 'node:net'
import {setTimeout as sleep} from 'node:timers/promises'
import type {Json} from './cli.js'

export interface RpcCall {
  method: string
  params: Json
  /** Its position among all the calls that the proxy has seen. */
  index: number
  /** The length of the longest chain of requests, each sent after the last was answered, that ends in this one. */
  roundTrip: number
}

export type Reply =
  | 'drop'
  | 'hang'
  | {error: {code: number; message: string; data?: unknown}}
  | {result: unknown}
  | {status: number; body?: string; headers?: Record<string, string>}

/** Answers in the server's place, or returns undefined to let the call through. */
export type Interceptor = (
  call: RpcCall,
  forward: (params?: unknown) => Promise<Json>,
) => Promise<Reply | undefined> | Reply | undefined

export interface Proxy {
  url: string
  calls: RpcCall[]
  intercept?: Interceptor
  /** Added to every reply. Counting round trips needs some, so that parallel requests overlap. */
  latencyMs: number
  roundTrips(): number
  /** Forgets the calls and the interceptor. */
  reset(): void
  /** Refuses new connections, and still answers the requests that it has. */
  refuse(): void
  close(): Promise<void>
}

function respond(response: ServerResponse, id: unknown, reply: Reply): void {
  if (reply === 'hang') return
  if (reply === 'drop') response.destroy()
  else if ('status' in reply) response.writeHead(reply.status, reply.headers).end(reply.body)
  else response.setHeader('content-type', 'application/json').end(JSON.stringify({...reply, id, jsonrpc: '2.0'}))
}

/** One request's result, for an interceptor that has a question of its own. */
export async function askNode(url: string, method: string, ...params: unknown[]): Promise<Json> {
  const body = JSON.stringify({id: 1, jsonrpc: '2.0', method, params})
  const reply = await fetch(url, {body, headers: {'content-type': 'application/json'}, method: 'POST'})
  return ((await reply.json()) as Json).result
}

/** A loopback JSON-RPC proxy that counts calls and injects faults. Like many public RPCs, it refuses batches. */
export async function startProxy(target: string, intercept?: Interceptor): Promise<Proxy> {
  let answeredDepth = 0

  async function handle(body: Json, response: ServerResponse): Promise<void> {
    if (Array.isArray(body))
      return respond(response, null, {error: {code: -32_600, message: 'batches are not allowed'}})
    const call = {index: proxy.calls.length, method: body.method, params: body.params, roundTrip: answeredDepth + 1}
    proxy.calls.push(call)
    const forward = async (params: unknown = body.params): Promise<Json> => {
      const headers = {'content-type': 'application/json'}
      return (await fetch(target, {body: JSON.stringify({...body, params}), headers, method: 'POST'})).json()
    }
    const reply = (await proxy.intercept?.(call, forward)) ?? (await forward())
    if (proxy.latencyMs > 0) await sleep(proxy.latencyMs)
    answeredDepth = Math.max(answeredDepth, call.roundTrip)
    respond(response, body.id, reply)
  }

  const server = createServer(async (request, response) => {
    try {
      await handle(JSON.parse(Buffer.concat(await request.toArray()).toString()), response)
    } catch (error) {
      respond(response, null, {body: String(error), status: 502})
    }
  })

  const proxy: Proxy = {
    url: '',
    calls: [],
    intercept,
    latencyMs: 0,
    roundTrips: () => Math.max(0, ...proxy.calls.map((call) => call.roundTrip)),
    reset() {
      Object.assign(proxy, {calls: [], intercept: undefined})
      answeredDepth = 0
    },
    refuse: () => void server.close(),
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve())
        server.closeAllConnections()
      }),
  }
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  proxy.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return proxy
}
