import type {AccountsHook} from '@actions-cli/core'
import {safeFromEnv} from '../flags.js'

const hook: AccountsHook = async () => [{name: 'safe', address: safeFromEnv, driver: () => import('../driver.js')}]

export default hook
