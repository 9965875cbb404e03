import {
  type ActionsConfig,
  ActionsError,
  type AllowedSwapMarket,
  type Asset,
  type Context,
  matchAssets,
  parseAmount,
  resolveAsset,
  resolveChain,
  sameAddress,
  type SwapTrade,
} from '@actions-cli/core'
import type {QuoteFlags} from './flags.js'
import {parseSlippage} from './slippage.js'
import {allowedPools} from './venues.js'

/** The flags of a quote or a swap, resolved. */
export interface SwapRequest extends Omit<SwapTrade, 'market'> {
  chainId: number
  /** The allowlisted pools that hold the pair; at least one. */
  markets: AllowedSwapMarket[]
  /** Absent without the flag. */
  slippage?: bigint
}

/** Whether a pool holds any of these assets. */
export function holds({assets, chainId}: AllowedSwapMarket, wanted: Asset[]): boolean {
  return assets.some((held) => wanted.some(({address}) => sameAddress(held.address[chainId], address[chainId])))
}

function parseExactAmount(flags: QuoteFlags, assetIn: Asset, assetOut: Asset): Pick<SwapTrade, 'amountRaw' | 'exact'> {
  const exact = flags['amount-in'] === undefined ? 'out' : 'in'
  const text = flags[`amount-${exact}`]
  if (text !== undefined) {
    return {amountRaw: parseAmount(text, exact === 'in' ? assetIn : assetOut, {label: `--amount-${exact}`}), exact}
  }
  throw new ActionsError('validation', 'missing_flag', 'Pass --amount-in or --amount-out.', {
    hint: 'For example: --amount-in 10.',
  })
}

export async function resolveRequest(context: Context, flags: QuoteFlags): Promise<SwapRequest> {
  const {config} = context
  const [ins, outs] = [matchAssets(config, flags.in), matchAssets(config, flags.out)]
  if (ins.length === 1 && outs.length === 1 && JSON.stringify(ins) === JSON.stringify(outs)) {
    throw new ActionsError('validation', 'same_asset', '--in and --out are the same asset.', {
      hint: 'Name two different assets.',
    })
  }
  const pools = (await allowedPools(context, flags.provider)).filter(
    (market) => holds(market, ins) && holds(market, outs),
  )
  const named = flags.chain !== undefined || flags['chain-id'] !== undefined
  const unlisted = (where: string): ActionsError => {
    const pool = `${flags.provider?.trim().toLowerCase() ?? 'swap'} pool`
    const pair = `${ins[0]!.metadata.symbol} and ${outs[0]!.metadata.symbol}`
    return new ActionsError('validation', 'unknown_market', `The config allows no ${pool} for ${pair}${where}.`, {
      hint: '`actions swap markets` lists the allowed pools. A swap goes through one pool.',
    })
  }
  if (pools.length === 0 && !named) throw unlisted('')

  const chainId = resolveChain(
    config,
    flags,
    pools.map((market) => market.chainId),
  )
  const assetIn = resolveAsset(config, flags.in, chainId)
  const assetOut = resolveAsset(config, flags.out, chainId)
  const distinct = !sameAddress(assetIn.address[chainId], assetOut.address[chainId])
  const markets = pools.filter(
    (market) => distinct && market.chainId === chainId && holds(market, [assetIn]) && holds(market, [assetOut]),
  )
  if (markets.length === 0) throw unlisted(` on chain ${chainId}`)
  const slippage = flags.slippage === undefined ? undefined : parseSlippage(flags.slippage)
  return {assetIn, assetOut, chainId, markets, slippage, ...parseExactAmount(flags, assetIn, assetOut)}
}

/** Keeps to `defaultProvider` where it has the pair, unless the config asks for routing by price. */
export function withDefaultProvider({swap}: ActionsConfig, request: SwapRequest): SwapRequest {
  const {defaultProvider, routing} = swap?.settings ?? {}
  const markets = request.markets.filter(({provider}) => provider === defaultProvider)
  return routing || markets.length === 0 ? request : {...request, markets}
}
