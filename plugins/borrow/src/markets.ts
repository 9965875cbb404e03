import {
  allInOrder,
  type AllowedBorrowMarket,
  allowedBorrowMarkets,
  type Asset,
  type Borrower,
  type BorrowMarket,
  type BorrowPosition,
  type ChainFlags,
  type Context,
  formatAmount,
  healthBufferOf,
  loadNamespace,
  marketMismatch,
  matchAssets,
  readListing,
  resolveChains,
  resolveMarket,
  sameAddress,
  type WalletContext,
} from '@actions-cli/core'
import type {Address} from 'viem'
import {roomOf, warnOfRisk} from './figures.js'
import {assembleProvider, type Provider} from './provider.js'

export type MarketFlags = ChainFlags & {market: string}

/** The paths that `--brief` keeps. */
const briefTerms = ['name', 'marketId.chainId', 'collateralAsset', 'borrowAsset', 'borrowApy']
export const briefMarket: string[] = [...briefTerms, 'maxLtv', 'healthBufferPct']
export const briefPosition: string[] = [
  ...briefTerms,
  'collateralAmountFormatted',
  'borrowAmountFormatted',
  'healthFactor',
  'priceFallToLiquidation',
  'maxSafeBorrowFormatted',
  'maxSafeWithdrawFormatted',
  'category',
]

/** A market with its protocol, and the configured engine's provider for it. */
export interface Loan {
  market: AllowedBorrowMarket
  protocol: Borrower
  provider: Provider
}

export async function loadLoans(context: Context): Promise<(market: AllowedBorrowMarket) => Promise<Loan>> {
  const load = await loadNamespace(context, 'borrow', ({borrower}) => assembleProvider(context, borrower))
  return async (market) => {
    const {part, provider} = await load(market)
    return {market, protocol: part.borrower, provider}
  }
}

export function onChains({config}: Context, flags: ChainFlags): AllowedBorrowMarket[] {
  const selected = new Set(resolveChains(config, flags))
  return allowedBorrowMarkets(config).filter((market) => selected.has(market.chainId))
}

export async function findLoan(context: Context, flags: MarketFlags): Promise<Loan> {
  const market = resolveMarket(onChains(context, flags), flags.market)
  return (await loadLoans(context))(market)
}

export function idOf({chainId, kind, marketId}: AllowedBorrowMarket): BorrowMarket['marketId'] {
  return {kind, marketId, chainId}
}

/** The arguments that name this market, and no other, in a step. */
export function marketArguments({chainId, marketId}: AllowedBorrowMarket): string[] {
  return ['--market', marketId, '--chain-id', `${chainId}`]
}

function checkRate(market: AllowedBorrowMarket, apy: number): void {
  if (!Number.isFinite(apy)) throw marketMismatch(market, 'its contracts give an impossible rate')
}

export async function readMarket(context: Context, {market, protocol, provider}: Loan): Promise<BorrowMarket> {
  const {borrowAsset, chainId, collateralAsset, name} = market
  const chain = context.chain(chainId)
  const [, state, cautions = []] = await allInOrder([
    protocol.check(chain, market),
    provider.getMarket(market),
    protocol.cautions?.(chain, market),
  ])
  checkRate(market, state.borrowApy)
  for (const caution of cautions) context.warn(caution)
  return {
    marketId: idOf(market),
    name,
    collateralAsset,
    borrowAsset,
    ...state,
    totalBorrowedFormatted: formatAmount(state.totalBorrowed, borrowAsset.metadata.decimals),
    totalCollateralFormatted: formatAmount(state.totalCollateral, collateralAsset.metadata.decimals),
    healthBufferPct: healthBufferOf(context.config, market),
  }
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
  const loanOf = await loadLoans(context)
  return readListing(context, markets, async (market) => readMarket(context, await loanOf(market)))
}

export async function readPosition(context: Context, loan: Loan, owner: Address): Promise<BorrowPosition> {
  const {market, protocol, provider} = loan
  const {borrowAsset, collateralAsset} = market
  const chain = context.chain(market.chainId)
  const [, standing, {borrowAmount, collateralShares, liquidationPrice, ...ratios}] = await allInOrder([
    protocol.check(chain, market),
    protocol.readStanding(chain, market, owner),
    provider.getPosition(market, owner),
  ])
  checkRate(market, ratios.borrowApy)
  const {collateralAmount, mode} = standing
  warnOfRisk(context, market, standing)
  return {
    marketId: idOf(market),
    name: market.name,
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
    ...roomOf(market, standing, healthBufferOf(context.config, market)),
    category: mode,
  }
}

export async function readPositions(
  context: WalletContext,
  flags: ChainFlags & {'non-zero-only'?: boolean},
): Promise<BorrowPosition[]> {
  const loanOf = await loadLoans(context)
  return readListing(context, onChains(context, flags), async (market) => {
    const position = await readPosition(context, await loanOf(market), context.wallet.address)
    const isEmpty = position.borrowAmount === 0n && position.collateralShares === 0n
    return flags['non-zero-only'] && isEmpty ? undefined : position
  })
}
