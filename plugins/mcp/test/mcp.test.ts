import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {createInterface} from 'node:readline'
import {BINARY, isolatedEnv, startProxy, succeeds, tempFile, useDevnet} from '@actions-cli/testkit'
import {Client} from '@modelcontextprotocol/sdk/client/index.js'
import {StdioClientTransport} from '@modelcontextprotocol/sdk/client/stdio.js'
import {expect} from 'chai'
import {demoConfig} from '../../../packages/cli/src/demo/config.js'

const PAYEE = '0x70997970C51812dc3A010C7d01b50e0d17dc79C8'
const TRADE = {in: 'USDC_DEMO', out: 'OP_DEMO', 'amount-in': '10'}
const PAYMENT = {asset: 'USDC_DEMO', amount: '1', to: PAYEE}

describe('mcp', () => {
  const devnet = useDevnet()
  const clients = []
  const paid = () => devnet.balanceOf(PAYEE, 'USDC_DEMO')
  let server

  async function connect(args = [], env = {}) {
    const client = new Client({name: 'test', version: '1.0.0'})
    clients.push(client)
    const variables = Object.entries(isolatedEnv({...devnet.env, ...env})).filter(([, value]) => value)
    await client.connect(
      new StdioClientTransport({
        args: [BINARY, 'mcp', ...args],
        command: process.execPath,
        env: Object.fromEntries(variables),
      }),
    )
    const call = async (name, input, expectError, options) => {
      const {content, isError} = await client.callTool({arguments: input, name}, undefined, options)
      expect(Boolean(isError), content[0].text).to.equal(expectError)
      return JSON.parse(content[0].text)
    }
    return {
      fails: (name, input) => call(name, input, true),
      succeeds: (name, input, options) => call(name, input, false, options),
      tools: async () => (await client.listTools()).tools,
    }
  }

  before(async () => {
    server = await connect()
  })

  after(() => Promise.all(clients.map((client) => client.close())))

  it('lists each read and write as an annotated tool, and nothing that changes this machine', async () => {
    const tools = await server.tools()
    const commands = await succeeds('schema --full')
    const expected = commands.filter(({effect, mcp}) => effect !== 'local' && mcp)
    expect(tools.map(({title}) => title)).to.have.members(expected.map(({command}) => command))
    for (const {annotations, inputSchema, name, title} of tools) {
      const {writes} = commands.find(({command}) => command === title)
      expect(annotations, name).to.include({destructiveHint: writes, readOnlyHint: !writes})
      expect(inputSchema.properties, name).not.to.have.any.keys('config', 'file', 'pretty')
      expect(name).not.to.match(
        /^(plugins|key|safe_(grant|revoke|execute)|config_(init|set|add|remove|discover)|devnet_(up|fund|down))/,
      )
    }
  })

  it('reads a balance as the command prints it', async () => {
    expect(await server.succeeds('wallet_balance', {chain: 'base-sepolia'})).to.deep.equal(
      await succeeds('wallet balance --chain base-sepolia', {env: devnet.env}),
    )
  })

  it('dry-runs a swap, then executes it once', async () => {
    const held = () => devnet.balanceOf(devnet.wallet, 'OP_DEMO')
    const before = await held()
    const preview = await server.succeeds('wallet_swap_execute', {...TRADE, 'dry-run': true})
    expect([preview.status, await held()]).to.deep.equal(['simulated', before])
    const keyed = {...TRADE, 'dry-run': false, 'idempotency-key': 'swap'}
    expect(await server.succeeds('wallet_swap_execute', keyed)).to.include({status: 'confirmed'})
    expect(await server.succeeds('wallet_swap_execute', keyed)).to.include({replayed: true})
    expect((await held()) - before).to.equal(BigInt(preview.amountOutRaw))
  })

  it('takes positional arguments, and a batch as data', async () => {
    expect(await server.succeeds('schema', {command: ['wallet', 'send'], fields: 'writes'})).to.deep.equal({
      writes: true,
    })
    const before = await devnet.balanceOf(PAYEE, 'ETH')
    await server.succeeds('wallet_send_batch', {calls: [{to: PAYEE, value: '7'}], chain: 'base-sepolia'})
    expect((await devnet.balanceOf(PAYEE, 'ETH')) - before).to.equal(7n)
  })

  it('lets no argument become a flag, a config, a file or standard input', async () => {
    const before = await paid()
    const config = tempFile(demoConfig)
    const batch = (calls) => ['wallet_send_batch', {calls, chain: 'base-sepolia'}, 'invalid_argument']
    const attempts = [
      ['wallet_balance', {config}, 'unknown_argument'],
      ['wallet_balance', {[`chain=base-sepolia --config`]: config}, 'unknown_argument'],
      ['wallet_balance', {chain: `--config=${config}`}, 'unknown_chain'],
      ['wallet_balance', {chain: ['base-sepolia', '--config', config]}, 'invalid_argument'],
      ['wallet_transfer', {...PAYMENT, amount: '--max'}, 'invalid_flag'],
      ['wallet_transfer', {...PAYMENT, amount: 1.5}, 'invalid_argument'],
      ['wallet_transfer', {...PAYMENT, amount: 1}, 'invalid_argument'],
      ['wallet_transfer', {...PAYMENT, 'dry-run': 'maybe'}, 'invalid_argument'],
      ['wallet_transfer', {...PAYMENT, 'dry-run': null}, 'invalid_argument'],
      ['wallet_transfer', {...PAYMENT, dryRun: true}, 'unknown_argument'],
      ['schema', {command: ['--config', config]}, 'unknown_command'],
      batch('-'),
      batch(tempFile([{to: PAYEE, value: '1'}])),
      batch([{to: PAYEE, value: 1e18}]),
      ['plugins_install', {source: 'anything'}, 'unknown_tool'],
    ]
    for (const [name, input, reason] of attempts) {
      expect(await server.fails(name, input), JSON.stringify(input)).to.include({code: 'validation', reason})
    }
    expect(await paid()).to.equal(before)
  })

  it('accepts a loose type that loses nothing', async () => {
    const before = await paid()
    const loose = {
      ...PAYMENT,
      'dry-run': 'true',
      max: 'false',
      chain: null,
      'chain-id': 84_532,
      fields: ['status', 'chainId'],
    }
    expect(await server.succeeds('wallet_transfer', loose)).to.deep.equal({status: 'simulated', chainId: 84_532})
    expect(await server.succeeds('swap_quote', {...TRADE, provider: null, slippage: 0.3})).to.include({slippage: 0.003})
    expect(await paid()).to.equal(before)
  })

  it('names arguments and tools in its hints, not flags and commands', async () => {
    const {asset, to} = PAYMENT
    const failures = await Promise.all([
      server.fails('wallet_transfer', {asset, to}),
      server.fails('wallet_transfer', {asset, amount: '1'}),
      server.fails('wallet_transfer', {...PAYMENT, max: true}),
      server.fails('wallet_transfer', {...PAYMENT, asset: 'USDC'}),
      server.fails('wallet_transfer', {...PAYMENT, amount: 'all'}),
    ])
    for (const {error, hint} of failures) expect(`${error} ${hint}`).not.to.match(/--|actions /)
    expect(failures[0].error).to.equal('Pass "amount" or "max".')
    expect((await server.fails('wallet_transfer', {token: asset})).hint).to.include('Did you mean "asset"?')
    const {hash, warnings} = await server.succeeds('wallet_transfer', {...PAYMENT, 'no-wait': true})
    expect(warnings.join()).to.include(`wallet_status {"hash":"${hash}"`)
  })

  it('runs steps from an array, and none that a tool could not run', async () => {
    const before = await paid()
    const pay = `transfer --asset USDC_DEMO --amount 1 --to ${PAYEE}`
    const calls = [{to: PAYEE, value: '1'}]
    const refused = [
      `send-batch --chain base-sepolia --calls ${tempFile(calls)}`,
      'send-batch --chain base-sepolia --calls=-',
      `${pay} --config ${tempFile(demoConfig)}`,
      `run --steps ${tempFile(pay, 'steps.txt')}`,
      `safe revoke --all --safe ${PAYEE}`,
      'actions safe create --chain base-sepolia',
      'key create --keystore a --password-file b',
    ]
    for (const step of refused) {
      const failure = await server.fails('wallet_run', {steps: [pay, step]})
      expect([failure.reason, failure.details.step], step).to.deep.equal(['invalid_step', 2])
    }
    expect(await server.fails('wallet_run', {steps: tempFile(pay, 'steps.txt')})).to.include({
      reason: 'invalid_argument',
    })
    expect(await paid()).to.equal(before)

    const steps = [pay, pay, `send-batch --calls '${JSON.stringify(calls)}'`]
    expect((await server.succeeds('wallet_run', {steps, chain: 'base-sepolia'})).steps).to.have.length(3)
    expect((await paid()) - before).to.equal(2_000_000n)
  })

  describe('--tools compact', () => {
    let compact
    before(async () => {
      compact = await connect(['--tools', 'compact'])
    })

    it('has at most 15 tools in 12 kB, with every command, and reads apart from writes', async () => {
      const [tools, all] = [await compact.tools(), await server.tools()]
      expect(tools.length).to.be.at.most(15)
      expect(Buffer.byteLength(JSON.stringify({tools}))).to.be.at.most(12_000)
      for (const readOnly of [true, false]) {
        const ofKind = (list) => list.filter(({annotations}) => annotations.readOnlyHint === readOnly)
        const actions = ofKind(tools).flatMap(({inputSchema, name}) => inputSchema.properties.action?.enum ?? name)
        expect(actions).to.have.length(ofKind(all).length)
      }
    })

    it('quotes, lends and reads, with brief results', async () => {
      const quote = await compact.succeeds('quote', {action: 'quote', ...TRADE})
      const whole = await compact.succeeds('quote', {action: 'quote', ...TRADE, brief: false})
      expect([quote.assetIn, whole.assetIn.metadata.decimals]).to.deep.equal([{metadata: {symbol: 'USDC_DEMO'}}, 6])
      const market = 'gauntlet-usdc'
      const before = await devnet.balanceOf(devnet.wallet, 'USDC_DEMO')
      expect(await compact.succeeds('lend', {action: 'open', market, amount: '5'})).to.include({status: 'confirmed'})
      expect(before - (await devnet.balanceOf(devnet.wallet, 'USDC_DEMO'))).to.equal(5_000_000n)
      const position = await compact.succeeds('positions', {action: 'lend position', market, 'non-zero-only': false})
      expect(Number(position.balanceFormatted)).to.be.closeTo(5, 0.001)
    })

    it('reaches any other command, and never a write through a read', async () => {
      const before = await devnet.balanceOf(PAYEE, 'ETH')
      const send = {action: 'wallet send', arguments: {to: PAYEE, value: '1', chain: 'base-sepolia'}}
      expect(await compact.fails('other_read', send)).to.include({reason: 'unknown_action'})
      expect(await compact.succeeds('other_write', {...send, 'dry-run': true})).to.include({status: 'simulated'})
      expect(await compact.fails('other_write', {...send, config: 'x'})).to.include({reason: 'unknown_argument'})
      const {flags} = await compact.succeeds('other_read', {action: 'schema', arguments: {command: 'wallet send'}})
      expect(flags).to.include.keys('to', 'value')
      const reader = await connect(['--tools', 'compact', '--read-only'])
      expect(await reader.fails('other_write', send)).to.include({reason: 'read_only'})
      expect(await devnet.balanceOf(PAYEE, 'ETH')).to.equal(before)
    })
  })

  it("applies the policy of the operator's --config", async () => {
    const limited = await connect(['--config', tempFile({...demoConfig, policy: {maxPerOperation: {USDC_DEMO: '5'}}})])
    expect(await limited.fails('wallet_swap_execute', TRADE)).to.include({code: 'policy'})
  })

  it('offers and runs no write with --read-only', async () => {
    const reader = await connect(['--read-only'])
    const tools = await reader.tools()
    expect(tools.filter(({annotations}) => !annotations.readOnlyHint)).to.deep.equal([])
    expect(tools.map(({name}) => name)).to.include('swap_quote')
    expect(await reader.fails('wallet_transfer', PAYMENT)).to.include({code: 'policy', reason: 'read_only'})
  })

  describe('a write that is cut short', () => {
    let proxy

    /** Resolves when the method reaches the chain. Nothing is answered from then on. */
    const stallAt = (method) =>
      new Promise((resolve) => {
        let stalled = false
        proxy.intercept = async (call, forward) => {
          if (call.method === method) {
            stalled = true
            await forward()
            resolve()
          }
          return stalled ? 'hang' : undefined
        }
      })

    async function cancelAt(client, method) {
      const controller = new AbortController()
      const stalled = stallAt(method)
      const call = client.succeeds('wallet_transfer', PAYMENT, {signal: controller.signal}).catch((error) => error)
      await stalled
      controller.abort()
      expect((await call).message).to.include('abort')
      await client.tools()
      proxy.reset()
    }

    /** The official client hides the exit code, so this speaks to the process itself. */
    function startServer(name, input) {
      const env = isolatedEnv({...devnet.env, BASE_SEPOLIA_RPC_URL: proxy.url})
      const child = spawn(process.execPath, [BINARY, 'mcp'], {env})
      child.stdin.write(
        `${JSON.stringify({id: 1, jsonrpc: '2.0', method: 'tools/call', params: {arguments: input, name}})}\n`,
      )
      const answer = once(createInterface(child.stdout), 'line').then(([line]) =>
        JSON.parse(JSON.parse(line).result.content[0].text),
      )
      const stderr = child.stderr.toArray().then((chunks) => chunks.join(''))
      return {answer, child, ended: Promise.all([once(child, 'close').then(([code]) => code), stderr])}
    }

    before(async () => {
      proxy = await startProxy(devnet.rpcUrl())
    })
    afterEach(() => proxy.reset())
    after(() => proxy.close())

    it('is reported in place of the next write, if cancelled after sending', async () => {
      const client = await connect([], {BASE_SEPOLIA_RPC_URL: proxy.url})
      const before = await paid()
      await cancelAt(client, 'eth_sendRawTransaction')
      const {code, details, reason} = await client.fails('wallet_transfer', PAYMENT)
      expect([code, reason]).to.deep.equal(['pending', 'cancelled_write'])
      expect(await client.succeeds('wallet_status', {hash: details.hash})).to.include({status: 'confirmed'})
      expect((await paid()) - before).to.equal(1_000_000n)
      await client.succeeds('wallet_transfer', PAYMENT)
    })

    it('sends nothing and holds nothing up, if cancelled before sending', async () => {
      const client = await connect([], {BASE_SEPOLIA_RPC_URL: proxy.url})
      const before = await paid()
      await cancelAt(client, 'eth_simulateV1')
      await client.succeeds('wallet_transfer', PAYMENT)
      expect((await paid()) - before).to.equal(1_000_000n)
    })

    for (const [how, stop] of Object.entries({
      SIGTERM: (child) => child.kill('SIGTERM'),
      'the end of input': (child) => child.stdin.end(),
    })) {
      it(`is answered as pending, and is exit 7, on ${how}`, async () => {
        const stalled = stallAt('eth_sendRawTransaction')
        const {answer, child, ended} = startServer('wallet_transfer', PAYMENT)
        await stalled
        stop(child)
        const [exitCode, stderr] = await ended
        const {code, details} = await answer
        expect([exitCode, code, JSON.parse(stderr).details.hash]).to.deep.equal([7, 'pending', details.hash])
        expect(await succeeds(`wallet status --hash ${details.hash}`, {env: devnet.env})).to.include({
          status: 'confirmed',
        })
      })
    }

    it('is exit 7 if its answer cannot be written', async () => {
      const {child, ended} = startServer('wallet_transfer', PAYMENT)
      child.stdout.destroy()
      const [exitCode, stderr] = await ended
      expect([exitCode, JSON.parse(stderr).details.status]).to.deep.equal([7, 'confirmed'])
    })

    it('is no concern of a read, which is answered after the end of input', async () => {
      const {answer, child, ended} = startServer('swap_quote', TRADE)
      child.stdin.end()
      expect(await answer).to.include({amountInRaw: '10000000'})
      expect(await ended).to.deep.equal([0, ''])
    })
  })
})
