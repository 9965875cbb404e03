import type {Address} from 'viem'

/** `fee` is that of the token's usual Uniswap pool with ETH, and `usdcFee` of its pool with USDC. */
export const TOKENS = {
  WETH: {name: 'Wrapped Ether', decimals: 18},
  USDC: {name: 'USD Coin', decimals: 6, fee: 500},
  USDT: {name: 'Tether USD', decimals: 6, fee: 500, usdcFee: 100},
  USDT0: {name: 'USDT0', decimals: 6, fee: 500, usdcFee: 100},
  cbBTC: {name: 'Coinbase Wrapped BTC', decimals: 8, fee: 3000, usdcFee: 500},
  WBTC: {name: 'Wrapped BTC', decimals: 8, fee: 500, usdcFee: 3000},
  OP: {name: 'Optimism', decimals: 18, fee: 3000, usdcFee: 3000},
} as const

export type TokenSymbol = keyof typeof TOKENS

export interface Network {
  chainId: number
  /** From Aave's address book, Morpho's package and Optimism's token list. */
  tokens: Partial<Record<TokenSymbol, Address>> & {USDC: Address; WETH: Address}
  /** Where there is Aave, every other token is a reserve. */
  unlent?: TokenSymbol[]
  /** The tokens whose volatile pool with ETH is listed on the chain's second venue. */
  volatile?: TokenSymbol[]
  /** Aero's pools. A pair's usual tick spacing differs from chain to chain. */
  aero?: [first: 'ETH' | TokenSymbol, second: TokenSymbol, tickSpacing: number][]
  /** Chainlink's dollar feeds, for the assets that no Aave oracle prices. The rest are priced by their pools. */
  feeds?: Partial<Record<'ETH' | TokenSymbol, Address>>
}

const WETH = '0x4200000000000000000000000000000000000006'

export const NETWORKS: Record<'base' | 'ethereum' | 'optimism' | 'unichain', Network> = {
  base: {
    chainId: 8453,
    tokens: {
      WETH,
      USDC: '0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02913',
      cbBTC: '0xcbB7C0000aB88B473b1f5aFd9ef808440eed33Bf',
      USDT: '0xfde4C96c8593536E31F229EA8f37b2ADa2699bb2',
    },
    unlent: ['USDT'],
    volatile: ['USDC'],
    aero: [
      ['ETH', 'USDC', 50],
      ['ETH', 'cbBTC', 10],
      ['USDC', 'cbBTC', 50],
      ['USDC', 'USDT', 1],
    ],
    feeds: {USDT: '0xf19d560eB8d2ADf07BD6D13ed03e1D11215721F9'},
  },
  optimism: {
    chainId: 10,
    tokens: {
      WETH,
      USDC: '0x0b2C639c533813f4Aa9D7837CAf62653d097Ff85',
      USDT: '0x94b008aA00579c1307B0EF2c499aD98a8ce58e58',
      OP: '0x4200000000000000000000000000000000000042',
      WBTC: '0x68f180fcCe6836688e9084f035309E29Bf0A2095',
    },
    volatile: ['USDC', 'OP'],
    aero: [['ETH', 'USDC', 100]],
  },
  unichain: {
    chainId: 130,
    tokens: {
      WETH,
      USDC: '0x078D782b760474a361dDA0AF3839290b0EF57AD6',
      USDT0: '0x9151434b16b9763660705744891fA906F660EcC5',
    },
    feeds: {ETH: '0xBcE70e194940a157f3A80566505a7E96f5238CCa', USDC: '0xbd1cD1518eFB92a92100da62D4C488c810dFd75b'},
  },
  ethereum: {
    chainId: 1,
    tokens: {
      WETH: '0xC02aaA39b223FE8D0A0e5C4F27eAD9083C756Cc2',
      USDC: '0xA0b86991c6218b36c1d19D4a2e9Eb0cE3606eB48',
      USDT: '0xdAC17F958D2ee523a2206206994597C13D831ec7',
      WBTC: '0x2260FAC5E5542a773Aa44fBCfeDf7C193bc2C599',
      cbBTC: '0xcbB7C0000aB88B473b1f5aFd9ef808440eed33Bf',
    },
    aero: [
      ['ETH', 'USDC', 50],
      ['USDC', 'USDT', 1],
    ],
  },
}
