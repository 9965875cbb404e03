import type {Chain} from '../chain/client.js'

export {approvalCalls} from './plan/approval.js'
export {parsePortion, type Portion, portionFromFlags, portionOf} from './plan/portion.js'
export {assetsByToken, type Transfer, transfersIn, wrappedCoin} from './report/changes.js'
export type {PositionChangesHook} from './report/positions.js'
export type {DebtChange, Gain, Intent, Outcome, Plan, Planning, Spend} from './intent.js'
export {type AssetChange, type PositionChange, type Write, writeShape} from './result.js'
export type {ExitHook, WayOut} from './steps/exit-hook.js'
export {type StepsFields, stepsFields} from './steps/fields.js'
export {stepsIntent} from './steps/index.js'

/**
 * The most gas that one transaction may have under EIP-8037, or undefined on a chain without it.
 * @example
 * const most = (await limitWithReserve(chain)) ?? 2n ** 24n
 */
export async function limitWithReserve(chain: Chain): Promise<bigint | undefined> {
  return (await import('./send/gas-limit.js')).limitWithReserve(chain)
}
