import type {Protocol} from '@actions-cli/core'
import {config} from './config.js'
import {morphoDeployments} from './deployments.js'

export const morpho: Protocol = {
  name: 'morpho',
  title: 'Morpho',
  config,
  deployments: morphoDeployments,
  parentView: 'MORPHO',
  lend: () => import('./lend.js'),
  borrow: () => import('./borrow.js'),
  account: () => import('./accountant.js'),
  grant: () => import('./grant.js'),
  history: () => import('./history.js'),
  setup: () => import('./setup.js'),
}
