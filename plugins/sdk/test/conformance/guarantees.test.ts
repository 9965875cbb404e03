import {spawnSync} from 'node:child_process'
import {
  BASE_SEPOLIA,
  DEAD_URL,
  fails,
  OP_SEPOLIA,
  startProxy,
  succeeds,
  tempFile,
  useDevnet,
} from '@actions-cli/testkit'
import {expect} from 'chai'
import {generatePrivateKey, privateKeyToAccount} from 'viem/accounts'
import {demoConfig} from '../../../../packages/cli/src/demo/config.js'
import {loadSdk} from '../../src/load.js'
import {SDK_PATH, sdkOptions} from './engines.js'

const SECRET = 'sEcReTkEy123456'
const OPEN = 'wallet lend open --market gauntlet-usdc --amount'

;(SDK_PATH ? describe : describe.skip)('what holds on the real SDK', () => {
  const devnet = useDevnet()
  const sdk = (env) => sdkOptions(devnet, env)
  const configured = (changes) => sdk({ACTIONS_CONFIG: tempFile({...demoConfig, ...changes})})
  const held = (owner = devnet.wallet) => devnet.balanceOf(owner, 'USDC_DEMO')

  it('runs behind a guard that lets only loopback through', () => {
    const {env} = sdk()
    expect(spawnSync(process.execPath, ['-e', "fetch('https://localhost:2')"], {env}).status).to.equal(99)
  })

  it('derives the same smart wallet, for another index and a cosigner too', async () => {
    const {createActions} = await loadSdk({env: {ACTIONS_SDK_PATH: SDK_PATH}})
    const {wallet} = createActions({
      wallet: {smartWalletConfig: {provider: {type: 'default'}}},
      chains: [{chainId: BASE_SEPOLIA, rpcUrls: [devnet.rpcUrl()]}],
    })
    const signer = privateKeyToAccount(devnet.env.PRIVATE_KEY)
    const cosigner = privateKeyToAccount(generatePrivateKey()).address
    for (const [nonce, cosigners] of [
      [0n, []],
      [7n, []],
      [0n, [cosigner]],
    ]) {
      const {address} = await wallet.getSmartWallet({deploymentSigners: [signer.address, ...cosigners], nonce, signer})
      const options = sdk({ACTIONS_COSIGNERS: cosigners.join()})
      expect(await succeeds(`wallet address --wallet-index ${nonce}`, options)).to.include({address})
    }
  })

  it('dry-runs, and sends once for one idempotency key', async () => {
    const before = await held()
    const dry = await succeeds(`${OPEN} 5 --dry-run`, sdk())
    expect(dry.calls.map(({description}) => description.split(' ')[0])).to.deep.equal(['Approve', 'Supply'])
    expect(await held()).to.equal(before)
    const {hash} = await succeeds(`${OPEN} 5 --idempotency-key once`, sdk())
    expect(await succeeds(`${OPEN} 5 --idempotency-key once`, sdk())).to.include({hash, replayed: true})
    expect(await held()).to.equal(before - 5_000_000n)
  })

  it('writes from a plain account', async () => {
    const before = await held(devnet.signer)
    await succeeds(`${OPEN} 5 --account eoa`, sdk())
    expect(await held(devnet.signer)).to.equal(before - 5_000_000n)
  })

  it("obeys the policy, Velodrome's price impact included", async () => {
    await fails(`${OPEN} 5`, 6, 'amount_over_limit', configured({policy: {maxPerOperation: {USDC_DEMO: '4'}}}))
    await devnet.fund(devnet.wallet, {USDC_DEMO: '1000000'})
    const swap = 'wallet swap execute --in USDC_DEMO --out OP_DEMO --amount-in 1000000 --provider velodrome'
    await fails(swap, 6, 'price_impact_too_high', sdk())
  })

  it('keeps a limit that is no whole basis point', async () => {
    const trade = '--in USDC_DEMO --out OP_DEMO --amount-in 10 --provider uniswap --slippage 0.019'
    const {amountOutMinRaw, amountOutRaw} = await succeeds(`swap quote ${trade}`, sdk())
    expect(BigInt(amountOutMinRaw)).to.equal((BigInt(amountOutRaw) * 9999n) / 10_000n)
  })

  it('refuses what the SDK would get wrong, and sends nothing', async () => {
    const before = await devnet.base.getBlockNumber()
    const sell = 'wallet swap execute --in OP_DEMO --out USDC_DEMO --amount-in'
    await fails(`${sell} 1.234567890123456789`, 2, 'amount_not_representable', sdk())
    await fails('wallet lend open --market aave-eth --amount 0.0000001', 2, 'amount_not_representable', sdk())
    await fails('wallet lend close --market gauntlet-usdc --max', 2, 'unsupported_by_engine', sdk())
    await fails('wallet swap execute --in ETH --out USDC --amount-out 5', 2, 'unsupported_by_engine', sdk())
    expect(await devnet.base.getBlockNumber()).to.equal(before)
  })

  it("gives the built-in engine's exit codes and reasons", async () => {
    const assets = demoConfig.swap.uniswap.marketAllowlist[0].assets
    const noPools = tempFile({
      ...demoConfig,
      swap: {uniswap: {marketAllowlist: [{assets, chainId: BASE_SEPOLIA, fee: 3000, tickSpacing: 60}]}},
    })
    const quote = 'swap quote --in USDC_DEMO --out OP_DEMO'
    const cases = [
      [`${OPEN} 99000000`, 5, 'insufficient_balance'],
      [`${quote} --amount-in 1`, 5, 'no_route', {ACTIONS_CONFIG: noPools}],
      [`${quote} --amount-out 1 --provider velodrome`, 2, 'exact_output_unsupported'],
      [
        'wallet borrow open --market demo-dusdc-op --borrow-amount 1000 --collateral-amount 1',
        6,
        'health_buffer_exceeded',
      ],
      ['lend market --market gauntlet-usdc', 3, 'wrong_chain', {BASE_SEPOLIA_RPC_URL: devnet.rpcUrl(OP_SEPOLIA)}],
      ['wallet lend position --market aave-eth', 4, 'rpc_unreachable', {OP_SEPOLIA_RPC_URL: DEAD_URL}],
    ]
    for (const [command, exitCode, reason, env] of cases) {
      await fails(command, exitCode, reason, {env: {...devnet.env, ...env}})
      await fails(command, exitCode, reason, sdk(env))
    }
  })

  it('falls back to a second URL, keeps to the deadline, and prints no credential', async () => {
    const proxy = await startProxy(devnet.rpcUrl(), () => ({error: {code: -32_603, message: `bad key ${SECRET}`}}))
    const url = `${proxy.url}/v2/${SECRET}`
    const read = 'wallet lend position --market gauntlet-usdc'
    try {
      expect(JSON.stringify(await fails(read, 4, 'rpc_error', sdk({BASE_SEPOLIA_RPC_URL: url})))).not.to.include(SECRET)
      proxy.intercept = () => 'hang'
      await fails(`${read} --timeout 4`, 4, 'timeout', sdk({BASE_SEPOLIA_RPC_URL: url}))
      await succeeds(read, sdk({BASE_SEPOLIA_RPC_URL: `${DEAD_URL},${devnet.rpcUrl()}`}))
    } finally {
      await proxy.close()
    }
  })
})
