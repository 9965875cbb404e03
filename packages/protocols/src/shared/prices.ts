// Prices are for display and for the policy's ceiling, so they are floats. No amount comes from them.
import type {MidPrice, SwapTrade} from '@actions-cli/core'

export interface Amounts {
  amountInRaw: bigint
  amountOutRaw: bigint
}

export type Pair = Pick<SwapTrade, 'assetIn' | 'assetOut'>

/** Base units of output for one of input, and the depth in the output. */
export type Price = Omit<MidPrice, 'fee'>

const Q96 = 2n ** 96n

export const asNumber = ({denominator, numerator}: Price): number => Number(numerator) / Number(denominator)

/** The share of the output lost against the mid prices of a route's pools, to a millionth. */
export function priceImpact({amountInRaw, amountOutRaw}: Amounts, midPrices: number[]): number {
  const impact = 1 - Number(amountOutRaw) / midPrices.reduce((amount, price) => amount * price, Number(amountInRaw))
  return Math.max(0, Math.round(impact * 1e6) / 1e6)
}

/** A concentrated pool's price, in the direction of the trade. */
export function concentratedPrice(sqrtPriceX96: bigint, liquidity: bigint, zeroForOne: boolean): Price {
  const [above, below] = zeroForOne ? [sqrtPriceX96, Q96] : [Q96, sqrtPriceX96]
  return {denominator: below ** 2n, liquidity: (liquidity * above) / below, numerator: above ** 2n}
}

/** The slope of a volatile pool's curve, xy = k, or given its pair, of a stable pool's, x³y + xy³ = k. */
export function reservePrice(reserveIn: bigint, reserveOut: bigint, stable?: Pair): Price {
  if (!stable) return {denominator: reserveIn, liquidity: reserveOut, numerator: reserveOut}
  // The stable curve works in whole tokens.
  const x2 = (reserveIn * 10n ** BigInt(stable.assetOut.metadata.decimals)) ** 2n
  const y2 = (reserveOut * 10n ** BigInt(stable.assetIn.metadata.decimals)) ** 2n
  return {denominator: reserveIn * (x2 + 3n * y2), liquidity: reserveOut, numerator: reserveOut * (3n * x2 + y2)}
}
