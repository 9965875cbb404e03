import {describeAmount, formatAmount, parseAmount} from '../../values/amount.js'
import type {Asset} from '../../values/asset.js'
import {ActionsError} from '../../values/errors.js'
import {quoted} from '../../values/text.js'

const DECIMALS = 18
const HUNDRED = 100n * 10n ** BigInt(DECIMALS)
const PERCENT = {metadata: {decimals: DECIMALS, name: 'percent', symbol: 'a percent'}}

/** An amount as it was asked for: base units, all there is, or a percent of that. It can go in an intent's `args`. */
export type Portion = 'max' | `${string}%` | bigint

/** Reads `10.5` or `50%`. `100%` is `max`, so that it leaves nothing either. `label` is the flag, such as `--amount`. */
export function parsePortion(text: string, asset: Pick<Asset, 'metadata'>, label: string): Portion {
  const trimmed = text.trim()
  if (!trimmed.endsWith('%')) return parseAmount(text, asset, {label})
  const hint = 'Pass a percent above 0 and up to 100.'
  const share = parseAmount(trimmed.slice(0, -1), PERCENT, {hint, label: `The percent in ${label}`})
  if (share <= HUNDRED) return share === HUNDRED ? 'max' : `${formatAmount(share, DECIMALS)}%`
  throw new ActionsError('validation', 'invalid_amount', `${label} ${quoted(text)} is more than all of it.`, {hint})
}

/** As `parsePortion`, from the flags of `amountOrMaxFlags`. */
export function portionFromFlags(flags: {amount?: string; max?: boolean}, asset: Pick<Asset, 'metadata'>): Portion {
  if (flags.max) return 'max'
  if (flags.amount !== undefined) return parsePortion(flags.amount, asset, '--amount')
  throw new ActionsError('validation', 'missing_flag', 'Pass --amount or --max.', {hint: 'For example: --amount 10.'})
}

/** Puts a number on a percent of `whole`, rounded down. Call it in `plan`, so that a repeat takes no second half. */
export function portionOf(portion: Portion, whole: bigint, asset: Pick<Asset, 'metadata'>): 'max' | bigint {
  if (typeof portion === 'bigint' || portion === 'max') return portion
  // The caller's own check for an empty position says it best.
  if (whole === 0n) return 'max'
  const amount = (whole * parseAmount(portion.slice(0, -1), PERCENT)) / HUNDRED
  if (amount > 0n) return amount
  const message = `${portion} of ${describeAmount(whole, asset)} rounds down to nothing.`
  throw new ActionsError('validation', 'invalid_amount', message, {hint: 'Pass a larger percent.'})
}
