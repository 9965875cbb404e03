import {type Asset, type BorrowMarketFlags, type ChainFlags, type Context, sameAddress} from '@actions-cli/core'
import {refusal} from '@actions-cli/protocols/shared/refusals'
import type {Draft} from '../file/draft.js'
import {lookupOn, setupFor} from '../onchain/setup.js'
import {referTo} from './asset.js'
import {addNamedMarket, chainFor, type MarketSummary, type Naming, summarise} from './named-market.js'

export type BorrowFlags = BorrowMarketFlags & ChainFlags & Naming & {provider: string}

/** Reads the market from the chain, and returns the edit that adds it. */
export async function borrowMarketEdit(
  context: Context,
  flags: BorrowFlags,
): Promise<(draft: Draft) => Promise<{market: MarketSummary; collateralAsset: Asset; borrowAsset: Asset}>> {
  const chain = chainFor(context, flags)
  const {id: chainId} = chain
  const {provider, setup, title} = await setupFor(context, 'borrow', flags.provider)
  const found = await setup.find(lookupOn(context, chain), flags)
  const {borrowAsset, collateralAsset, marketId} = found
  const name = `${title} ${collateralAsset.metadata.symbol} / ${borrowAsset.metadata.symbol}`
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
