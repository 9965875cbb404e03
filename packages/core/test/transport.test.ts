import {DEAD_URL, fails, OP_SEPOLIA, startProxy, succeeds, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {configWith, isSend, pay, rpcError, stranger} from './helpers.js'

describe('reading over a network that fails', () => {
  const devnet = useDevnet()
  const balance = 'wallet balance --chain base-sepolia'
  let proxy
  const via = (urls = proxy.url) => ({env: {...devnet.env, BASE_SEPOLIA_RPC_URL: urls}})
  const find = (balances, symbol) => balances.find(({asset}) => asset.metadata.symbol === symbol)

  beforeEach(async () => (proxy = await startProxy(devnet.rpcUrl())))
  afterEach(() => proxy.close())

  it('reads every balance exactly, in one request for each chain, the chains in parallel', async () => {
    const wallet = await devnet.newWallet({wallet: {ETH: '1.000000000000000001', USDC: '0.000001'}})
    const waiting = []
    const holdForBoth = () => new Promise((resolve) => waiting.push(resolve) === 2 && waiting.forEach((go) => go()))
    proxy.intercept = holdForBoth
    const second = await startProxy(devnet.rpcUrl(OP_SEPOLIA), holdForBoth)
    const env = {...wallet.env, BASE_SEPOLIA_RPC_URL: proxy.url, OP_SEPOLIA_RPC_URL: second.url}

    const balances = await succeeds('wallet balance', {env})
    expect(balances[0].asset.type).to.equal('native')
    expect(find(balances, 'ETH')).to.include({
      totalBalanceFormatted: '2.000000000000000002',
      totalBalanceRaw: '2000000000000000002',
    })
    expect(find(balances, 'USDC').chains[OP_SEPOLIA]).to.deep.equal({
      balance: 0.000_001,
      balanceFormatted: '0.000001',
      balanceRaw: '1',
    })
    expect([proxy.calls.length, second.calls.length]).to.deep.equal([1, 1])
    await second.close()
  })

  it('marks a failed chain as unavailable, never as zero', async () => {
    const balances = await succeeds('wallet balance', via(DEAD_URL))
    expect(find(balances, 'ETH').chains).to.have.all.keys(String(OP_SEPOLIA))
    const totals = {totalBalance: null, totalBalanceFormatted: null, totalBalanceRaw: null}
    expect(find(balances, 'USDC_DEMO')).to.deep.include({...totals, chains: {}})
    expect(find(balances, 'USDC_DEMO').unavailable[0].error).to.include('ECONNREFUSED')
    await fails(balance, 4, 'rpc_unreachable', via(DEAD_URL))
  })

  it('marks a token with no contract as unavailable', async () => {
    const ghost = {
      address: {84_532: stranger()},
      metadata: {decimals: 18, name: 'Ghost', symbol: 'GHOST'},
      type: 'erc20',
    }
    const [ether] = (await succeeds('assets')).filter(({type}) => type === 'native')
    const balances = await succeeds(`${balance} --config ${configWith({assets: {allow: [ghost, ether]}})}`, via())
    expect(find(balances, 'GHOST').unavailable[0].error).to.include('No contract')
  })

  it('falls back to the next URL', async () => {
    proxy.intercept = () => ({status: 503})
    expect(await succeeds(balance, via(`${DEAD_URL}, ${proxy.url},${devnet.rpcUrl()}`))).to.have.length(4)
    expect(proxy.calls).to.have.length(1)
  })

  it("falls back from a JSON-RPC error too, and reports the first URL's when none answers", async () => {
    proxy.intercept = () => rpcError('monthly quota used up')
    expect(await succeeds(balance, via(`${proxy.url},${DEAD_URL},${devnet.rpcUrl()}`))).to.have.length(4)
    expect((await fails(balance, 4, 'rpc_error', via(`${proxy.url},${DEAD_URL}`))).error).to.include('quota')
  })

  it('refuses an RPC on another chain, a fallback too, before signing', async () => {
    const wrong = await startProxy(devnet.rpcUrl(OP_SEPOLIA))
    expect((await fails(balance, 3, 'wrong_chain', via(wrong.url))).details).to.deep.equal({
      actual: OP_SEPOLIA,
      expected: 84_532,
    })
    proxy.intercept = ({method}) => (method === 'eth_call' ? undefined : {status: 503})
    await fails(pay(stranger(), '1', 'ETH'), 3, 'wrong_chain', via(`${proxy.url},${wrong.url}`))
    expect(wrong.calls.filter(isSend)).to.deep.equal([])
    await wrong.close()
  })

  it('retries a bounded number of times', async () => {
    proxy.intercept = ({index}) => (index < 2 ? {body: '<html>', status: 200} : undefined)
    await succeeds(balance, via())
    proxy.reset()
    proxy.intercept = () => ({result: '0x1234'})
    await fails(balance, 4, 'malformed_reply', via())
    expect(proxy.calls).to.have.length(3)
  })

  it('waits out a short Retry-After, and hands a long one to the caller', async () => {
    const times = []
    proxy.intercept = () => (times.push(Date.now()) === 1 ? {headers: {'retry-after': '1'}, status: 429} : undefined)
    await succeeds(balance, via())
    expect(times[1] - times[0]).to.be.at.least(990)
    proxy.reset()
    proxy.intercept = () => ({headers: {'retry-after': '90'}, status: 429})
    expect(await fails(balance, 4, 'rate_limited', via())).to.include({retry_after_ms: 90_000})
    expect(proxy.calls).to.have.length(1)
  })

  it('gives up at the deadline', async () => {
    proxy.intercept = () => 'hang'
    await fails(`${balance} --timeout 0.5`, 4, 'timeout', via())
  })

  it('caps the size of a reply', async () => {
    proxy.intercept = () => ({result: `0x${'0'.repeat(17 * 1024 * 1024)}`})
    expect((await fails(balance, 4, 'rpc_unreachable', via())).error).to.include('larger than 16 MiB')
  })

  it('splits a call that the RPC finds too large', async () => {
    proxy.intercept = ({index}) => (index === 0 ? rpcError('out of gas') : undefined)
    expect(await succeeds(balance, via())).to.deep.equal(await succeeds(balance, {env: devnet.env}))
  })

  it("keeps credentials and escape codes out of a server's message", async () => {
    proxy.intercept = () => rpcError(`\u001B[2Jkey s3cr3tpathkey or s3cr3tquery is invalid ${'x'.repeat(100_000)}`)
    const url = `${proxy.url.replace('//', '//agent:s3cr3tpassword@')}/v2/s3cr3tpathkey?key=s3cr3tquery`
    const failure = await fails(balance, 4, 'rpc_error', via(url))
    expect(JSON.stringify(failure)).not.to.match(/s3cr3t|u001b/i)
    expect(failure.error).to.include('is invalid').and.have.length.below(600)
  })

  it('refuses a URL that is not one, without repeating it', async () => {
    expect(JSON.stringify(await fails(balance, 3, 'invalid_url', via('host.test/v2/s3cr3t')))).not.to.include('s3cr3t')
  })
})
