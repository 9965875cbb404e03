import {BASE_SEPOLIA, startProxy, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {encodeFunctionData, erc20Abi, parseAbi} from 'viem'
import {describeListedChain} from '../src/chain/catalog.js'
import {createChain} from '../src/chain/client.js'
import {rpcError, stranger, withoutSimulation} from './helpers.js'

describe('reads that share one request', () => {
  const devnet = useDevnet()
  // Returns the chain id, whatever it is asked.
  const lens = {abi: parseAbi(['function id() view returns (uint256)']), code: '0x465f5260205ff3', functionName: 'id'}
  let proxy, chain, token
  const methods = () => proxy.calls.map(({method}) => method)
  const failure = (promise) => promise.then(expect.fail, (error) => error)
  const payment = (to, amount) => ({
    data: encodeFunctionData({abi: erc20Abi, args: [to, amount], functionName: 'transfer'}),
    from: devnet.wallet,
    to: token,
    value: 0n,
  })

  beforeEach(async () => {
    proxy = await startProxy(devnet.rpcUrl())
    token = devnet.addresses.baseSepolia.USDC_DEMO
    const settings = {...describeListedChain(BASE_SEPOLIA), chainId: BASE_SEPOLIA, display: {}, rpcUrls: [proxy.url]}
    chain = createChain(settings, new AbortController().signal)
  })
  afterEach(() => proxy.close())

  it('calls a lens beside other reads and the check of the chain id', async () => {
    const answers = await Promise.all([chain.readLens(lens), chain.balanceOf(token, devnet.wallet)])
    expect(answers).to.deep.equal([BigInt(BASE_SEPOLIA), await devnet.balanceOf(devnet.wallet, token)])
    expect(methods()).to.deep.equal(['eth_call'])
  })

  for (const [name, refuse] of Object.entries({
    refuses: () => rpcError('too many arguments, want at most 2', -32_602),
    'answers HTTP 400 to': () => ({status: 400}),
    ignores: (params, forward) => forward(params.slice(0, 2)),
  })) {
    it(`still answers the other reads where the RPC ${name} a state override`, async () => {
      proxy.intercept = ({params}, forward) => (params[2] ? refuse(params, forward) : undefined)
      const answers = await Promise.all([chain.readLens(lens), chain.balanceOf(token, devnet.wallet)])
      expect(answers).to.deep.equal([undefined, await devnet.balanceOf(devnet.wallet, token)])
    })
  }

  it('asks for the chain id once, in the same round trip as other requests', async () => {
    proxy.latencyMs = 100
    await Promise.all([chain.request({method: 'eth_blockNumber'}), chain.request({method: 'eth_gasPrice'})])
    expect([methods().length, proxy.roundTrips()]).to.deep.equal([3, 1])
  })

  it('reads the state that messages would leave, and changes nothing', async () => {
    const to = stranger()
    const later = chain.after([payment(to, 5n)]).after([payment(to, 2n)])
    const answers = await Promise.all([later.balanceOf(token, to), later.readLens(lens)])
    expect(answers).to.deep.equal([7n, BigInt(BASE_SEPOLIA)])
    expect(methods()).to.deep.equal(['eth_simulateV1'])
    expect(await chain.balanceOf(token, to)).to.equal(0n)
  })

  it('says when a message reverts, or the RPC cannot simulate', async () => {
    const to = stranger()
    const reverted = await failure(chain.after([payment(to, 1n), payment(to, 2n ** 200n)]).balanceOf(token, to))
    expect([reverted.reason, reverted.details.index]).to.deep.equal(['simulation_reverted', 1])
    proxy.intercept = withoutSimulation
    expect((await failure(chain.after([payment(to, 1n)]).balanceOf(token, to))).reason).to.equal(
      'simulation_unsupported',
    )
  })
})
