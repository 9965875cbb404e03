import type {Protocol} from '@actions-cli/core'
import {config} from './config.js'
import {PERMIT2, uniswapDeployments, uniswapV3Deployments} from './deployments.js'

export const uniswap: Protocol = {
  name: 'uniswap',
  title: 'Uniswap',
  config,
  deployments: Object.fromEntries(
    Object.entries(uniswapDeployments).map(([chainId, contracts]) => [
      chainId,
      {...contracts, ...uniswapV3Deployments[Number(chainId)], permit2: PERMIT2},
    ]),
  ),
  swap: () => import('./swap.js'),
  setup: () => import('./setup.js'),
  history: () => import('./history.js'),
  grant: () => import('./grant.js'),
}
