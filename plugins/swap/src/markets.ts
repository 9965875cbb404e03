import {
  ActionsError,
  type AllowedSwapMarket,
  type Asset,
  type ChainFlags,
  type Context,
  isActionsError,
  matchAssets,
  quoted,
  resolveChain,
  resolveChains,
  sameAddress,
  type SwapMarket,
} from '@actions-cli/core'
import {allowedPools, loadPools} from './venues.js'

const LEFT_OUT = ['no_deployment', 'protocol_missing', 'unsupported_by_engine']

function holds({assets, chainId}: AllowedSwapMarket, wanted: Asset[]): boolean {
  return assets.some((held) => wanted.some(({address}) => sameAddress(held.address[chainId], address[chainId])))
}

/** A pool on a chain where its venue has no contracts is left out: a config may list a pair for every chain. */
async function describeMarkets(context: Context, pools: AllowedSwapMarket[]): Promise<SwapMarket[]> {
  const unserved: ActionsError[] = []
  const markets = await Promise.all(
    (await loadPools(context, pools)).map(async ({market, name, provider}) => {
      try {
        return [await provider.market(market)]
      } catch (error) {
        if (!isActionsError(error) || !LEFT_OUT.includes(error.reason)) throw error
        if (error.reason !== 'no_deployment') unserved.push(error)
        context.warn(`Left out ${name}: ${error.message}`)
        return []
      }
    }),
  )
  // An empty list has no entry to carry the warning.
  if (unserved[0] && markets.flat().length === 0) throw unserved[0]
  return markets.flat()
}

export async function listMarkets(context: Context, flags: ChainFlags & {asset?: string}): Promise<SwapMarket[]> {
  const chainIds = resolveChains(context.config, flags)
  const assets = flags.asset === undefined ? undefined : matchAssets(context.config, flags.asset)
  const pools = (await allowedPools(context)).filter(
    (pool) => chainIds.includes(pool.chainId) && (!assets || holds(pool, assets)),
  )
  return describeMarkets(context, pools)
}

export async function findMarket(
  context: Context,
  flags: ChainFlags & {pool: string; provider?: string},
): Promise<SwapMarket> {
  const chainIds = resolveChains(context.config, flags)
  const pools = (await allowedPools(context, flags.provider)).filter(({chainId}) => chainIds.includes(chainId))
  const markets = await describeMarkets(context, pools)
  const matches = markets.filter(({marketId}) => sameAddress(marketId.poolId, flags.pool.trim()))
  if (matches.length === 0) {
    throw new ActionsError('validation', 'unknown_market', `No allowed pool has the id ${quoted(flags.pool)}.`, {
      hint: '`actions swap markets` lists the pools and their ids.',
    })
  }
  const fitting = matches.map(({marketId}) => marketId.chainId)
  const chainId = resolveChain(context.config, flags, fitting)
  return matches.find(({marketId}) => marketId.chainId === chainId)!
}
