import type {ConfigDocument} from '@actions-cli/core'
import {BASE_SEPOLIA, ETH, OP_DEMO, OP_SEPOLIA, USDC, USDC_DEMO} from './assets.js'

const GAUNTLET_VAULT = '0x018e22BBC6eB3daCfd151d1Cc4Dc72f6337B3eA1'
const WETH = '0x4200000000000000000000000000000000000006'
const V3_POOL = {assets: [ETH, USDC_DEMO], chainId: BASE_SEPOLIA, version: 3, fee: 500}

/** Two public testnets, and so the devnet, which has the same contracts at the same addresses. */
export const demoConfig: ConfigDocument = {
  version: 1,
  chains: [{chainId: BASE_SEPOLIA}, {chainId: OP_SEPOLIA}],
  assets: {allow: [USDC_DEMO, OP_DEMO, ETH, USDC]},
  wallet: {smartWalletConfig: {provider: {type: 'default', attributionSuffix: 'actions'}}},
  lend: {
    morpho: {
      marketAllowlist: [
        {
          name: 'Gauntlet USDC',
          aliases: ['GauntletUSDCDemo'],
          address: GAUNTLET_VAULT,
          chainId: BASE_SEPOLIA,
          asset: USDC_DEMO,
          lendProvider: 'morpho',
        },
      ],
    },
    aave: {marketAllowlist: [{name: 'Aave ETH', address: WETH, chainId: OP_SEPOLIA, asset: ETH, lendProvider: 'aave'}]},
  },
  swap: {
    uniswap: {
      marketAllowlist: [
        {assets: [USDC_DEMO, OP_DEMO], chainId: BASE_SEPOLIA, fee: 100, tickSpacing: 2},
        {assets: [ETH, USDC], chainId: BASE_SEPOLIA, fee: 500, tickSpacing: 10},
        V3_POOL,
      ],
    },
    velodrome: {marketAllowlist: [{assets: [USDC_DEMO, OP_DEMO], chainId: BASE_SEPOLIA, stable: false}]},
  },
  borrow: {
    morpho: {
      marketAllowlist: [
        {
          kind: 'morpho-blue',
          name: 'Demo dUSDC / OP',
          marketId: '0x7dc82421423b50debf8c1f9f967f34367e0fb7bcdb1bda0cef27c319d89cd12f',
          chainId: BASE_SEPOLIA,
          collateralAsset: USDC_DEMO,
          borrowAsset: OP_DEMO,
          marketParams: {
            loanToken: '0xD6169405013E92387b78457Fa77d377cE8cD3EE8',
            collateralToken: GAUNTLET_VAULT,
            oracle: '0xB31E326bF4BdB5Ab98eF19C16dd420C8d6176e86',
            irm: '0x46415998764C29aB2a25CbeA6254146D50D22687',
            lltv: 860_000_000_000_000_000n,
          },
        },
      ],
    },
    aave: {
      marketAllowlist: [
        {
          kind: 'aave-v3',
          name: 'Aave ETH / USDC',
          marketId: '0xc910b69cae3ec753282f2d1663d1acaff9039bc1c574761131b23299d6bc04e3',
          chainId: OP_SEPOLIA,
          collateralAsset: ETH,
          borrowAsset: USDC,
          aave: {
            collateralReserve: WETH,
            debtReserve: '0x5fd84259d66Cd46123540766Be93DFE6D43130D7',
            collateralUsesWethGateway: true,
          },
        },
      ],
    },
  },
  policy: {allowMaxApproval: true, allowRawCalls: true, allowSignerChanges: true},
}
