import {ActionsError, meantFlag, mistakenCommand, quoted} from '@actions-cli/core'
import type {Parameter, Tool} from './tools.js'

const AMOUNT_NAME = /amount|value|^(min|max)-(in|out)$|^cap$/
const AMOUNT_VALUE = /decimal|amount|wei|eth/i
const COMMA_LIST = /^<(names|ids|.*,.*)>$/
const BOOLEANS: Record<string, boolean> = {0: false, 1: true, false: false, true: true}

function invalid(name: string, expected: string): ActionsError {
  return new ActionsError('validation', 'invalid_argument', `${quoted(name)} must be ${expected}.`, {
    hint: "See the tool's inputSchema.",
  })
}

/** Some clients send a list as its JSON text. */
function listIn(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value
  if (typeof value !== 'string' || !/^\s*\[/.test(value)) return undefined
  try {
    return JSON.parse(value) as unknown[]
  } catch {
    return undefined
  }
}

/** The request's parser has already rounded any long number, so one is taken only where that cannot have happened. */
function textOf({declared, name}: Parameter, value: unknown): string {
  if (typeof value === 'string') return value
  if (typeof value !== 'number') throw invalid(name, 'text')
  const looksLike = String(declared.helpValue ?? '<text>')
  const isAmount = AMOUNT_NAME.test(name) || AMOUNT_VALUE.test(looksLike)
  const isExact = Number.isSafeInteger(value) || (looksLike !== '<text>' && /^\d{1,6}\.\d{1,6}$/.test(String(value)))
  if (isExact && !isAmount) return String(value)
  throw invalid(name, 'text, such as "1.5", since a number can lose digits')
}

function dataOf(name: string, value: unknown): string {
  const list = listIn(value)
  if (!list) throw invalid(name, 'a list')
  return JSON.stringify(list, (_, inner: unknown) => {
    if (typeof inner !== 'number' || Number.isSafeInteger(inner)) return inner
    throw invalid(name, 'a list whose amounts are text, since a number can lose digits')
  })
}

/** The values of one argument, each as the command line would have it. */
function valuesOf(parameter: Parameter, value: unknown): string[] {
  const {declared, kind, name} = parameter
  if (kind === 'data') return [dataOf(name, value)]
  const list = listIn(value)
  if (kind === 'steps' && !list) throw invalid(name, 'a list of writes, such as ["lend open --market <name> --max"]')
  if (kind !== 'text') return (list ?? [value]).map((entry) => textOf(parameter, entry))
  const isItem = (entry: unknown): boolean => /^\w[^,]*$/.test(String(entry))
  if (Array.isArray(value) && COMMA_LIST.test(String(declared.helpValue)) && value.every(isItem)) {
    return [value.map((entry) => textOf(parameter, entry)).join(',')]
  }
  return [textOf(parameter, value)]
}

function booleanOf(name: string, value: unknown): boolean {
  const text = typeof value === 'object' ? '' : String(value).trim().toLowerCase()
  if (Object.hasOwn(BOOLEANS, text)) return BOOLEANS[text]!
  throw invalid(name, 'true or false')
}

function refuseUnknown({id, parameters}: Tool, given: Record<string, unknown>): void {
  const names = parameters.map(({name}) => name)
  const unknown = Object.keys(given).find((name) => !names.includes(name) && given[name] !== null)
  if (unknown === undefined) return
  const meant = meantFlag(unknown.replace(/^-+/, ''), names, String(given[unknown]))
  throw new ActionsError('validation', 'unknown_argument', `This tool has no argument ${quoted(unknown)}.`, {
    hint:
      mistakenCommand(id, Object.keys(given), unknown) ??
      `${meant ? `Did you mean "${meant}"? ` : ''}It takes: ${names.join(', ')}.`,
  })
}

/**
 * A tool call's arguments as a command line. A value is joined to its flag with `=`, or stands after `--`,
 * so that none can be read as a flag.
 */
export function toArgv(tool: Tool, given: Record<string, unknown>): string[] {
  refuseUnknown(tool, given)
  const flags: string[] = []
  const positional: string[] = []
  let skipped: string | undefined
  for (const parameter of tool.parameters) {
    const {kind, name} = parameter
    const value = given[name]
    // Null is "not given", except where that reading would send funds.
    if (value === undefined || (value === null && name !== 'dry-run')) {
      if (parameter.positional) skipped ??= name
    } else if (kind === 'boolean') {
      if (booleanOf(name, value)) flags.push(`--${name}`)
      else if (parameter.declared.allowNo) flags.push(`--no-${name}`)
    } else if (parameter.positional) {
      if (skipped) throw invalid(skipped, `given with ${quoted(name)}`)
      positional.push(...valuesOf(parameter, value))
    } else flags.push(...valuesOf(parameter, value).map((text) => `--${kind === 'steps' ? 'step' : name}=${text}`))
  }
  return [...flags, '--', ...positional]
}
