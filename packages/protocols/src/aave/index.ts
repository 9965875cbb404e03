import type {Protocol} from '@actions-cli/core'
import {config} from './config.js'
import {aaveDeployments} from './deployments.js'

export const aave: Protocol = {
  name: 'aave',
  title: 'Aave',
  config,
  deployments: aaveDeployments,
  parentView: 'POOL',
  lend: () => import('./lend.js'),
  borrow: () => import('./borrow.js'),
  oracle: () => import('./oracle.js'),
  account: () => import('./accountant.js'),
  grant: () => import('./grant.js'),
  history: () => import('./history.js'),
  setup: () => import('./setup.js'),
}
