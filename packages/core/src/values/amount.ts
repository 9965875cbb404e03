import type {Asset} from './asset.js'
import {ActionsError} from './errors.js'
import {quoted} from './text.js'

export const MAX_UINT256: bigint = 2n ** 256n - 1n

const DECIMAL = /^(?=\.?\d)(\d*)(?:\.(\d*))?$/
const NOT_DECIMAL: [RegExp, string][] = [
  [/^-/, 'is negative'],
  [/^0x/i, 'is hexadecimal'],
  [/^[\d.]+e[+-]?\d+$/i, 'has an exponent'],
  [/,/, 'has a comma, which could separate either thousands or decimals'],
]

export interface AmountOptions {
  /** What the error calls the value, such as `--amount-in`. */
  label?: string
  allowZero?: boolean
  /** The hint for text that is no number, where the number does not count tokens. */
  hint?: string
}

/** Whoever wrote `$50` or `1e18` must not be told just to write a number: 50 would be 50 ETH. */
function unitHint(symbol: string): string {
  return `Amounts are in tokens, not in dollars or base units: 50 means 50 ${symbol}. Work out how much ${symbol} you mean, and write that as a plain decimal number.`
}

/**
 * Turns decimal text into base units, exactly. Nothing is ever rounded.
 * @example
 * parseAmount('1.5', usdc) // 1500000n
 */
export function parseAmount(text: string, asset: Pick<Asset, 'metadata'>, options: AmountOptions = {}): bigint {
  const {decimals, symbol} = asset.metadata
  const refuse = (cause: string, hint = options.hint ?? unitHint(symbol)): ActionsError =>
    new ActionsError('validation', 'invalid_amount', `${options.label ?? 'The amount'} ${quoted(text)} ${cause}.`, {
      hint,
    })

  const trimmed = text.trim()
  const match = DECIMAL.exec(trimmed)
  if (!match) throw refuse(NOT_DECIMAL.find(([pattern]) => pattern.test(trimmed))?.[1] ?? 'is not a decimal number')
  const [, whole = '', fraction = ''] = match
  if (/[1-9]/.test(fraction.slice(decimals))) {
    throw refuse(`is more precise than ${symbol}, which has ${decimals} decimals`, `Use at most ${decimals} decimals.`)
  }
  const amount = BigInt(`0${whole}${fraction.slice(0, decimals).padEnd(decimals, '0')}`)
  // A shell turns an unquoted $50 into 0, so this hint names the unit too.
  if (amount === 0n && !options.allowZero)
    throw refuse('is zero', options.hint ?? `Pass an amount above zero. ${unitHint(symbol)}`)
  if (amount > MAX_UINT256) throw refuse('is too large: it does not fit a uint256', 'Pass a smaller amount.')
  return amount
}

/**
 * Base units as exact decimal text.
 * @example
 * formatAmount(1_500_000n, 6) // '1.5'
 */
export function formatAmount(amount: bigint, decimals: number): string {
  const digits = (amount < 0n ? -amount : amount).toString().padStart(decimals + 1, '0')
  const point = digits.length - decimals
  const fraction = digits.slice(point).replace(/0+$/, '')
  return `${amount < 0n ? '-' : ''}${digits.slice(0, point)}${fraction && `.${fraction}`}`
}

/** Base units as a number, for display only. */
export function displayAmount(amount: bigint, decimals: number): number {
  return Number(formatAmount(amount, decimals))
}

/** An amount for a sentence: `1.5 USDC`. */
export function describeAmount(amount: bigint, {metadata}: Pick<Asset, 'metadata'>): string {
  return `${formatAmount(amount, metadata.decimals)} ${metadata.symbol}`
}

export function sum(amounts: bigint[]): bigint {
  return amounts.reduce((total, amount) => total + amount, 0n)
}

export function smaller(a: bigint, b: bigint): bigint {
  return a < b ? a : b
}

export function larger(a: bigint, b: bigint): bigint {
  return a > b ? a : b
}
