import type {Asset} from '@actions-cli/core'

export const BASE_SEPOLIA = 84_532
export const OP_SEPOLIA = 11_155_420

export const ETH: Asset = {
  address: {[BASE_SEPOLIA]: 'native', [OP_SEPOLIA]: 'native'},
  metadata: {symbol: 'ETH', name: 'Ethereum', decimals: 18},
  type: 'native',
}

export const USDC: Asset = {
  address: {
    [BASE_SEPOLIA]: '0x036CbD53842c5426634e7929541eC2318f3dCF7e',
    [OP_SEPOLIA]: '0x5fd84259d66Cd46123540766Be93DFE6D43130D7',
  },
  metadata: {symbol: 'USDC', name: 'USD Coin', decimals: 6},
  type: 'erc20',
}

export const USDC_DEMO: Asset = {
  address: {[BASE_SEPOLIA]: '0xb1b0FE886cE376F28987Ad24b1759a8f0A7dd839'},
  metadata: {symbol: 'USDC_DEMO', name: 'USDC', decimals: 6},
  type: 'erc20',
}

export const OP_DEMO: Asset = {
  address: {[BASE_SEPOLIA]: '0xD6169405013E92387b78457Fa77d377cE8cD3EE8'},
  metadata: {symbol: 'OP_DEMO', name: 'OP', decimals: 18},
  type: 'erc20',
}
