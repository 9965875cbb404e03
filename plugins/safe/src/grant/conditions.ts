import type {Hex} from 'viem'
import {allowanceKey, roleKey, type Scoped, wordOf, wordsOf} from './rules.js'

export interface Condition {
  parent: number
  paramType: number
  operator: number
  compValue: Hex
}

// Zodiac Roles' own enums.
const TYPES = {none: 0, static: 1, tuple: 3, calldata: 5}
const OPERATORS = {pass: 0, matches: 5, equalTo: 16, withinAllowance: 28, etherWithin: 29, callWithin: 30}
const [NO_VALUE, WITH_VALUE] = [0, 1]
const SCOPE_FUNCTION = '0x7508dd98'

/**
 * The rule as Roles takes it, breadth first. The calldata is matched as flat words, offsets and lengths included, so
 * no argument can be moved to where the target reads it and Roles does not. A run of pinned words is one tuple, which
 * Roles stores as one hash.
 */
export function conditionsOf({cap = 0, charged, data, free}: Scoped): Condition[] {
  const capKey = allowanceKey(`cap.${cap}`)
  const node = (paramType: number, operator: number, compValue: Hex = '0x', parent = 0): Condition => ({
    parent,
    paramType,
    operator,
    compValue,
  })
  const top = [node(TYPES.calldata, OPERATORS.matches)]
  const members: Condition[] = []
  let run: string[] = []
  function pinRun(): void {
    if (run.length > 1) members.push(...run.map(() => node(TYPES.static, OPERATORS.pass, '0x', top.length)))
    if (run.length > 0)
      top.push(node(run.length > 1 ? TYPES.tuple : TYPES.static, OPERATORS.equalTo, `0x${run.join('')}`))
    run = []
  }

  for (const [index, word] of wordsOf(data).entries()) {
    if (index === charged || free.includes(index)) {
      pinRun()
      top.push(
        index === charged ? node(TYPES.static, OPERATORS.withinAllowance, capKey) : node(TYPES.static, OPERATORS.pass),
      )
    } else run.push(word)
  }
  pinRun()
  if (charged === 'value') top.push(node(TYPES.none, OPERATORS.etherWithin, capKey))
  return [...top, node(TYPES.none, OPERATORS.callWithin, allowanceKey('expiry')), ...members]
}

const encoded = (...values: (bigint | Hex | number)[]): string => values.map((value) => wordOf(BigInt(value))).join('')

/**
 * The call that installs a rule. Most of its conditions are the same, so their offsets all point at one copy. That is
 * valid ABI, and without it a grant for a few pools would be larger than nodes accept.
 */
export function scopeFunctionData(rule: Scoped): Hex {
  const conditions = conditionsOf(rule).map(
    ({compValue, operator, paramType, parent}) =>
      encoded(parent, paramType, operator, 128, compValue.length / 2 - 1) + compValue.slice(2),
  )
  const offsets = new Map<string, number>()
  let end = 32 * conditions.length
  for (const condition of new Set(conditions)) {
    offsets.set(condition, end)
    end += condition.length / 2
  }
  const selector = rule.data.slice(0, 10).padEnd(66, '0') as Hex
  const head = encoded(roleKey(rule.role), rule.to, selector, 160, rule.charged === 'value' ? WITH_VALUE : NO_VALUE)
  const list = encoded(conditions.length, ...conditions.map((condition) => offsets.get(condition)!))
  return `${SCOPE_FUNCTION}${head}${list}${[...offsets.keys()].join('')}`
}
