import type {Address} from 'viem'

/** The keys are also the names of a chain's `contracts` overrides. */
export type UniswapDeployment = {
  uniswapPoolManager: Address
  /** The first V4Quoter, whose code the devnet runs. Uniswap's SDK lists a newer one after 7.19. */
  uniswapQuoter: Address
  /** Universal Router 2.0. */
  uniswapRouter: Address
}

export const PERMIT2: Address = '0x000000000022D473030F116dDEE9F6B43aC78BA3'

/** Uniswap v4, by chain id. */
export const uniswapDeployments: Record<number, UniswapDeployment> = {
  1: {
    uniswapPoolManager: '0x000000000004444c5dc75cB358380D2e3dE08A90',
    uniswapQuoter: '0x52F0E24D1c21C8A0cB1e5a5dD6198556BD9E1203',
    uniswapRouter: '0x66a9893cC07D91D95644AEDD05D03f95e1dBA8Af',
  },
  10: {
    uniswapPoolManager: '0x9a13F98Cb987694C9F086b1F5eB990EeA8264Ec3',
    uniswapQuoter: '0x1f3131A13296FB91C90870043742C3CDBFF1A8d7',
    uniswapRouter: '0x851116D9223fabED8E56C0E6b8Ad0c31d98B3507',
  },
  130: {
    uniswapPoolManager: '0x1F98400000000000000000000000000000000004',
    uniswapQuoter: '0x333E3C607B141b18fF6de9f258db6e77fE7491E0',
    uniswapRouter: '0xEf740bf23aCaE26f6492B10de645D6B98dC8Eaf3',
  },
  480: {
    uniswapPoolManager: '0xb1860D529182ac3BC1F51Fa2ABd56662b7D13f33',
    uniswapQuoter: '0x55d235b3fF2DaF7c3ede0defC9521f1d6Fe6c5c0',
    uniswapRouter: '0x8ac7bEE993bb44dAb564Ea4bc9EA67Bf9Eb5e743',
  },
  1301: {
    uniswapPoolManager: '0x00B036B58a818B1BC34d502D3fE730Db729e62AC',
    uniswapQuoter: '0x56DCD40A3F2d466F48e7F48bDBE5Cc9B92Ae4472',
    uniswapRouter: '0xf70536B3bcC1bD1a972dc186A2cf84cC6da6Be5D',
  },
  8453: {
    uniswapPoolManager: '0x498581fF718922c3f8e6A244956aF099B2652b2b',
    uniswapQuoter: '0x0d5e0F971ED27FBfF6c2837bf31316121532048D',
    uniswapRouter: '0x6fF5693b99212Da76ad316178A184AB56D299b43',
  },
  84532: {
    uniswapPoolManager: '0x05E73354cFDd6745C338b50BcFDfA3Aa6fA03408',
    uniswapQuoter: '0x4A6513c898fe1B2d0E78d3b0e0A4a151589B1cBa',
    uniswapRouter: '0x492E6456D9528771018DeB9E87ef7750EF184104',
  },
  11155111: {
    uniswapPoolManager: '0xE03A1074c86CFeDd5C142C4F04F1a1536e203543',
    uniswapQuoter: '0x61B3f2011A92d183C7dbaDBdA940a7555Ccf9227',
    uniswapRouter: '0x3A9D48AB9751398BbFa63ad67599Bb04e4BdF98b',
  },
}
