import {fails, startProxy, succeeds, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {toHex} from 'viem'
import {isSend, pay, rpcError, stranger} from '../helpers.js'

describe('a write through a gateway whose nodes lag', () => {
  const devnet = useDevnet()
  let wallet, proxy, env, to
  const received = () => devnet.balanceOf(to, 'USDC_DEMO')
  const count = (method) => proxy.calls.filter((call) => call.method === method).length
  const sends = () => count('eth_sendRawTransaction')

  /** The gateway sends twice, and passes on the second answer. */
  async function retryByItself(forward) {
    await devnet.base.waitForTransactionReceipt({hash: (await forward()).result})
    return rpcError('nonce too low')
  }

  beforeEach(async () => {
    const funds = {ETH: '10', USDC_DEMO: '100'}
    wallet = await devnet.newWallet({signer: funds, wallet: funds})
    proxy = await startProxy(devnet.rpcUrl())
    env = {...wallet.env, BASE_SEPOLIA_RPC_URL: proxy.url}
    to = stranger()
  })
  afterEach(() => proxy.close())

  it('pays once from a plain account when "nonce too low" is about its own transaction', async () => {
    proxy.intercept = (call, forward) => {
      if (isSend(call) && sends() === 1) return retryByItself(forward)
      return call.method === 'eth_getTransactionReceipt' && count(call.method) < 4 ? {result: null} : undefined
    }
    expect(await succeeds(`${pay(to)} --account eoa`, {env})).to.include({status: 'confirmed'})
    expect([await received(), sends()]).to.deep.equal([1_000_000n, 1])
  })

  it('signs again from a plain account once a block shows who took the nonce', async () => {
    proxy.intercept = async (call) => {
      if (!isSend(call) || sends() > 1) return undefined
      const hash = await devnet.base.sendTransaction({account: wallet.account, to, value: 1n})
      await devnet.base.waitForTransactionReceipt({hash})
      await devnet.base.mine({blocks: 3})
      return rpcError('nonce too low')
    }
    await succeeds(`${pay(to)} --account eoa`, {env})
    expect([await received(), sends()]).to.deep.equal([1_000_000n, 2])
  })

  for (const account of ['smart', 'eoa']) {
    it(`exits 7, not 4, when the RPC goes down after "nonce too low" (${account})`, async () => {
      proxy.intercept = (call, forward) => {
        if (isSend(call)) return retryByItself(forward)
        return sends() > 0 ? {status: 503} : undefined
      }
      await fails(`${pay(to)} --account ${account} --timeout 15`, 7, 'outcome_unknown', {env})
      expect(await received()).to.equal(1_000_000n)
    })
  }

  it("does not reuse an approval's nonce", async () => {
    proxy.intercept = ({method}) => (method === 'eth_getTransactionCount' ? {result: '0x0'} : undefined)
    const {transactions} = await succeeds('wallet lend open --market gauntlet-usdc --amount 5 --account eoa', {env})
    expect([transactions.length, sends()]).to.deep.equal([2, 2])
  })

  it('confirms only once reads show the write, or warns that they do not', async () => {
    const before = {result: toHex(await devnet.base.getBlockNumber())}
    proxy.intercept = ({method}) => (method === 'eth_blockNumber' && count(method) < 3 ? before : undefined)
    expect(await succeeds(pay(to), {env})).not.to.have.property('warnings')
    expect(count('eth_blockNumber')).to.equal(3)

    proxy.intercept = ({method}) => (method === 'eth_blockNumber' ? before : undefined)
    const {status, warnings} = await succeeds(pay(to), {env})
    expect([status, warnings.length]).to.deep.equal(['confirmed', 1])
    expect(warnings[0]).to.include('may miss this write')
  })

  it('does not trust a simulation from before the wallet was deployed', async () => {
    const undeployed = toHex(await devnet.base.getBlockNumber())
    await succeeds(pay(to), {env})
    const lagFor = (tries) => {
      proxy.reset()
      proxy.intercept = ({method, params}, forward) =>
        method === 'eth_simulateV1' && count(method) <= tries ? forward([params[0], undeployed]) : undefined
    }
    lagFor(1)
    expect((await succeeds(`${pay(to)} --dry-run`, {env})).assetChanges[0].amountRaw).to.equal('-1000000')
    lagFor(Infinity)
    await fails(pay(to), 4, 'rpc_lagging', {env})
    expect(sends()).to.equal(0)
  })
})
