import type {Agent} from 'node:http'
import {BlockList, isIP} from 'node:net'
import type {Env} from '../values/env.js'
import {ActionsError} from '../values/errors.js'

const LOOPBACK = ['localhost', '127.0.0.0/8', '::1', '0.0.0.0', '::']

/** A session's tunnels, by proxy. They close when it ends. */
const agents = new WeakMap<AbortSignal, Map<string, Agent>>()

function inNetwork(host: string, entry: string): boolean {
  const [network = '', bits] = entry.split('/')
  const family = (address: string): 'ipv4' | 'ipv6' => (isIP(address) === 4 ? 'ipv4' : 'ipv6')
  const widest = isIP(network) === 4 ? 32 : 128
  if (!isIP(network) || !/^\d{1,3}$/.test(bits ?? '0') || Number(bits) > widest) return false
  const list = new BlockList()
  list.addSubnet(network, Number(bits ?? widest), family(network))
  return list.check(host, family(host))
}

/** An entry is a name, which covers those under it, an address or a network, with or without a port. */
function covers(entry: string, host: string, port: string): boolean {
  if (entry === '*') return true
  const [, bracketed, plain, onlyPort] = /^(?:\[(.+)\]|([^:]+))(?::(\d+))?$/.exec(entry) ?? []
  if (onlyPort && onlyPort !== port) return false
  const name = (bracketed ?? plain ?? entry).replace(/^\*?\.|\.$/g, '')
  return isIP(host) ? inNetwork(host, name) : host === name || host.endsWith(`.${name}`)
}

function isProxyUrl(url: string): boolean {
  try {
    // The agent decodes the credentials.
    decodeURIComponent(url)
    return ['http:', 'https:'].includes(new URL(url).protocol)
  } catch {
    return false
  }
}

/** The proxy for a URL, by the variables that curl reads. Never for loopback. */
export function proxyFor({hostname, port, protocol}: URL, env: Env): URL | undefined {
  const scheme = protocol.slice(0, -1)
  const variable = [`${scheme}_proxy`, `${scheme.toUpperCase()}_PROXY`].find((name) => env[name]?.trim())
  if (!variable) return undefined
  const host = hostname.replace(/^\[|\]$|\.$/g, '')
  const exempt = (env.no_proxy || env.NO_PROXY || '')
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean)
  if ([...LOOPBACK, ...exempt].some((entry) => covers(entry, host, port || (scheme === 'https' ? '443' : '80')))) {
    return undefined
  }
  const value = env[variable]!.trim()
  const url = value.includes('://') ? value : `http://${value}`
  if (isProxyUrl(url)) return new URL(url)
  // Going direct instead could leak what the proxy is there to hide. The value may hold a password.
  throw new ActionsError('config', 'invalid_proxy', `${variable} is not an http or https URL.`, {
    hint: `Set it like http://user:password@proxy.example:3128, with a % in the password as %25, or list ${host} in NO_PROXY. SOCKS is not supported.`,
  })
}

/** An agent that tunnels to the URL with CONNECT, where the environment asks for one. */
export async function tunnelTo(target: URL, env: Env, signal: AbortSignal): Promise<Agent | undefined> {
  const proxy = proxyFor(target, env)
  if (!proxy) return undefined
  const {HttpsProxyAgent} = await import('https-proxy-agent')
  const own = agents.get(signal) ?? new Map<string, Agent>()
  agents.set(signal, own)
  const key = `${target.protocol}${proxy.href}`
  if (!own.has(key)) own.set(key, new HttpsProxyAgent(proxy, {keepAlive: true, signal}))
  return own.get(key)
}
