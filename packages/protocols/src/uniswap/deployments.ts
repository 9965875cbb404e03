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

export type UniswapV3Deployment = {
  uniswapV3Factory: Address
  /** It has QuoterV2's interface. */
  uniswapV3Quoter: Address
  weth: Address
}

const weth = '0x4200000000000000000000000000000000000006'

/** Uniswap v3, by chain id. Its swaps go through the same router as v4's. */
export const uniswapV3Deployments: Record<number, UniswapV3Deployment> = {
  1: {
    uniswapV3Factory: '0x1F98431c8aD98523631AE4a59f267346ea31F984',
    uniswapV3Quoter: '0x61fFE014bA17989E743c5F6cB21bF9697530B21e',
    weth: '0xC02aaA39b223FE8D0A0e5C4F27eAD9083C756Cc2',
  },
  10: {
    uniswapV3Factory: '0x1F98431c8aD98523631AE4a59f267346ea31F984',
    uniswapV3Quoter: '0x61fFE014bA17989E743c5F6cB21bF9697530B21e',
    weth,
  },
  130: {
    uniswapV3Factory: '0x1F98400000000000000000000000000000000003',
    uniswapV3Quoter: '0x565AC8C7863d9bB16D07E809fF49Fe5CD467634C',
    weth,
  },
  480: {
    uniswapV3Factory: '0x7a5028BDa40e7B173C278C5342087826455ea25a',
    uniswapV3Quoter: '0x10158D43e6cc414deE1Bd1eB0EfC6a5cBCfF244c',
    weth,
  },
  1301: {
    uniswapV3Factory: '0x1F98431c8aD98523631AE4a59f267346ea31F984',
    uniswapV3Quoter: '0x6Dd37329A1A225a6Fca658265D460423DCafBF89',
    weth,
  },
  8453: {
    uniswapV3Factory: '0x33128a8fC17869897dcE68Ed026d694621f6FDfD',
    uniswapV3Quoter: '0x3d4e44Eb1374240CE5F1B871ab261CD16335B76a',
    weth,
  },
  84532: {
    uniswapV3Factory: '0x4752ba5DBc23f44D87826276BF6Fd6b1C372aD24',
    uniswapV3Quoter: '0xC5290058841028F1614F3A6F0F5816cAd0df5E27',
    weth,
  },
  11155111: {
    uniswapV3Factory: '0x0227628f3F023bb0B980b67D528571c95c6DaC1c',
    uniswapV3Quoter: '0xEd1f6473345F45b75F8179591dd5bA1888cf2FB3',
    weth: '0xfFf9976782d46CC05630D1f6eBAb18b2324d6B14',
  },
}
