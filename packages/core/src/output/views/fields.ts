import {type Fields, flatten} from '../pretty-cells.js'
import type {Lines, Pair, Screen} from '../screen.js'
import {capitalised, spaced} from './write.js'

/** Fields that no view knows: the single values as pairs, and the lists of objects as tables. */
export function anyFields(fields: Fields, screen: Screen): {pairs: Pair[]; tables: Lines} {
  const {cells, lists} = flatten(fields)
  return {
    pairs: [...cells].map(([name, text]) => [capitalised(spaced(name)), text]),
    tables: lists.size > 0 ? screen.generic(Object.fromEntries(lists)) : [],
  }
}
