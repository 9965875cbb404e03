import type {IncomingMessage} from 'node:http'

const MAX_REPLY_BYTES = 16 * 1024 * 1024
const ATTEMPT_TIMEOUT_MS = 10_000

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
 * Posts JSON once and follows no redirect. Uses node:http because `fetch` is slow to load, and
 * cannot tell a refused connection from a lost reply.
 */
export async function post(url: string, body: string, signal: AbortSignal): Promise<HttpFailure | HttpReply> {
  const secure = new URL(url).protocol === 'https:'
  const {request} = (secure ? await import('node:https') : await import('node:http')).default
  signal.throwIfAborted()

  return new Promise((resolve) => {
    let delivered = false
    const headers = {
      'content-length': Buffer.byteLength(body),
      'content-type': 'application/json',
      'user-agent': 'actions',
    }
    const outgoing = request(url, {headers, method: 'POST', signal})
    const finish = (outcome: HttpFailure | HttpReply): void => {
      clearTimeout(timer)
      resolve(outcome)
    }
    const fail = (failure: string): void => {
      finish({delivered, failure})
      outgoing.destroy()
    }
    const timer = setTimeout(() => fail(`no reply in ${ATTEMPT_TIMEOUT_MS / 1000} s`), ATTEMPT_TIMEOUT_MS)

    outgoing.on('socket', (socket) => {
      if (outgoing.reusedSocket) delivered = true
      else socket.once(secure ? 'secureConnect' : 'connect', () => (delivered = true))
    })
    outgoing.on('error', (error: NodeJS.ErrnoException) => fail(error.code ?? 'connection failed'))
    outgoing.on('response', (incoming) => {
      delivered = true
      const chunks: Buffer[] = []
      let size = 0
      incoming.on('data', (chunk: Buffer) => {
        size += chunk.length
        if (size > MAX_REPLY_BYTES) fail(`reply larger than ${MAX_REPLY_BYTES / 1024 / 1024} MiB`)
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
