import {parseAmount} from '../../values/amount.js'
import type {Asset} from '../../values/asset.js'
import {toActionsError} from '../../values/errors.js'
import type {Input, JsonPath} from '../../input/fault.js'
import {misspeltName} from '../../values/suggest.js'
import {quoted} from '../../values/text.js'
import type {Policy} from '../types.js'

type Unit = Asset['metadata']

/** A limit that cannot be applied must fail now, not let a write through later. `coins` are the chains' own. */
export function checkPolicy(policy: Policy, assets: Unit[], coins: Unit[], fault: Input['fault']): void {
  function checkAmount(text: string, units: Unit[], path: JsonPath): void {
    try {
      for (const metadata of units) parseAmount(text, {metadata}, {allowZero: true, label: 'the amount'})
    } catch (error) {
      const {hint = '', message} = toActionsError(error)
      throw fault(path, `is not valid: ${message.slice(0, -1)}`, hint)
    }
  }

  const bySymbol = new Map<string, Unit[]>()
  for (const unit of [...assets, ...coins]) {
    const symbol = unit.symbol.toLowerCase()
    if (!bySymbol.get(symbol)?.push(unit)) bySymbol.set(symbol, [unit])
  }
  const limited = new Set<string>()
  const limits = (['maxPerOperation', 'maxBorrow'] as const).flatMap((rule) =>
    Object.entries(policy[rule] ?? {}).map(([symbol, text]) => ({rule, symbol, text})),
  )
  for (const {rule, symbol, text} of limits) {
    const path = ['policy', rule, symbol]
    const units = bySymbol.get(symbol.toLowerCase())
    if (!units) {
      const closest = misspeltName(
        symbol,
        [...assets, ...coins].map((unit) => unit.symbol),
      )
      const hint = closest ? `Did you mean ${quoted(closest)}? If not, add the asset first.` : 'Add the asset first.'
      throw fault(path, 'limits a symbol that no asset has', hint, 'unknown_asset')
    }
    if (limited.has(rule + symbol.toLowerCase())) {
      throw fault(path, 'is given twice, since symbols ignore case', 'Keep one of the two.', 'duplicate_key')
    }
    limited.add(rule + symbol.toLowerCase())
    checkAmount(text, units, path)
  }
  if (policy.maxFee !== undefined) {
    checkAmount(policy.maxFee, coins[0] ? coins : [{decimals: 18, name: 'Ethereum', symbol: 'ETH'}], [
      'policy',
      'maxFee',
    ])
  }
}
