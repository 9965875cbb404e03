import {
  ambiguousName,
  type Asset,
  type ChainFlags,
  type Context,
  describePool,
  Flags,
  installedProtocols,
  parseAddress,
  type PoolChoice,
  sameAddress,
  type Session,
  shape,
  unknownName,
} from '@actions-cli/core'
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
  version?: string
  factory?: string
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
  version: shape.optional(shape.integer()),
  factory: shape.optional(shape.text()),
})

export const poolFlags = {
  assets: Flags.string({helpValue: '<a,b>', required: true, summary: 'The pair, by symbol or address.'}),
  fee: Flags.string({helpValue: '<n>', summary: 'Uniswap: the fee in millionths; 500 is 0.05%.'}),
  'tick-spacing': Flags.string({
    helpValue: '<n>',
    summary: 'For Uniswap, or for a Slipstream or Aero pool on Velodrome.',
  }),
  stable: Flags.boolean({exclusive: ['volatile', 'tick-spacing'], summary: 'Velodrome: the stable pool.'}),
  volatile: Flags.boolean({exclusive: ['tick-spacing'], summary: 'Velodrome: the volatile pool.'}),
  version: Flags.string({helpValue: '3|4', summary: 'Uniswap: the version (default: 4).'}),
  factory: Flags.string({
    helpValue: '<address>',
    summary: "Slipstream or Aero: the pool's factory (default: Slipstream's first).",
  }),
}

function kindIn(flags: PoolFlags): PoolChoice {
  return {
    fee: parseWhole(flags.fee, '--fee', 2 ** 24 - 1),
    tickSpacing: parseWhole(flags['tick-spacing'], '--tick-spacing', 2 ** 23 - 1),
    stable: flags.stable ?? (flags.volatile ? false : undefined),
    version: parseWhole(flags.version, '--version', 255),
    factory: flags.factory === undefined ? undefined : parseAddress(flags.factory, '--factory'),
  }
}

type Entry = Omit<Listed<'swap'>, 'place'> & PoolChoice

const DEFAULT_VERSION = 4

function hasKind({version = DEFAULT_VERSION, ...market}: PoolChoice, kind: PoolChoice): boolean {
  const own: PoolChoice = {...market, version}
  return Object.entries(kind).every(
    ([key, value]) =>
      value === undefined || `${value}`.toLowerCase() === `${own[key as keyof PoolChoice]}`.toLowerCase(),
  )
}

/** As its own venue words it. An entry of a protocol that is not installed can still be named, and removed. */
async function describeEntry({cli}: Session, entry: Entry): Promise<string> {
  const protocol = (await installedProtocols(cli)).find(({name}) => name === entry.provider)
  return describePool(Object.assign({}, entry, {place: undefined}), (await protocol?.swap?.())?.venue)
}

function summarise({assets, chainId, factory, fee, provider, stable, tickSpacing, version}: Entry): PoolSummary {
  const symbols = assets.map(({metadata}) => metadata.symbol)
  return {provider, chainId, assets: symbols, fee, tickSpacing, stable, version, factory}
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
    const [added, ...present] = await Promise.all(
      [{...kind, provider}, ...listed(document, 'swap').filter(hasPair)].map(async (market) =>
        (await describeEntry(context, {...market, assets})).toLowerCase(),
      ),
    )
    if (!present.includes(added!)) {
      const names = [await referTo(draft, first, chainId), await referTo(draft, second, chainId)]
      draft.append(['swap', provider, 'marketAllowlist'], {assets: names, chainId, ...kind})
    }
    return {market: summarise({assets, chainId, provider, ...kind})}
  }
}

/** As in `config add`, a pool's settings without --version or --factory mean the default one, if that is listed. */
function narrowed<T extends PoolChoice>(matches: T[], kind: PoolChoice): T[] {
  if (Object.values(kind).every((value) => value === undefined)) return matches
  const usual = matches.filter(
    (entry) => hasKind(entry, {version: kind.version ?? DEFAULT_VERSION}) && (kind.factory || !entry.factory),
  )
  return usual.length > 0 ? usual : matches
}

/** Removes the one entry that has exactly these assets and fits the other flags. */
export async function removeSwapMarket(
  session: Session,
  draft: Draft,
  flags: PoolFlags,
): Promise<{market: PoolSummary}> {
  const chainId = await namedChain(flags)
  const names = flags.assets.split(',')
  const kind = kindIn(flags)
  const markets = listed(await draft.document(), 'swap')
  const matches = markets.filter(
    (entry) =>
      entry.provider === (flags.provider ?? entry.provider) &&
      (chainId === undefined || entry.chainId === chainId) &&
      hasKind(entry, kind) &&
      entry.assets.length === names.length &&
      entry.assets.every((asset) => names.some((name) => isNamed(asset, name))),
  )
  const [market, ...others] = narrowed(matches, kind)
  const describe = (entries: Entry[]): Promise<string[]> =>
    Promise.all(
      entries.map(
        async (entry) =>
          `${await describeEntry(session, entry)} on ${entry.chainId ? `chain ${entry.chainId}` : 'every chain'}`,
      ),
    )
  if (!market) throw unknownName('market', flags.assets, await describe(markets))
  if (others.length > 0) {
    const hint = "Add --provider, --chain or the pool's settings."
    throw ambiguousName('market', flags.assets, await describe([market, ...others]), hint)
  }
  draft.remove(market.place)
  return {market: summarise(market)}
}
