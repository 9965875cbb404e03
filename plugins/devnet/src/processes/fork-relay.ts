import {once} from 'node:events'
import {createServer, request as httpRequest} from 'node:http'
import {request as httpsRequest} from 'node:https'
import type {AddressInfo} from 'node:net'

/**
 * Gives a forking node a loopback URL that leads to `upstream`. Anvil repeats its fork URL in its
 * arguments, its errors and `anvil_nodeInfo`, so it must never learn one that holds a credential.
 */
export async function startForkRelay(upstream: string): Promise<string> {
  const request = new URL(upstream).protocol === 'https:' ? httpsRequest : httpRequest
  const server = createServer((incoming, response) => {
    const length = incoming.headers['content-length']
    const headers = {'content-type': 'application/json', ...(length && {'content-length': length})}
    const outgoing = request(upstream, {method: 'POST', headers}, (reply) => {
      reply.on('error', () => response.destroy())
      response.writeHead(reply.statusCode ?? 502, {'content-type': 'application/json'})
      if (reply.statusCode === 200) return void reply.pipe(response)
      // An error page may quote the URL.
      reply.resume()
      response.end()
    })
    outgoing.on('error', ({code}: NodeJS.ErrnoException) => {
      if (response.headersSent) response.destroy()
      else response.writeHead(502).end(code)
    })
    incoming.pipe(outgoing)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}
