import type {Lines} from './lines.js'

export function percentCovered(files: Lines[]): number {
  const lines = files.flatMap((entry) => [...entry.values()])
  return (100 * lines.filter(Boolean).length) / lines.length
}

export function lcov(coverage: Map<string, Lines>): string {
  const records = [...coverage].map(([file, lines]) => {
    const rows = [...lines].sort(([a], [b]) => a - b).map(([line, ran]) => `DA:${line},${Number(ran)}`)
    return [`SF:${file}`, ...rows, 'end_of_record\n'].join('\n')
  })
  return records.join('')
}

/** One row for each package, and the total. */
export function summary(coverage: Map<string, Lines>): string {
  const packages = new Set([...coverage.keys()].map((file) => `${file.split('/src/')[0]}/`))
  const row = (label: string, prefix: string): string => {
    const files = [...coverage].filter(([file]) => file.startsWith(prefix)).map(([, lines]) => lines)
    return `${percentCovered(files).toFixed(1).padStart(6)}%  ${label}`
  }
  return [...[...packages].map((folder) => row(folder, folder)), row('all', '')].join('\n')
}
