import {createContext} from '@actions-cli/core'
import {addresses, BASE_SEPOLIA, isolatedEnv, OP_SEPOLIA, startProxy, tempFile, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {createPublicClient, decodeFunctionData, encodeFunctionData, erc20Abi, http, maxUint256} from 'viem'
import {toCalls} from '../src/calls.js'
import {liquidationPriceOf} from '../src/loan.js'
import {openRelay} from '../src/relay.js'

const SECRET = 'sEcReTkEy123456'
const SPENDER = '0x70997970C51812dc3A010C7d01b50e0d17dc79C8'

describe("the sdk plugin's own use of the chain", () => {
  const devnet = useDevnet()
  const {USDC_DEMO: usdcDemo, USDT: usdt, vault} = addresses.baseSepolia
  const USDC_DEMO = {address: {[BASE_SEPOLIA]: usdcDemo}, metadata: {decimals: 6, name: '', symbol: 'USDC_DEMO'}}

  async function chainAt(url = devnet.rpcUrl()) {
    const session = {env: isolatedEnv({BASE_SEPOLIA_RPC_URL: url}), signal: new AbortController().signal}
    const context = await createContext(session, tempFile({version: 1, chains: [{chainId: BASE_SEPOLIA}]}))
    return context.chain(BASE_SEPOLIA)
  }

  describe('the relay', () => {
    let proxy
    let relay
    before(async () => (proxy = await startProxy(devnet.rpcUrl())))
    after(() => proxy.close())
    afterEach(() => (relay.close(), proxy.reset()))

    async function connect(url = `${proxy.url}/v2/${SECRET}`) {
      relay = await openRelay(await chainAt(url), new Map())
      return createPublicClient({transport: http(relay.url)})
    }
    const decimalsOf = (client, address) => client.readContract({abi: erc20Abi, address, functionName: 'decimals'})
    const failing = (promise) => promise.then(() => expect.fail('it succeeded'), String)

    it('answers reads, each from the chain once', async () => {
      const client = await connect()
      expect([await decimalsOf(client, usdcDemo), await decimalsOf(client, usdcDemo)]).to.deep.equal([6, 6])
      expect(proxy.calls.map(({method}) => method)).to.have.members(['eth_chainId', 'eth_call'])
      expect(relay.failure).to.be.undefined
    })

    it('keeps a network failure, and shows its client no credential', async () => {
      const client = await connect()
      proxy.intercept = () => ({error: {code: -32_603, message: `bad key ${SECRET}`}})
      expect(await failing(decimalsOf(client, usdcDemo))).not.to.include(SECRET)
      expect(relay.failure.code).to.equal('network')
      expect(relay.failure.message).not.to.include(SECRET)
    })

    it('tells a revert, a missing contract and a wrong chain apart', async () => {
      const cases = [
        [devnet.rpcUrl(), addresses.multicall3, 'call_reverted'],
        [devnet.rpcUrl(), SPENDER, 'contract_missing'],
        [devnet.rpcUrl(OP_SEPOLIA), usdcDemo, 'wrong_chain'],
      ]
      for (const [url, address, reason] of cases) {
        relay?.close()
        await failing(decimalsOf(await connect(url), address))
        expect(relay.failure.reason).to.equal(reason)
      }
    })

    it('passes on no send, no other path and no malformed request', async () => {
      const client = await connect()
      await failing(client.sendRawTransaction({serializedTransaction: '0x00'}))
      const body = JSON.stringify({id: 1, method: 'eth_chainId'})
      expect((await fetch(new URL('/', relay.url), {body, method: 'POST'})).status).to.equal(404)
      expect((await fetch(relay.url, {body: '{', method: 'POST'})).status).to.equal(400)
      expect(proxy.calls).to.be.empty
    })
  })

  describe('calls', () => {
    const action = {to: SPENDER, data: '0x12345678', value: 3n}
    const approve = (to, amount) => ({
      to,
      data: encodeFunctionData({abi: erc20Abi, args: [SPENDER, amount], functionName: 'approve'}),
      value: 0n,
    })
    const approved = ({data}) => decodeFunctionData({abi: erc20Abi, data}).args[1]
    const convert = async (transactions, options = {}) =>
      toCalls(transactions, {
        assets: [USDC_DEMO],
        chain: await chainAt(),
        descriptions: ['First', 'Second'],
        mode: 'exact',
        spenderName: 'S',
        wallet: {account: 'eoa', address: devnet.signer},
        ...options,
      })

    it('keeps their order and their bytes, and describes each', async () => {
      expect(await convert([undefined, action, approve(usdcDemo, 1_500_000n), action])).to.deep.equal([
        {...action, description: 'First'},
        {...approve(usdcDemo, 1_500_000n), description: 'Approve 1.5 USDC_DEMO for S'},
        {...action, description: 'Second'},
      ])
    })

    it('leaves room for interest, or approves without limit, when told to', async () => {
      expect((await convert([approve(usdcDemo, 1000n)], {growing: true})).map(approved)).to.deep.equal([1011n])
      expect((await convert([approve(usdcDemo, 1000n)], {mode: 'max'})).map(approved)).to.deep.equal([maxUint256])
    })

    it('clears a left-over allowance, of a token that it has to ask about', async () => {
      await devnet.sendAs(devnet.signer, {abi: erc20Abi, address: usdt, args: [SPENDER, 1n], functionName: 'approve'})
      const calls = await convert([approve(usdt, 2_000_000n)])
      expect(calls.map(approved)).to.deep.equal([0n, 2_000_000n])
      expect(calls[1].description).to.equal('Approve 2 USDT for S')
    })
  })

  it("turns Morpho's oracle price into that of one collateral asset", async () => {
    const chain = await chainAt()
    const market = (collateralToken) => ({
      collateralAsset: USDC_DEMO,
      kind: 'morpho-blue',
      marketParams: {collateralToken},
    })
    expect(await liquidationPriceOf(chain, market(usdcDemo), 5n * 10n ** 48n)).to.equal(5n * 10n ** 18n)
    // A share has 18 decimals, and is worth a little over one of the asset.
    expect(Number(await liquidationPriceOf(chain, market(vault), 5n * 10n ** 36n))).to.be.within(4.5e18, 5e18)
    expect(await liquidationPriceOf(chain, {kind: 'aave-v3'}, 7n)).to.equal(7n)
  })
})
