import {once} from 'node:events'
import {createServer, request as httpRequest, type IncomingMessage} from 'node:http'
import {request as httpsRequest} from 'node:https'
import type {AddressInfo} from 'node:net'
import {text} from 'node:stream/consumers'

const JSON_TYPE = {'content-type': 'application/json'}
/** A shorter part of a URL is a route, such as `v2`. */
const MIN_SECRET_LENGTH = 6

/**
 * Gives a forking node a loopback URL that leads to `upstream`. Anvil repeats its fork URL in its
 * arguments, its errors and `anvil_nodeInfo`, so it must never learn one that holds a credential.
 */
export async function startForkRelay(upstream: string): Promise<string> {
  const server = createServer(async (request, response) => {
    try {
      const reply = await post(upstream, await text(request))
      const body = await text(reply)
      // An error may quote the URL.
      const quotable = reply.statusCode !== 200 || body.includes('"error"')
      response.writeHead(reply.statusCode ?? 502, JSON_TYPE).end(quotable ? withoutSecrets(body, upstream) : body)
    } catch (error) {
      response.writeHead(502).end((error as NodeJS.ErrnoException).code)
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

/** Not `fetch`, which refuses a URL with a user and password. */
function post(url: string, body: string): Promise<IncomingMessage> {
  const request = new URL(url).protocol === 'https:' ? httpsRequest : httpRequest
  return new Promise((resolve, reject) => {
    request(url, {method: 'POST', headers: JSON_TYPE}, resolve).on('error', reject).end(body)
  })
}

function withoutSecrets(body: string, url: string): string {
  const {password, pathname, searchParams, username} = new URL(url)
  return [username, password, ...pathname.split('/'), ...searchParams.values()]
    .filter((part) => part.length >= MIN_SECRET_LENGTH)
    .reduce((clean, secret) => clean.replaceAll(secret, '<redacted>'), body)
}
