import type {Explanation, Revert, SwapTrade} from '@actions-cli/core'
import {toFunctionSelector} from 'viem'

const NEW_QUOTE = 'Get a new quote, and run the swap again if its price is acceptable.'

export const SLIPPAGE_EXCEEDED = {hint: NEW_QUOTE, reason: 'slippage_exceeded'}
export const DEADLINE_PASSED = {hint: 'Run it again with a later --deadline, or none.', reason: 'deadline_passed'}

const INPUT_TOO_HIGH = {...SLIPPAGE_EXCEEDED, message: 'The price moved, and the input rose above its maximum.'}
const UNEXPLAINED = {
  hint: NEW_QUOTE,
  message: "It gave no reason, as Slipstream's router does once the deadline has passed.",
  reason: 'reverted',
}

/** Custom errors by signature, and Slipstream's revert strings. */
const CAUSES: [Explanation, ...string[]][] = [
  [
    {...SLIPPAGE_EXCEEDED, message: 'The price moved, and the output fell below its minimum.'},
    'V4TooLittleReceived(uint256,uint256)',
    'V2TooLittleReceived()',
    'InsufficientOutputAmount()',
    'Too little received',
  ],
  [INPUT_TOO_HIGH, 'V4TooMuchRequested(uint256,uint256)', 'Too much requested'],
  [{...DEADLINE_PASSED, message: "The swap's deadline passed."}, 'TransactionDeadlinePassed()', 'Expired()'],
  [
    {hint: NEW_QUOTE, message: 'The pool no longer has the liquidity.', reason: 'insufficient_liquidity'},
    'CurrencyNotSettled()',
    'InsufficientLiquidity()',
    'PriceLimitAlreadyExceeded(uint160,uint160)',
    'SPL',
  ],
  [
    {hint: NEW_QUOTE, message: "The router's Permit2 allowance is spent or expired.", reason: 'insufficient_allowance'},
    'AllowanceExpired(uint256)',
    'InsufficientAllowance(uint256)',
  ],
  [{hint: 'Use another venue, or wait.', message: 'Swaps on this venue are paused.', reason: 'paused'}, 'IsPaused()'],
  [
    {
      hint: 'Check that the recipient accepts the asset, and that the price has not moved past the allowance.',
      message: 'A transfer into or out of the pool failed.',
      reason: 'transfer_failed',
    },
    'WrappedError(address,bytes4,bytes,bytes)',
    'ETHTransferFailed()',
    'ETH_TRANSFER_FAILED',
    'TRANSFER_FROM_FAILED',
    'STE',
    'STF',
    'TF',
  ],
]

/** Names the reverts of the routers, the pools and Permit2. */
export function explainRevert({data, message, mined}: Revert, exact: SwapTrade['exact']): Explanation | undefined {
  // Slipstream collects the input before it checks the maximum, which is all that was approved.
  if (mined && exact === 'out' && message === 'STF') return INPUT_TOO_HIGH
  if (mined && data === '0x') return UNEXPLAINED
  const matches = (cause: string): boolean =>
    cause.endsWith(')') ? data.startsWith(toFunctionSelector(cause)) : cause === message
  return CAUSES.find(([, ...causes]) => causes.some(matches))?.[0]
}
