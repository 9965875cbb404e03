import type {Chain} from '@actions-cli/core'
import {type Address, encodeFunctionData, erc4626Abi, type Hex, toHex} from 'viem'

const SECONDS_A_YEAR = 365 * 86_400
/** With 2-second blocks: a week, a day, an hour, and what a node without an archive still keeps. */
const BLOCKS_BACK = [302_400n, 43_200n, 1_800n, 100n]
/** Far more than one share, so that a small gain is not rounded away. */
const SHARES = 10n ** 36n

interface Sample {
  block: bigint
  seconds: number
  price: bigint
}

async function sampleAt(chain: Chain, vault: Address, tag: 'latest' | Hex): Promise<Sample> {
  const header = (await chain.request({method: 'eth_getBlockByNumber', params: [tag, false]})) as Record<string, Hex>
  const data = encodeFunctionData({abi: erc4626Abi, functionName: 'convertToAssets', args: [SHARES]})
  const price = (await chain.request({method: 'eth_call', params: [{to: vault, data}, header.number]})) as Hex
  return {block: BigInt(header.number), seconds: Number(header.timestamp), price: BigInt(price)}
}

/** How fast a share's price grew, as a yearly rate, over the longest period that the RPC remembers. */
export async function readApy(chain: Chain, vault: Address): Promise<number | undefined> {
  const now = await sampleAt(chain, vault, 'latest')
  const blocks = new Set(BLOCKS_BACK.map((back) => (now.block > back ? now.block - back : 1n)))
  // A pruned block fails, and so does one from before the vault.
  const samples = await Promise.all([...blocks].map((block) => sampleAt(chain, vault, toHex(block)).catch(() => null)))
  const then = samples.find((sample) => sample && sample.price > 0n && sample.seconds < now.seconds)
  if (!then) return undefined
  const growth = Number(now.price - then.price) / Number(then.price)
  const apy = Math.expm1((Math.log1p(growth) * SECONDS_A_YEAR) / (now.seconds - then.seconds))
  return Number.isFinite(apy) ? apy : undefined
}
