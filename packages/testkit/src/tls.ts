import {generateKeyPairSync, sign} from 'node:crypto'
import {once} from 'node:events'
import type {RequestListener, Server} from 'node:http'
import {createServer} from 'node:https'
import {type AddressInfo, isIPv4} from 'node:net'
import {tempFile} from './cli.js'

export interface Listening {
  port: number
  close(): Promise<void>
}

export interface TlsServer extends Listening {
  /** Makes the binary trust this server's certificate. */
  env: {NODE_EXTRA_CA_CERTS: string}
}

function der(tag: number, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts)
  const {length} = body
  const size = length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 255]
  return Buffer.concat([Buffer.from([tag, ...size]), body])
}

const sequence = (...parts: Buffer[]): Buffer => der(0x30, ...parts)
const oid = (hex: string): Buffer => der(6, Buffer.from(hex, 'hex'))

/** A new self-signed certificate for some names and IPv4 addresses, so that no key is kept in the repository. */
function selfSigned(hosts: string[]): {cert: string; key: string} {
  const {privateKey, publicKey} = generateKeyPairSync('ec', {namedCurve: 'P-256'})
  const ecdsaWithSha256 = sequence(oid('2a8648ce3d040302'))
  const commonName = sequence(der(0x31, sequence(oid('550403'), der(12, Buffer.from('actions test')))))
  const names = hosts.map((host) =>
    isIPv4(host) ? der(0x87, Buffer.from(host.split('.').map(Number))) : der(0x82, Buffer.from(host)),
  )
  const body = sequence(
    der(0xa0, der(2, Buffer.from([2]))),
    der(2, Buffer.from([1])),
    ecdsaWithSha256,
    commonName,
    sequence(der(0x17, Buffer.from('200101000000Z')), der(0x18, Buffer.from('99991231235959Z'))),
    commonName,
    publicKey.export({format: 'der', type: 'spki'}),
    der(0xa3, sequence(sequence(oid('551d11'), der(4, sequence(...names))))),
  )
  const signed = sequence(body, ecdsaWithSha256, der(3, Buffer.from([0]), sign('sha256', body, privateKey)))
  return {
    cert: `-----BEGIN CERTIFICATE-----\n${signed.toString('base64').replace(/.{1,64}/g, '$&\n')}-----END CERTIFICATE-----\n`,
    key: privateKey.export({format: 'pem', type: 'pkcs8'}) as string,
  }
}

/** Starts a server on a free loopback port. */
export async function listen(server: Server): Promise<Listening> {
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  return {
    port: (server.address() as AddressInfo).port,
    close() {
      server.close()
      server.closeAllConnections()
      return Promise.resolve()
    },
  }
}

/** An HTTPS server on loopback, with a certificate for these hosts. */
export async function startTlsServer(hosts: string[], handler: RequestListener): Promise<TlsServer> {
  const identity = selfSigned(hosts)
  const listening = await listen(createServer(identity, handler))
  return {...listening, env: {NODE_EXTRA_CA_CERTS: tempFile(identity.cert, 'ca.pem')}}
}
