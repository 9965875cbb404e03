// Prices are for display and for the policy's ceiling, so they are floats. No amount comes from them.
import type {Asset} from '@actions-cli/core'

export interface Amounts {
  amountInRaw: bigint
  amountOutRaw: bigint
}

export interface Pair {
  assetIn: Asset
  assetOut: Asset
}

/** The share of the output lost against a mid price (in base units of output for one of input), to a millionth. */
export function priceImpact({amountInRaw, amountOutRaw}: Amounts, midPrice: number): number {
  const impact = 1 - Number(amountOutRaw) / (Number(amountInRaw) * midPrice)
  return Math.max(0, Math.round(impact * 1e6) / 1e6)
}

/** The square root of a concentrated pool's price, in the direction of the trade. */
export function rootPrice(sqrtPriceX96: bigint, zeroForOne: boolean): number {
  const root = Number(sqrtPriceX96) / 2 ** 96
  return zeroForOne ? root : 1 / root
}

/** The slope of a volatile pool's curve, xy = k, or of a stable pool's, x³y + xy³ = k. */
export function reservePrice(
  {assetIn, assetOut}: Pair,
  reserveIn: bigint,
  reserveOut: bigint,
  stable: boolean,
): number {
  const ratio = Number(reserveOut) / Number(reserveIn)
  if (!stable) return ratio
  // The stable curve works in whole tokens.
  const square = (ratio * 10 ** (assetIn.metadata.decimals - assetOut.metadata.decimals)) ** 2
  return (ratio * (3 + square)) / (1 + 3 * square)
}
