import {ActionsError, type Asset, describeAmount, formatAmount, type SwapTrade} from '@actions-cli/core'

const BPS = 10_000n

/** The number that the SDK turns back into exactly `amount`, if there is one. It parses the number's own text. */
function floatOf(amount: bigint, {metadata}: Pick<Asset, 'metadata'>): number | undefined {
  const text = formatAmount(amount, metadata.decimals)
  return String(Number(text)) === text ? Number(text) : undefined
}

/** An amount for the SDK, which takes floats. It is never rounded. */
export function toFloat(amount: bigint, asset: Pick<Asset, 'metadata'>): number {
  const float = floatOf(amount, asset)
  if (float !== undefined) return float
  const message = `The Actions SDK takes amounts as floats, and ${describeAmount(amount, asset)} would not survive that.`
  throw new ActionsError('validation', 'amount_not_representable', message, {
    hint: 'Pass an amount from 0.000001 up with at most 15 significant digits, or set ACTIONS_ENGINE=builtin.',
  })
}

/** The widest slippage that keeps the SDK's limit inside `limit`. It takes no limit, only whole basis points. */
export function slippageWithin(exact: SwapTrade['exact'], quoted: bigint, limit: bigint): number {
  const room = exact === 'in' ? quoted - limit : limit - quoted
  const points = Math.min(Math.max(Number((room * BPS) / quoted), 0), Number(BPS) - 1)
  // The SDK rounds down, and 0.0029 × 10,000 is just under 29.
  return (points + 0.5) / Number(BPS)
}
