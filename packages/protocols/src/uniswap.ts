import type {Address} from 'viem'

/** The keys are also the names of a chain's `contracts` overrides. */
export interface UniswapDeployment {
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
    uniswapPoolManager: '0x000000000004444c5dc75cb358380d2e3de08a90',
    uniswapQuoter: '0x52f0e24d1c21c8a0cb1e5a5dd6198556bd9e1203',
    uniswapRouter: '0x66a9893cc07d91d95644aedd05d03f95e1dba8af',
  },
  10: {
    uniswapPoolManager: '0x9a13f98cb987694c9f086b1f5eb990eea8264ec3',
    uniswapQuoter: '0x1f3131a13296fb91c90870043742c3cdbff1a8d7',
    uniswapRouter: '0x851116d9223fabed8e56c0e6b8ad0c31d98b3507',
  },
  130: {
    uniswapPoolManager: '0x1f98400000000000000000000000000000000004',
    uniswapQuoter: '0x333e3c607b141b18ff6de9f258db6e77fe7491e0',
    uniswapRouter: '0xef740bf23acae26f6492b10de645d6b98dc8eaf3',
  },
  480: {
    uniswapPoolManager: '0xb1860d529182ac3bc1f51fa2abd56662b7d13f33',
    uniswapQuoter: '0x55d235b3ff2daf7c3ede0defc9521f1d6fe6c5c0',
    uniswapRouter: '0x8ac7bee993bb44dab564ea4bc9ea67bf9eb5e743',
  },
  1301: {
    uniswapPoolManager: '0x00b036b58a818b1bc34d502d3fe730db729e62ac',
    uniswapQuoter: '0x56dcd40a3f2d466f48e7f48bdbe5cc9b92ae4472',
    uniswapRouter: '0xf70536b3bcc1bd1a972dc186a2cf84cc6da6be5d',
  },
  8453: {
    uniswapPoolManager: '0x498581ff718922c3f8e6a244956af099b2652b2b',
    uniswapQuoter: '0x0d5e0f971ed27fbff6c2837bf31316121532048d',
    uniswapRouter: '0x6ff5693b99212da76ad316178a184ab56d299b43',
  },
  84532: {
    uniswapPoolManager: '0x05e73354cfdd6745c338b50bcfdfa3aa6fa03408',
    uniswapQuoter: '0x4a6513c898fe1b2d0e78d3b0e0a4a151589b1cba',
    uniswapRouter: '0x492e6456d9528771018deb9e87ef7750ef184104',
  },
  11155111: {
    uniswapPoolManager: '0xe03a1074c86cfedd5c142c4f04f1a1536e203543',
    uniswapQuoter: '0x61b3f2011a92d183c7dbadbda940a7555ccf9227',
    uniswapRouter: '0x3a9d48ab9751398bbfa63ad67599bb04e4bdf98b',
  },
}
