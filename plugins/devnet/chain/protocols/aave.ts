import {AaveV3OptimismSepolia as book} from '@aave-dao/aave-address-book'
import {type Address, type Hex, isAddressEqual, parseUnits, zeroAddress} from 'viem'

import {addresses} from '../../src/addresses.js'
import {type Artifact, artifact} from '../tools/artifacts.js'
import type {Contract, Deployer, Protocol} from '../tools/deployer.js'

const {admin, opSepolia: at} = addresses
const PROVIDER = book.POOL_ADDRESSES_PROVIDER
const VARIABLE_RATE = 2n
const ray = (fraction: string): bigint => parseUnits(fraction, 27)

/** In the public pool's order, which gives each reserve its public id and token addresses. */
const RESERVES = [
  {symbol: 'USDC', asset: at.USDC, decimals: 6, price: '1', supplied: '10000000', borrowed: '6000000'},
  {symbol: 'WETH', asset: at.WETH, decimals: 18, price: '2000', supplied: '20000', borrowed: '8000'},
  {symbol: 'USDT', asset: at.USDT, decimals: 6, price: '1', supplied: '10000000', borrowed: '5000000'},
] as const

/** In basis points. */
const RISK = {ltv: 8000n, liquidationThreshold: 8250n, liquidationBonus: 10_500n, reserveFactor: 1000n}

export const aave: Protocol = () =>
  Promise.resolve(async (chain) => {
    const {pool, configurator} = await deployCore(chain)
    await listReserves(chain, configurator)
    const gateway = '@aave/periphery-v3/artifacts/contracts/misc/WrappedTokenGatewayV3.sol/WrappedTokenGatewayV3.json'
    await chain.place(book.WETH_GATEWAY, artifact(gateway), [at.WETH, admin, book.POOL])

    for (const {asset, decimals, supplied} of RESERVES) {
      await chain.provide(asset, parseUnits(supplied, decimals), book.POOL)
      await chain.write(pool, 'supply', [asset, parseUnits(supplied, decimals), admin, 0])
    }
    for (const {asset, decimals, borrowed} of RESERVES) {
      await chain.write(pool, 'borrow', [asset, parseUnits(borrowed, decimals), VARIABLE_RATE, 0, admin])
    }
  })

function core(path: string): Artifact {
  return artifact(`@aave/core-v3/artifacts/contracts/${path}.sol/${path.split('/').at(-1)}.json`)
}

async function deployCore(chain: Deployer): Promise<{pool: Contract; configurator: Contract}> {
  const provider = await chain.place(PROVIDER, core('protocol/configuration/PoolAddressesProvider'), ['Devnet', admin])
  await chain.write(provider, 'setACLAdmin', [admin])

  // The provider creates these two proxies, so in this order they land on their public addresses.
  const libraries = new Map<string, Address>()
  const pool = await chain.deploy(await link(chain, core('protocol/pool/Pool'), libraries), [PROVIDER])
  await chain.write(provider, 'setPoolImpl', [pool.address])
  const configurator = await chain.deploy(await link(chain, core('protocol/pool/PoolConfigurator'), libraries))
  await chain.write(provider, 'setPoolConfiguratorImpl', [configurator.address])
  if (!isAddressEqual((await chain.read(provider, 'getPool')) as Address, book.POOL)) {
    throw new Error("Aave's pool is not at its public address.")
  }

  const acl = await chain.place(book.ACL_MANAGER, core('protocol/configuration/ACLManager'), [PROVIDER])
  await chain.write(provider, 'setACLManager', [acl.address])
  await chain.write(acl, 'addPoolAdmin', [admin])
  await chain.write(acl, 'addEmergencyAdmin', [admin])

  const feeds = []
  for (const {price} of RESERVES) {
    feeds.push((await chain.deploy(core('mocks/oracle/CLAggregators/MockAggregator'), [parseUnits(price, 8)])).address)
  }
  const assets = RESERVES.map(({asset}) => asset)
  await chain.place(book.ORACLE, core('misc/AaveOracle'), [
    PROVIDER,
    assets,
    feeds,
    zeroAddress,
    zeroAddress,
    10n ** 8n,
  ])
  await chain.write(provider, 'setPriceOracle', [book.ORACLE])
  await chain.place(book.AAVE_PROTOCOL_DATA_PROVIDER, core('misc/AaveProtocolDataProvider'), [PROVIDER])
  await chain.write(provider, 'setPoolDataProvider', [book.AAVE_PROTOCOL_DATA_PROVIDER])
  return {pool: {...pool, address: book.POOL}, configurator: {...configurator, address: book.POOL_CONFIGURATOR}}
}

async function listReserves(chain: Deployer, configurator: Contract): Promise<void> {
  const token = async (name: string): Promise<Address> =>
    (await chain.deploy(core(`protocol/tokenization/${name}`), [book.POOL])).address
  // The optimal usage, the variable rate's base and two slopes, then the unused stable rate's five terms.
  const curve = ['0.8', '0', '0.05', '0.75', '0', '0', '0', '0', '0.2'].map(ray)
  const strategy = await chain.deploy(core('protocol/pool/DefaultReserveInterestRateStrategy'), [PROVIDER, ...curve])
  const shared = {
    aTokenImpl: await token('AToken'),
    stableDebtTokenImpl: await token('StableDebtToken'),
    variableDebtTokenImpl: await token('VariableDebtToken'),
    interestRateStrategyAddress: strategy.address,
    treasury: book.COLLECTOR,
    incentivesController: zeroAddress,
    params: '0x',
  }
  for (const {symbol, asset, decimals} of RESERVES) {
    const reserve = {
      ...shared,
      underlyingAsset: asset,
      underlyingAssetDecimals: decimals,
      aTokenName: `Aave ${symbol}`,
      aTokenSymbol: `a${symbol}`,
      variableDebtTokenName: `Aave Variable Debt ${symbol}`,
      variableDebtTokenSymbol: `variableDebt${symbol}`,
      stableDebtTokenName: `Aave Stable Debt ${symbol}`,
      stableDebtTokenSymbol: `stableDebt${symbol}`,
    }
    const {ltv, liquidationThreshold, liquidationBonus, reserveFactor} = RISK
    await chain.write(configurator, 'initReserves', [[reserve]])
    await chain.write(configurator, 'configureReserveAsCollateral', [
      asset,
      ltv,
      liquidationThreshold,
      liquidationBonus,
    ])
    await chain.write(configurator, 'setReserveBorrowing', [asset, true])
    await chain.write(configurator, 'setReserveFactor', [asset, reserveFactor])
  }
}

/** Deploys the libraries that a contract needs, and theirs, and writes their addresses into its bytecode. */
async function link(chain: Deployer, contract: Artifact, deployed: Map<string, Address>): Promise<Artifact> {
  let bytecode: string = contract.bytecode
  for (const [file, libraries] of Object.entries(contract.linkReferences ?? {})) {
    for (const [name, slots] of Object.entries(libraries)) {
      const library = artifact(`@aave/core-v3/artifacts/${file}/${name}.json`)
      const address = deployed.get(name) ?? (await chain.deploy(await link(chain, library, deployed))).address
      deployed.set(name, address)
      for (const {start} of slots) {
        const offset = 2 + start * 2
        bytecode = bytecode.slice(0, offset) + address.slice(2) + bytecode.slice(offset + 40)
      }
    }
  }
  return {abi: contract.abi, bytecode: bytecode as Hex}
}
