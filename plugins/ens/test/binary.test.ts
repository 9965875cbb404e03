import {DEAD_URL, fails, runCli, startProxy, succeeds, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {getAddress} from 'viem'
import {mockEthereum, offchain} from './mock-ens.js'

const SHOP = getAddress(`0x${'a1'.repeat(20)}`)
const names = {
  'shop.eth': {address: SHOP},
  'shop.example': {address: SHOP},
  'far.eth': offchain(DEAD_URL),
  'hostile.eth': {
    texts: {description: 'x'.repeat(1_000_000), display: '\u001B[2Jgone\u202Eevil\u009B\u{E0041}\r\nurl  fake'},
  },
}

describe('ens through the binary', () => {
  let ethereum
  before(async () => (ethereum = await startProxy(DEAD_URL, mockEthereum({names, reverse: {[SHOP]: 'shop.eth'}}))))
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
