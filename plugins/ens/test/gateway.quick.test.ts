import dns from 'node:dns'
import {createServer} from 'node:http'
import {httpRequest} from '@actions-cli/core'
import {listen} from '@actions-cli/testkit/tls'
import {startTunnel} from '@actions-cli/testkit/tunnel'
import {expect} from 'chai'
import {askGateway} from '../src/gateway.js'
import {isPublicAddress} from '../src/public-address.js'

// No test here connects to any of these addresses: the network is a stand-in.
const PUBLIC = ['1.2.3.4', '100.63.255.255', '172.32.0.1', '223.255.255.255', '2600::1']
const PRIVATE = [
  ...['0.0.0.0', '10.1.2.3', '100.64.0.1', '127.0.0.2', '169.254.1.1', '172.31.255.255', '192.168.0.1', '198.19.0.1'],
  ...[
    '224.0.0.1',
    '255.255.255.255',
    '::',
    '::1',
    '::ffff:10.0.0.1',
    '::ffff:7f00:1',
    '64:ff9b::a00:1',
    '2002:a00:1::',
  ],
  ...['2001::1', 'fc00::1', 'fd00::1', 'fe80::1', 'ff02::1'],
]

describe("a stranger's gateway", () => {
  let session, lookups, requests
  beforeEach(() => ([session, lookups, requests] = [new AbortController(), [], []]))
  afterEach(() => session.abort())

  function ask(url, {addresses = () => ['1.2.3.4'], body = '{"data":"0x12"}', env = {}, ms = 60_000} = {}) {
    const network = {
      addressesOf: async (host) => (lookups.push(host), addresses()),
      request: async (href, options) => (requests.push({href, ...options}), {body, status: 200}),
    }
    const asker = {deadline: Date.now() + ms, env, signal: session.signal, subject: 'a.eth'}
    return askGateway(asker, {data: '0xab', sender: `0x${'A'.repeat(40)}`, url}, network).catch(({reason}) => reason)
  }

  it('tells public addresses from the rest', () => {
    expect([...PUBLIC, ...PRIVATE, 'gateway.test', ''].filter(isPublicAddress)).to.eql(PUBLIC)
  })

  it('is not asked at a private address, however the URL spells it', async () => {
    const spelled = ['2130706433', '0x7f.1', '0177.0.0.1', '127.1', '127.0.0.1.', '①②⑦.0.0.1']
    for (const host of [...PRIVATE.map((ip) => (ip.includes(':') ? `[${ip}]` : ip)), ...spelled]) {
      expect(await ask(`https://${host}/{data}`), host).to.equal('offchain_name')
    }
    expect([lookups, requests]).to.eql([[], []])
  })

  it('is not asked without HTTPS, or with a password', async () => {
    const urls = ['http://gateway.test', 'file:///a', 'data:,0x', 'gateway.test', 'https://a:b@gateway.test', '']
    for (const url of [...urls, `https://gateway.test/${'a'.repeat(2048)}`]) {
      expect(await ask(url, {env: {ACTIONS_PRIVATE_GATEWAYS: 'gateway.test'}}), url).to.equal('offchain_name')
    }
    expect([lookups, requests]).to.eql([[], []])
  })

  it('is not asked when any address of its name is private', async () => {
    for (const addresses of [['10.0.0.1'], ['1.2.3.4', '::1']]) {
      expect(await ask('https://gateway.test', {addresses: () => addresses})).to.equal('offchain_name')
    }
    expect(requests).to.be.empty
  })

  it('is reached at the address that was checked, though its name then points elsewhere', async () => {
    const answers = [['2600::1', '1.2.3.4'], ['127.0.0.1']]
    expect(await ask('https://gateway.test/{sender}/{data}', {addresses: () => answers.shift()})).to.equal('0x12')
    expect(lookups).to.eql(['gateway.test'])
    expect(requests[0]).to.include({address: '1.2.3.4', href: `https://gateway.test/0x${'a'.repeat(40)}/0xab`})
  })

  it('gets a connection to that address, through a proxy too, and the name in the request', async () => {
    const server = await listen(createServer(({headers}, response) => response.end(headers.host)))
    const tunnel = await startTunnel({[`127.0.0.1:${server.port}`]: server.port})
    const host = `gateway.test:${server.port}`
    const [{lookup}, env] = [dns, process.env]
    dns.lookup = (name, _, answer) => (lookups.push(name), answer(new Error('looked up')))
    try {
      for (const proxies of [{}, {HTTP_PROXY: tunnel.url}]) {
        process.env = proxies
        const reply = await httpRequest(`http://${host}/`, {address: '127.0.0.1', signal: session.signal})
        expect([reply.body, lookups]).to.eql([host, []])
      }
      expect(tunnel.requests).to.have.length(1)
    } finally {
      dns.lookup = lookup
      process.env = env
      await Promise.all([server.close(), tunnel.close()])
    }
  })

  it('may be private where the operator lists its host, or its host and port', async () => {
    const env = {ACTIONS_PRIVATE_GATEWAYS: 'Gateway.test, 10.0.0.1:443,[::1]:8443'}
    const addresses = () => ['10.0.0.1']
    const urls = ['gateway.test:1', '10.0.0.1', '[::1]:8443', '10.0.0.1:444', 'a.gateway.test']
    const answers = await Promise.all(urls.map((url) => ask(`https://${url}`, {addresses, env})))
    expect(answers).to.eql(['0x12', '0x12', '0x12', 'offchain_name', 'offchain_name'])
  })

  it('gets only the time that is left, for its name too', async () => {
    expect(await ask('https://gateway.test', {addresses: () => new Promise(() => {}), ms: 20})).to.equal(
      'gateway_failed',
    )
    expect(await ask('https://gateway.test', {ms: -1})).to.equal('gateway_failed')
    expect(requests).to.be.empty
    await ask('https://gateway.test')
    expect(requests[0].timeoutMs).to.equal(8000)
  })

  it('must answer with bytes', async () => {
    for (const body of ['', 'null', '<html>', '{"data":1}', '{"data":"0x1"}', '{"data":"0xzz"}']) {
      expect(await ask('https://gateway.test', {body}), body).to.equal('resolver_failed')
    }
  })
})
