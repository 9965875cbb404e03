import {loadedConfigs} from '../context.js'
import type {Session} from '../session.js'
import {isRecord} from '../values/record.js'
import {inertText} from '../values/text.js'
import {type Write, writeShape} from '../write/result.js'
import {renderPretty} from './pretty.js'
import {type Lines, Screen} from './screen.js'
import {anyFields} from './views/fields.js'
import {CORE_VIEWS} from './views/index.js'

type View = (result: unknown, screen: Screen) => Lines | Promise<Lines>

export interface Rendering {
  /** Absent when the result was trimmed, which only the generic tables can show. */
  command?: {id?: string; view?: View; writes: boolean}
  colour: boolean
  session: Session
  /** Those of the command. An empty list has no entry to carry them. */
  warnings?: string[]
}

/** No view has to remember that a name from the chain could act on the terminal. */
function inert(value: unknown): unknown {
  if (typeof value === 'string') return /^0x[\da-f]*$/i.test(value) ? value : inertText(value, 1000)
  if (Array.isArray(value)) return value.map(inert)
  if (!isRecord(value)) return value
  return Object.fromEntries(Object.entries(value).map(([name, child]) => [inertText(name), inert(child)]))
}

/** A write without a view of its own: the receipt, with the command's fields as they are. */
const anyWrite: View = (result, screen) => {
  const common = [
    ...Object.keys(writeShape({}).properties!),
    'dust',
    'left',
    'revoked',
    'steps',
    'unchecked',
    'warnings',
  ]
  const own = Object.fromEntries(Object.entries(result as object).filter(([name]) => !common.includes(name)))
  const {pairs, tables} = anyFields(own, screen)
  return screen.blocks(screen.write(result as Write, pairs), tables)
}

/** What no view may leave out. */
function notices(result: unknown, screen: Screen): Lines {
  const all = (name: string): unknown[] =>
    [result].flat().flatMap((entry: unknown) => (isRecord(entry) && Array.isArray(entry[name]) ? entry[name] : []))
  const outage = (entry: unknown): string =>
    isRecord(entry) && entry.chainId
      ? `${screen.chain(Number(entry.chainId))}: ${entry.error}`
      : screen.generic(entry).join(' ')
  const sentences = [
    ...all('unavailable').map((entry) => `${screen.paint('bad', 'Unavailable:')} ${outage(entry)}`),
    ...all('warnings').map((warning) => `${screen.paint('warn', 'Warning:')} ${warning}`),
  ]
  return [...new Set(sentences)].flatMap((sentence) => screen.text(sentence))
}

/** A result for a person. */
export async function renderView(result: unknown, {colour, command, session, warnings}: Rendering): Promise<string> {
  const isWrite = command?.writes && isRecord(result) && 'assetChanges' in result
  const chosen = command?.view ?? (CORE_VIEWS[command?.id ?? ''] as View | undefined) ?? (isWrite && anyWrite)
  if (!chosen) return renderPretty(result)
  const screen = new Screen({
    colour,
    command: command?.id?.replace(/^wallet:/, '').replaceAll(':', ' '),
    config: loadedConfigs.get(session),
  })
  const shown = inert(result)
  try {
    return screen.blocks(await chosen(shown, screen), notices([shown, {warnings}].flat(), screen)).join('\n')
  } catch {
    // The command has run, and a fault in its view must not hide what it did.
    return renderPretty(result)
  }
}
