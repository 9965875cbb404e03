// Fixed, since output never depends on where it goes.
export const WIDTH = 80

const WIDE = /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\uFF01-\uFF60]/gu
const NUMBER = /^[-+~]?[\d,]+(\.\d+)?$/
// A number with its sign and its unit, or a mark in its place.
const FIGURE = /^([-+~<>$]*\d[\d,]*(\.\d+)?(%| \S+)?|[-?]?)$/
// eslint-disable-next-line no-control-regex -- colour takes no room
const COLOUR = /\u001B\[\d+m/g
const LONGEST_NUMBER = 110

/** How many terminal cells the text takes. */
export function widthOf(text: string): number {
  return [...text.replace(COLOUR, '').replace(/\p{M}/gu, '').replace(WIDE, '  ')].length
}

/** Lines up rows of cells. A column of numbers is set to the right. */
export function alignColumns(rows: string[][], {header = false} = {}): string[] {
  const columns = (rows[0] ?? []).map((_, index) => {
    const cells = rows.map((row) => row[index] ?? '')
    const isNumeric = header && cells.slice(1).every((cell) => FIGURE.test(cell.replace(COLOUR, '')))
    return {isNumeric, width: cells.reduce((widest, cell) => Math.max(widest, widthOf(cell)), 0)}
  })
  return rows.map((row) =>
    columns
      .map(({isNumeric, width}, index) => {
        const cell = row[index] ?? ''
        const padding = ' '.repeat(width - widthOf(cell))
        return isNumeric ? padding + cell : cell + padding
      })
      .join('  ')
      .trimEnd(),
  )
}

/** Splits a word that no line can hold, such as calldata. An amount, an address or a hash stays whole. */
function pieces(word: string, width: number): string[] {
  const isWhole = NUMBER.test(word)
    ? word.length <= LONGEST_NUMBER
    : word.length <= WIDTH && /0x[\da-f]{40}/i.test(word)
  if (isWhole || widthOf(word) <= width || /^https?:/.test(word)) return [word]
  const parts = ['']
  for (const character of word.replace(COLOUR, '')) {
    if (widthOf(parts.at(-1)! + character) > width) parts.push('')
    parts[parts.length - 1] += character
  }
  return parts
}

/** Breaks text between words. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = []
  for (const word of text.split(' ').flatMap((part) => pieces(part, width))) {
    const joined = `${lines.at(-1)} ${word}`
    if (lines.length > 0 && widthOf(joined) <= width) lines[lines.length - 1] = joined
    else lines.push(word)
  }
  return lines
}

/** Names and values in two columns. A value that cannot be broken to fit goes under its name. */
export function alignPairs(pairs: [string, string][], width: number): string[] {
  const names = pairs.map(([name]) => widthOf(name))
  const column = Math.min(Math.max(...names), Math.floor(width / 2)) + 2
  return pairs.flatMap(([name, text], index) => {
    const room = width - column
    const fitsBeside = names[index]! + 2 <= column && text.split(' ').every((word) => widthOf(word) <= room)
    if (!fitsBeside) return [...wrap(name, width), ...wrap(text, width - 2).map((line) => `  ${line}`)]
    const label = name + ' '.repeat(column - names[index]!)
    return wrap(text, room).map((line, at) => ((at === 0 ? label : ' '.repeat(column)) + line).trimEnd())
  })
}

/** Blocks with an empty line between them. */
export function paragraphs(blocks: string[][]): string[] {
  return blocks.filter((lines) => lines.length > 0).flatMap((lines, index) => (index === 0 ? lines : ['', ...lines]))
}
