import {createServer} from 'node:http'
import {connect} from 'node:net'
import type {Duplex} from 'node:stream'
import {listen} from './tls.js'

export interface Tunnel {
  url: string
  /** Each CONNECT, by the `host:port` that it asked for. */
  requests: {target: string; authorization?: string}[]
  /** Refuses every CONNECT once it has had this many. */
  limit: number
  /** Cuts the tunnels that are open. */
  cut(): void
  close(): Promise<void>
}

/** An HTTP proxy that joins each listed `host:port` to a loopback port. It looks nothing up, and refuses any other. */
export async function startTunnel(routes: Record<string, number>): Promise<Tunnel> {
  const sockets: Duplex[] = []
  const server = createServer((_, response) => response.writeHead(405).end())
  server.on('connect', ({headers, url: target = ''}, client: Duplex) => {
    tunnel.requests.push({authorization: headers['proxy-authorization'], target})
    client.on('error', () => {})
    const port = routes[target]
    if (tunnel.requests.length > tunnel.limit || !port) return void client.end('HTTP/1.1 502 Bad Gateway\r\n\r\n')
    const upstream = connect(port, '127.0.0.1', () => {
      client.write('HTTP/1.1 200 OK\r\n\r\n')
      client.pipe(upstream).pipe(client)
    })
    upstream.on('error', () => client.destroy())
    sockets.push(client, upstream)
  })
  const {close, port} = await listen(server)
  const tunnel: Tunnel = {
    url: `http://127.0.0.1:${port}`,
    requests: [],
    limit: Infinity,
    cut: () => sockets.splice(0).forEach((socket) => socket.destroy()),
    close: () => (tunnel.cut(), close()),
  }
  return tunnel
}
