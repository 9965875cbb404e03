import type {Address} from 'viem'
import type {ChainFacts} from './catalog.js'

export interface ChainConfig {
  chainId: number
  rpcUrls?: string[]
  bundler?: {type: 'pimlico' | 'simple'; url: string; sponsorshipPolicyId?: string}
  /** An ERC-7677 service. A `pimlico` bundler is its own. */
  paymasterUrl?: string
  /** Passed to the paymaster as ERC-7677's `context`. */
  paymasterContext?: Record<string, unknown>
  /** Addresses by name, which replace or add to the built-in deployments. */
  contracts?: Record<string, Address>
}

export interface ChainSettings extends ChainConfig, ChainFacts {
  /** The URLs as they may be printed: no credential, and no value of a `${ENV_VAR}`. */
  display: {rpcUrls?: string[]; bundlerUrl?: string; paymasterUrl?: string}
}

/** `base-sepolia` and `RPC_URL` give `BASE_SEPOLIA_RPC_URL`. */
export function chainVariable(name: string, suffix: string): string {
  return `${name.toUpperCase().replace(/[^A-Z\d]+/g, '_')}_${suffix}`
}
