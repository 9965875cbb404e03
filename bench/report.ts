export interface Row {
  cells: string[]
  target?: {value: number; atMost: number; unit: string}
}

export interface Section {
  columns: string[]
  rows: Row[]
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!
}

export function rounded(value: number): string {
  return String(Number(value.toPrecision(3)))
}

export function isMissed({target}: Row): boolean {
  return target !== undefined && !(target.value <= target.atMost)
}

/** A Markdown table. */
export function renderRows(columns: string[], rows: Row[]): string {
  const verdict = (row: Row): string =>
    row.target
      ? `${rounded(row.target.value)}${row.target.unit}, of at most ${row.target.atMost}${isMissed(row) ? ': MISSED' : ''}`
      : ''
  const header = [...columns, 'Target']
  const lines = [header, header.map(() => '---'), ...rows.map((row) => [...row.cells, verdict(row)])]
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}
