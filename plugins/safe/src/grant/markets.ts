import {
  ActionsError,
  type AllowedBorrowMarket,
  allowedBorrowMarkets,
  type AllowedLendMarket,
  allowedLendMarkets,
  type AllowedSwapMarket,
  allowedSwapMarkets,
  type Context,
  describePool,
  marketKey,
  protocolFor,
  quoted,
  resolveMarket,
  sameAddress,
  type SwapProvider,
} from '@actions-cli/core'
import type {Activity, Terms} from './terms.js'

export interface Pool {
  market: AllowedSwapMarket
  name: string
  provider: SwapProvider
}

/** The markets of a grant. `named` are those that the owner asked for one by one. */
export interface Chosen {
  lend: AllowedLendMarket[]
  repay: AllowedBorrowMarket[]
  swap: Pool[]
  named: Set<unknown>
}

async function poolOf(context: Context, market: AllowedSwapMarket): Promise<Pool> {
  const {venue} = await (await protocolFor(context.cli, 'swap', market.provider)).swap!()
  return {market, name: describePool(market, venue), provider: venue.provider(context)}
}

/** A pool goes by its pair, its venue, both, its whole description or its id. */
async function isCalled({market, name, provider}: Pool, text: string): Promise<boolean> {
  if (/^0x[\da-f]{64}$/i.test(text.trim()))
    return sameAddress((await provider.market(market)).marketId.poolId, text.trim())
  const symbols = market.assets.map(({metadata}) => metadata.symbol)
  const pairs = [symbols.join('/'), symbols.toReversed().join('/')]
  const names = [name, market.provider, ...pairs, ...pairs.map((pair) => market.provider + pair)]
  return names.some((known) => marketKey(known) === marketKey(text.replace(':', '')))
}

/** Naming a market of one kind leaves out the others of that kind. A kind with none named has all that the config allows. */
export async function chooseMarkets(context: Context, chainId: number, {allows, markets}: Terms): Promise<Chosen> {
  const {config} = context
  const offered = <Market extends {chainId: number}>(activity: Activity, all: Market[]): Market[] =>
    allows.includes(activity) ? all.filter((market) => market.chainId === chainId) : []
  const lend = offered('lend', allowedLendMarkets(config))
  const repay = offered('repay', allowedBorrowMarkets(config))
  const swap = await Promise.all(offered('swap', allowedSwapMarkets(config)).map((market) => poolOf(context, market)))

  const [matched, named] = [new Set<unknown>(), new Set<unknown>()]
  for (const text of markets) {
    const called = await Promise.all(swap.map((pool) => isCalled(pool, text)))
    const found: unknown[] = swap.filter((_, index) => called[index])
    try {
      found.push(resolveMarket<AllowedBorrowMarket | AllowedLendMarket>([...lend, ...repay], text))
    } catch (error) {
      if ((error as ActionsError).reason !== 'unknown_market') throw error
    }
    if (found.length === 0) {
      const candidates = [...lend, ...repay, ...swap].map(({name}) => name)
      throw new ActionsError('validation', 'unknown_market', `No market ${quoted(text)} fits --allow on this chain.`, {
        details: {candidates},
        hint: candidates.length > 0 ? `These do: ${candidates.join('; ')}.` : 'Check --allow and --chain.',
      })
    }
    for (const market of found) matched.add(market)
    if (found.length === 1) named.add(found[0])
  }
  const narrowed = <Market>(all: Market[]): Market[] =>
    all.some((market) => matched.has(market)) ? all.filter((market) => matched.has(market)) : all
  return {lend: narrowed(lend), named, repay: narrowed(repay), swap: narrowed(swap)}
}
