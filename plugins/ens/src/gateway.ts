import {lookup} from 'node:dns/promises'
import {isIP} from 'node:net'
import {ActionsError, type Env, httpRequest, inertText, sleep} from '@actions-cli/core'
import type {Address, Hex} from 'viem'
import {resolverFailed} from './errors.js'
import {isPublicAddress} from './public-address.js'

const MAX_REPLY_BYTES = 1024 * 1024
const MAX_URL_LENGTH = 2048
const TIMEOUT_MS = 8000

/** What a contract wants fetched. All of it is a stranger's. */
export interface Query {
  sender: Address
  url: string
  data: Hex
}

export interface Asker {
  /** The name, for errors. */
  subject: string
  env: Env
  signal: AbortSignal
  /** When the whole look-up must end, in epoch milliseconds. */
  deadline: number
}

/** The two ways out of this process. */
export interface Network {
  addressesOf(host: string): Promise<string[]>
  request: typeof httpRequest
}

const realNetwork: Network = {
  addressesOf: async (host) => (await lookup(host, {all: true})).map(({address}) => address),
  request: httpRequest,
}

function refused(subject: string, why: string, hint = 'Ask the payee for an address.'): ActionsError {
  const message = `The ENS records of ${subject} are kept off Ethereum, behind a gateway that ${why}.`
  return new ActionsError('validation', 'offchain_name', message, {hint})
}

function unreachable(subject: string, url: URL, why: string, retryAfterMs?: number): ActionsError {
  const message = `The gateway of ${subject} at ${inertText(url.host)} failed: ${why}.`
  return new ActionsError('network', 'gateway_failed', message, {hint: 'Try again, or use an address.', retryAfterMs})
}

function isAllowed({hostname, port}: URL, {ACTIONS_PRIVATE_GATEWAYS = ''}: Env): boolean {
  const listed = ACTIONS_PRIVATE_GATEWAYS.toLowerCase().split(/[\s,]+/)
  return listed.includes(hostname) || listed.includes(`${hostname}:${port || 443}`)
}

/** The address to connect to. It is looked up once, so the name cannot point elsewhere between check and connection. */
async function checkedAddress(
  {signal, subject}: Asker,
  url: URL,
  timeoutMs: number,
  network: Network,
): Promise<string> {
  const host = url.hostname.replace(/^\[|\]$/g, '')
  const addresses = isIP(host)
    ? [host]
    : await Promise.race([network.addressesOf(host), sleep(timeoutMs, signal).then(() => [])]).catch(() => [])
  signal.throwIfAborted()
  if (addresses.length === 0) throw unreachable(subject, url, 'its name was not found')
  if (addresses.every(isPublicAddress)) return addresses.find((address) => isIP(address) === 4) ?? addresses[0]!
  const hint =
    'Ask the payee for an address. Only the operator, for a gateway of their own, may list its host in ACTIONS_PRIVATE_GATEWAYS.'
  throw refused(subject, `is at a private address (${inertText(url.host)})`, hint)
}

function dataIn(body: string): Hex | undefined {
  try {
    // Some gateways answer with bare hex.
    const data: unknown = body.startsWith('0x') ? body.trim() : (JSON.parse(body) as {data: unknown}).data
    return typeof data === 'string' && /^0x[\da-f]*$/i.test(data) && data.length % 2 === 0 ? (data as Hex) : undefined
  } catch {
    return undefined
  }
}

/** Asks one gateway, as EIP-3668 lays down. */
export async function askGateway(asker: Asker, query: Query, network: Network = realNetwork): Promise<Hex> {
  const {deadline, env, signal, subject} = asker
  const {data, url: template} = query
  const sender = query.sender.toLowerCase()
  // A second {data} could multiply the URL's length.
  const text = template.length > MAX_URL_LENGTH ? '' : template.replaceAll('{sender}', sender).replace('{data}', data)
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (url?.protocol !== 'https:' || url.username || url.password) throw refused(subject, 'has no plain HTTPS URL')

  const timeLeft = (): number => Math.max(1, Math.min(TIMEOUT_MS, deadline - Date.now()))
  if (Date.now() >= deadline) throw unreachable(subject, url, 'the look-up took too long')
  const address = isAllowed(url, env) ? undefined : await checkedAddress(asker, url, timeLeft(), network)
  const body = template.includes('{data}') ? undefined : JSON.stringify({data, sender})
  const reply = await network.request(url.href, {
    address,
    body,
    maxBytes: MAX_REPLY_BYTES,
    signal,
    timeoutMs: timeLeft(),
  })
  signal.throwIfAborted()

  if ('failure' in reply) {
    throw reply.failure.includes('larger than')
      ? resolverFailed(subject, `its gateway sent a ${reply.failure}`)
      : unreachable(subject, url, reply.failure)
  }
  const {retryAfterMs, status} = reply
  if (status >= 500 || status === 429) throw unreachable(subject, url, `HTTP ${status}`, retryAfterMs)
  if (status >= 400) throw resolverFailed(subject, `its gateway answered HTTP ${status}`)
  if (status >= 300) throw refused(subject, 'redirects, which is not followed')
  const answer = dataIn(reply.body)
  if (answer) return answer
  throw resolverFailed(subject, "its gateway's reply has no data")
}
