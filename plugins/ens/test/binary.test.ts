import {addresses, DEAD_URL, fails, runCli, startProxy, succeeds, useDevnet} from '@actions-cli/testkit'
import {startTlsServer} from '@actions-cli/testkit/tls'
import {expect} from 'chai'
import {getAddress, zeroAddress} from 'viem'
import {batchOf, mockEthereum, offchain, recordOf, RESOLVER, reverts, UNIVERSAL} from './mock-ens.js'

const SHOP = getAddress(`0x${'a1'.repeat(20)}`)
const [ON_BASE, ON_ANY, VAULT, DELEGATED] = ['b2', 'c3', 'd4', 'e5'].map((byte) => getAddress(`0x${byte.repeat(20)}`))
const BASE_SEPOLIA = 2_147_568_180
const ANY_CHAIN = 2_147_483_648
const code = {[DELEGATED]: `0xef0100${'11'.repeat(20)}`, [VAULT]: '0x6080'}
const isCoinCall = (call) => call.startsWith('0xf1cb7e06')
const names = {
  'each.eth': {address: VAULT, coins: {[ANY_CHAIN]: ON_ANY, [BASE_SEPOLIA]: ON_BASE}},
  'anywhere.eth': {coins: {[ANY_CHAIN]: ON_ANY}},
  'vault.eth': {address: VAULT},
  'delegated.eth': {address: DELEGATED},
  'token.eth': {address: getAddress(addresses.baseSepolia.vault)},
  'closed.eth': {address: SHOP, coins: {[ANY_CHAIN]: ON_ANY, [BASE_SEPOLIA]: zeroAddress}},
  'short.eth': {address: SHOP, coins: {[BASE_SEPOLIA]: ON_BASE.slice(0, 40)}},
  'old.eth': (call) => (isCoinCall(call) ? reverts('ResolverError', '0x') : {address: SHOP}),
  'flaky.eth': (call) => (isCoinCall(call) ? reverts('ResolverError', '0xdead') : {address: SHOP}),
  'shop.eth': {address: SHOP},
  'shop.example': {address: SHOP},
  'far.eth': offchain(DEAD_URL),
  'hostile.eth': {
    texts: {description: 'x'.repeat(1_000_000), display: '\u001B[2Jgone\u202Eevil\u009B\u{E0041}\r\nurl  fake'},
  },
}

describe('ens through the binary', () => {
  let ethereum
  before(
    async () => (ethereum = await startProxy(DEAD_URL, mockEthereum({code, names, reverse: {[SHOP]: 'shop.eth'}}))),
  )
  after(() => ethereum.close())

  it('looks names up with no key, though Ethereum is not configured', async () => {
    const env = {MAINNET_RPC_URL: ethereum.url}
    expect(await succeeds('ens address Shop.eth', {env})).to.deep.equal({name: 'shop.eth', address: SHOP})
    expect(await succeeds(['ens', 'name', SHOP], {env})).to.deep.equal({address: SHOP, name: 'shop.eth'})
    await fails('ens address nobody.eth', 2, 'unresolved_name', {env})
  })

  it('keeps records inert and bounded, in --pretty too', async () => {
    const env = {MAINNET_RPC_URL: ethereum.url}
    const info = await succeeds('ens info hostile.eth', {env})
    expect(info.display).to.equal('\uFFFD[2Jgone\uFFFDevil\uFFFD\uFFFD url  fake')
    expect(info.description).to.equal(`${'x'.repeat(1023)}…`)
    expect(info.warnings).to.deep.equal(['The description record was cut to 1024 characters.'])

    const {stdout} = await runCli('ens info hostile.eth --pretty', {env})
    expect(stdout).to.include('gone')
    expect(stdout.replaceAll('\n', '')).not.to.match(/[\p{Cc}\p{Cf}]/u)
    expect(stdout).not.to.match(/^url +fake/m)
    expect(stdout.length).to.be.below(2500)
  })

  describe('off-chain names', () => {
    let gateway, origin, requests, handle
    const records = {address: SHOP, coins: {[BASE_SEPOLIA]: ON_BASE}}
    const serve = ({data}, response) => response.end(JSON.stringify({data: recordOf(records, data)}))
    function at(entry, allowed = origin.slice('https://'.length)) {
      names['off.eth'] = entry
      requests = []
      return {env: {...gateway.env, ACTIONS_PRIVATE_GATEWAYS: allowed, MAINNET_RPC_URL: ethereum.url}}
    }

    before(async () => {
      gateway = await startTlsServer(['127.0.0.1'], async (request, response) => {
        const body = Buffer.concat(await request.toArray()).toString()
        const [, path, sender, data] = request.url.split('/')
        requests.push({method: request.method, path, ...(body ? JSON.parse(body) : {data, sender})})
        handle(requests.at(-1), response)
      })
      origin = `https://127.0.0.1:${gateway.port}`
    })
    beforeEach(() => (handle = serve))
    after(() => gateway.close())

    it('fetches by GET or POST, directly or in a batch, for any chain', async () => {
      expect(await succeeds('ens address off.eth', at({urls: [`${origin}/get/{sender}/{data}`]}))).to.include({
        address: SHOP,
      })
      expect(requests).to.have.length(1)
      expect(requests[0]).to.include({method: 'GET', sender: UNIVERSAL.toLowerCase()})
      const options = at({batched: true, urls: [`${origin}/post`]})
      expect(await succeeds('ens address off.eth --chain base-sepolia', options)).to.include({address: ON_BASE})
      expect(requests[0]).to.include({method: 'POST', sender: RESOLVER.toLowerCase()})
    })

    it('asks no gateway on this machine that the operator has not listed', async () => {
      for (const allowed of ['', '127.0.0.1:1']) {
        await fails('ens address off.eth', 2, 'offchain_name', at({batched: true, urls: [origin]}, allowed))
        expect(requests).to.be.empty
      }
    })

    it('tries the next URL after a server error, but not after a refusal', async () => {
      handle = (request, response) =>
        request.path === 'ok' ? serve(request, response) : response.writeHead(Number(request.path)).end()
      const via = (...paths) => at({urls: paths.map((path) => `${origin}/${path}`)})
      expect(await succeeds('ens address off.eth', via(503, 'ok'))).to.include({address: SHOP})
      await fails('ens address off.eth', 5, 'resolver_failed', via(404, 'ok'))
      await fails('ens address off.eth', 4, 'gateway_failed', via(...Array(50).fill(503)))
      expect(requests).to.have.length(12)
    })

    it('follows no redirect, and takes no reply that is too large', async () => {
      handle = (request, response) =>
        request.path === 'moved'
          ? serve(request, response)
          : response.writeHead(307, {location: `${origin}/moved`}).end()
      await fails('ens address off.eth', 2, 'offchain_name', at({urls: [origin]}))
      expect(requests).to.have.length(1)
      handle = ({data}, response) =>
        response.end(JSON.stringify({data: recordOf(records, data), pad: 'x'.repeat(1_100_000)}))
      expect((await fails('ens address off.eth', 5, 'resolver_failed', at({urls: [origin]}))).error).to.include('1 MiB')
    })

    it('ends a chain of look-ups and a flood of them, and fetches for no other contract', async () => {
      handle = (_, response) => response.end(JSON.stringify({data: offchain(origin).returnData}))
      await fails('ens address off.eth', 5, 'resolver_failed', at({urls: [origin]}))
      expect(requests).to.have.length(4)
      const flood = batchOf(...Array(13).fill([RESOLVER, [origin], '0x']))
      for (const entry of [offchain('x-batch-gateway:true', flood), offchain(origin, '0x', RESOLVER)]) {
        await fails('ens address off.eth', 5, 'resolver_failed', at(entry))
        expect(requests).to.be.empty
      }
    })
  })

  describe('as a recipient', () => {
    const devnet = useDevnet()
    const options = (url = ethereum.url) => ({env: {...devnet.env, MAINNET_RPC_URL: url}})
    const transfer = (name) => `wallet transfer --asset USDC_DEMO --amount 2.5 --to ${name}`

    it('pays the address of the name, and shows both', async () => {
      const result = await succeeds(transfer('SHOP.eth'), options())
      expect(result).to.include({recipient: SHOP, recipientName: 'shop.eth', status: 'confirmed'})
      expect(await devnet.balanceOf(SHOP, 'USDC_DEMO')).to.equal(2_500_000n)
    })

    it("pays a swap's output to the name", async () => {
      const swap = 'wallet swap execute --in USDC_DEMO --out OP_DEMO --amount-in 1 --recipient Shop.eth'
      const result = await succeeds(swap, options())
      expect(result).to.include({recipient: SHOP, recipientName: 'shop.eth'})
      expect(await devnet.balanceOf(SHOP, 'OP_DEMO')).to.equal(BigInt(result.amountOutRaw))
    })

    it('takes a DNS name that ENS holds', async () => {
      const result = await succeeds(`${transfer('shop.example')} --dry-run`, options())
      expect(result).to.include({recipient: SHOP, recipientName: 'shop.example'})
    })

    it("pays the chain's own record, and else the default one", async () => {
      const paid = await succeeds(transfer('each.eth'), options())
      expect(paid).to.include({recipient: ON_BASE}).and.not.have.property('warnings')
      expect(await devnet.balanceOf(ON_BASE, 'USDC_DEMO')).to.equal(2_500_000n)
      const swap = 'wallet swap execute --in USDC_DEMO --out OP_DEMO --amount-in 1 --dry-run --recipient each.eth'
      expect(await succeeds(swap, options())).to.include({recipient: ON_BASE})
      const send = 'wallet send --chain op-sepolia --value 0.1 --dry-run --to each.eth'
      expect(await succeeds(send, options())).to.include({recipient: ON_ANY})
      const shown = await succeeds('ens address each.eth --chain op-sepolia', options())
      expect(shown).to.include({address: ON_ANY, record: 'default'})
      expect(await succeeds('ens address anywhere.eth', options())).to.include({address: ON_ANY})
    })

    it('pays the Ethereum record only for a plain account, with a warning', async () => {
      for (const [name, recipient] of Object.entries({'delegated.eth': DELEGATED, 'old.eth': SHOP})) {
        const result = await succeeds(`${transfer(name)} --dry-run`, options())
        expect(result).to.include({recipient})
        expect(result.warnings.join()).to.include('its Ethereum address is used')
      }
      const refusal = await fails(transfer('vault.eth'), 2, 'name_not_on_chain', options())
      expect(refusal.error).to.include('a contract on Ethereum')
      expect(await devnet.balanceOf(VAULT, 'USDC_DEMO')).to.equal(0n)
      await fails('ens address token.eth --chain base-sepolia', 2, 'name_not_on_chain', options())
    })

    it('lets no other record stand in for one that is zero, malformed or unreadable', async () => {
      await fails(transfer('closed.eth'), 2, 'unresolved_name', options())
      await fails(transfer('short.eth'), 5, 'resolver_failed', options())
      await fails(transfer('flaky.eth'), 5, 'resolver_failed', options())
    })

    it('sends nothing when the name gives no address', async () => {
      const before = await devnet.base.getBlockNumber()
      await fails(transfer('nobody.eth'), 2, 'unresolved_name', options())
      await fails(transfer('shop.eht'), 2, 'unresolved_name', options())
      await fails(transfer('sh\u043Ep.eth'), 2, 'invalid_name', options())
      await fails(transfer('far.eth'), 2, 'offchain_name', options())
      await fails(transfer('shop.eth'), 4, 'rpc_unreachable', options(DEAD_URL))
      expect(await devnet.base.getBlockNumber()).to.equal(before)
    })
  })
})
