export {
  allowedAssets,
  type AllowedBorrowMarket,
  allowedBorrowMarkets,
  type AllowedLendMarket,
  allowedLendMarkets,
  type AllowedSwapMarket,
  allowedSwapMarkets,
} from './allowed.js'
export {configJsonSchema, parseConfigJson, readChainId, readConfigText} from './editing.js'
export {demoConfig, loadConfig, readConfigFile} from './load.js'
export {isConfigScript, locateConfig, userConfigPath} from './source.js'
export type * from './types.js'
export {isHttpUrl} from './url.js'
export type {MarketSection, NamespaceName} from './sections.js'
