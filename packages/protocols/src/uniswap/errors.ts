import type {Explanation, Revert, SwapTrade} from '@actions-cli/core'
import {type Cause, CAUSES, findCause, NEW_QUOTE} from '../shared/pool-reverts.js'

const NOT_ALLOWED = {
  hint: NEW_QUOTE,
  message: "The router's Permit2 allowance is spent or expired.",
  reason: 'insufficient_allowance',
}

const REVERTS: Cause[] = [
  [CAUSES.outputTooLow, 'V4TooLittleReceived(uint256,uint256)', 'V3TooLittleReceived()'],
  [CAUSES.inputTooHigh, 'V4TooMuchRequested(uint256,uint256)', 'V3TooMuchRequested()'],
  [CAUSES.expired, 'TransactionDeadlinePassed()'],
  [
    CAUSES.drained,
    'CurrencyNotSettled()',
    'PriceLimitAlreadyExceeded(uint160,uint160)',
    'V3InvalidAmountOut()',
    'V3InvalidSwap()',
    'SPL',
  ],
  [NOT_ALLOWED, 'AllowanceExpired(uint256)', 'InsufficientAllowance(uint256)'],
  [
    CAUSES.transferFailed,
    'WrappedError(address,bytes4,bytes,bytes)',
    'ETH_TRANSFER_FAILED',
    'TRANSFER_FAILED',
    'TRANSFER_FROM_FAILED',
    'TF',
  ],
  [CAUSES.paidShort, 'IIA'],
]

/** Where the router pays for an exact output from what it holds, too high a price shows as its running short. */
const RAN_SHORT: Cause = [CAUSES.inputTooHigh, 'DeltaNotPositive(address)', 'TRANSFER_FAILED']

/** Names the reverts of the router, the pools and Permit2. */
export function explain(revert: Revert, exact: SwapTrade['exact']): Explanation | undefined {
  return findCause(exact === 'out' ? [RAN_SHORT, ...REVERTS] : REVERTS, revert)
}
