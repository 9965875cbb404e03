import type {Asset, Chain} from '@actions-cli/core'
import {type Address, parseAbi} from 'viem'
import type {Reader} from './lens.js'

// Without a vault, the collateral is the asset itself and nothing needs converting.

const vaultAbi = parseAbi([
  'function decimals() view returns (uint8)',
  'function convertToAssets(uint256 shares) view returns (uint256)',
  'function convertToShares(uint256 assets) view returns (uint256)',
])

export async function toShares(chain: Reader, vault: Address | undefined, assets: bigint): Promise<bigint> {
  return vault ? chain.read({abi: vaultAbi, address: vault, functionName: 'convertToShares', args: [assets]}) : assets
}

export async function toAssets(chain: Reader, vault: Address | undefined, shares: bigint): Promise<bigint> {
  if (!vault || shares === 0n) return shares
  return chain.read({abi: vaultAbi, address: vault, functionName: 'convertToAssets', args: [shares]})
}

const knownDecimals = new WeakMap<object, Map<string, number>>()

/** A vault's shares as an asset. Their decimals are read once, so that a result costs no request after its receipt. */
export async function sharesOf(chain: Chain, vault: Address, underlying: Asset): Promise<Asset> {
  const known = knownDecimals.get(chain.settings) ?? new Map<string, number>()
  knownDecimals.set(chain.settings, known)
  const key = vault.toLowerCase()
  const decimals = known.get(key) ?? (await chain.read({abi: vaultAbi, address: vault, functionName: 'decimals'}))
  known.set(key, decimals)
  const symbol = `${underlying.metadata.symbol} vault shares`
  return {address: {[chain.id]: vault}, metadata: {decimals, name: symbol, symbol}, type: 'erc20'}
}

/** Interest makes shares dearer between a plan and its block. One part in this many covers hours of it. */
export const SHARE_DRIFT = 100_000n
