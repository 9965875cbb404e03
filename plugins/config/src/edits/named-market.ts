import {
  type Chain,
  type ChainFlags,
  chainFlags,
  type Context,
  Flags,
  marketKey,
  quoted,
  resolveChain,
  resolveMarket,
  sameAddress,
  shape,
} from '@actions-cli/core'
import {refusal} from '@actions-cli/protocols/shared/refusals'
import type {Draft} from '../file/draft.js'
import {formatKey} from '../file/key.js'
import {namedChain} from './chain.js'
import {type Listed, listed} from './lists.js'

type Name = 'borrow' | 'lend'

export interface MarketSummary {
  name: string
  provider: string
  chainId: number
  id: string
}

export interface Naming {
  name?: string
  alias?: string[]
}

export const marketSummaryShape: shape.Shape<MarketSummary> = shape.object({
  name: shape.text('What --market takes.'),
  provider: shape.text(),
  chainId: shape.integer(),
  id: shape.text("A lend market's address, or a borrow market's id."),
})

export const namingFlags = {
  name: Flags.string({helpValue: '<text>', summary: 'What --market will call it; by default, from the chain.'}),
  alias: Flags.string({helpValue: '<text>', multiple: true, summary: 'Another name for it.'}),
}

export const removalFlags = {
  market: Flags.string({helpValue: '<name>', required: true, summary: 'Its name, alias, address or id.'}),
  ...chainFlags,
}

export function chainFor(context: Context, flags: ChainFlags): Chain {
  return context.chain(resolveChain(context.config, flags))
}

export function summarise(market: Listed<Name>): MarketSummary {
  const {chainId, name, provider} = market
  return {name, provider, chainId, id: 'marketId' in market ? market.marketId : market.address}
}

/** Adds a lend or borrow market. For one that is there, it changes only the names that `naming` gives. */
export async function addNamedMarket(
  draft: Draft,
  namespace: Name,
  found: MarketSummary,
  naming: Naming,
  fields: () => Promise<object>,
): Promise<Listed<Name>> {
  const document = await draft.document()
  const {chainId, id, provider} = found
  const isSame = (market: Listed<Name>): boolean => market.chainId === chainId && sameAddress(summarise(market).id, id)
  const blocked = listed(document, namespace, 'marketBlocklist').find(isSame)
  if (blocked) {
    const message = `This market is blocked by ${formatKey(blocked.place)}.`
    throw refusal('market_blocked', message, 'A blocklist wins. Ask the operator to remove it there.')
  }
  const markets = listed(document, namespace)
  const present = markets.find(isSame)
  const name = naming.name ?? present?.name ?? found.name
  const keys = [name, ...(naming.alias ?? [])].map(marketKey)
  const rival = markets
    .filter((market) => market !== present && market.chainId === chainId)
    .flatMap((market) => [market.name, ...(market.aliases ?? [])])
    .find((taken) => keys.includes(marketKey(taken)))
  if (rival)
    throw refusal('name_taken', `Another market is called ${quoted(rival)}.`, 'Pass another --name or --alias.')

  if (present) {
    if (naming.name !== undefined) draft.set([...present.place, 'name'], name)
    if (naming.alias)
      draft.set([...present.place, 'aliases'], [...new Set([...(present.aliases ?? []), ...naming.alias])])
  } else draft.append([namespace, provider, 'marketAllowlist'], {name, aliases: naming.alias, ...(await fields())})
  return listed(await draft.document(), namespace).find(isSame)!
}

export async function removeNamedMarket(
  draft: Draft,
  namespace: Name,
  flags: ChainFlags & {market: string},
): Promise<{market: MarketSummary}> {
  const chainId = await namedChain(flags)
  const markets = listed(await draft.document(), namespace).filter(
    (market) => market.chainId === (chainId ?? market.chainId),
  )
  const market = resolveMarket(markets, flags.market)
  draft.remove(market.place)
  return {market: summarise(market)}
}
