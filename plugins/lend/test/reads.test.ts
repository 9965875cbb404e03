import {calculateCompoundedRate} from '@aave/math-utils'
import {addresses, DEAD_URL, fails, OP_SEPOLIA, startProxy, succeeds, useDevnet} from '@actions-cli/testkit'
import {Market, MarketParams, MarketUtils} from '@morpho-org/blue-sdk'
import {expect} from 'chai'
import {erc20Abi, erc4626Abi, parseAbi} from 'viem'
import {DAY, lendConfig, reserveOf} from './setup.js'

const {baseSepolia: base, opSepolia: op} = addresses
const abi = parseAbi([
  'function withdrawQueue(uint256) view returns (bytes32)',
  'function idToMarketParams(bytes32) view returns ((address loanToken, address collateralToken, address oracle, address irm, uint256 lltv))',
  'function market(bytes32) view returns ((uint128 totalSupplyAssets, uint128 totalSupplyShares, uint128 totalBorrowAssets, uint128 totalBorrowShares, uint128 lastUpdate, uint128 fee))',
  'function position(bytes32, address) view returns (uint256)',
  'function rateAtTarget(bytes32) view returns (int256)',
])

describe('lend reads', () => {
  const devnet = useDevnet()
  const names = (list) => list.map(({name}) => name)
  let env

  before(async () => {
    env = {...devnet.env, ACTIONS_CONFIG: lendConfig()}
    await succeeds('wallet lend open --market gauntlet-usdc --amount 1234.567891', {env})
    await devnet.warp(30 * DAY)
  })

  it("gives a vault's APY as Morpho's package does, net of its fee", async () => {
    const read = (address, functionName, ...args) => devnet.base.readContract({abi, address, args, functionName})
    const {timestamp} = await devnet.base.getBlock()
    let [income, assets] = [0n, 0n]
    for (const place of [0n, 1n]) {
      const id = await read(base.vault, 'withdrawQueue', place)
      const params = new MarketParams(await read(base.morpho, 'idToMarketParams', id))
      const rateAtTarget = await read(base.irm, 'rateAtTarget', id)
      const market = new Market({...(await read(base.morpho, 'market', id)), params, rateAtTarget}).accrueInterest(
        timestamp,
      )
      const supplied = market.toSupplyAssets(await read(base.morpho, 'position', id, base.vault))
      income += supplied * market.getAvgSupplyRate(timestamp)
      assets += supplied
    }

    const {apy, metadata, supply} = await succeeds('lend market --market GauntletUSDCDemo', {env: devnet.env})
    expect(apy.total).to.be.above(0.001)
    expect(apy.native).to.be.closeTo(MarketUtils.rateToApy(income / assets), 1e-9)
    expect(apy.total).to.be.closeTo(MarketUtils.rateToApy(((income / assets) * 9n) / 10n), 1e-9)
    expect(supply.totalAssets).to.equal(`${assets}`)
    expect(metadata).to.include({fee: 0.1, lastUpdate: Number(timestamp)})
  })

  it("gives a reserve's APY as Aave's package does, and counts what is lent out as supply", async () => {
    const {aToken, liquidityRate} = await reserveOf(devnet, op.WETH)
    const {apy, supply} = await succeeds('wallet lend market --market aave-eth', {env})
    const expected = calculateCompoundedRate({duration: 31_536_000, rate: `${liquidityRate}`}).toNumber() / 1e27
    expect(apy.total).to.be.above(0.001).and.closeTo(expected, 1e-12)
    const total = await devnet.op.readContract({abi: erc20Abi, address: aToken, functionName: 'totalSupply'})
    expect(BigInt(supply.totalAssets)).to.equal(total)
    expect(total > (await devnet.balanceOf(aToken, 'WETH', OP_SEPOLIA))).to.be.true
  })

  it('values 18-decimal shares of a 6-decimal asset exactly as the vault does', async () => {
    const shares = await devnet.balanceOf(devnet.wallet, base.vault)
    const worth = await devnet.base.readContract({
      abi: erc4626Abi,
      address: base.vault,
      args: [shares],
      functionName: 'convertToAssets',
    })
    const [position, ...others] = await succeeds('wallet lend positions --non-zero-only', {env})
    expect(others).to.be.empty
    expect(position).to.include({balance: `${worth}`, shares: `${shares}`})
    expect(Number(position.balanceFormatted)).to.be.within(1235, 1240)
    expect(Number(position.sharesFormatted)).to.be.closeTo(1234, 50)
  })

  it('filters by asset and chain', async () => {
    expect(names(await succeeds('lend markets --asset usdt', {env}))).to.have.members(['USDT Vault', 'Aave USDT'])
    expect(names(await succeeds('wallet lend markets --asset usdt --chain op-sepolia', {env}))).to.eql(['Aave USDT'])
    await fails('lend markets --asset DOGE', 2, 'unknown_asset', {env})
  })

  it('reads positions in one request for each chain, and a vault in one', async () => {
    const proxies = [await startProxy(devnet.rpcUrl()), await startProxy(devnet.rpcUrl(OP_SEPOLIA))]
    const proxied = {...env, BASE_SEPOLIA_RPC_URL: proxies[0].url, OP_SEPOLIA_RPC_URL: proxies[1].url}
    expect(await succeeds('wallet lend positions', {env: proxied})).to.have.length(5)
    expect(proxies.map(({calls}) => calls.length)).to.eql([1, 1])
    proxies[0].reset()
    await succeeds('lend market --market gauntlet-usdc', {env: proxied})
    expect(proxies[0].calls.length).to.equal(1)
    await Promise.all(proxies.map((proxy) => proxy.close()))
  })

  it('names the markets of a dead chain, and never passes them off as empty', async () => {
    const positions = await succeeds('wallet lend positions', {env: {...env, OP_SEPOLIA_RPC_URL: DEAD_URL}})
    expect(names(positions)).to.eql(['Gauntlet USDC', 'USDT Vault'])
    expect(positions[0].warnings.join()).to.include('Aave ETH, Aave USDC, Aave USDT')
    const args = 'wallet lend positions --non-zero-only'
    await fails(args, 4, 'rpc_unreachable', {env: {...env, BASE_SEPOLIA_RPC_URL: DEAD_URL}})
  })

  it('resolves nothing from an empty allowlist, nor a market blocked in another letter case', async () => {
    const config = lendConfig(({lend}) => {
      lend.aave.marketAllowlist = []
      lend.morpho.marketBlocklist = [{...lend.morpho.marketAllowlist[0], address: base.vault.toLowerCase()}]
    })
    const options = {env: {...env, ACTIONS_CONFIG: config}}
    expect(names(await succeeds('lend markets', options))).to.eql(['USDT Vault'])
    await fails('wallet lend open --market aave-eth --amount 1', 2, 'unknown_market', options)
    const shouted = `0x${base.vault.slice(2).toUpperCase()}`
    await fails(`wallet lend open --market ${shouted} --amount 1`, 2, 'unknown_market', options)
    expect((await succeeds(`wallet lend position --market ${shouted}`, {env})).name).to.equal('Gauntlet USDC')
  })

  it('refuses a market whose config the chain contradicts', async () => {
    const config = lendConfig(({lend}) => {
      const [demo, tether] = lend.morpho.marketAllowlist
      demo.asset = tether.asset
      lend.aave.marketAllowlist[0].address = addresses.admin
    })
    const options = {env: {...env, ACTIONS_CONFIG: config}}
    await fails('wallet lend open --market gauntlet-usdc --amount 1', 3, 'market_mismatch', options)
    await fails('wallet lend open --market aave-eth --amount 1', 3, 'market_mismatch', options)
  })

  it('takes a contracts override, and sends no ETH to one that has no code', async () => {
    const config = lendConfig(({chains}) => (chains[1].contracts = {aaveWethGateway: addresses.admin}))
    const {error} = await fails('wallet lend open --market aave-eth --amount 1', 3, 'contract_missing', {
      env: {...env, ACTIONS_CONFIG: config},
    })
    expect(error.toLowerCase()).to.include(addresses.admin)
  })
})
