import type {Artifact} from '../tools/artifacts.js'
import {compile} from '../tools/solc.js'

export const AAVE_SOURCES = '@aave-dao/aave-v3-origin/src/contracts'

/** Each contract's folder in Aave's source. */
const FOLDERS = {
  ACLManager: 'protocol/configuration',
  PoolAddressesProvider: 'protocol/configuration',
  PoolInstance: 'instances',
  PoolConfiguratorInstance: 'instances',
  ATokenInstance: 'instances',
  VariableDebtTokenInstance: 'instances',
  AaveOracle: 'misc',
  DefaultReserveInterestRateStrategyV2: 'misc',
  InitializableImmutableAdminUpgradeabilityProxy: 'misc/aave-upgradeability',
  AaveProtocolDataProvider: 'helpers',
  WrappedTokenGatewayV3: 'helpers',
  MockAggregator: 'mocks/oracle/CLAggregators',
  BorrowLogic: 'protocol/libraries/logic',
  ConfiguratorLogic: 'protocol/libraries/logic',
  FlashLoanLogic: 'protocol/libraries/logic',
  LiquidationLogic: 'protocol/libraries/logic',
  PoolLogic: 'protocol/libraries/logic',
  SupplyLogic: 'protocol/libraries/logic',
}

export type AaveCode = Record<keyof typeof FOLDERS, Artifact>

export function compileAave(): Promise<AaveCode> {
  const files = Object.entries(FOLDERS).map(([name, folder]) => [name, `${AAVE_SOURCES}/${folder}/${name}.sol`])
  return compile({
    solc: '0.8.28',
    contracts: Object.fromEntries(files) as typeof FOLDERS,
    remappings: {'openzeppelin-contracts/contracts/': '@openzeppelin/contracts/'},
  })
}
