// Where the SDK's swaps fall short.
import type {SwapTrade} from '@actions-cli/core'
import {unsupported} from './errors.js'
import type {Quote} from './types.js'

type Amounts = Pick<Quote, 'amountInRaw' | 'amountOutRaw'>

// Below this a float is written with an exponent, which the SDK cannot parse.
const SMALLEST_EXPONENT = -6

/** Refuses the trades whose calldata would leave ETH in a router, for anybody to take. */
export function checkTrade({assetIn, assetOut, exact, market}: SwapTrade): void {
  if (market.provider === 'velodrome' && [assetIn, assetOut].some(({type}) => type === 'native')) {
    throw unsupported('The Actions SDK does not wrap and unwrap ETH on every Velodrome router.')
  }
  if (exact === 'out' && assetIn.type === 'native') {
    throw unsupported('The Actions SDK does not refund the unspent ETH of an exact output.')
  }
}

/**
 * The SDK gives 0 for any Velodrome price impact, which would disarm the policy. There, a second quote of
 * this input stands in for the mid price: a power of ten, from a thousandth to a hundredth of the trade.
 */
export function probeFor({amountRaw, assetIn, exact, market}: SwapTrade): number | undefined {
  if (market.provider !== 'velodrome' || exact === 'out') return undefined
  const {decimals} = assetIn.metadata
  return Number(`1e${Math.max(String(amountRaw).length - 3 - decimals, -decimals, SMALLEST_EXPONENT)}`)
}

/** The fraction by which a trade's price is worse than the probe's. Both pay the fee, so it is left out. */
export function impactAgainst(trade: Amounts, probe: Amounts): number {
  if (probe.amountOutRaw === 0n) return 0
  return Math.max(
    0,
    1 - Number(trade.amountOutRaw * probe.amountInRaw) / Number(trade.amountInRaw * probe.amountOutRaw),
  )
}
