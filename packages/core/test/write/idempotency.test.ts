import {fails, startProxy, succeeds, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {parseAbi} from 'viem'
import {isSend, pay, rpcError, stranger} from '../helpers.js'

describe('--idempotency-key', () => {
  const devnet = useDevnet()
  let wallet, proxy, env, to
  const received = () => devnet.balanceOf(to, 'USDC_DEMO')
  const keyed = (args, key = 'invoice-42') => `${args} --idempotency-key ${key}`

  beforeEach(async () => {
    wallet = await devnet.newWallet({signer: {ETH: '1'}, wallet: {ETH: '1', USDC_DEMO: '100'}})
    proxy = await startProxy(devnet.rpcUrl())
    env = {...wallet.env, BASE_SEPOLIA_RPC_URL: proxy.url}
    to = stranger()
  })
  afterEach(() => proxy.close())

  for (const asset of ['USDC_DEMO', 'ETH']) {
    it(`replays the first result for all the ${asset}, though the balance is gone`, async () => {
      const all = keyed(`wallet transfer --chain base-sepolia --asset ${asset} --max --to ${to}`)
      const first = await succeeds(all, {env})
      proxy.reset()
      expect(await succeeds(all, {env})).to.deep.equal({...first, replayed: true})
      expect(await succeeds(`${all} --dry-run`, {env})).to.deep.equal({...first, replayed: true})
      expect(proxy.calls.filter(isSend)).to.deep.equal([])
    })
  }

  it('uses the nonce key that released versions derive', async () => {
    await succeeds(keyed(pay(to)), {env})
    const key = 0x9e97ba85f6728abe8ec7289e45e79b7496e8243fa7b6d85bn
    const abi = parseAbi(['function getNonce(address, uint192) view returns (uint256)'])
    const nonce = await devnet.base.readContract({
      abi,
      address: devnet.addresses.entryPoint,
      args: [wallet.address, key],
    })
    expect(nonce).to.equal((key << 64n) + 1n)
  })

  it('sees the same request in another spelling, and refuses another request', async () => {
    const {hash} = await succeeds(keyed(pay(to, '1')), {env})
    expect(await succeeds(keyed(pay(to.toLowerCase(), '1.00', 'usdc_demo')), {env})).to.include({hash, replayed: true})
    for (const other of [pay(to, '2'), pay(stranger()), `wallet send --chain base-sepolia --to ${to}`]) {
      expect((await fails(keyed(other), 2, 'idempotency_key_reused', {env})).details.hash).to.equal(hash)
    }
    expect(await received()).to.equal(1_000_000n)
  })

  it('leaves a key free after a failure that sent nothing', async () => {
    await fails(keyed(pay(to, '101')), 5, 'insufficient_balance', {env})
    expect(await succeeds(keyed('wallet status'), {env})).to.deep.equal({status: 'not_found'})
    const {hash} = await succeeds(keyed(pay(to)), {env})
    expect(await succeeds(keyed('wallet status'), {env})).to.include({hash, status: 'confirmed'})
  })

  it('keeps keys apart by chain', async () => {
    await succeeds(keyed(pay(to, '0.1', 'ETH')), {env})
    expect(await succeeds(keyed(pay(to, '0.1', 'ETH').replace('base', 'op')), {env})).not.to.have.property('replayed')
    await fails(keyed('wallet status'), 2, 'ambiguous_chain', {env})
  })

  it('finds the first operation through a narrow log range', async () => {
    const first = await succeeds(keyed(pay(to)), {env})
    await devnet.base.mine({blocks: 25})
    proxy.intercept = ({method, params: [filter]}) =>
      method === 'eth_getLogs' && (filter.toBlock === 'latest' || filter.toBlock - filter.fromBlock >= 10)
        ? rpcError('range too wide')
        : undefined
    expect(await succeeds(keyed(pay(to)), {env})).to.include({hash: first.hash, replayed: true})
  })

  it('finds it when the RPC fails on the whole range instead of refusing it', async () => {
    const first = await succeeds(keyed(pay(to)), {env})
    proxy.intercept = ({method, params: [filter]}) =>
      method === 'eth_getLogs' && filter.toBlock === 'latest' ? {status: 504} : undefined
    expect(await succeeds(keyed(pay(to)), {env})).to.include({hash: first.hash, replayed: true})
    expect(await succeeds(`wallet status --hash ${first.hash}`, {env})).to.include({status: 'confirmed'})
  })

  it('does not call a write reverted because a second copy of it was', async () => {
    const {hash, transactions} = await succeeds(keyed(pay(to)), {env})
    const {input, to: entryPoint} = await devnet.base.getTransaction({hash: transactions[0].transactionHash})
    const copy = await devnet.base.sendTransaction({
      account: wallet.account,
      data: input,
      gas: 2_000_000n,
      to: entryPoint,
    })
    expect((await devnet.base.waitForTransactionReceipt({hash: copy})).status).to.equal('reverted')
    expect(await succeeds(`wallet status --hash ${copy}`, {env})).to.include({hash, status: 'confirmed'})
  })

  for (const [what, reply] of [
    ['refuses', rpcError('pruned history')],
    ['fails on', {status: 500}],
    ['has dropped', {result: []}],
  ]) {
    it(`is found by old state when the RPC ${what} the logs, and without that only says that it has run`, async () => {
      const {hash} = await succeeds(keyed(pay(to)), {env})
      proxy.reset()
      proxy.intercept = ({method}) => (method === 'eth_getLogs' ? reply : undefined)
      expect(await succeeds(keyed(pay(to)), {env})).to.include({hash, replayed: true})

      const isOldState = ({method, params}) => method === 'eth_call' && params[1] !== 'latest'
      proxy.intercept = (call) =>
        call.method === 'eth_getLogs' ? reply : isOldState(call) ? rpcError('missing trie node') : undefined
      const {details, error} = await fails(keyed(pay(to)), 7, 'already_executed', {env})
      expect(error).to.include('already run')
      expect(proxy.calls.filter(isSend)).to.deep.equal([])
      expect(await succeeds(details.command.replace('actions ', ''), {env})).to.include({
        executed: true,
        status: 'pending',
      })
    })
  }

  it('is refused for a plain account, and when blank', async () => {
    expect((await fails(`${keyed(pay(to))} --account eoa`, 2, 'needs_smart_wallet', {env})).error).to.include(
      'cannot enforce',
    )
    await fails([...pay(to).split(' '), '--idempotency-key', ''], 2, 'invalid_idempotency_key', {env})
    expect(proxy.calls).to.deep.equal([])
  })
})
