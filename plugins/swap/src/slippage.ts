import {ActionsError, formatAmount, quoted, type SwapSettings, type SwapTrade} from '@actions-cli/core'
import type {Amounts} from '@actions-cli/protocols/shared/prices'

// Slippage is held in trillionths, so that limits are worked out in integers.
const DECIMALS = 12
const WHOLE = 10n ** BigInt(DECIMALS)
const PERCENT = /^(?=\.?\d)(\d*)(?:\.(\d{0,10})0*)?\s*%?$/
const DEFAULT_SLIPPAGE = 0.005
const DEFAULT_MAX_SLIPPAGE = 0.05

const fromFraction = (fraction: number): bigint => BigInt(Math.round(fraction * Number(WHOLE)))
const asPercent = (slippage: bigint): string => `${formatAmount(slippage, DECIMALS - 2)}%`

export const asFraction = (slippage: bigint): number => Number(formatAmount(slippage, DECIMALS))

export function parseSlippage(text: string): bigint {
  const match = PERCENT.exec(text.trim())
  if (match) return BigInt(`0${match[1]}${(match[2] ?? '').padEnd(DECIMALS - 2, '0')}`)
  throw new ActionsError('validation', 'invalid_slippage', `--slippage ${quoted(text)} is not a percentage.`, {
    hint: 'Write a plain number with up to 10 decimals: 0.5 or 0.5% is half a percent.',
  })
}

/** The flag's slippage, or else the venue's default, checked against its ceiling. */
export function slippageFor(settings: SwapSettings, typed?: bigint): bigint {
  const ceiling = fromFraction(settings.maxSlippage ?? DEFAULT_MAX_SLIPPAGE)
  const usual = settings.defaultSlippage ?? Math.min(DEFAULT_SLIPPAGE, asFraction(ceiling))
  const slippage = typed ?? fromFraction(usual)
  if (slippage <= ceiling && slippage < WHOLE) return slippage
  const problem = slippage > ceiling ? `is above the ceiling of ${asPercent(ceiling)}` : 'accepts any price'
  const message = `A slippage of ${asPercent(slippage)} ${problem}.`
  throw new ActionsError(typed === undefined ? 'config' : 'validation', 'slippage_too_high', message, {
    details: {maxSlippage: asFraction(ceiling), slippage: asFraction(slippage)},
    hint: '--slippage is a percent: 0.5 is 0.5%. The ceiling is `maxSlippage` in the config, a fraction.',
  })
}

/** The least output of an exact input, or the most input of an exact output. Never zero, which is no limit. */
export function limitOf(exact: SwapTrade['exact'], {amountInRaw, amountOutRaw}: Amounts, slippage: bigint): bigint {
  if (exact === 'out') return (amountInRaw * (WHOLE + slippage) + WHOLE - 1n) / WHOLE
  return (amountOutRaw * (WHOLE - slippage)) / WHOLE || 1n
}

/** Whether limit `a` protects the wallet better than `b`. */
export function isTighter(exact: SwapTrade['exact'], a: bigint, b: bigint): boolean {
  return exact === 'in' ? a > b : a < b
}
