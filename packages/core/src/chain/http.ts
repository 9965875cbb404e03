import type {IncomingMessage} from 'node:http'

const MAX_REPLY_BYTES = 16 * 1024 * 1024
const ATTEMPT_TIMEOUT_MS = 10_000
const PROXY_VARIABLES = ['https_proxy', 'HTTPS_PROXY', 'http_proxy', 'HTTP_PROXY']

export interface HttpOptions {
  /** JSON to post. Without it the request is a GET. */
  body?: string
  signal: AbortSignal
  /** The IP address to connect to, so that the URL's host is not looked up again after it was checked. */
  address?: string
  maxBytes?: number
  timeoutMs?: number
}

export interface HttpReply {
  status: number
  body: string
  retryAfterMs?: number
}

export interface HttpFailure {
  failure: string
  /** False only when no connection was made, so that the server cannot have seen the request. */
  delivered: boolean
}

function retryAfterMs({headers}: IncomingMessage): number | undefined {
  const value = headers['retry-after'] ?? ''
  const ms = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now()
  return Number.isNaN(ms) ? undefined : Math.max(0, ms)
}

/**
 * Makes one request, through the environment's proxy if it has one, and follows no redirect. Uses node:http because
 * `fetch` is slow to load, and cannot tell a refused connection from a lost reply.
 */
export async function httpRequest(url: string, options: HttpOptions): Promise<HttpFailure | HttpReply> {
  const {address, body, maxBytes = MAX_REPLY_BYTES, signal, timeoutMs = ATTEMPT_TIMEOUT_MS} = options
  const target = new URL(url)
  const secure = target.protocol === 'https:'
  const {request} = (secure ? await import('node:https') : await import('node:http')).default
  const hasProxy = PROXY_VARIABLES.some((name) => process.env[name])
  const agent = hasProxy ? await (await import('./proxy.js')).tunnelTo(target, process.env, signal) : undefined
  signal.throwIfAborted()

  return new Promise((resolve) => {
    let delivered = false
    const headers = {
      ...(body !== undefined && {'content-length': Buffer.byteLength(body), 'content-type': 'application/json'}),
      host: target.host,
      'user-agent': 'actions',
    }
    // The certificate is still checked against the name.
    const pinned = address && !/^[\d.]+$|:/.test(target.hostname) && {hostname: address, servername: target.hostname}
    const outgoing = request(url, {agent, headers, method: body === undefined ? 'GET' : 'POST', signal, ...pinned})
    const finish = (outcome: HttpFailure | HttpReply): void => {
      clearTimeout(timer)
      resolve(outcome)
    }
    const fail = (failure: string): void => {
      finish({delivered, failure})
      outgoing.destroy()
    }
    const timer = setTimeout(() => fail(`no reply in ${timeoutMs / 1000} s`), timeoutMs)

    outgoing.on('socket', (socket) => {
      if (outgoing.reusedSocket) delivered = true
      else socket.once(secure ? 'secureConnect' : 'connect', () => (delivered = true))
    })
    // The agent would pass a proxy's refusal on as if it were the server's reply.
    outgoing.on('proxyConnect', ({statusCode}: {statusCode: number}) => {
      if (statusCode !== 200) fail(`the proxy refused the tunnel with HTTP ${statusCode}`)
      else if (!secure) delivered = true
    })
    outgoing.on('error', ({code = 'connection failed'}: NodeJS.ErrnoException) =>
      fail(agent ? `${code}, through the proxy` : code),
    )
    outgoing.on('response', (incoming) => {
      delivered = true
      const chunks: Buffer[] = []
      let size = 0
      incoming.on('data', (chunk: Buffer) => {
        size += chunk.length
        if (size > maxBytes) fail(`reply larger than ${maxBytes / 1024 / 1024} MiB`)
        else chunks.push(chunk)
      })
      incoming.on('error', () => fail('reply cut short'))
      incoming.on('end', () => {
        const text = Buffer.concat(chunks).toString()
        finish({body: text, retryAfterMs: retryAfterMs(incoming), status: incoming.statusCode ?? 0})
      })
    })
    outgoing.end(body)
  })
}
