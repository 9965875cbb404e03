// Checks entries, which come from events, against balances, which come from the chain's state.
import type {Act} from '../accounts/past/acts.js'
import type {Holding, Snapshot, Watch} from '../accounts/past/holdings.js'
import type {Quantity} from '../protocol/history.js'
import {formatAmount} from '../values/amount.js'
import type {Balance, Unexplained} from './result.js'

/** A change in a holding that no act accounts for. */
export interface Leftover extends Quantity {
  holding: Holding
  place?: Pick<Unexplained, 'blockNumber' | 'time'>
}

function added(quantities: Quantity[]): Required<Quantity> {
  const total = {amount: 0n, rounding: 0n, units: 0n}
  for (const {amount, rounding = 0n, units} of quantities) {
    total.amount += amount
    total.rounding += rounding
    total.units += units
  }
  return total
}

/** The wallet as it was before some acts, given how it was after them. */
export function before({holdings}: Watch, after: Snapshot, acts: Act[]): Snapshot {
  const balances = holdings.map((holding, index) => {
    const {amount, rounding, units} = added(acts.map((act) => holding.movedBy(act)))
    return {amount: after.balances[index]!.amount - amount, rounding, units: after.balances[index]!.units - units}
  })
  return {...after, balances}
}

/** What changed between two snapshots beyond the acts, and beyond the leftovers that are `known` already. */
export function leftovers(
  {holdings}: Watch,
  [opening, closing]: [Snapshot, Snapshot],
  acts: Act[],
  known: Leftover[] = [],
): Leftover[] {
  return holdings.flatMap((holding, index) => {
    const [start, end] = [opening.balances[index]!, closing.balances[index]!]
    const moved = added([
      ...acts.map((act) => holding.movedBy(act)),
      ...known.filter((each) => each.holding === holding),
    ])
    const units = end.units - start.units - moved.units
    const rounding = moved.rounding + (start.rounding ?? 0n) + (end.rounding ?? 0n)
    if (units >= -rounding && units <= rounding) return []
    // A position's units are worth more with each block, so they are counted at their latest known worth.
    const priced = holding.kind === 'asset' ? undefined : [end, start].find((balance) => balance.units > 0n)
    return [{amount: priced ? (units * priced.amount) / priced.units : units, holding, units}]
  })
}

function labelOf({address, asset, kind, market}: Holding): Pick<Balance, 'address' | 'kind' | 'market' | 'symbol'> {
  return {kind, symbol: asset.symbol, address, market}
}

export function unexplainedOf({amount, holding, place}: Leftover): Unexplained {
  const amountFormatted = formatAmount(amount, holding.asset.decimals)
  return {...labelOf(holding), amountRaw: amount, amountFormatted, ...place}
}

/** The opening and the closing balance of each holding that the wallet had or moved. */
export function balancesOf(
  {holdings}: Watch,
  [opening, closing]: [Snapshot, Snapshot],
  acts: Act[],
  left: Leftover[],
): Balance[] {
  return holdings.flatMap((holding, index) => {
    const [start, end] = [opening.balances[index]!.amount, closing.balances[index]!.amount]
    const changes = [...acts.map((act) => holding.movedBy(act)), ...left.filter((each) => each.holding === holding)]
    if (start === 0n && end === 0n && changes.every(({amount}) => amount === 0n)) return []
    const format = (amount: bigint): string => formatAmount(amount, holding.asset.decimals)
    // The units add up by now. So what the amounts still lack is interest, or for ETH, what went into its gas deposit.
    const rest = end - start - added(changes).amount
    const named =
      holding.kind === 'asset'
        ? {prepaidGasRaw: -rest, prepaidGasFormatted: format(-rest)}
        : {interestRaw: rest, interestFormatted: format(rest)}
    return {
      ...labelOf(holding),
      openingRaw: start,
      openingFormatted: format(start),
      ...(rest !== 0n && named),
      closingRaw: end,
      closingFormatted: format(end),
    }
  })
}
