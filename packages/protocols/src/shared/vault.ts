import type {Chain} from '@actions-cli/core'
import {type Address, parseAbi} from 'viem'

// Without a vault, the collateral is the asset itself and nothing needs converting.

const vaultAbi = parseAbi([
  'function convertToAssets(uint256 shares) view returns (uint256)',
  'function convertToShares(uint256 assets) view returns (uint256)',
])

export async function toShares(chain: Chain, vault: Address | undefined, assets: bigint): Promise<bigint> {
  return vault ? chain.read({abi: vaultAbi, address: vault, functionName: 'convertToShares', args: [assets]}) : assets
}

export async function toAssets(chain: Chain, vault: Address | undefined, shares: bigint): Promise<bigint> {
  if (!vault || shares === 0n) return shares
  return chain.read({abi: vaultAbi, address: vault, functionName: 'convertToAssets', args: [shares]})
}
