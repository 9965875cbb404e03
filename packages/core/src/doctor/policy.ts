import {allowedBorrowMarkets} from '../config/allowed.js'
import type {ActionsConfig} from '../config/types.js'
import {type Check, flag} from './check.js'

/** A limit on what leaves the wallet says nothing of what it may come to owe. */
export function checkDebtLimits(config: ActionsConfig): Check[] {
  const {maxBorrow = {}, maxPerOperation = {}, readOnly} = config.policy
  if (readOnly || Object.keys(maxPerOperation).length === 0) return []
  const limited = new Set(Object.keys(maxBorrow).map((symbol) => symbol.toLowerCase()))
  const symbols = new Set(allowedBorrowMarkets(config).map(({borrowAsset}) => borrowAsset.metadata.symbol))
  return [...symbols]
    .filter((symbol) => !limited.has(symbol.toLowerCase()))
    .map((symbol) =>
      flag('config', 'warn', {
        reason: 'debt_unlimited',
        message: `The policy limits what a write may spend, but not how much ${symbol} may be borrowed.`,
        fix: `Set policy.maxBorrow.${symbol}.`,
      }),
    )
}
