import {
  type Asset,
  type BorrowMarketConfig,
  type Chain,
  type ChainFlags,
  type Context,
  sameAddress,
} from '@actions-cli/core'
import type {Hex} from 'viem'
import {refusal, refuseFlags, required} from '@actions-cli/protocols/shared/refusals'
import type {Draft} from '../file/draft.js'
import {
  aaveMarketId,
  expectToken,
  isMorphoVault,
  readMarketParams,
  readReserve,
  underlyingOf,
} from '../onchain/lenders.js'
import {assetAt, assetNamed} from '../onchain/token.js'
import {referTo} from './asset.js'
import {addNamedMarket, chainFor, type MarketSummary, type Naming, summarise} from './named-market.js'

export interface BorrowFlags extends ChainFlags, Naming {
  provider: 'aave' | 'morpho'
  'market-id'?: string
  collateral?: string
  'borrow-asset'?: string
}

type Found = Omit<BorrowMarketConfig, 'chainId' | 'name'>

async function findMorphoMarket(context: Context, chain: Chain, flags: BorrowFlags): Promise<Found> {
  const marketId = required(flags['market-id'], '--market-id', 'morpho').trim().toLowerCase() as Hex
  if (!/^0x[\da-f]{64}$/.test(marketId)) {
    throw refusal('invalid_flag', '--market-id is not a market id.', 'An id is 0x and 64 hexadecimal digits.')
  }
  const marketParams = await readMarketParams(chain, marketId)
  const {collateralToken, loanToken} = marketParams
  const [underlying, isVault] = await Promise.all([
    underlyingOf(chain, collateralToken),
    isMorphoVault(chain, collateralToken),
  ])
  const [collateralAsset, borrowAsset] = await Promise.all([
    // A Morpho vault's shares are counted in the vault's asset.
    assetNamed(context, chain, flags.collateral ?? ((isVault && underlying) || collateralToken), '--collateral'),
    flags['borrow-asset'] === undefined
      ? assetAt(context, chain, loanToken)
      : assetNamed(context, chain, flags['borrow-asset'], '--borrow-asset'),
  ])
  expectToken(chain, collateralAsset, [collateralToken, underlying], "The market's collateral")
  expectToken(chain, borrowAsset, [loanToken], "The market's loan token")
  return {kind: 'morpho-blue', marketId, collateralAsset, borrowAsset, marketParams}
}

async function findAavePair(context: Context, chain: Chain, flags: BorrowFlags): Promise<Found> {
  refuseFlags({...flags}, ['market-id'], 'aave')
  const named = async (flag: 'borrow-asset' | 'collateral'): Promise<Asset> =>
    assetNamed(context, chain, required(flags[flag], `--${flag}`, 'aave'), `--${flag}`)
  const [collateralAsset, borrowAsset] = await Promise.all([named('collateral'), named('borrow-asset')])
  const [collateralReserve, debtReserve] = await Promise.all([
    readReserve(chain, collateralAsset),
    readReserve(chain, borrowAsset),
  ])
  return {
    kind: 'aave-v3',
    marketId: aaveMarketId(chain.id, collateralReserve, debtReserve),
    collateralAsset,
    borrowAsset,
    aave: {collateralReserve, debtReserve, collateralUsesWethGateway: collateralAsset.type === 'native'},
  }
}

/** Reads the market from the chain, and returns the edit that adds it. */
export async function borrowMarketEdit(
  context: Context,
  flags: BorrowFlags,
): Promise<(draft: Draft) => Promise<{market: MarketSummary; collateralAsset: Asset; borrowAsset: Asset}>> {
  const chain = chainFor(context, flags)
  const {id: chainId} = chain
  const {provider} = flags
  const found = await (provider === 'morpho' ? findMorphoMarket : findAavePair)(context, chain, flags)
  const {borrowAsset, collateralAsset, marketId} = found
  const name = `${provider === 'morpho' ? 'Morpho' : 'Aave'} ${collateralAsset.metadata.symbol} / ${borrowAsset.metadata.symbol}`
  return async (draft) => {
    const market = await addNamedMarket(draft, 'borrow', {chainId, id: marketId, name, provider}, flags, async () => ({
      chainId,
      ...found,
      collateralAsset: await referTo(draft, collateralAsset, chainId),
      borrowAsset: await referTo(draft, borrowAsset, chainId),
    }))
    const differs = (role: 'borrowAsset' | 'collateralAsset'): boolean =>
      'kind' in market && !sameAddress(market[role].address[chainId], found[role].address[chainId])
    if (differs('collateralAsset') || differs('borrowAsset')) {
      throw refusal('asset_mismatch', `${market.name} is this market, with other assets.`, 'Remove that market first.')
    }
    return {market: summarise(market), collateralAsset, borrowAsset}
  }
}
