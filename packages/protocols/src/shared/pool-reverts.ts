import type {Explanation, Revert} from '@actions-cli/core'
import {toFunctionSelector} from 'viem'

export const NEW_QUOTE = 'Get a new quote, and run the swap again if its price is acceptable.'
export const SLIPPAGE_EXCEEDED = {hint: NEW_QUOTE, reason: 'slippage_exceeded'}
export const DEADLINE_PASSED = {hint: 'Run it again with a later --deadline, or none.', reason: 'deadline_passed'}

/** Why a swap reverts, on any venue. */
export const CAUSES = {
  outputTooLow: {...SLIPPAGE_EXCEEDED, message: 'The price moved, and the output fell below its minimum.'},
  inputTooHigh: {...SLIPPAGE_EXCEEDED, message: 'The price moved, and the input rose above its maximum.'},
  expired: {...DEADLINE_PASSED, message: "The swap's deadline passed."},
  drained: {hint: NEW_QUOTE, message: 'The pool no longer has the liquidity.', reason: 'insufficient_liquidity'},
  transferFailed: {
    hint: 'Check that the recipient accepts the asset, and that the price has not moved past the allowance.',
    message: 'A transfer into or out of the pool failed.',
    reason: 'transfer_failed',
  },
  paidShort: {
    hint: 'A concentrated pool cannot take such a token. Use a route that does not pay it into one.',
    message: 'A pool received less than it was sent: a token on the route keeps part of each transfer.',
    reason: 'transfer_failed',
  },
} satisfies Record<string, Explanation>

/** An explanation, and the custom errors (by signature) and revert strings that mean it. */
export type Cause = [Explanation, ...string[]]

export function findCause(causes: Cause[], {data, message}: Revert): Explanation | undefined {
  const matches = (sign: string): boolean =>
    sign.endsWith(')') ? data.startsWith(toFunctionSelector(sign)) : sign === message
  return causes.find(([, ...signs]) => signs.some(matches))?.[0]
}
