import type {Chain} from '@actions-cli/core'
import {vaultAbi} from '../morpho/abi.js'
import type {Address} from 'viem'

// Without a vault, the collateral is the asset itself and nothing needs converting.

export async function toShares(chain: Chain, vault: Address | undefined, assets: bigint): Promise<bigint> {
  return vault ? chain.read({abi: vaultAbi, address: vault, functionName: 'convertToShares', args: [assets]}) : assets
}

export async function toAssets(chain: Chain, vault: Address | undefined, shares: bigint): Promise<bigint> {
  if (!vault || shares === 0n) return shares
  return chain.read({abi: vaultAbi, address: vault, functionName: 'convertToAssets', args: [shares]})
}
