import type {Address} from 'viem'
import type {Chain} from '../chain/client.js'
import type {Context} from '../context.js'
import type {Problem} from './check.js'

export interface PluginFindings {
  /** Addresses that must hold code, by the name under which a chain's `contracts` overrides them. */
  contracts?: Record<string, Address>
  problems?: Problem[]
}

/**
 * The `actions:doctor` hook. It runs once for each chain that answers.
 * @example
 * const hook: DoctorHook = async ({chain}) => ({contracts: {savingsPool: POOLS[chain.id]}})
 */
export type DoctorHook = (options: {actions: Context; chain: Chain}) => Promise<PluginFindings | undefined>
