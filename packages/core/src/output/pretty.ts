import {inertText} from '../text.js'

function flatten(value: unknown, path: string): [string, string][] {
  if (typeof value !== 'object' || value === null) return [[path, inertText(String(value))]]
  return Object.entries(value).flatMap(([name, child]) =>
    child === undefined ? [] : flatten(child, path ? `${path}.${name}` : name),
  )
}

/** Any result as aligned text. */
export function renderPretty(result: unknown): string {
  if (Array.isArray(result)) return result.map(renderPretty).join('\n\n')
  const rows = flatten(result, '')
  const width = Math.max(...rows.map(([name]) => name.length))
  return rows.map(([name, text]) => `${name.padEnd(width)}  ${text}`).join('\n')
}
