import {type ErrorCode, exitCodes} from '../../values/errors.js'
import type {Fields} from '../pretty-cells.js'
import {WIDTH} from '../pretty-layout.js'
import {type Lines, Screen} from '../screen.js'
import {type Check, doctorView} from './doctor.js'
import {anyFields} from './fields.js'

interface ErrorDocument {
  error: string
  code: ErrorCode
  reason: string
  hint?: string
  retry_after_ms?: number
  details?: Fields
}

/** A command gets one line, however long: a part of it that is copied alone could lack `--account` or `--dry-run`. */
function hintLines(hint: string, screen: Screen): Lines {
  if (hint.length <= WIDTH) return [hint]
  const parts = hint.split(/`([^`]* [^`]*)`[.,]?/).map((part) => part.trim())
  return parts.flatMap((part, index) => (index % 2 === 1 ? `  ${part}` : part ? screen.text(part) : []))
}

/** Leaves out empty lists, base units that stand beside their decimal, and a command that the hint already gives. */
function detailLines({details = {}, hint}: ErrorDocument, screen: Screen): Lines {
  const isNoise = ([name, value]: [string, unknown]): boolean =>
    (Array.isArray(value) && value.length === 0) ||
    (name.endsWith('Raw') && Object.hasOwn(details, name.slice(0, -'Raw'.length))) ||
    (name === 'command' && Boolean(hint?.includes(String(value))))
  const {pairs, tables} = anyFields(
    Object.fromEntries(Object.entries(details).filter((entry) => !isNoise(entry))),
    screen,
  )
  return screen.blocks(screen.pairs(pairs), tables)
}

/** A failure for a person. It starts from what `errorJson` gives, whose text is already redacted and inert. */
export function renderError(json: string, colour: boolean): string {
  const document = JSON.parse(json) as ErrorDocument
  const {code, details, error, hint, reason, retry_after_ms: waitMs} = document
  const screen = new Screen({colour})
  const label = code === 'pending' ? screen.paint('warn', 'Outcome unknown:') : screen.paint('bad', 'Error:')
  const warnings = Array.isArray(details?.warnings) ? details.warnings : []
  return screen
    .blocks(
      screen.text(`${label} ${error}`),
      reason === 'checks_failed' ? doctorView(details!.checks as Check[], screen) : detailLines(document, screen),
      warnings.flatMap((warning) => screen.text(`${screen.paint('warn', 'Warning:')} ${warning}`)),
      hint ? hintLines(hint, screen) : [],
      waitMs !== undefined && [`Wait ${Math.ceil(waitMs / 1000)} s before you try again.`],
      [screen.paint('dim', `Exit ${exitCodes[code]}, ${reason}`)],
    )
    .join('\n')
}
