import {DEAD_URL, failureOf, resultOf, runCli, startProxy, useDevnet} from '@actions-cli/testkit'
import {runInProcess} from '@actions-cli/testkit/in-process'
import {serverProfiles, startServer} from '@actions-cli/testkit/servers'
import {startTlsServer} from '@actions-cli/testkit/tls'
import {startTunnel} from '@actions-cli/testkit/tunnel'
import {expect} from 'chai'
import {isSend, pay, rpcError, stranger} from './helpers.js'

// A proxy and a certificate are settings of the whole process.
const run = (args, options) => (options.env.HTTPS_PROXY ? runCli : runInProcess)(args, options)
const succeeds = async (args, options) => resultOf(await run(args, options))
async function fails(args, exitCode, reason, options) {
  const failure = failureOf(await run(args, options))
  expect(failure, failure.error).to.include({exitCode, reason})
  return failure
}

describe('the servers that users have', () => {
  const devnet = useDevnet()
  const {vault} = devnet.addresses.baseSepolia
  const funds = {signer: {ETH: '1'}, wallet: {USDC_DEMO: '1000'}}
  const status = (selector) => `wallet status --chain base-sepolia ${selector}`
  const closing = []
  afterEach(() => Promise.all(closing.splice(0).map((server) => server.close())))

  async function through(starting, wallet) {
    const server = await starting
    closing.push(server)
    return {options: {env: {...wallet.env, BASE_SEPOLIA_RPC_URL: server.url}}, server}
  }

  for (const kind of Object.keys(serverProfiles)) {
    it(`swaps, deposits, withdraws, reports and repeats from an undeployed wallet through ${kind}`, async () => {
      const wallet = await devnet.newWallet(funds)
      const held = (token) => devnet.balanceOf(wallet.address, token)
      await devnet.base.mine({blocks: 1})
      const {options, server} = await through(startServer(kind, devnet.rpcUrl()), wallet)

      const swap = 'wallet swap execute --in USDC_DEMO --out OP_DEMO --amount-in 100 --idempotency-key swap'
      const swapped = await succeeds(swap, options)
      expect([await held('USDC_DEMO'), await held('OP_DEMO')]).to.eql([900_000_000n, BigInt(swapped.amountOutRaw)])
      for (const selector of ['--idempotency-key swap', `--hash ${swapped.hash}`]) {
        const {assetChanges, hash} = swapped
        expect(await succeeds(status(selector), options)).to.deep.include({assetChanges, hash, status: 'confirmed'})
      }
      expect(await succeeds(swap, options)).to.include({hash: swapped.hash, replayed: true})

      const {hash, positionChanges} = await succeeds('wallet lend open --market gauntlet-usdc --amount 50', options)
      expect(await succeeds(status(`--hash ${hash}`), options)).to.deep.include({positionChanges})
      expect(BigInt(positionChanges[0].amountRaw)).to.equal(await held(vault))
      expect(await held('USDC_DEMO')).to.equal(850_000_000n)
      expect(await held(vault)).not.to.equal(0n)
      const closed = await succeeds('wallet lend close --market gauntlet-usdc --max', options)
      expect([await held('USDC_DEMO'), await held(vault)]).to.eql([850_000_000n + BigInt(closed.amountRaw), 0n])
      expect(Number(closed.amountRaw)).to.be.closeTo(50_000_000, 10)
      expect(server.calls.filter(isSend)).not.to.be.empty
    })
  }

  describe('a write 500 blocks old', () => {
    let wallet, first, command
    const unknown = `--hash 0x${'2'.repeat(64)}`
    const isWide = ({method, params: [filter]}) => method === 'eth_getLogs' && !(filter.toBlock - filter.fromBlock < 10)
    const isOldState = ({method, params}) => /^eth_(call|getTransactionCount)$/.test(method) && /^0x/.test(params[1])
    const limited = (intercept = () => undefined) =>
      through(
        startProxy(
          devnet.rpcUrl(),
          (call) => intercept(call) ?? (isWide(call) ? rpcError('range too wide') : undefined),
        ),
        wallet,
      )

    before(async () => {
      wallet = await devnet.newWallet(funds)
      command = `${pay(stranger())} --idempotency-key old`
      first = await succeeds(command, wallet)
      await devnet.base.mine({blocks: 500})
    })

    it('is found by its key and by its hash on a free tier, and its repeat sends nothing', async () => {
      const {options, server} = await through(startServer('freeTier', devnet.rpcUrl()), wallet)
      const runs = [command, status('--idempotency-key old'), status(`--hash ${first.hash}`)]
      for (const args of runs) {
        server.calls.length = 0
        expect(await succeeds(args, options)).to.include({hash: first.hash, status: 'confirmed'})
        expect(server.calls.filter(isSend)).to.be.empty
        expect(server.calls.length).to.be.at.most(36)
      }
    })

    it('is found by its logs alone where the RPC keeps no old state', async () => {
      const {options} = await limited((call) => (isOldState(call) ? rpcError('missing trie node') : undefined))
      expect(await succeeds(command, options)).to.include({hash: first.hash, replayed: true})
      const keyless = {env: {...options.env, PRIVATE_KEY: ''}}
      expect(await succeeds(status(`--hash ${first.hash}`), keyless)).to.include({status: 'confirmed'})
    })

    it('is not called not_found until every block was searched, and its transaction finds it', async () => {
      const head = Number(await devnet.base.getBlockNumber())
      const isPruned = ({method, params}) => method === 'eth_getLogs' && params[0].fromBlock < head - 50
      const {options} = await limited((call) =>
        isPruned(call) ? rpcError('pruned history unavailable', 4444) : undefined,
      )
      const partial = await succeeds(status(`--hash ${first.hash}`), options)
      expect(partial).to.include({complete: false, status: 'pending'})
      expect(partial.warnings[0]).to.include(`Only blocks ${head - 50} to ${head}`)
      const carrier = `--transaction-hash ${first.transactions[0].transactionHash}`
      for (const selector of [`--hash ${first.hash}`, '--idempotency-key old']) {
        expect(await succeeds(status(`${selector} ${carrier}`), options)).to.include({status: 'confirmed'})
      }
      expect(await succeeds(status(unknown), (await limited()).options)).to.include({status: 'not_found'})
    })

    it('is found though log queries meet a rate limit, a lagging node and a passing fault', async () => {
      const troubles = [
        {status: 429},
        rpcError('block range extends beyond current head block', -32_602),
        rpcError('project ID request rate exceeded', -32_005),
      ]
      for (const queue of [[...troubles, ...troubles], [rpcError('internal error')], [{status: 503}]]) {
        const proxy = startProxy(devnet.rpcUrl(), ({method}) => (method === 'eth_getLogs' ? queue.shift() : undefined))
        const {options, server} = await through(proxy, wallet)
        expect(await succeeds(status(`--hash ${first.hash}`), options)).to.include({status: 'confirmed'})
        const starts = server.calls
          .filter(({method}) => method === 'eth_getLogs')
          .map(({params}) => params[0].fromBlock)
        expect(new Set(starts)).to.have.keys('0x0')
      }
    })

    it('is found while geth still indexes transactions, when nothing is called not_found', async () => {
      const indexing = ({method, params}) =>
        /^eth_getTransaction(ByHash|Receipt)$/.test(method) && params[0] !== first.transactions[0].transactionHash
          ? rpcError('transaction indexing is in progress')
          : undefined
      const {options} = await through(startProxy(devnet.rpcUrl(), indexing), wallet)
      expect(await succeeds(status(`--hash ${first.hash}`), options)).to.include({status: 'confirmed'})
      await fails(status(unknown), 4, 'rpc_error', options)
    })

    it("has doctor report the RPC's log range", async () => {
      const logCheck = async ({options}) =>
        (await succeeds('doctor --chain base-sepolia', options)).checks.find(({message}) =>
          /serves( no)? logs/.test(message),
        )
      const narrow = await logCheck(await through(startServer('freeTier', devnet.rpcUrl()), wallet))
      expect(narrow).to.include({reason: 'narrow_log_range', status: 'warn'})
      expect(narrow.message).to.include('over 10 blocks')
      const absent = ({method}) => (method === 'eth_getLogs' ? rpcError('Method not found', -32_601) : undefined)
      expect(await logCheck(await limited(absent))).to.include({reason: 'no_logs', status: 'warn'})
    })
  })

  it('says that the outcome is still unknown when `wallet status` cannot ask', async () => {
    const {options} = await through(
      startProxy(DEAD_URL, () => 'hang'),
      devnet,
    )
    for (const failure of [
      await fails(status('--idempotency-key any'), 4, 'rpc_unreachable', {
        env: {...devnet.env, BASE_SEPOLIA_RPC_URL: DEAD_URL},
      }),
      await fails(status(`--hash 0x${'2'.repeat(64)} --timeout 0.3`), 4, 'timeout', options),
    ]) {
      expect(failure.error).to.include('still unknown')
      expect(failure.hint).to.include('do not send it anew')
    }
  })

  describe('behind a proxy', () => {
    let tunnel, wallet, env, beforeReply

    beforeEach(async () => {
      beforeReply = undefined
      const rpc = await startTlsServer(['rpc.test'], async (request, response) => {
        const body = Buffer.concat(await request.toArray()).toString()
        const headers = {'content-type': 'application/json'}
        const answer = await (await fetch(devnet.rpcUrl(), {body, headers, method: 'POST'})).text()
        beforeReply?.(JSON.parse(body), response)
        response.end(answer)
      })
      const plain = Number(new URL(devnet.rpcUrl()).port)
      tunnel = await startTunnel({'other.test:443': rpc.port, 'rpc.test:443': rpc.port, 'rpc.test:80': plain})
      closing.push(rpc, tunnel)
      wallet = await devnet.newWallet(funds)
      const HTTPS_PROXY = tunnel.url.replace('//', '//me:s3cr3t%21@')
      env = {
        ...wallet.env,
        ...rpc.env,
        BASE_SEPOLIA_RPC_URL: 'https://rpc.test/key',
        HTTP_PROXY: tunnel.url,
        HTTPS_PROXY,
      }
    })

    it('pays through a tunnel, checks the certificate, and goes to loopback directly', async () => {
      const to = stranger()
      await succeeds(pay(to), {env})
      expect(await devnet.balanceOf(to, 'USDC_DEMO')).to.equal(1_000_000n)
      expect(tunnel.requests[0]).to.eql({authorization: `Basic ${btoa('me:s3cr3t!')}`, target: 'rpc.test:443'})

      const balance = (url) => ['wallet balance --chain base-sepolia', {env: {...env, BASE_SEPOLIA_RPC_URL: url}}]
      await succeeds(...balance('http://rpc.test'))
      const [args, options] = balance('https://other.test')
      expect((await fails(args, 4, 'rpc_unreachable', options)).error).to.include('ALTNAME')
      tunnel.requests.length = 0
      await succeeds(...balance(devnet.rpcUrl()))
      expect(tunnel.requests).to.be.empty
    })

    it('calls a send whose tunnel failed not sent, and one whose reply was lost unknown', async () => {
      const to = stranger()
      const sender = {...env, ACTIONS_ACCOUNT: 'eoa'}
      // Every reply closes its tunnel, and the proxy is down for the first request that carries a transaction.
      const seen = []
      beforeReply = (call, response) => (seen.push(call), response.setHeader('connection', 'close'))
      await succeeds(pay(stranger(), '0.01', 'ETH'), {env: sender})
      tunnel.requests.length = 0
      tunnel.limit = seen.findIndex(isSend)
      const failure = await fails(pay(to, '0.01', 'ETH'), 4, 'rpc_unreachable', {env: sender})
      expect(failure.error)
        .to.include('eth_sendRawTransaction')
        .and.include('refused the tunnel')
        .and.not.include('s3cr3t')
      expect(await devnet.balanceOf(to, 'ETH')).to.equal(0n)

      tunnel.limit = Infinity
      beforeReply = (call) => isSend(call) && ((tunnel.limit = 0), tunnel.cut())
      await fails(`${pay(to)} --timeout 4`, 7, 'outcome_unknown', {env})
      expect(await devnet.balanceOf(to, 'USDC_DEMO')).to.equal(1_000_000n)
    })
  })
})
