import {
  ActionsError,
  type Asset,
  type Context,
  matchAssets,
  parseAmount,
  quoted,
  resolveAsset,
  resolveChain,
  sameAddress,
  type SwapTrade,
} from '@actions-cli/core'
import {DEFAULT_HOPS, findPaths, isExact, MAX_HOPS, type Path} from '@actions-cli/protocols/shared/paths'
import type {Pair} from '@actions-cli/protocols/shared/prices'
import type {QuoteFlags} from './flags.js'
import {parseSlippage} from './slippage.js'
import {allowedPools, loadPools, type Pool} from './venues.js'

/** The flags of a quote or a swap, resolved, apart from the amount. */
export interface SwapRequest extends Pair {
  chainId: number
  /** The chain's allowlisted pools. */
  pools: Pool[]
  /** The ways through them; at least one. */
  paths: Path[]
  /** These two are absent without their flags. */
  slippage?: bigint
  maxHops?: number
}

export type Trade = SwapRequest & Pick<SwapTrade, 'amountRaw' | 'exact'>

/** Whether a pool of these paths holds exactly the trade's assets. */
export function hasExactPool(paths: Path[], pair: Pair): boolean {
  return paths.some((path) => path.length === 1 && path[0]!.some((hop) => isExact(hop, pair)))
}

export function exactAmount(
  flags: QuoteFlags,
  {assetIn, assetOut}: Pair,
  orElse = '',
): Pick<Trade, 'amountRaw' | 'exact'> {
  const exact = flags['amount-in'] === undefined ? 'out' : 'in'
  const text = flags[`amount-${exact}`]
  if (text !== undefined) {
    return {amountRaw: parseAmount(text, exact === 'in' ? assetIn : assetOut, {label: `--amount-${exact}`}), exact}
  }
  throw new ActionsError('validation', 'missing_flag', `Pass --amount-in or --amount-out${orElse}.`, {
    hint: 'For example: --amount-in 10.',
  })
}

export function parseMaxHops(text: string): number {
  const hops = /^\d$/.test(text.trim()) ? Number(text) : 0
  if (hops >= 1 && hops <= MAX_HOPS) return hops
  throw new ActionsError('validation', 'invalid_flag', `--max-hops ${quoted(text)} is not from 1 to ${MAX_HOPS}.`, {
    hint: 'It is the most pools that a route may go through.',
  })
}

interface Way {
  chainId: number
  pair: Pair
  paths: Path[]
}

/** One symbol can name a different asset on each chain. */
function waysBetween(pools: Pool[], ins: Asset[], outs: Asset[], maxHops: number): Way[] {
  const chainIds = [...new Set(pools.map(({market}) => market.chainId))]
  const pairs = ins.flatMap((assetIn) => outs.map((assetOut) => ({assetIn, assetOut})))
  return chainIds
    .flatMap((chainId) => {
      const here = pools.filter(({market}) => market.chainId === chainId)
      return pairs.map((pair) => ({chainId, pair, paths: findPaths(here, pair, maxHops)}))
    })
    .filter(({paths}) => paths.length > 0)
}

function hintFor(pools: Pool[], ins: Asset[], outs: Asset[]): string {
  const [coin, token] = ins[0]!.type === 'native' ? [ins[0]!, outs[0]!] : [outs[0]!, ins[0]!]
  const wraps = ({market: {chainId}, routing}: Pool): boolean =>
    coin.type === 'native' && sameAddress(routing?.wrappedCoin(chainId), token.address[chainId])
  if (pools.some(wraps)) return `This needs no pool: use \`actions wallet ${coin === ins[0] ? 'wrap' : 'unwrap'}\`.`
  const hops = Math.min(...waysBetween(pools, ins, outs, MAX_HOPS).map(({paths}) => paths[0]!.length))
  return hops <= MAX_HOPS
    ? `A route of ${hops} pools exists: pass --max-hops ${hops}.`
    : '`actions swap markets` lists the allowed pools. A route goes through up to three pools of one router.'
}

export async function resolveRequest(context: Context, flags: QuoteFlags): Promise<SwapRequest> {
  const {config} = context
  const [ins, outs] = [matchAssets(config, flags.in), matchAssets(config, flags.out)]
  if (ins.length === 1 && outs.length === 1 && JSON.stringify(ins) === JSON.stringify(outs)) {
    throw new ActionsError('validation', 'same_asset', '--in and --out are the same asset.', {
      hint: 'Name two different assets.',
    })
  }
  const maxHops = flags['max-hops'] === undefined ? undefined : parseMaxHops(flags['max-hops'])
  const allowed = await loadPools(context, await allowedPools(context, flags.provider))
  const unlisted = (among: Pool[], where: string): ActionsError => {
    const pool = `${flags.provider?.trim().toLowerCase() ?? 'swap'} pool`
    const pair = `${ins[0]!.metadata.symbol} and ${outs[0]!.metadata.symbol}`
    return new ActionsError('validation', 'unknown_market', `The config allows no ${pool} for ${pair}${where}.`, {
      hint: hintFor(among, ins, outs),
    })
  }
  const ways = waysBetween(allowed, ins, outs, maxHops ?? DEFAULT_HOPS)
  if (ways.length === 0 && flags.chain === undefined && flags['chain-id'] === undefined) throw unlisted(allowed, '')

  // A chain that has the pair's own pool is the one meant, whatever routes another has.
  const direct = ways.filter(({pair, paths}) => hasExactPool(paths, pair))
  const chainId = resolveChain(
    config,
    flags,
    (direct.length > 0 ? direct : ways).map((way) => way.chainId),
  )
  const pair = {assetIn: resolveAsset(config, flags.in, chainId), assetOut: resolveAsset(config, flags.out, chainId)}
  const pools = allowed.filter(({market}) => market.chainId === chainId)
  const paths = findPaths(pools, pair, maxHops ?? DEFAULT_HOPS)
  if (paths.length === 0) throw unlisted(pools, ` on chain ${chainId}`)
  const slippage = flags.slippage === undefined ? undefined : parseSlippage(flags.slippage)
  return {...pair, chainId, maxHops, paths, pools, slippage}
}
