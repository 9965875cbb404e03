import type {Address} from 'viem'

export const BASE_SEPOLIA = 84532
export const OP_SEPOLIA = 11155420
export type DevnetChainId = typeof BASE_SEPOLIA | typeof OP_SEPOLIA

const WETH = '0x4200000000000000000000000000000000000006'
/** A token with Tether's quirks. It and its markets exist only on the devnet. */
const USDT = '0x00000000000000000000000000000000000d7001'

/** Where the devnet's contracts are. Aave's are those of its address book. */
export const addresses = {
  entryPoint: '0x5ff137d4b0fdcd49dca30c7cf57e578a026d2789',
  multicall3: '0xca11bde05977b3631167028862be2a173976ca11',
  permit2: '0x000000000022d473030f116ddee9f6b43ac78ba3',
  walletFactory: '0xba5ed110efdba3d005bfc882d75358acbbb85842',
  walletImplementation: '0x00000110dcdedc9581cb5ecb8467282f2926534d',
  /** Owns the vaults and Morpho, administers Aave, and holds the seeded positions. Impersonate it to change them. */
  admin: '0x1df462e2712496373a347f8ad10802a5e95f053d',
  baseSepolia: {
    WETH,
    USDT,
    USDC: '0x036cbd53842c5426634e7929541ec2318f3dcf7e',
    USDC_DEMO: '0xb1b0fe886ce376f28987ad24b1759a8f0a7dd839',
    OP_DEMO: '0xd6169405013e92387b78457fa77d377ce8cd3ee8',
    morpho: '0xbbbbbbbbbb9cc5e90e3b3af64bdaf62c37eeffcb',
    irm: '0x46415998764c29ab2a25cbea6254146d50d22687',
    vault: '0x018e22bbc6eb3dacfd151d1cc4dc72f6337b3ea1',
    usdtVault: '0x00000000000000000000000000000000000d7002',
    vaultV2: '0x00000000000000000000000000000000000d7003',
    vaultV2MarketAdapter: '0x00000000000000000000000000000000000d7005',
    vaultV2VaultAdapter: '0x00000000000000000000000000000000000d7006',
    borrowOracle: '0xb31e326bf4bdb5ab98ef19c16dd420c8d6176e86',
    borrowMarketId: '0x7dc82421423b50debf8c1f9f967f34367e0fb7bcdb1bda0cef27c319d89cd12f',
    poolManager: '0x05e73354cfdd6745c338b50bcfdfa3aa6fa03408',
    quoter: '0x4a6513c898fe1b2d0e78d3b0e0a4a151589b1cba',
    stateView: '0x571291b572ed32ce6751a2cb2486ebee8defb9b4',
    universalRouter: '0x492e6456d9528771018deb9e87ef7750ef184104',
    v3Factory: '0x4752ba5dbc23f44d87826276bf6fd6b1c372ad24',
    v3Quoter: '0xc5290058841028f1614f3a6f0f5816cad0df5e27',
    /** `PoolSeeder`, which adds liquidity to Uniswap v4. */
    v4Seeder: '0x00000000000000000000000000000000000d7201',
    /** `RangeSeeder`, which adds liquidity to Uniswap v3 and Slipstream. */
    liquiditySeeder: '0x00000000000000000000000000000000000d7202',
  },
  opSepolia: {WETH, USDT, USDC: '0x5fd84259d66cd46123540766be93dfe6d43130d7'},
} as const

export interface Token {
  symbol: string
  decimals: number
  address: Address
}

const {baseSepolia, opSepolia} = addresses

const tokens: Record<number, readonly Token[]> = {
  [BASE_SEPOLIA]: [
    {symbol: 'WETH', decimals: 18, address: WETH},
    {symbol: 'USDC', decimals: 6, address: baseSepolia.USDC},
    {symbol: 'USDC_DEMO', decimals: 6, address: baseSepolia.USDC_DEMO},
    {symbol: 'OP_DEMO', decimals: 18, address: baseSepolia.OP_DEMO},
    {symbol: 'USDT', decimals: 6, address: USDT},
  ],
  [OP_SEPOLIA]: [
    {symbol: 'WETH', decimals: 18, address: WETH},
    {symbol: 'USDC', decimals: 6, address: opSepolia.USDC},
    {symbol: 'USDT', decimals: 6, address: USDT},
  ],
}

/** Empty for a fork of any other chain. */
export function tokensOn(chainId: number): readonly Token[] {
  return tokens[chainId] ?? []
}
