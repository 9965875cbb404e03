// Control, bidirectional, zero-width and tag characters: all can hide text or act on a terminal.
// As a literal, the pattern would load Unicode's tables at every start.
const ACTIVE = String.raw`[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]`

/** Makes text from the chain or a server safe to show: one line, no control characters, bounded. */
export function inertText(text: string, maxLength = 256): string {
  const bounded = text.length > maxLength ? `${text.slice(0, maxLength - 1)}…` : text
  if (/^[ -~]*$/.test(bounded)) return bounded
  return bounded.replace(/[\t\n\r]+/g, ' ').replace(new RegExp(ACTIVE, 'gu'), '\uFFFD')
}

/** Quotes what the user typed for an error message. Long enough that a secret is whole when it is redacted. */
export function quoted(text: string): string {
  return `"${text.length > 200 ? `${text.slice(0, 16)}…` : inertText(text)}"`
}

/** Text as one word of a POSIX shell command. */
export function shellWord(text: string): string {
  return /^[\w:/.-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`
}

export function percent(fraction: number): string {
  return `${Number((fraction * 100).toFixed(3))}%`
}

export function editDistance(a: string, b: string): number {
  let row = Array.from({length: b.length + 1}, (_, index) => index)
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1]
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (a[i] === b[j] ? 0 : 1)))
    }
    row = next
  }
  return row[b.length]!
}
