import {readFileSync} from 'node:fs'
import {createServer} from 'node:http'
import {join} from 'node:path'
import {json} from 'node:stream/consumers'

import {DEAD_URL, fails, succeeds, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'

import {rpc, useDataFolders} from './support.js'

const SECRETS = /pass-secret|path-secret|query-secret/
const PATH = '/v2/path-secret?key=query-secret'

describe('devnet up --fork', () => {
  const upstream = useDevnet()
  const newFolder = useDataFolders()
  let origin, url, refusing

  // A provider that needs all three credentials, and quotes them when it refuses.
  const provider = createServer(async (request, response) => {
    const {id, method, params} = await json(request)
    const known = request.url === PATH && request.headers.authorization === `Basic ${btoa('user:pass-secret')}`
    const refusal = {error: {code: -32_000, message: 'bad keys: path-secret query-secret pass-secret'}}
    const reply = known && !refusing ? await rpc(upstream.rpcUrl(), method, ...(params ?? [])) : refusal
    response.end(JSON.stringify({...reply, id, jsonrpc: '2.0'}))
  })
  before(async () => {
    await new Promise((resolve) => provider.listen(0, '127.0.0.1', resolve))
    origin = `http://127.0.0.1:${provider.address().port}`
    url = origin.replace('//', '//user:pass-secret@') + PATH
  })
  beforeEach(() => (refusing = false))
  after(() => provider.close().closeAllConnections())

  it("serves the chain's state with a funded key, changes nothing upstream, and keeps the URL to itself", async () => {
    const options = newFolder()
    const fork = await succeeds(`devnet up --fork ${url}`, options)
    const [{rpcUrl}] = fork.chains
    expect(fork.chains).to.deep.equal([
      {chainId: 84532, forkOf: `${origin}/<redacted>`, rpcUrl, shortname: 'base-sepolia'},
    ])

    const inherited = await succeeds(`devnet fund --to ${upstream.wallet} --asset USDC_DEMO --amount 1`, options)
    expect(inherited.chains[0].balanceFormatted).to.equal('10001')
    const balances = await succeeds('wallet balance --chain base-sepolia', {env: fork.env})
    expect(balances.find(({asset}) => asset.metadata.symbol === 'OP_DEMO').totalBalanceFormatted).to.equal('10000')
    expect(await upstream.balanceOf(upstream.wallet, 'USDC_DEMO')).to.equal(10_000_000_000n)
    expect(await upstream.balanceOf(fork.wallet, 'ETH')).to.equal(0n)

    refusing = true
    const refused = await rpc(rpcUrl, 'eth_getBalance', `0x${'12'.repeat(20)}`, 'latest')
    expect(refused.error.message).to.include('bad keys')
    const record = readFileSync(join(options.env.ACTIONS_DATA_DIR, 'devnet.json'), 'utf8')
    expect(JSON.stringify([fork, record, refused, await rpc(rpcUrl, 'anvil_nodeInfo')])).not.to.match(SECRETS)
  })

  it('reports an RPC that refuses or is down, without the credentials', async () => {
    refusing = true
    const options = newFolder()
    const refused = await fails(`devnet up --fork ${url}`, 4, 'fork_failed', options)
    const down = await fails(`devnet up --fork ${DEAD_URL}${PATH}`, 4, 'fork_failed', options)
    expect(refused.details.cause).to.include('bad keys')
    expect(JSON.stringify([refused, down])).not.to.match(SECRETS)
    expect((await succeeds('devnet status', options)).running).to.equal(false)
  })

  it('refuses a malformed URL without repeating it, and two forks of one chain', async () => {
    const malformed = await fails(`devnet up --fork 127.0.0.1${PATH}`, 2, 'invalid_url', newFolder())
    expect(JSON.stringify(malformed)).not.to.match(SECRETS)
    await fails(`devnet up --fork ${url} --fork ${upstream.rpcUrl()}`, 2, 'duplicate_fork', newFolder())
  })
})
