import {type Asset, type ChainFlags, type Context, type LendMarketFlags, sameAddress} from '@actions-cli/core'
import {refusal} from '@actions-cli/protocols/shared/refusals'
import type {Draft} from '../file/draft.js'
import {lookupOn, setupFor} from '../onchain/setup.js'
import {referTo} from './asset.js'
import {addNamedMarket, chainFor, type MarketSummary, type Naming, summarise} from './named-market.js'

export type LendFlags = ChainFlags & LendMarketFlags & Naming & {provider: string}

/** Reads the market from the chain, and returns the edit that adds it. */
export async function lendMarketEdit(
  context: Context,
  flags: LendFlags,
): Promise<(draft: Draft) => Promise<{market: MarketSummary; asset: Asset}>> {
  const chain = chainFor(context, flags)
  const {id: chainId} = chain
  const {provider, setup} = await setupFor(context, 'lend', flags.provider)
  const {address, asset, name, ...own} = await setup.find(lookupOn(context, chain), flags)
  return async (draft) => {
    const market = await addNamedMarket(draft, 'lend', {chainId, id: address, name, provider}, flags, async () => ({
      address,
      chainId,
      asset: await referTo(draft, asset, chainId),
      lendProvider: provider,
      ...own,
    }))
    // ETH and WETH may share one reserve, and a market is known by its address.
    if ('asset' in market && !sameAddress(market.asset.address[chainId], asset.address[chainId])) {
      const message = `${market.name} is already at ${address}, for ${market.asset.metadata.symbol}.`
      throw refusal('asset_mismatch', message, 'Remove that market first.')
    }
    return {market: summarise(market), asset}
  }
}
