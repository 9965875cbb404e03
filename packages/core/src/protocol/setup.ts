import type {Address} from 'viem'
import type {Chain} from '../chain/client.js'
import type {AllowedBorrowMarket, AllowedLendMarket, AllowedSwapMarket} from '../config/allowed.js'
import type {NamespaceName} from '../config/sections.js'
import type {BorrowMarketConfig, LendMarketConfig, SwapMarketConfig} from '../config/types.js'
import type {Asset, Token} from '../values/asset.js'

/** What `config add` lends a protocol, to describe a market that is not in the config yet. */
export interface Lookup {
  chain: Chain
  /** The config's asset for a token, or else the token as the chain describes it. */
  assetAt(token: Token): Promise<Asset>
  /** The asset that a flag names, by a symbol in the config or by any token's address. */
  assetNamed(text: string, flag: string): Promise<Asset>
  /** A contract's `name()`, made inert. Empty if it has none. */
  nameOf(address: Address): Promise<string>
}

export interface LendMarketFlags {
  address?: string
  asset?: string
}

export interface BorrowMarketFlags {
  'market-id'?: string
  collateral?: string
  'borrow-asset'?: string
}

export type FoundLendMarket = Omit<LendMarketConfig, 'chainId' | 'lendProvider'>
export type FoundBorrowMarket = Omit<BorrowMarketConfig, 'chainId' | 'name'>

/** The flags of `config add swap-market` that tell a pair's pools apart, parsed. */
export interface PoolChoice {
  fee?: number
  tickSpacing?: number
  /** False for `--volatile`. */
  stable?: boolean
  version?: number
  factory?: string
}

/** A market that exists on chain. */
export interface Discovery {
  namespace: NamespaceName
  name: string
  /** The flags with which `config add <namespace>-market` allows it, besides the provider and the chain. */
  flags: Record<string, string | true>
  /** What can be withdrawn, borrowed or bought from it now, in base units of `asset`. */
  liquidity: bigint
  asset: Asset
  apy?: number
}

/** A protocol's side of `config add`, `config discover` and `doctor`. A `verify` throws if the chain contradicts. */
export interface Setup {
  lend?: {
    find(lookup: Lookup, flags: LendMarketFlags): Promise<FoundLendMarket>
    verify(chain: Chain, market: AllowedLendMarket): Promise<void>
  }
  borrow?: {
    find(lookup: Lookup, flags: BorrowMarketFlags): Promise<FoundBorrowMarket>
    verify(chain: Chain, market: AllowedBorrowMarket): Promise<void>
  }
  swap?: {
    /** The pool's own fields in the config. */
    choose(choice: PoolChoice, chain: Chain): Omit<SwapMarketConfig, 'assets' | 'chainId'>
    /** Fails with `pool_not_found` where there is no such pool. */
    verify(chain: Chain, market: AllowedSwapMarket): Promise<void>
  }
  /** Its markets on the chain that hold one of `wanted`, and otherwise only assets of `all`. */
  discover?(chain: Chain, assets: {wanted: Asset[]; all: Asset[]}): Promise<Discovery[]>
}
