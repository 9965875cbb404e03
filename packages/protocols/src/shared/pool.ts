import {
  type ActionsError,
  type AllowedSwapMarket,
  type Asset,
  type Chain,
  type SwapRoute,
  type SwapTerms,
  type SwapTrade,
  tokenOn,
} from '@actions-cli/core'
import type {Address} from 'viem'
import {refusal} from './refusals.js'

/** The alias by which a universal router pays its caller. */
export const CALLER: Address = '0x0000000000000000000000000000000000000001'
/** The alias by which a universal router pays itself. */
export const ROUTER: Address = '0x0000000000000000000000000000000000000002'

/** The address by which a pool knows an asset, in lower case. `native` stands for ETH. */
export function poolToken(asset: Asset, chainId: number, native: Address): Address {
  const token = tokenOn(asset, chainId)
  return (token === 'native' ? native : token).toLowerCase() as Address
}

/** A pair's tokens in a pool's own order. */
export function sortedTokens({assets, chainId}: AllowedSwapMarket, native: Address): [Address, Address] {
  return assets.map((asset) => poolToken(asset, chainId, native)).sort() as [Address, Address]
}

/** A trade in one pool, as a route. */
export function asRoute({market, ...trade}: SwapTrade): SwapRoute {
  return {...trade, hops: [{assetIn: trade.assetIn, assetOut: trade.assetOut, market}]}
}

/** The most that a swap can take. */
export function mostInput({amountRaw, exact}: SwapRoute, {limitRaw}: SwapTerms): bigint {
  return exact === 'in' ? amountRaw : limitRaw
}

/** The least that a swap can pay. */
export function leastOutput({amountRaw, exact}: SwapRoute, {limitRaw}: SwapTerms): bigint {
  return exact === 'in' ? limitRaw : amountRaw
}

/** The ETH sent with the call. */
export function prepayment(route: SwapRoute, terms: SwapTerms): bigint {
  return route.assetIn.type === 'native' ? mostInput(route, terms) : 0n
}

/** For `config add` and `doctor`. */
export function poolNotFound(name: string, {settings: {shortname}}: Chain, hint: string): ActionsError {
  return refusal('pool_not_found', `${shortname} has no pool ${name}.`, hint)
}
