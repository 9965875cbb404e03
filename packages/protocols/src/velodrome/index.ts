import type {Protocol} from '@actions-cli/core'
import {config} from './config.js'
import {velodromeDeployments} from './deployments.js'

export const velodrome: Protocol = {
  name: 'velodrome',
  title: 'Velodrome',
  config,
  deployments: velodromeDeployments,
  parentView: 'factory',
  swap: () => import('./swap.js'),
  setup: () => import('./setup.js'),
  history: () => import('./history.js'),
  grant: () => import('./grant.js'),
}
