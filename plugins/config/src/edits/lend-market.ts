import {type Asset, type Chain, type ChainFlags, type Context, parseAddress, sameAddress} from '@actions-cli/core'
import type {Address} from 'viem'
import {refusal, required} from '@actions-cli/protocols/shared/refusals'
import type {Draft} from '../file/draft.js'
import {expectToken, readReserve, readVaultAsset} from '../onchain/lenders.js'
import {assetAt, assetNamed, readLabel} from '../onchain/token.js'
import {referTo} from './asset.js'
import {addNamedMarket, chainFor, type MarketSummary, type Naming, summarise} from './named-market.js'

export interface LendFlags extends ChainFlags, Naming {
  provider: 'aave' | 'morpho'
  address?: string
  asset?: string
}

interface Found {
  name: string
  address: Address
  asset: Asset
}

async function findVault(context: Context, chain: Chain, flags: LendFlags): Promise<Found> {
  const address = parseAddress(required(flags.address, '--address', 'morpho'), '--address')
  const [token, name, expected] = await Promise.all([
    readVaultAsset(chain, address),
    readLabel(chain, address, 'name'),
    flags.asset === undefined ? undefined : assetNamed(context, chain, flags.asset, '--asset'),
  ])
  if (expected) expectToken(chain, expected, [token], "The vault's asset")
  const asset = expected ?? (await assetAt(context, chain, token))
  return {address, asset, name: name || `Morpho ${asset.metadata.symbol}`}
}

async function findReserve(context: Context, chain: Chain, flags: LendFlags): Promise<Found> {
  const asset = await assetNamed(context, chain, required(flags.asset ?? flags.address, '--asset', 'aave'), '--asset')
  const address = await readReserve(chain, asset)
  if (flags.address !== undefined && !sameAddress(parseAddress(flags.address, '--address'), address)) {
    throw refusal('asset_mismatch', `The reserve of ${asset.metadata.symbol} is ${address}.`, 'Leave out --address.')
  }
  return {address, asset, name: `Aave ${asset.metadata.symbol}`}
}

/** Reads the market from the chain, and returns the edit that adds it. */
export async function lendMarketEdit(
  context: Context,
  flags: LendFlags,
): Promise<(draft: Draft) => Promise<{market: MarketSummary; asset: Asset}>> {
  const chain = chainFor(context, flags)
  const {id: chainId} = chain
  const {provider} = flags
  const {address, asset, name} = await (provider === 'morpho' ? findVault : findReserve)(context, chain, flags)
  return async (draft) => {
    const market = await addNamedMarket(draft, 'lend', {chainId, id: address, name, provider}, flags, async () => ({
      address,
      chainId,
      asset: await referTo(draft, asset, chainId),
      lendProvider: provider,
    }))
    // ETH and WETH share one Aave reserve, and a market is known by its address.
    if ('asset' in market && !sameAddress(market.asset.address[chainId], asset.address[chainId])) {
      const message = `${market.name} is already at ${address}, for ${market.asset.metadata.symbol}.`
      throw refusal('asset_mismatch', message, 'Remove that market first.')
    }
    return {market: summarise(market), asset}
  }
}
