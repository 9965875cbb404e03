import {parseAddress, sameAddress} from '../values/address.js'
import {ambiguousName, unknownName} from './unknown.js'

export interface NamedMarket {
  name: string
  aliases?: string[]
  chainId: number
  address?: string
  marketId?: string
}

/** What two market names must share to be the same. */
export function marketKey(name: string): string {
  return name.toLowerCase().replace(/[\s\-_/]/g, '')
}

/** The one market with this name, alias, address or id. */
export function resolveMarket<Market extends NamedMarket>(markets: readonly Market[], text: string): Market {
  if (/^0x[\da-f]{40}$/i.test(text.trim())) parseAddress(text, 'The market')
  const wanted = marketKey(text)
  const idOf = (market: Market): string | undefined => market.address ?? market.marketId
  const matches = markets.filter(
    (market) =>
      [market.name, ...(market.aliases ?? [])].some((name) => marketKey(name) === wanted) ||
      sameAddress(idOf(market), wanted),
  )
  if (matches.length === 1) return matches[0]!
  if (matches.length === 0) {
    throw unknownName(
      'market',
      text,
      markets.map(({name}) => name),
    )
  }
  const candidates = matches.map((market) => `${market.name} (${idOf(market)} on chain ${market.chainId})`)
  throw ambiguousName('market', text, candidates, "Add --chain, or pass the market's address or id.")
}
