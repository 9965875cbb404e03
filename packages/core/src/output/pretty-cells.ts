import {isRecord} from '../values/record.js'
import {inertText} from '../values/text.js'

export type Fields = Record<string, unknown>

/** A value as named cells, and the lists of objects inside it, which need tables of their own. */
export interface Flat {
  cells: Map<string, string>
  lists: Map<string, Fields[]>
}

// These only group their fields, whose own names say enough.
const WRAPPERS = new Set(['chains', 'marketId', 'metadata'])

/** Never with an exponent, which is easily overlooked. */
function decimal(value: number): string {
  return value.toLocaleString('en-US', {maximumSignificantDigits: 17, useGrouping: false})
}

export function cellText(value: unknown): string {
  if (value === null) return '-'
  if (typeof value === 'number') return String(value).includes('e') ? decimal(value) : String(value)
  if (Array.isArray(value)) return value.length === 0 ? 'none' : value.map(cellText).join(', ')
  const text = String(value)
  return /^(0x[\da-f]*|-?[\d.]+)$/i.test(text) ? text : inertText(text, 1000)
}

function symbolOf(value: unknown): unknown {
  if (!isRecord(value)) return undefined
  if (isRecord(value.metadata) && 'address' in value) return value.metadata.symbol
  return Object.keys(value).length === 1 ? value.symbol : undefined
}

/** Of an amount's spellings, only the exact decimal one is shown, under the plain name. */
function shownEntries(fields: Fields): [string, unknown][] {
  return Object.entries(fields).flatMap(([name, value]): [string, unknown][] => {
    const plain = name.replace(/(Formatted|Raw)$/, '')
    if (value === undefined || name === 'warnings') return []
    if (fields[`${plain}Formatted`] === undefined) return [[name, value]]
    return name.endsWith('Formatted') ? [[plain, value]] : []
  })
}

/** An asset inside another object is shown by its symbol. */
export function flatten(fields: Fields, prefix = '', flat: Flat = {cells: new Map(), lists: new Map()}): Flat {
  for (const [name, original] of shownEntries(fields)) {
    const path = prefix + inertText(name, 64)
    const value = Array.isArray(original)
      ? original.map((entry: unknown) => symbolOf(entry) ?? entry)
      : (symbolOf(original) ?? original)
    if (isRecord(value)) {
      const clashes = Object.keys(value).some((inner) => inner !== name && inner in fields)
      flatten(value, WRAPPERS.has(name) && !clashes ? prefix : `${path}.`, flat)
    } else if (Array.isArray(value) && value.some(isRecord)) {
      flat.lists.set(
        path,
        value.map((entry) => (isRecord(entry) ? entry : {value: entry})),
      )
    } else flat.cells.set(path, cellText(value))
  }
  return flat
}
