import {
  ambiguousName,
  type Asset,
  type ChainFlags,
  type Context,
  Flags,
  type PoolChoice,
  sameAddress,
  shape,
  unknownName,
} from '@actions-cli/core'
import {describePool} from '@actions-cli/protocols/shared/pool'
import {refusal} from '@actions-cli/protocols/shared/refusals'
import type {Draft} from '../file/draft.js'
import {formatKey} from '../file/key.js'
import {setupFor} from '../onchain/setup.js'
import {assetNamed} from '../onchain/token.js'
import {parseWhole} from '../whole.js'
import {isNamed, referTo} from './asset.js'
import {namedChain} from './chain.js'
import {type Listed, listed} from './lists.js'
import {chainFor} from './named-market.js'

export interface PoolFlags extends ChainFlags {
  provider?: string
  assets: string
  fee?: string
  'tick-spacing'?: string
  stable?: boolean
  volatile?: boolean
}

export interface PoolSummary extends PoolChoice {
  provider: string
  chainId?: number
  assets: string[]
}

export const poolSummaryShape: shape.Shape<PoolSummary> = shape.object({
  provider: shape.text(),
  chainId: shape.optional(shape.integer()),
  assets: shape.array(shape.text('A symbol.')),
  fee: shape.optional(shape.integer()),
  tickSpacing: shape.optional(shape.integer()),
  stable: shape.optional(shape.boolean()),
})

export const poolFlags = {
  assets: Flags.string({helpValue: '<a,b>', required: true, summary: 'The pair, by symbol or address.'}),
  fee: Flags.string({helpValue: '<n>', summary: 'Uniswap: the fee in millionths; 500 is 0.05%.'}),
  'tick-spacing': Flags.string({helpValue: '<n>', summary: 'For Uniswap, or for a Slipstream pool on Velodrome.'}),
  stable: Flags.boolean({exclusive: ['volatile', 'tick-spacing'], summary: 'Velodrome: the stable pool.'}),
  volatile: Flags.boolean({exclusive: ['tick-spacing'], summary: 'Velodrome: the volatile pool.'}),
}

function kindIn(flags: PoolFlags): PoolChoice {
  return {
    fee: parseWhole(flags.fee, '--fee', 2 ** 24 - 1),
    tickSpacing: parseWhole(flags['tick-spacing'], '--tick-spacing', 2 ** 23 - 1),
    stable: flags.stable ?? (flags.volatile ? false : undefined),
  }
}

function hasKind(market: PoolChoice, kind: PoolChoice): boolean {
  return (['fee', 'stable', 'tickSpacing'] as const).every(
    (key) => kind[key] === undefined || kind[key] === market[key],
  )
}

function summarise({assets, chainId, fee, provider, stable, tickSpacing}: Omit<Listed<'swap'>, 'place'>): PoolSummary {
  return {provider, chainId, assets: assets.map(({metadata}) => metadata.symbol), fee, tickSpacing, stable}
}

/** Checks that the pool exists, and returns the edit that adds it. */
export async function swapMarketEdit(
  context: Context,
  flags: PoolFlags & {provider: string},
): Promise<(draft: Draft) => Promise<{market: PoolSummary}>> {
  const chain = chainFor(context, flags)
  const {id: chainId} = chain
  const {provider, setup} = await setupFor(context, 'swap', flags.provider)
  const kind = setup.choose(kindIn(flags), chain)
  const assets = await Promise.all(flags.assets.split(',').map((text) => assetNamed(context, chain, text, '--assets')))
  const [first, second] = assets as [Asset, Asset]
  if (assets.length !== 2 || sameAddress(first.address[chainId], second.address[chainId])) {
    throw refusal('invalid_flag', '--assets is not two different assets.', 'For example: --assets ETH,USDC.')
  }
  await setup.verify(chain, {...kind, assets: [first, second], chainId, provider})

  const hasPair = (market: Listed<'swap'>): boolean =>
    market.provider === provider &&
    (market.chainId ?? chainId) === chainId &&
    assets.every((asset) => market.assets.some(({address}) => sameAddress(address[chainId], asset.address[chainId])))
  return async (draft) => {
    const document = await draft.document()
    const blocked = listed(document, 'swap', 'marketBlocklist').find(hasPair)
    if (blocked) {
      const message = `This pair is blocked by ${formatKey(blocked.place)}.`
      throw refusal('market_blocked', message, 'A blocklist wins. Ask the operator to remove it there.')
    }
    if (!listed(document, 'swap').some((market) => hasPair(market) && hasKind(market, kind))) {
      const names = [await referTo(draft, first, chainId), await referTo(draft, second, chainId)]
      draft.append(['swap', provider, 'marketAllowlist'], {assets: names, chainId, ...kind})
    }
    return {market: summarise({assets, chainId, provider, ...kind})}
  }
}

/** Removes the one entry that has exactly these assets and fits the other flags. */
export async function removeSwapMarket(draft: Draft, flags: PoolFlags): Promise<{market: PoolSummary}> {
  const chainId = await namedChain(flags)
  const names = flags.assets.split(',')
  const markets = listed(await draft.document(), 'swap')
  const [market, ...others] = markets.filter(
    (entry) =>
      entry.provider === (flags.provider ?? entry.provider) &&
      (chainId === undefined || entry.chainId === chainId) &&
      hasKind(entry, kindIn(flags)) &&
      entry.assets.length === names.length &&
      entry.assets.every((asset) => names.some((name) => isNamed(asset, name))),
  )
  const describe = (entry: Listed<'swap'>): string =>
    `${describePool(entry)} on ${entry.chainId ? `chain ${entry.chainId}` : 'every chain'}`
  if (!market) throw unknownName('market', flags.assets, markets.map(describe))
  if (others.length > 0) {
    throw ambiguousName(
      'market',
      flags.assets,
      [market, ...others].map(describe),
      "Add --provider, --chain or the pool's settings.",
    )
  }
  draft.remove(market.place)
  return {market: summarise(market)}
}
