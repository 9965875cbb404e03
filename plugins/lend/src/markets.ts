import {
  allInOrder,
  type AllowedLendMarket,
  allowedLendMarkets,
  type ChainFlags,
  type Context,
  formatAmount,
  type LendMarket,
  type LendPosition,
  marketMismatch,
  matchAssets,
  readListing,
  resolveChains,
  resolveMarket,
  sameAddress,
  type WalletContext,
} from '@actions-cli/core'
import {type Lending, loadLenders} from './lenders.js'

export type MarketFlags = ChainFlags & {market: string}

/** The paths that `--brief` keeps. */
export const briefMarket: string[] = ['name', 'marketId.chainId', 'asset', 'apy.total', 'liquidityFormatted']
export const briefPosition: string[] = ['name', 'marketId.chainId', 'symbol', 'balanceFormatted']

export function onChains({config}: Context, flags: ChainFlags): AllowedLendMarket[] {
  const chainIds = resolveChains(config, flags)
  return allowedLendMarkets(config).filter(({chainId}) => chainIds.includes(chainId))
}

export function findMarket(context: Context, flags: MarketFlags): AllowedLendMarket {
  return resolveMarket(onChains(context, flags), flags.market)
}

/** The arguments that name this market, and no other, in a step. */
export function marketArguments({address, chainId}: AllowedLendMarket): string[] {
  return ['--market', address, '--chain-id', `${chainId}`]
}

async function readMarket(context: Context, market: AllowedLendMarket, lender: Lending): Promise<LendMarket> {
  const {address, asset, chainId, name, provider} = market
  const [, state] = await allInOrder([lender.protocol.verify(context, market), lender.provider.getMarket(market)])
  const {apy, metadata, supply} = state
  if (!Number.isFinite(apy.total + apy.native)) throw marketMismatch(market, 'its contracts give an impossible rate')
  const liquidity = state.liquidity ?? (await lender.protocol.liquidity?.(context, market))
  const {decimals} = asset.metadata
  return {
    marketId: {address, chainId},
    name,
    provider,
    asset,
    supply: {...supply, totalAssetsFormatted: formatAmount(supply.totalAssets, decimals)},
    ...(liquidity !== undefined && {liquidity, liquidityFormatted: formatAmount(liquidity, decimals)}),
    apy,
    metadata,
  }
}

async function readPosition(context: WalletContext, market: AllowedLendMarket, lender: Lending): Promise<LendPosition> {
  const {address, asset, chainId, name} = market
  const [, {balance, shares, sharesFormatted}] = await allInOrder([
    lender.protocol.verify(context, market),
    lender.provider.getPosition(market, context.wallet.address),
  ])
  const balanceFormatted = formatAmount(balance, asset.metadata.decimals)
  return {
    marketId: {address, chainId},
    name,
    symbol: asset.metadata.symbol,
    balance,
    balanceFormatted,
    shares,
    sharesFormatted,
  }
}

export async function getMarket(context: Context, flags: MarketFlags): Promise<LendMarket> {
  const market = findMarket(context, flags)
  return readMarket(context, market, await (await loadLenders(context))(market))
}

export async function getMarkets(context: Context, flags: ChainFlags & {asset?: string}): Promise<LendMarket[]> {
  const wanted = flags.asset === undefined ? undefined : matchAssets(context.config, flags.asset)
  const markets = onChains(context, flags).filter(
    ({asset, chainId}) => wanted?.some(({address}) => sameAddress(address[chainId], asset.address[chainId])) ?? true,
  )
  const lenderOf = await loadLenders(context)
  return readListing(context, markets, async (market) => readMarket(context, market, await lenderOf(market)))
}

export async function getPosition(context: WalletContext, flags: MarketFlags): Promise<LendPosition> {
  const market = findMarket(context, flags)
  return readPosition(context, market, await (await loadLenders(context))(market))
}

export async function getPositions(
  context: WalletContext,
  flags: ChainFlags & {'non-zero-only'?: boolean},
): Promise<LendPosition[]> {
  const lenderOf = await loadLenders(context)
  return readListing(context, onChains(context, flags), async (market) => {
    const position = await readPosition(context, market, await lenderOf(market))
    return flags['non-zero-only'] && position.balance === 0n ? undefined : position
  })
}
