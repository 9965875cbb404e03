import {ActionsError, quoted} from '@actions-cli/core'
import type {Parameter, Tool} from './tools.js'

function invalid(name: string, expected: string): ActionsError {
  return new ActionsError('validation', 'invalid_argument', `${quoted(name)} must be ${expected}.`, {
    hint: "See the tool's inputSchema.",
  })
}

function valuesOf({kind, name}: Parameter, value: unknown): string[] {
  if (kind === 'data') {
    if (!Array.isArray(value)) throw invalid(name, 'a list')
    // The request's parser has already rounded any such number.
    const exact = (_: string, inner: unknown): unknown => {
      if (typeof inner !== 'number' || Number.isSafeInteger(inner)) return inner
      throw invalid(name, 'a list whose amounts are text, since a number can lose digits')
    }
    return [JSON.stringify(value, exact)]
  }
  const values: unknown[] = kind === 'texts' && Array.isArray(value) ? value : [value]
  if (values.every((entry) => typeof entry === 'string')) return values
  throw invalid(name, typeof value === 'number' ? 'text, such as "1.5", since a number can lose digits' : 'text')
}

/**
 * A tool call's arguments as a command line. A value is joined to its flag with `=`, or stands after `--`,
 * so that none can be read as a flag.
 */
export function toArgv({parameters}: Tool, given: Record<string, unknown>): string[] {
  const names = parameters.map(({name}) => name)
  const unknown = Object.keys(given).find((name) => !names.includes(name))
  if (unknown !== undefined) {
    throw new ActionsError('validation', 'unknown_argument', `This tool has no argument ${quoted(unknown)}.`, {
      hint: `It takes: ${names.join(', ')}.`,
    })
  }

  const flags: string[] = []
  const positional: string[] = []
  let skipped: string | undefined
  for (const parameter of parameters) {
    const {kind, name} = parameter
    const value = given[name]
    if (value === undefined) {
      if (parameter.positional) skipped ??= name
    } else if (kind === 'boolean') {
      if (typeof value !== 'boolean') throw invalid(name, 'true or false')
      if (value) flags.push(`--${name}`)
      else if (parameter.declared.allowNo) flags.push(`--no-${name}`)
    } else if (parameter.positional) {
      if (skipped) throw invalid(skipped, `given with ${quoted(name)}`)
      positional.push(...valuesOf(parameter, value))
    } else flags.push(...valuesOf(parameter, value).map((text) => `--${name}=${text}`))
  }
  return [...flags, '--', ...positional]
}
