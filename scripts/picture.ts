// Runs the demo and draws what it prints as docs/demo.svg, the README's terminal picture.
import {execFileSync} from 'node:child_process'
import {writeFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'

const COLUMNS = 84
const CELL = {height: 19, width: 8.4}
const MARGIN = 20
const TITLE_BAR = 34
const COLOURS = {
  back: '#14171f',
  command: '#e8ebf2',
  good: '#7fd18b',
  note: '#e5c07b',
  plain: '#9aa5b8',
  refused: '#ff8a80',
}

interface Line {
  text: string
  colour: keyof typeof COLOURS
}

function colourOf(line: string): Line['colour'] {
  if (line.startsWith('$ ')) return 'command'
  if (!line.startsWith(' ')) return 'note'
  return /^\s+refused/.test(line) ? 'refused' : /^\s+confirmed/.test(line) ? 'good' : 'plain'
}

/** Breaks a line between words, and a command before a flag, with a backslash as a shell wants it. */
function wrapped(line: string): Line[] {
  const colour = colourOf(line)
  const [first = '', ...rest] = line.split(colour === 'command' ? / (?=--)/ : /(?<=\S) /)
  const rows = [first]
  for (const word of rest) {
    if (`${rows.at(-1)} ${word} \\`.length <= COLUMNS) rows[rows.length - 1] += ` ${word}`
    else rows.push(`${colour === 'command' ? '    ' : '  '}${word}`)
  }
  return rows.map((text, index) => ({
    colour,
    text: colour === 'command' && index < rows.length - 1 ? `${text} \\` : text,
  }))
}

function escaped(text: string): string {
  return text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)
}

function draw(lines: Line[]): string {
  const width = Math.ceil(COLUMNS * CELL.width) + 2 * MARGIN
  const height = TITLE_BAR + lines.length * CELL.height + MARGIN
  const rows = lines.flatMap(({colour, text}, index) => {
    const place = `x="${(MARGIN + text.search(/\S/) * CELL.width).toFixed(1)}" y="${TITLE_BAR + (index + 1) * CELL.height}"`
    return text ? `<text ${place} fill="${COLOURS[colour]}">${escaped(text.trim())}</text>` : []
  })
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" role="img">`,
    '<title>The demo: a swap, a deposit, and an agent that is stopped at its cap</title>',
    `<rect width="${width}" height="${height}" rx="8" fill="${COLOURS.back}"/>`,
    ...[0, 1, 2].map((index) => `<circle cx="${MARGIN + 6 + index * 20}" cy="19" r="6" fill="#3a4152"/>`),
    `<g font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="13.5">`,
    ...rows,
    '</g>\n</svg>\n',
  ].join('\n')
}

const inRepository = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url))
const printed = execFileSync(process.execPath, [inRepository('bin/actions'), 'devnet', 'demo', '--pretty'], {
  encoding: 'utf8',
})
// The last paragraph is advice on what to run next, and the times belong to one machine.
const paragraphs = printed
  .trimEnd()
  .replaceAll(/ \(\d+ ms\)/g, '')
  .split('\n\n')
  .slice(0, -1)
const lines = paragraphs.flatMap((paragraph, index) => [
  ...(index > 0 && !paragraph.startsWith('$') ? [''] : []),
  ...paragraph.split('\n'),
])
writeFileSync(inRepository('docs/demo.svg'), draw(lines.flatMap(wrapped)))
