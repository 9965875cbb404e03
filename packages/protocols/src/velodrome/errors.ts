import type {Explanation, Revert, SwapTrade} from '@actions-cli/core'
import {type Cause, CAUSES, findCause, NEW_QUOTE} from '../shared/pool-reverts.js'

const UNEXPLAINED = {
  hint: NEW_QUOTE,
  message: "It gave no reason, as Slipstream's and Aero's routers do once the deadline has passed.",
  reason: 'reverted',
}

const REVERTS: Cause[] = [
  [CAUSES.outputTooLow, 'V2TooLittleReceived()', 'InsufficientOutputAmount()', 'Too little received'],
  [CAUSES.inputTooHigh, 'Too much requested'],
  [CAUSES.expired, 'TransactionDeadlinePassed()', 'Expired()'],
  [CAUSES.drained, 'InsufficientLiquidity()', 'SPL'],
  [{hint: 'Use another venue, or wait.', message: 'Swaps on this venue are paused.', reason: 'paused'}, 'IsPaused()'],
  [
    CAUSES.transferFailed,
    'ETHTransferFailed()',
    'ETH_TRANSFER_FAILED',
    'TRANSFER_FROM_FAILED',
    'ST',
    'STE',
    'STF',
    'TF',
  ],
  [CAUSES.paidShort, 'IIA'],
]

/** Names the reverts of the routers and the pools. */
export function explain(revert: Revert, exact: SwapTrade['exact']): Explanation | undefined {
  const {data, message, mined} = revert
  // These routers collect the input before they check the maximum, which is all that was approved.
  if (mined && exact === 'out' && message === 'STF') return CAUSES.inputTooHigh
  return mined && data === '0x' ? UNEXPLAINED : findCause(REVERTS, revert)
}
