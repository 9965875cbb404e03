import {DEAD_URL, failureOf, resultOf, runCli, startProxy, useDevnet} from '@actions-cli/testkit'
import {runInProcess} from '@actions-cli/testkit/in-process'
import {useSecondEvm} from '@actions-cli/testkit/second-evm'
import {serverProfiles, startServer} from '@actions-cli/testkit/servers'
import {startTlsServer} from '@actions-cli/testkit/tls'
import {startTunnel} from '@actions-cli/testkit/tunnel'
import {expect} from 'chai'
import {erc20Abi} from 'viem'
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
  const {OP_DEMO, USDC_DEMO, vault} = devnet.addresses.baseSepolia
  const funds = {signer: {ETH: '1'}, wallet: {USDC_DEMO: '1000'}}
  const status = (selector) => `wallet status --chain base-sepolia ${selector}`
  const closing = []
  afterEach(() => Promise.all(closing.splice(0).map((server) => server.close())))

  async function through(starting, wallet) {
    const server = await starting
    closing.push(server)
    return {options: {env: {...wallet.env, BASE_SEPOLIA_RPC_URL: server.url}}, server}
  }

  /** Swaps, deposits and withdraws. Each write is then asked after, repeated, and looked up in history. */
  async function expectRoundTrip(options, client, {address}) {
    const held = (token) =>
      client.readContract({abi: erc20Abi, address: token, args: [address], functionName: 'balanceOf'})
    const [since, opening] = [(await client.getBlockNumber()) + 1n, await held(USDC_DEMO)]
    const done = []
    async function write(action, flags) {
      const key = `--idempotency-key write-${done.length}`
      const result = await succeeds(`wallet ${action} ${flags} ${key}`, options)
      const {assetChanges, hash, positionChanges = []} = result
      for (const selector of [key, `--hash ${hash}`]) {
        const expected = {assetChanges, hash, positionChanges, status: 'confirmed'}
        expect(await succeeds(status(selector), options)).to.deep.include(expected)
      }
      const block = await client.getBlockNumber()
      expect(await succeeds(`wallet ${action} ${flags} ${key}`, options)).to.include({hash, replayed: true})
      expect(await client.getBlockNumber()).to.equal(block)
      done.unshift([action, hash, assetChanges])
      return result
    }

    const before = await held(OP_DEMO)
    const swapped = await write('swap execute', '--in USDC_DEMO --out OP_DEMO --amount-in 100')
    expect([opening - (await held(USDC_DEMO)), (await held(OP_DEMO)) - before]).to.eql([
      100_000_000n,
      BigInt(swapped.amountOutRaw),
    ])
    const {positionChanges} = await write('lend open', '--market gauntlet-usdc --amount 50')
    expect([opening - (await held(USDC_DEMO)), await held(vault)]).to.eql([
      150_000_000n,
      BigInt(positionChanges[0].amountRaw),
    ])
    const closed = await write('lend close', '--market gauntlet-usdc --max')
    expect([opening - (await held(USDC_DEMO)), await held(vault)]).to.eql([150_000_000n - BigInt(closed.amountRaw), 0n])
    expect(Number(closed.amountRaw)).to.be.closeTo(50_000_000, 10)

    const {complete, entries} = await succeeds(`wallet history --chain base-sepolia --since ${since}`, options)
    expect([entries.map(({action, assetChanges, hash}) => [action, hash, assetChanges]), complete]).to.eql([done, true])
  }

  for (const kind of Object.keys(serverProfiles)) {
    it(`swaps, deposits and withdraws from an undeployed wallet, with status, repeat and history, through ${kind}`, async () => {
      const wallet = await devnet.newWallet(funds)
      await devnet.base.mine({blocks: 1})
      const {options, server} = await through(startServer(kind, devnet.rpcUrl()), wallet)
      await expectRoundTrip(options, devnet.base, wallet)
      expect(server.calls.filter(isSend)).not.to.be.empty
    })
  }

  describe("under Amsterdam's gas", () => {
    const evm = useSecondEvm('amsterdam')

    it('swaps, deposits and withdraws from an undeployed wallet, with status, repeat and history', async () => {
      const wallet = await evm.newWallet()
      await expectRoundTrip({env: wallet.env}, evm.client, wallet)
    })
  })

  it('slows down after a rate limit, so that most requests are answered', async () => {
    const wallet = await devnet.newWallet(funds)
    await devnet.base.mine({blocks: 1})
    const since = (await devnet.base.getBlockNumber()) + 1n
    for (let count = 0; count < 8; count++) await succeeds(pay(stranger()), wallet)
    const throttled = await startServer('throttled', devnet.rpcUrl())
    closing.push(throttled)
    let refused = 0
    const counting = startProxy(throttled.url, (call, forward) =>
      forward().then((reply) => {
        if (reply.error?.code !== -32_016) return reply
        refused++
        return {status: 429}
      }),
    )
    const {options, server} = await through(counting, wallet)
    const {complete, entries} = await succeeds(`wallet history --chain base-sepolia --since ${since}`, options)
    expect([entries.length, complete]).to.eql([8, true])
    expect(refused).to.be.within(1, server.calls.length * 0.4)
  })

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
        isPruned(call) || (isOldState(call) && call.params[1] < head - 50)
          ? rpcError('pruned history unavailable', 4444)
          : undefined,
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

    it('has doctor say what each kind of server lacks, and nothing of one that lacks nothing', async () => {
      await devnet.base.mine({blocks: 1000})
      const lacks = {
        geth: ['no_old_state'],
        noLogs: ['no_logs'],
        noSimulation: ['no_simulation'],
        fiveHundredBlocks: ['narrow_log_range'],
        reth: [],
      }
      for (const [kind, reasons] of Object.entries(lacks)) {
        const {options} = await through(startServer(kind, devnet.rpcUrl()), wallet)
        const {checks} = await succeeds('doctor --chain base-sepolia', options)
        expect(
          checks.flatMap(({name, reason}) => (name === 'rpc' && reason) || []),
          kind,
        ).to.eql(reasons)
      }
      const {options} = await through(startServer('thousandBlocks', devnet.rpcUrl()), wallet)
      const {checks} = await succeeds('doctor --chain base-sepolia', options)
      expect(checks.map(({message}) => message).join()).to.include('serves logs over 1000 blocks')
      expect(await succeeds(status(`--hash ${first.hash}`), options)).to.include({status: 'confirmed'})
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
