import type {Address, Hex} from 'viem'
import type {Asset} from '../values/asset.js'
import type {ChainConfig, ChainSettings} from '../chain/settings.js'
import type {ReleasedBorrowFields, ReleasedSwapFields} from './released.js'

export type ApprovalMode = 'exact' | 'max'

export interface LendMarketConfig {
  name: string
  aliases?: string[]
  address: Address
  chainId: number
  asset: Asset
  lendProvider: string
}

export interface SwapMarketConfig extends ReleasedSwapFields {
  /** Two or more: every pair among them is allowed. */
  assets: Asset[]
  /** Left out: every configured chain that has the assets. */
  chainId?: number
  /** The pool may not exist, and its absence is then no fault. */
  optional?: boolean
}

export interface BorrowMarketConfig extends ReleasedBorrowFields {
  kind: string
  name: string
  aliases?: string[]
  marketId: Hex
  chainId: number
  collateralAsset: Asset
  borrowAsset: Asset
  healthBufferPct?: number
}

export interface MarketLists<Market> {
  marketAllowlist?: Market[]
  marketBlocklist?: Market[]
}

export interface LendSettings {
  approvalMode?: ApprovalMode
}

export interface SwapSettings extends LendSettings {
  defaultSlippage?: number
  maxSlippage?: number
  quoteExpirationSeconds?: number
  permit2ExpirationSeconds?: number
  routing?: 'price'
  defaultProvider?: string
}

export interface BorrowSettings extends LendSettings {
  healthBufferPct?: number
  quoteExpirationSeconds?: number
}

/** Providers by name, beside their shared `settings`. A provider may override any setting. */
export type Namespace<Provider extends string, Market, Settings> = {settings?: Settings} & {
  [Name in Provider]?: MarketLists<Market> & Settings
}

export interface Policy {
  /** Decimal amounts by symbol. */
  maxPerOperation?: Record<string, string>
  /** The most debt after a borrow: decimal amounts by symbol. */
  maxBorrow?: Record<string, string>
  recipients?: Address[]
  /** A fraction. */
  maxPriceImpact?: number
  /** A decimal amount of the chain's own coin. */
  maxFee?: string
  allowMaxApproval?: boolean
  allowRawCalls?: boolean
  allowSignerChanges?: boolean
  readOnly?: boolean
}

/** A feed with Chainlink's interface that gives an asset's price in USD. */
export interface PriceFeed {
  chainId: number
  address: Address
  /** An older answer is not used. */
  maxAgeSeconds?: number
}

/** A checked config, in the shape of the SDK's own, before the environment is applied. */
export interface ConfigDocument {
  version?: 1
  engine?: string
  chains: ChainConfig[]
  assets?: {allow?: Asset[]; block?: Asset[]}
  wallet?: {smartWalletConfig?: {provider?: {type: 'default'; attributionSuffix?: string}}}
  lend?: Namespace<string, LendMarketConfig, LendSettings>
  swap?: Namespace<string, SwapMarketConfig, SwapSettings>
  borrow?: Namespace<string, BorrowMarketConfig, BorrowSettings>
  policy?: Policy
  /** By symbol. */
  priceFeeds?: Record<string, PriceFeed>
  /** The file that each step of a write is appended to. */
  auditLog?: string
}

export interface ConfigSource {
  kind: 'demo' | 'environment' | 'flag' | 'user'
  /** Absent for the demo. */
  path?: string
}

/** The config in force. */
export interface ActionsConfig extends ConfigDocument {
  source: ConfigSource
  /** The paths of the file's keys that this release does not know. */
  ignoredKeys?: string[]
  /** `builtin`, or the name of an engine that a plugin offers. */
  engine: string
  chains: ChainSettings[]
  policy: Policy
}
