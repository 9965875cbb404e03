import {
  ActionsError,
  type AllowedSwapMarket,
  type Asset,
  type Chain,
  describeAmount,
  isActionsError,
  type SwapMarketConfig,
  type SwapTerms,
  type SwapTrade,
  tokenOn,
} from '@actions-cli/core'
import type {Address} from 'viem'
import type {Amounts} from './prices.js'
import {refusal} from './refusals.js'

/** The alias by which a universal router pays its caller. */
export const CALLER: Address = '0x0000000000000000000000000000000000000001'
/** The alias by which a universal router pays itself. */
export const ROUTER: Address = '0x0000000000000000000000000000000000000002'

/** For a sentence: `velodrome USDC/OP (stable)`. */
export function describePool({
  assets,
  fee,
  provider,
  stable,
  tickSpacing,
}: SwapMarketConfig & {provider: string}): string {
  const concentrated = `${fee === undefined ? '' : `fee ${fee}, `}tick spacing ${tickSpacing}`
  const kind = tickSpacing === undefined ? (stable ? 'stable' : 'volatile') : concentrated
  return `${provider} ${assets.map(({metadata}) => metadata.symbol).join('/')} (${kind})`
}

/** The address by which a pool knows an asset, in lower case. `native` stands for ETH. */
export function poolToken(asset: Asset, chainId: number, native: Address): Address {
  const token = tokenOn(asset, chainId)
  return (token === 'native' ? native : token).toLowerCase() as Address
}

/** A pair's tokens in a pool's own order. */
export function sortedTokens({assets, chainId}: AllowedSwapMarket, native: Address): [Address, Address] {
  return assets.map((asset) => poolToken(asset, chainId, native)).sort() as [Address, Address]
}

/** Both amounts of a trade, given the one that a quoter found. */
export function amountsOf({amountRaw, exact}: SwapTrade, other: bigint): Amounts {
  return exact === 'in' ? {amountInRaw: amountRaw, amountOutRaw: other} : {amountInRaw: other, amountOutRaw: amountRaw}
}

/** The ETH sent with the call: the most that the swap can take. */
export function prepayment({amountRaw, assetIn, exact}: SwapTrade, {limitRaw}: SwapTerms): bigint {
  if (assetIn.type !== 'native') return 0n
  return exact === 'in' ? amountRaw : limitRaw
}

/** A quoter reverts when its pool cannot fill the trade. A missing quoter is still an error. */
export function unlessReverted<T>(read: Promise<T>): Promise<T | undefined> {
  return read.catch((error: unknown) => {
    if (isActionsError(error) && error.reason === 'call_reverted') return undefined
    throw error
  })
}

export function noRoute(market: AllowedSwapMarket, {settings}: Chain, problem = 'does not exist'): ActionsError {
  const message = `No route: the pool ${describePool(market)} ${problem} on ${settings.shortname}.`
  return new ActionsError('onchain', 'no_route', message, {
    hint: "Check the pool's parameters in the config, or allow another pool for this pair.",
  })
}

export function tooLittleLiquidity({amountRaw, assetIn, assetOut, exact, market}: SwapTrade): ActionsError {
  const trade =
    exact === 'in' ? `take ${describeAmount(amountRaw, assetIn)}` : `pay out ${describeAmount(amountRaw, assetOut)}`
  const message = `The pool ${describePool(market)} has too little liquidity to ${trade}.`
  return new ActionsError('onchain', 'insufficient_liquidity', message, {hint: 'Use a smaller amount.'})
}

/** For `config add` and `doctor`. `settings` names what tells the venue's pools apart. */
export function poolNotFound(
  market: AllowedSwapMarket,
  {settings: {shortname}}: Chain,
  settings: string,
): ActionsError {
  return refusal('pool_not_found', `${shortname} has no pool ${describePool(market)}.`, `Check the pool's ${settings}.`)
}
