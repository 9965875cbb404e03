import type {Asset, BorrowMarketConfig, ConfigDocument, LendMarketConfig, SwapMarketConfig} from '@actions-cli/core'
import {aaveDeployments} from '@actions-cli/protocols/aave/deployments'
import {aaveMarketId} from '@actions-cli/protocols/aave/market-id'
import type {Address} from 'viem'

const TOKENS = {
  WETH: {name: 'Wrapped Ether', decimals: 18},
  USDC: {name: 'USD Coin', decimals: 6},
  USDT: {name: 'Tether USD', decimals: 6},
  cbBTC: {name: 'Coinbase Wrapped BTC', decimals: 8},
  WBTC: {name: 'Wrapped BTC', decimals: 8},
  OP: {name: 'Optimism', decimals: 18},
}

interface Network {
  chainId: number
  /** From Aave's address book, and for Unichain from Morpho's package. Where there is Aave, each is a reserve. */
  tokens: Partial<Record<keyof typeof TOKENS, Address>> & {USDC: Address; WETH: Address}
  hasVelodrome?: boolean
}

const WETH = '0x4200000000000000000000000000000000000006'

const NETWORKS = {
  base: {
    chainId: 8453,
    tokens: {
      WETH,
      USDC: '0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02913',
      cbBTC: '0xcbB7C0000aB88B473b1f5aFd9ef808440eed33Bf',
    },
    hasVelodrome: true,
  },
  optimism: {
    chainId: 10,
    tokens: {
      WETH,
      USDC: '0x0b2C639c533813f4Aa9D7837CAf62653d097Ff85',
      USDT: '0x94b008aA00579c1307B0EF2c499aD98a8ce58e58',
      OP: '0x4200000000000000000000000000000000000042',
    },
    hasVelodrome: true,
  },
  unichain: {chainId: 130, tokens: {WETH, USDC: '0x078D782b760474a361dDA0AF3839290b0EF57AD6'}},
  ethereum: {
    chainId: 1,
    tokens: {
      WETH: '0xC02aaA39b223FE8D0A0e5C4F27eAD9083C756Cc2',
      USDC: '0xA0b86991c6218b36c1d19D4a2e9Eb0cE3606eB48',
      USDT: '0xdAC17F958D2ee523a2206206994597C13D831ec7',
      WBTC: '0x2260FAC5E5542a773Aa44fBCfeDf7C193bc2C599',
    },
  },
} satisfies Record<string, Network>

/** Written out, so that a new file shows what it forbids. */
export const CAUTIOUS_POLICY = {allowMaxApproval: false, allowRawCalls: false, allowSignerChanges: false} as const

/** One network's main assets, its Aave markets and its ETH/USDC pools. Vaults are a choice of curator, left to the user. */
export function networkPreset(preset: keyof typeof NETWORKS): ConfigDocument {
  const {chainId, hasVelodrome, tokens}: Network = NETWORKS[preset]
  const eth: Asset = {
    address: {[chainId]: 'native'},
    metadata: {symbol: 'ETH', name: 'Ethereum', decimals: 18},
    type: 'native',
  }
  const erc20s = Object.entries(tokens).map(([symbol, address]): Asset => ({
    address: {[chainId]: address},
    metadata: {symbol, ...TOKENS[symbol as keyof typeof TOKENS]},
    type: 'erc20',
  }))
  const usdc = erc20s.find(({metadata}) => metadata.symbol === 'USDC')!

  const lend = [eth, ...erc20s.filter(({metadata}) => metadata.symbol !== 'WETH')].map((asset): LendMarketConfig => ({
    name: `Aave ${asset.metadata.symbol}`,
    address: asset === eth ? tokens.WETH : (asset.address[chainId] as Address),
    chainId,
    asset,
    lendProvider: 'aave',
  }))
  const borrow: BorrowMarketConfig = {
    kind: 'aave-v3',
    name: 'Aave ETH / USDC',
    marketId: aaveMarketId(chainId, tokens.WETH, tokens.USDC),
    chainId,
    collateralAsset: eth,
    borrowAsset: usdc,
    aave: {collateralReserve: tokens.WETH, debtReserve: tokens.USDC, collateralUsesWethGateway: true},
  }
  const pair: SwapMarketConfig = {assets: [eth, usdc], chainId}
  const hasAave = chainId in aaveDeployments
  return {
    chains: [{chainId}],
    assets: {allow: [eth, ...erc20s]},
    lend: hasAave ? {aave: {marketAllowlist: lend}} : undefined,
    swap: {
      uniswap: {marketAllowlist: [{...pair, fee: 500, tickSpacing: 10}]},
      velodrome: hasVelodrome ? {marketAllowlist: [{...pair, stable: false}]} : undefined,
    },
    borrow: hasAave ? {aave: {marketAllowlist: [borrow]}} : undefined,
    policy: CAUTIOUS_POLICY,
  }
}
