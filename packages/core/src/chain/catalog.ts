import type {Chain as ViemChain} from 'viem'
import type {Asset} from '../values/asset.js'

export interface ChainFacts {
  shortname: string
  /** The shortname and its aliases. */
  names: string[]
  defaultRpcUrl?: string
  explorerUrl?: string
  blockTimeMs: number
  coin: Asset['metadata']
}

const ETHER = {symbol: 'ETH', name: 'Ethereum', decimals: 18}
const DEFAULT_BLOCK_TIME_MS = 2000

// viem's list of all chains is slow to load, so the usual ones are repeated here. A test keeps the two in step.
const LISTED: [id: number, names: [string, ...string[]], rpcUrl: string, explorerUrl: string, blockTimeMs: number][] = [
  [1, ['ethereum', 'mainnet'], 'https://ethereum.reth.rs/rpc', 'https://etherscan.io', 12000],
  [11155111, ['sepolia'], 'https://11155111.rpc.thirdweb.com', 'https://sepolia.etherscan.io', 12000],
  [10, ['op-mainnet', 'optimism'], 'https://mainnet.optimism.io', 'https://optimistic.etherscan.io', 2000],
  [
    11155420,
    ['op-sepolia', 'optimism-sepolia'],
    'https://sepolia.optimism.io',
    'https://optimism-sepolia.blockscout.com',
    2000,
  ],
  [8453, ['base'], 'https://mainnet.base.org', 'https://basescan.org', 200],
  [84532, ['base-sepolia'], 'https://sepolia.base.org', 'https://sepolia.basescan.org', 200],
  [130, ['unichain'], 'https://mainnet.unichain.org/', 'https://uniscan.xyz', 1000],
  [1301, ['unichain-sepolia'], 'https://sepolia.unichain.org', 'https://sepolia.uniscan.xyz', 1000],
]

// The SDK's shorter names for chains outside that list.
const ALIASES: Record<number, string[]> = {
  480: ['worldchain'],
  1750: ['metal'],
  1868: ['soneium'],
  1923: ['swell'],
  34_443: ['mode'],
}

export function describeListedChain(chainId: number): ChainFacts | undefined {
  const row = LISTED.find(([id]) => id === chainId)
  if (!row) return undefined
  const [, names, defaultRpcUrl, explorerUrl, blockTimeMs] = row
  return {shortname: names[0], names, defaultRpcUrl, explorerUrl, blockTimeMs, coin: ETHER}
}

async function viemChains(): Promise<ViemChain[]> {
  return Object.values(await import('viem/chains')).filter((chain) => 'rpcUrls' in chain) as ViemChain[]
}

function namesOf(chain: ViemChain): [string, ...string[]] {
  return [chain.name.toLowerCase().replace(/\s+/g, '-'), ...(ALIASES[chain.id] ?? [])]
}

/** A chain that viem does not know is called `chain-<id>` and has no default RPC. */
export async function describeChain(chainId: number): Promise<ChainFacts> {
  const listed = describeListedChain(chainId)
  if (listed) return listed
  const chain = (await viemChains()).find(({id}) => id === chainId)
  const names = chain ? namesOf(chain) : ([`chain-${chainId}`] as [string])
  return {
    shortname: names[0],
    names,
    defaultRpcUrl: chain?.rpcUrls.default.http[0],
    explorerUrl: chain?.blockExplorers?.default.url,
    blockTimeMs: chain?.blockTime ?? DEFAULT_BLOCK_TIME_MS,
    coin: chain?.nativeCurrency ?? ETHER,
  }
}

/** The id of any chain that viem knows by this name, configured or not. */
export async function findChainId(name: string): Promise<number | undefined> {
  const wanted = name.trim().toLowerCase()
  const listed = LISTED.find(([, names]) => names.includes(wanted))
  return listed?.[0] ?? (await viemChains()).find((chain) => namesOf(chain).includes(wanted))?.id
}
