import {type Asset, type Chain, type SwapMarketConfig, tokenOn, ZERO_ADDRESS} from '@actions-cli/core'
import {poolManagerAbi, priceSlotOf} from '@actions-cli/protocols/uniswap/pool-key'
import {type Address, parseAbi} from 'viem'
import {refusal} from '@actions-cli/protocols/shared/refusals'
import {requireContract} from './deployments.js'

export type PoolKind = Pick<SwapMarketConfig, 'fee' | 'stable' | 'tickSpacing'>

const factoryAbi = parseAbi(['function getPool(address a, address b, bool stable) view returns (address)'])
const slipstreamAbi = parseAbi(['function getPool(address a, address b, int24 tickSpacing) view returns (address)'])

function pairOn(chain: Chain, assets: readonly Asset[], native: () => Address): [Address, Address] {
  const tokens = assets.map((asset) => tokenOn(asset, chain.id)).map((token) => (token === 'native' ? native() : token))
  return tokens.sort((a, b) => (BigInt(a) < BigInt(b) ? -1 : 1)) as [Address, Address]
}

async function hasUniswapPool(chain: Chain, assets: readonly Asset[], {fee, tickSpacing}: PoolKind): Promise<boolean> {
  if (fee === undefined || tickSpacing === undefined) return false
  const slot = priceSlotOf([...pairOn(chain, assets, () => ZERO_ADDRESS), fee, tickSpacing, ZERO_ADDRESS])
  const address = requireContract(chain, 'uniswapPoolManager')
  return (await chain.read({abi: poolManagerAbi, address, args: [slot], functionName: 'extsload'})) !== 0n
}

async function hasVelodromePool(chain: Chain, assets: readonly Asset[], kind: PoolKind): Promise<boolean> {
  const pair = pairOn(chain, assets, () => requireContract(chain, 'weth'))
  const functionName = 'getPool'
  const pool = await (kind.tickSpacing === undefined
    ? chain.read({
        abi: factoryAbi,
        address: requireContract(chain, 'velodromePoolFactory'),
        args: [...pair, kind.stable ?? false],
        functionName,
      })
    : chain.read({
        abi: slipstreamAbi,
        address: requireContract(chain, 'slipstreamFactory'),
        args: [...pair, kind.tickSpacing],
        functionName,
      }))
  return pool !== ZERO_ADDRESS
}

export function describePool(provider: string, assets: readonly Asset[], {fee, stable, tickSpacing}: PoolKind): string {
  const kind = Object.entries({fee, tickSpacing, stable}).filter(([, value]) => value !== undefined)
  const pair = assets.map(({metadata}) => metadata.symbol).join('/')
  return `${provider} ${pair} (${kind.map((entry) => entry.join(' ')).join(', ') || 'no pool settings'})`
}

export async function expectPool(
  chain: Chain,
  provider: string,
  pair: readonly Asset[],
  kind: PoolKind,
): Promise<void> {
  if (await (provider === 'uniswap' ? hasUniswapPool : hasVelodromePool)(chain, pair, kind)) return
  const message = `${chain.settings.shortname} has no pool ${describePool(provider, pair, kind)}.`
  const settings = provider === 'uniswap' ? 'fee and tick spacing' : 'kind: volatile, stable or a tick spacing'
  throw refusal('pool_not_found', message, `Check the pool's ${settings}.`)
}
