import {addresses, DEAD_URL, fails, OP_SEPOLIA, runCli, succeeds, useDevnet} from '@actions-cli/testkit'
import {expect} from 'chai'
import {demoConfig} from '../../../cli/src/demo/config.js'
import {configWith, onRoute, stranger} from '../helpers.js'

describe('doctor', () => {
  const devnet = useDevnet({bundler: true})

  /** The failed checks, each of which must come with its fix. */
  async function failures(env, exitCode = 3) {
    const {details} = await fails('doctor --chain base-sepolia', exitCode, 'checks_failed', {
      env: {...devnet.env, ...env},
    })
    const failed = details.checks.filter(({status}) => status === 'fail')
    for (const {fix} of failed) expect(fix).to.be.a('string').that.is.not.empty
    return failed
  }
  const reasons = async (...args) => (await failures(...args)).map(({name, reason}) => `${name} ${reason}`)

  it('passes the devnet on every count', async () => {
    const {checks} = await succeeds('doctor', {env: devnet.env})
    expect(new Set(checks.map(({status}) => status))).to.have.keys('pass')
    const names = ['key', 'config', 'rpc', 'bundler', 'paymaster', 'contracts', 'decimals', 'signer', 'gas']
    expect(new Set(checks.map(({name}) => name))).to.have.keys(names)
  })

  it('prints a line for each check with --pretty', async () => {
    const {stdout} = await runCli('doctor --pretty', {env: devnet.env})
    expect(stdout).to.match(/^base-sepolia\n(.+\n)*pass decimals +The decimals of all 4 assets match the chain\.$/m)
  })

  it('reports a missing key and a broken config together', async () => {
    const env = {ACTIONS_CONFIG: configWith({policy: {readonly: true}}), PRIVATE_KEY: ''}
    expect(await reasons(env)).to.deep.equal(['key missing_key', 'config unknown_key'])
  })

  it('tries each fallback, and is retryable only when the network alone failed', async () => {
    const after = (url) => ({BASE_SEPOLIA_RPC_URL: `${devnet.rpcUrl()},${url}`})
    expect(await reasons(after(devnet.rpcUrl(OP_SEPOLIA)))).to.deep.equal(['rpc wrong_chain'])
    expect(await reasons(after(DEAD_URL), 4)).to.deep.equal(['rpc rpc_unreachable'])
    expect(await reasons({BASE_SEPOLIA_BUNDLER_URL: DEAD_URL}, 4)).to.deep.equal(['bundler rpc_unreachable'])
  })

  it('finds wrong decimals, a missing contract and a missing pool', async () => {
    const [token] = demoConfig.assets.allow
    const wrong = {...token, metadata: {...token.metadata, decimals: 18}}
    const decimals = configWith({assets: {allow: [wrong]}, borrow: {}, lend: {}, swap: {}})
    expect(await reasons({ACTIONS_CONFIG: decimals})).to.deep.equal(['decimals decimals_mismatch'])

    const [pool] = demoConfig.swap.uniswap.marketAllowlist
    const chains = [{chainId: 84532, contracts: {uniswapQuoter: stranger()}}]
    const config = configWith({chains, swap: {uniswap: {marketAllowlist: [{...pool, fee: 3000}]}}})
    expect(await reasons({ACTIONS_CONFIG: config})).to.deep.equal([
      'contracts contract_missing',
      'contracts pool_not_found',
    ])
  })

  it('finds a market whose parameters the chain contradicts', async () => {
    const [market] = demoConfig.borrow.morpho.marketAllowlist
    const marketParams = {...market.marketParams, oracle: addresses.multicall3}
    const config = configWith({borrow: {morpho: {marketAllowlist: [{...market, marketParams}]}}})
    expect(await reasons({ACTIONS_CONFIG: config})).to.deep.equal(['contracts market_mismatch'])
  })

  it('names the address that needs gas money on each route', async () => {
    const broke = await devnet.newWallet({signer: {}, wallet: {}})
    expect((await failures(onRoute('direct', broke)))[0].fix).to.include(broke.signer)
    expect((await failures(onRoute('bundler', broke)))[0].fix).to.include(broke.address)
    await succeeds('doctor --chain base-sepolia', {env: onRoute('sponsored', broke)})
  })
})
