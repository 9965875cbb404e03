import {AaveV3OptimismSepolia as book} from '@aave-dao/aave-address-book'
import {
  type Address,
  encodeAbiParameters,
  encodeFunctionData,
  isAddressEqual,
  parseAbiParameters,
  parseUnits,
  zeroAddress,
} from 'viem'

import {addresses} from '../../src/addresses.js'
import type {Contract, Deployer, Protocol} from '../tools/deployer.js'
import {type AaveCode, compileAave} from './aave-code.js'

const {admin, opSepolia: at} = addresses
const PROVIDER = book.POOL_ADDRESSES_PROVIDER
const VARIABLE_RATE = 2n
const USDT_TOKENS = {
  A_TOKEN: '0x00000000000000000000000000000000000d7301',
  V_TOKEN: '0x00000000000000000000000000000000000d7302',
} as const

/** In the public pool's order, which gives each reserve its public id. */
const RESERVES = [
  {symbol: 'USDC', asset: at.USDC, decimals: 6, price: '1', supplied: '10000000', borrowed: '6000000'},
  {symbol: 'WETH', asset: at.WETH, decimals: 18, price: '2000', supplied: '20000', borrowed: '8000'},
  {symbol: 'USDT', asset: at.USDT, decimals: 6, price: '1', supplied: '10000000', borrowed: '5000000'},
] as const

/** In basis points, as below: the LTV, the liquidation threshold, and what a liquidator gets for 10,000. */
const RISK = [8000, 8250, 10_500]
const RESERVE_FACTOR = 1000
/** The optimal usage, then the borrow rate's base and two slopes. */
const RATE_CURVE = encodeAbiParameters(parseAbiParameters('uint16, uint32, uint32, uint32'), [8000, 0, 500, 7500])

const EFFICIENCY_MODES = [
  {id: 1, label: 'Stablecoins', risk: [9300, 9500, 10_100], collateral: [at.USDC, at.USDT], debt: [at.USDC, at.USDT]},
  {id: 2, label: 'ETH / USDC', risk: [8500, 8800, 10_300], collateral: [at.WETH], debt: [at.USDC]},
]

interface Core {
  pool: Contract
  configurator: Contract
}

export const aave: Protocol = async () => {
  const code = await compileAave()

  return async (chain) => {
    const {pool, configurator} = await deployCore(chain, code)
    await listReserves(chain, code, {pool, configurator})
    await chain.place(book.WETH_GATEWAY, code.WrappedTokenGatewayV3, [at.WETH, admin, book.POOL])

    for (const {id, label, risk, collateral, debt} of EFFICIENCY_MODES) {
      await chain.write(configurator, 'setEModeCategory', [id, ...risk, label])
      for (const asset of collateral) await chain.write(configurator, 'setAssetCollateralInEMode', [asset, id, true])
      for (const asset of debt) await chain.write(configurator, 'setAssetBorrowableInEMode', [asset, id, true])
    }
    for (const {asset, decimals, supplied} of RESERVES) {
      await chain.provide(asset, parseUnits(supplied, decimals), book.POOL)
      await chain.write(pool, 'supply', [asset, parseUnits(supplied, decimals), admin, 0])
    }
    for (const {asset, decimals, borrowed} of RESERVES) {
      await chain.write(pool, 'borrow', [asset, parseUnits(borrowed, decimals), VARIABLE_RATE, 0, admin])
    }
  }
}

async function deployCore(chain: Deployer, code: AaveCode): Promise<Core> {
  const provider = await chain.place(PROVIDER, code.PoolAddressesProvider, ['Devnet', admin])
  await chain.write(provider, 'setACLAdmin', [admin])

  // The provider creates these two proxies, so in this order they land on their public addresses.
  const strategy = await chain.deploy(code.DefaultReserveInterestRateStrategyV2, [PROVIDER])
  const pool = await chain.deploy(await chain.link(code.PoolInstance, code), [PROVIDER, strategy.address])
  await chain.write(provider, 'setPoolImpl', [pool.address])
  const configurator = await chain.deploy(await chain.link(code.PoolConfiguratorInstance, code))
  await chain.write(provider, 'setPoolConfiguratorImpl', [configurator.address])
  if (!isAddressEqual((await chain.read(provider, 'getPool')) as Address, book.POOL)) {
    throw new Error("Aave's pool is not at its public address.")
  }

  const acl = await chain.place(book.ACL_MANAGER, code.ACLManager, [PROVIDER])
  await chain.write(provider, 'setACLManager', [acl.address])
  await chain.write(acl, 'addPoolAdmin', [admin])
  await chain.write(acl, 'addEmergencyAdmin', [admin])

  const feeds = []
  for (const {price} of RESERVES) feeds.push((await chain.deploy(code.MockAggregator, [parseUnits(price, 8)])).address)
  const assets = RESERVES.map(({asset}) => asset)
  await chain.place(book.ORACLE, code.AaveOracle, [PROVIDER, assets, feeds, zeroAddress, zeroAddress, 10n ** 8n])
  await chain.write(provider, 'setPriceOracle', [book.ORACLE])
  await chain.place(book.AAVE_PROTOCOL_DATA_PROVIDER, code.AaveProtocolDataProvider, [PROVIDER])
  await chain.write(provider, 'setPoolDataProvider', [book.AAVE_PROTOCOL_DATA_PROVIDER])
  return {pool: {...pool, address: book.POOL}, configurator: {...configurator, address: book.POOL_CONFIGURATOR}}
}

/**
 * Takes the steps of the configurator's `initReserves` one by one. That function would put the debt tokens at other
 * addresses than the public ones, which were listed when each reserve had a third token.
 */
async function listReserves(chain: Deployer, code: AaveCode, {pool, configurator}: Core): Promise<void> {
  const asConfigurator = await chain.as(configurator.address)
  const aToken = await chain.deploy(code.ATokenInstance, [book.POOL, zeroAddress, book.COLLECTOR])
  const debtToken = await chain.deploy(code.VariableDebtTokenInstance, [book.POOL, zeroAddress])
  const proxy = code.InitializableImmutableAdminUpgradeabilityProxy

  for (const {symbol, asset, decimals} of RESERVES) {
    const {A_TOKEN, V_TOKEN} = symbol === 'USDT' ? USDT_TOKENS : book.ASSETS[symbol]
    for (const [address, {abi, address: implementation}, ...names] of [
      [A_TOKEN, aToken, `Aave ${symbol}`, `a${symbol}`],
      [V_TOKEN, debtToken, `Aave Variable Debt ${symbol}`, `variableDebt${symbol}`],
    ] as const) {
      const args = [book.POOL, asset, decimals, ...names, '0x']
      const setUp = encodeFunctionData({abi, functionName: 'initialize', args})
      await chain.write(await chain.place(address, proxy, [configurator.address]), 'initialize', [
        implementation,
        setUp,
      ])
    }
    await asConfigurator.write(pool, 'initReserve', [asset, A_TOKEN, V_TOKEN])
    const [active, virtualAccounting] = [1n << 56n, 1n << 252n]
    await asConfigurator.write(pool, 'setConfiguration', [
      asset,
      [(BigInt(decimals) << 48n) | active | virtualAccounting],
    ])
    await chain.write(configurator, 'setReserveInterestRateData', [asset, RATE_CURVE])

    await chain.write(configurator, 'configureReserveAsCollateral', [asset, ...RISK])
    await chain.write(configurator, 'setReserveBorrowing', [asset, true])
    await chain.write(configurator, 'setReserveFactor', [asset, RESERVE_FACTOR])
  }
}
