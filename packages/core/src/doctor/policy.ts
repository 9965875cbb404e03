import {allowedAssets, allowedBorrowMarkets} from '../config/allowed.js'
import type {ActionsConfig} from '../config/types.js'
import type {Context} from '../context.js'
import {sameAddress} from '../values/address.js'
import {wrappedCoin} from '../write/report/changes.js'
import {type Check, flag} from './check.js'

/** A limit on what leaves the wallet says nothing of what it may come to owe. */
function checkDebtLimits(config: ActionsConfig): Check[] {
  const {maxBorrow = {}, maxPerOperation = {}} = config.policy
  if (Object.keys(maxPerOperation).length === 0) return []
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

/** A coin and its wrapped token are the same money under two symbols, and a limit goes by symbol. */
function checkWrappedLimits({chain, config}: Context): Check[] {
  const limited = Object.keys(config.policy.maxPerOperation ?? {}).map((symbol) => symbol.toLowerCase())
  const unlimited = config.chains.flatMap(({chainId}) => {
    const forms = allowedAssets(config)
      .filter(
        ({address}) => address[chainId] === 'native' || sameAddress(address[chainId], wrappedCoin(chain(chainId))),
      )
      .map(({metadata}) => metadata.symbol)
    const open = forms.filter((symbol) => !limited.includes(symbol.toLowerCase()))
    return open.length < forms.length ? open : []
  })
  return [...new Set(unlimited)].map((symbol) =>
    flag('config', 'warn', {
      reason: 'wrapped_unlimited',
      message: `A coin and its wrapped token are limited apart, and ${symbol} has no limit.`,
      fix: `Set policy.maxPerOperation.${symbol}.`,
    }),
  )
}

/** Warns of limits that leave a gap which the operator may not have seen. */
export function checkPolicyGaps(context: Context): Check[] {
  return context.config.policy.readOnly ? [] : [...checkDebtLimits(context.config), ...checkWrappedLimits(context)]
}
