// jsonc-parser's own `modify` drops the comments beside what it removes, so the edits are made here, on its tree.
import {createScanner, findNodeAtLocation, type Node, parseTree} from 'jsonc-parser/lib/esm/main.js'

export type Key = number | string

export function toJson(value: unknown): string {
  return JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? String(item) : item), 2)
}

export function nodeAt(text: string, path: readonly Key[]): Node | undefined {
  return findNodeAtLocation(parseTree(text, [], {allowTrailingComma: true})!, [...path])
}

function splice(text: string, start: number, end: number, content = ''): string {
  return text.slice(0, start) + content + text.slice(end)
}

function commaAfter(text: string, {length, offset}: Node): number | undefined {
  const scanner = createScanner(text, true)
  scanner.setPosition(offset + length)
  scanner.scan()
  return text[scanner.getTokenOffset()] === ',' ? scanner.getTokenOffset() : undefined
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1, offset))![0]
}

/** Follows the file's own line ends and indentation. */
function layOut(text: string, lines: string, indent: string): string {
  const unit = /\n([ \t]+)"/.exec(text)?.[1] ?? '  '
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n'
  return lines.replace(/\n( *)/g, (_, spaces: string) => lineEnd + indent + unit.repeat(spaces.length / 2))
}

function insert(text: string, container: Node, entry: string): string {
  const close = container.offset + container.length - 1
  const content = layOut(text, `${`\n${entry}`.replaceAll('\n', '\n  ')}\n`, indentAt(text, container.offset))
  const inserted = splice(text, text.slice(0, close).trimEnd().length, close, content)
  const last = container.children?.at(-1)
  if (!last || commaAfter(text, last) !== undefined) return inserted
  return splice(inserted, last.offset + last.length, last.offset + last.length, ',')
}

/** Sets a value and makes its missing parents. An index just past a list's end appends. Undefined if it has no place. */
export function setValue(text: string, path: readonly Key[], value: unknown): string | undefined {
  const node = nodeAt(text, path)
  if (node) {
    return splice(
      text,
      node.offset,
      node.offset + node.length,
      layOut(text, toJson(value), indentAt(text, node.offset)),
    )
  }
  const [key, parentPath] = [path.at(-1)!, path.slice(0, -1)]
  const parent = nodeAt(text, parentPath)
  if (typeof key === 'string') {
    if (!parent) return setValue(text, parentPath, {[key]: value})
    return parent.type === 'object' ? insert(text, parent, `${JSON.stringify(key)}: ${toJson(value)}`) : undefined
  }
  if (!parent) return key === 0 ? setValue(text, parentPath, [value]) : undefined
  return parent.type === 'array' && key === parent.children!.length ? insert(text, parent, toJson(value)) : undefined
}

/** Removes an entry with one comma, and its line if that leaves it blank. */
export function removeValue(text: string, path: readonly Key[]): string {
  const value = nodeAt(text, path)
  if (!value?.parent) return text
  const entry = value.parent.type === 'property' ? value.parent : value
  const siblings = entry.parent!.children!
  const previous = siblings[siblings.indexOf(entry) - 1]
  const following = commaAfter(text, entry)
  const preceding = following === undefined && previous ? commaAfter(text, previous) : undefined

  let before = text.slice(0, entry.offset)
  const after = (following === undefined ? text : splice(text, following, following + 1)).slice(
    entry.offset + entry.length,
  )
  if (preceding !== undefined) before = splice(before, preceding, preceding + 1)
  return (/^[ \t]*\r?\n/.test(after) ? before.replace(/\r?\n[ \t]*$/, '') : before) + after
}
