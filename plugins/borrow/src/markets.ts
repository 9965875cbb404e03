import {
  ActionsError,
  allInOrder,
  type AllowedBorrowMarket,
  allowedBorrowMarkets,
  type Asset,
  type BorrowMarket,
  type BorrowPosition,
  type BorrowProvider,
  type ChainFlags,
  type Context,
  formatAmount,
  healthBufferOf,
  matchAssets,
  readListing,
  resolveChains,
  resolveMarket,
  resolveProviders,
  sameAddress,
} from '@actions-cli/core'
import type {Address} from 'viem'
import type {BorrowProtocol} from './protocols/types.js'
import {aaveParts} from '@actions-cli/protocols/aave/borrow'
import {assembleProvider} from './provider.js'
import {morphoParts} from '@actions-cli/protocols/morpho/borrow'

export type MarketFlags = ChainFlags & {market: string}

/** A market with its protocol, and the configured engine's provider for it. */
export interface Venue {
  market: AllowedBorrowMarket
  protocol: BorrowProtocol
  provider: BorrowProvider
}

async function loadVenues(context: Context): Promise<(market: AllowedBorrowMarket) => Venue> {
  const providers = await resolveProviders(context, 'borrow', () => ({
    aave: assembleProvider(context, aaveParts),
    morpho: assembleProvider(context, morphoParts),
  }))
  return (market) => {
    const provider = providers[market.provider]
    if (provider) return {market, protocol: (market.kind === 'aave-v3' ? aaveParts : morphoParts).protocol, provider}
    const message = `The ${context.config.engine} engine cannot borrow on ${market.provider}.`
    throw new ActionsError('config', 'unknown_provider', message)
  }
}

function onChains({config}: Context, flags: ChainFlags): AllowedBorrowMarket[] {
  const selected = new Set(resolveChains(config, flags))
  return allowedBorrowMarkets(config).filter((market) => selected.has(market.chainId))
}

export async function findVenue(context: Context, flags: MarketFlags): Promise<Venue> {
  const market = resolveMarket(onChains(context, flags), flags.market)
  return (await loadVenues(context))(market)
}

export function idOf({chainId, kind, marketId}: AllowedBorrowMarket): BorrowMarket['marketId'] {
  return {kind, marketId, chainId}
}

export async function readMarket(context: Context, {market, protocol, provider}: Venue): Promise<BorrowMarket> {
  const {borrowAsset, chainId, collateralAsset, name} = market
  const [, state] = await allInOrder([protocol.check(context.chain(chainId), market), provider.getMarket(market)])
  const healthBufferPct = healthBufferOf(context.config, market)
  return {marketId: idOf(market), name, collateralAsset, borrowAsset, ...state, healthBufferPct}
}

export async function readMarkets(
  context: Context,
  flags: ChainFlags & {collateral?: string; 'borrow-asset'?: string},
): Promise<BorrowMarket[]> {
  const filter = (text: string | undefined): ((asset: Asset, chainId: number) => boolean) => {
    const wanted = text === undefined ? undefined : matchAssets(context.config, text)
    return (asset, id) => wanted?.some(({address}) => sameAddress(address[id], asset.address[id])) ?? true
  }
  const [isCollateral, isDebt] = [filter(flags.collateral), filter(flags['borrow-asset'])]
  const markets = onChains(context, flags).filter(
    ({borrowAsset, chainId, collateralAsset}) => isCollateral(collateralAsset, chainId) && isDebt(borrowAsset, chainId),
  )
  const venueOf = await loadVenues(context)
  return readListing(context, markets, async (market) => readMarket(context, venueOf(market)))
}

export async function readPosition(context: Context, venue: Venue, owner: Address): Promise<BorrowPosition> {
  const {market, protocol, provider} = venue
  const {borrowAsset, collateralAsset} = market
  const chain = context.chain(market.chainId)
  const [, {collateralAmount}, {borrowAmount, collateralShares, liquidationPrice, ...ratios}] = await allInOrder([
    protocol.check(chain, market),
    protocol.readStanding(chain, market, owner),
    provider.getPosition(market, owner),
  ])
  return {
    marketId: idOf(market),
    collateralAsset,
    collateralShares,
    collateralAmount,
    collateralAmountFormatted: formatAmount(collateralAmount, collateralAsset.metadata.decimals),
    borrowAsset,
    borrowAmount,
    borrowAmountFormatted: formatAmount(borrowAmount, borrowAsset.metadata.decimals),
    ...ratios,
    liquidationPrice,
    liquidationPriceFormatted: formatAmount(liquidationPrice, borrowAsset.metadata.decimals),
  }
}
