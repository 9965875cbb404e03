import {join} from 'node:path'
import {invoke} from '@actions-cli/core'
import {isolatedEnv, REPOSITORY, tempFile, tempFolder} from '@actions-cli/testkit'
import {Config} from '@oclif/core'
import {expect} from 'chai'
import fc from 'fast-check'
import nock from 'nock'
import {getAddress} from 'viem'
import EnsAddress from '../src/commands/ens/address.js'
import EnsInfo from '../src/commands/ens/info.js'
import EnsName from '../src/commands/ens/name.js'
import {isNormalName, parseName} from '../src/name.js'
import {answers, mockEthereum, offchain, reverts} from './mock-ens.js'

const RPC = 'http://127.0.0.1:1'
const SHOP = getAddress(`0x${'a1'.repeat(20)}`)
const OTHER = getAddress(`0x${'b2'.repeat(20)}`)
const COMMANDS = {address: EnsAddress, info: EnsInfo, name: EnsName}
const TEXTS = {
  avatar: 'eip155:1/erc721:0x0/1',
  display: 'Shop.eth',
  description: 'Café ☕',
  url: 'https://shop.example/about',
  email: 'mail@shop.example',
  keywords: 'a,b',
  'com.twitter': 't',
  'com.github': 'g',
  'com.discord': 'd',
  'org.reddit': 'r',
}
const names = {'shop.eth': {address: SHOP, texts: TEXTS}, 'bare.eth': {}}

describe('ens look-ups', () => {
  let cli
  let requests

  before(async () => {
    cli = await Config.load({root: join(REPOSITORY, 'packages/cli')})
    cli.configDir = tempFolder()
    if (!nock.isActive()) nock.activate()
    nock.disableNetConnect()
  })
  afterEach(() => nock.cleanAll())
  after(() => {
    nock.enableNetConnect()
    nock.restore()
  })

  function serve(world) {
    const answer = mockEthereum(world)
    requests = 0
    nock.cleanAll()
    nock(RPC)
      .persist()
      .post('/')
      .reply(200, (_, body) => (requests++, {id: body.id, jsonrpc: '2.0', ...answer(body)}))
  }
  const ens = async (command, ...argv) =>
    (await invoke(cli, COMMANDS[command], argv, {env: isolatedEnv({MAINNET_RPC_URL: RPC})})).result
  const refusal = (...argv) =>
    ens(...argv).then(
      (result) => expect.fail(`got ${JSON.stringify(result)}`),
      ({code, reason}) => `${code} ${reason}`,
    )

  describe('address', () => {
    it('normalises the name, and needs one request', async () => {
      serve({names})
      for (const typed of ['shop.eth', ' SHOP.Eth\n', 'ｓｈｏｐ.eth', 'sh\u00ADop.eth']) {
        expect(await ens('address', typed)).to.deep.equal({name: 'shop.eth', address: SHOP})
      }
      expect(requests).to.equal(4)
    })

    it('refuses a malformed or look-alike name before any request', async () => {
      serve({names})
      const bad = ['shop', 'shop..eth', '.eth', 'shop.eth.', 'a b.eth', 'sh\u043Ep.eth', 'a\u001B[2J.eth', SHOP]
      for (const typed of [...bad, `${'a'.repeat(252)}.eth`, `${'é'.repeat(126)}.eth`]) {
        expect(await refusal('address', typed), typed).to.equal('validation invalid_name')
      }
      expect(requests).to.equal(0)
      expect(await refusal('address', `${'a'.repeat(251)}.eth`)).to.equal('validation unresolved_name')
    })

    it('has no address for an unknown name, a zero record or a resolver without the record', async () => {
      const old = reverts('UnsupportedResolverProfile', '0x3b3b57de')
      serve({names: {...names, 'old.eth': old, 'mute.eth': answers('0x')}})
      for (const name of ['nobody.eth', 'bare.eth', 'old.eth', 'mute.eth']) {
        expect(await refusal('address', name), name).to.equal('validation unresolved_name')
      }
    })

    it('does not take a failing resolver for a missing name, or its garbage for an address', async () => {
      const broken = {
        'reverts.eth': reverts('ResolverError', '0xdead'),
        'out-of-gas.eth': {success: false, returnData: '0x'},
        'dirty.eth': answers(`0x${'ff'.repeat(32)}`),
        'short.eth': answers('0x1234'),
      }
      serve({names: broken})
      for (const name of Object.keys(broken)) {
        expect(await refusal('address', name), name).to.equal('onchain resolver_failed')
        expect(await refusal('info', name), name).to.equal('onchain resolver_failed')
      }
    })

    it("uses a configured Ethereum's own resolver", async () => {
      serve({names, resolver: OTHER})
      expect(await refusal('address', 'shop.eth')).to.equal('config contract_missing')
      const config = tempFile({version: 1, chains: [{chainId: 1, contracts: {ensUniversalResolver: OTHER}}]})
      expect(await ens('address', 'shop.eth', '--config', config)).to.include({address: SHOP})
    })
  })

  describe('name', () => {
    it('gives the name that resolves back, whatever the case of the address', async () => {
      serve({names, reverse: {[SHOP]: 'shop.eth'}})
      expect(await ens('name', SHOP.toLowerCase())).to.deep.equal({address: SHOP, name: 'shop.eth'})
      expect(await ens('name', OTHER)).to.deep.equal({address: OTHER, name: null})
    })

    it("gives null for a claim to somebody else's name", async () => {
      for (const claim of ['shop.eth', 'nobody.eth', reverts('ReverseAddressMismatch', 'shop.eth', SHOP)]) {
        serve({names, reverse: {[OTHER]: claim}})
        expect(await ens('name', OTHER)).to.include({name: null})
        expect(await ens('info', OTHER)).to.include({email: null})
      }
    })

    it('gives null for a name that is not normalised, even if it resolves back', async () => {
      for (const claim of ['SHOP.eth', 'sh\u043Ep.eth', '\u001B[2J.eth', `${'a.'.repeat(200)}eth`]) {
        serve({names: {[claim]: {address: OTHER}}, reverse: {[OTHER]: claim}})
        expect(await ens('name', OTHER), claim).to.include({name: null})
      }
    })

    it('refuses what is not an address', async () => {
      expect(await refusal('name', 'shop.eth')).to.equal('validation invalid_address')
      expect(await refusal('info', '0x1234')).to.equal('validation invalid_address')
      expect(await refusal('name', `0xa${'A1'.repeat(20).slice(1)}`)).to.equal('validation invalid_checksum')
    })
  })

  describe('info', () => {
    it('reads the ten records in one request, by name or by address', async () => {
      serve({names, reverse: {[SHOP]: 'shop.eth'}})
      const expected = Object.fromEntries(Object.entries(TEXTS).map(([key, text]) => [key.split('.').at(-1), text]))
      expect(await ens('info', 'Shop.eth')).to.deep.equal(expected)
      expect(requests).to.equal(1)
      expect(await ens('info', SHOP)).to.deep.equal(expected)
    })

    it('gives ten nulls where there is no profile', async () => {
      serve({names})
      for (const input of ['bare.eth', 'nobody.eth', '0xabc.eth', OTHER]) {
        expect(Object.values(await ens('info', input))).to.deep.equal(Array(10).fill(null))
      }
    })
  })

  describe('every command', () => {
    const each = async () => [
      await refusal('address', 'shop.eth'),
      await refusal('name', SHOP),
      await refusal('info', 'shop.eth'),
    ]

    it('refuses off-chain records behind plain HTTP, and calls no gateway', async () => {
      const lookup = offchain('http://127.0.0.1:2/gateway')
      serve({names: {'shop.eth': lookup}, reverse: {[SHOP]: lookup}})
      const gateway = nock('http://127.0.0.1:2').post('/gateway').reply(200, {data: '0x'})
      expect(await each()).to.deep.equal(Array(3).fill('validation offchain_name'))
      expect(gateway.isDone()).to.be.false
    })

    const faults = {
      rpc_http_error: [503, 'Service Unavailable'],
      malformed_reply: [200, {id: 1, jsonrpc: '2.0', result: '0x1234'}],
      rpc_error: [200, {id: 1, jsonrpc: '2.0', error: {code: -32_603, message: 'Internal error'}}],
    }
    for (const [reason, reply] of Object.entries(faults)) {
      it(`reports ${reason} as a network failure, not as a missing name`, async () => {
        nock(RPC)
          .persist()
          .post('/')
          .reply(...reply)
        expect(await each()).to.deep.equal(Array(3).fill(`network ${reason}`))
      })
    }

    it('believes no RPC that serves another chain', async () => {
      serve({chainId: 11_155_111, names, reverse: {[SHOP]: 'shop.eth'}})
      expect(await each()).to.deep.equal(Array(3).fill('config wrong_chain'))
    })
  })

  it('turns any text into a stable name free of control characters, or refuses it', () => {
    const label = fc.oneof(fc.string({unit: 'grapheme', maxLength: 3}), fc.stringMatching(/^[A-Za-z\d]{1,9}$/))
    let accepted = 0
    const property = fc.property(label, (text) => {
      let name
      try {
        name = parseName(`${text}.ETH`)
      } catch (error) {
        return error.reason === 'invalid_name'
      }
      accepted++
      return isNormalName(name) && name.endsWith('.eth') && !/[\p{Cc}A-Z]/u.test(name)
    })
    fc.assert(property, {numRuns: 400, seed: 15})
    expect(accepted).to.be.within(100, 399)
  })
})
