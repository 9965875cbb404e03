import {isRecord} from '../values/record.js'
import {inertText} from '../values/text.js'
import {cellText, type Fields, type Flat, flatten} from './pretty-cells.js'
import {alignColumns, alignPairs, paragraphs, WIDTH, widthOf, wrap} from './pretty-layout.js'

// A table that is too wide is cut into parts, one under the other. With more, one entry at a time reads better.
const MOST_PARTS = 3
const NARROWEST = 40
const NAMING_COLUMNS = ['symbol', 'name', 'asset', 'provider', 'command']

/** Groups columns into tables that fit. Each starts with the first column, which tells the rows apart. */
function splitColumns(rows: Flat[], width: number): string[][] | undefined {
  const names = [...new Set(rows.flatMap(({cells}) => [...cells.keys()]))]
  const first = NAMING_COLUMNS.find((name) => names.includes(name)) ?? names[0]
  if (first === undefined) return undefined
  const widest = (name: string): number =>
    rows.reduce((most, {cells}) => Math.max(most, widthOf(cells.get(name) ?? '')), widthOf(name))
  const fits = (columns: string[]): boolean => columns.reduce((sum, name) => sum + widest(name) + 2, -2) <= width

  const parts = [[first]]
  for (const name of names.filter((other) => other !== first)) {
    const roomy = parts.find((part) => fits([...part, name]))
    if (roomy) roomy.push(name)
    else parts.push([first, name])
  }
  return parts.length <= Math.min(MOST_PARTS, rows.length) && parts.every(fits) ? parts : undefined
}

function renderObject({cells, lists}: Flat, width: number): string[] {
  const indent = width > NARROWEST ? '  ' : ''
  const sections = [...lists].map(([name, entries]) => [
    ...wrap(`${name}:`, width),
    ...renderList(entries, width - indent.length).map((line) => line && indent + line),
  ])
  return paragraphs([alignPairs([...cells], width), ...sections])
}

function renderList(entries: Fields[], width: number): string[] {
  const rows = entries.map((entry) => flatten(entry))
  const parts = rows.every(({lists}) => lists.size === 0) && splitColumns(rows, width)
  if (!parts) return paragraphs(rows.map((row) => renderObject(row, width)))
  const table = (names: string[]): string[] =>
    alignColumns([names, ...rows.map(({cells}) => names.map((name) => cells.get(name) ?? ''))], {header: true})
  return paragraphs(parts.map(table))
}

function renderWarnings(entries: Fields[]): string[] {
  const warnings = entries.flatMap(({warnings}) => (Array.isArray(warnings) ? warnings.map(String) : []))
  return [...new Set(warnings)].flatMap((warning) => wrap(`Warning: ${inertText(warning, 1000)}`, WIDTH))
}

/** Any result as aligned text for an 80-column terminal. */
export function renderPretty(result: unknown): string {
  if (isRecord(result)) return paragraphs([renderObject(flatten(result), WIDTH), renderWarnings([result])]).join('\n')
  if (!Array.isArray(result) || result.length === 0 || !result.every(isRecord)) {
    return wrap(cellText(result), WIDTH).join('\n')
  }
  return paragraphs([renderList(result, WIDTH), renderWarnings(result)]).join('\n')
}
