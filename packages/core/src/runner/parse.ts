import type {Command} from '@oclif/core/command'
import {parse} from '@oclif/core/parser'
import {takesPath} from '../command/paths.js'
import {expandHome} from '../input/path.js'
import {ActionsError} from '../values/errors.js'
import {listChoices} from '../values/suggest.js'
import {quoted} from '../values/text.js'
import {meantFlag, mistakenCommand} from './synonyms.js'

export interface Parsed {
  args: Record<string, unknown>
  flags: Record<string, unknown>
}

function reasonFor(message: string): string {
  if (/^Missing|must be provided/.test(message)) return 'missing_flag'
  if (/cannot also be provided/.test(message)) return 'conflicting_flags'
  return /^Unexpected argument/.test(message) ? 'unexpected_argument' : 'invalid_flag'
}

function unknownFlag(typed: string, command: Command.Class, argv: string[], help: string): ActionsError {
  const [name = '', value = argv[argv.indexOf(typed) + 1]] = typed.split('=')
  const own = Object.entries(command.flags ?? {}).flatMap(([flag, {hidden}]) => (hidden ? [] : `--${flag}`))
  const meant = meantFlag(name.replace(/^-+/, ''), Object.keys({...command.baseFlags, ...command.flags}), value)
  const longer = own.filter((flag) => flag.startsWith(`${name}-`))
  const guesses = meant ? [`--${meant}`] : longer.length > 1 ? longer : []
  const choices = own.length > 0 ? `Its own flags are: ${listChoices(name, own)}. ` : ''
  const given = argv.flatMap((word) => /^--([^=]+)/.exec(word)?.[1] ?? [])
  return new ActionsError('validation', 'unknown_flag', `Unknown flag ${quoted(name)}.`, {
    hint:
      mistakenCommand(command.id.replaceAll(':', ' '), given, name.replace(/^-+/, '')) ??
      `${guesses.length > 0 ? `Did you mean ${guesses.join(' or ')}? ` : choices}${help}`,
  })
}

/** `--amount all` is a wish for the switch beside it, where the command has one. */
function refuseAll(values: Record<string, unknown>, flags: Record<string, {type: string}>): void {
  for (const [name, value] of Object.entries(values)) {
    const max = name.replace(/amount(-in)?$/, 'max')
    if (max === name || flags[max]?.type !== 'boolean' || !/^(all|everything|max)$/i.test(String(value))) continue
    const message = `--${name} ${quoted(String(value))} is not a decimal number.`
    throw new ActionsError('validation', 'invalid_amount', message, {
      hint: `For all of it, pass --${max} in place of --${name}.`,
    })
  }
}

function usageError(
  error: Error & {flags?: string[]},
  command: Command.Class,
  argv: string[],
  bin: string,
): ActionsError {
  const help = `See \`${bin} ${command.id.replaceAll(':', ' ')} --help\`.`
  if (error.flags?.[0]) return unknownFlag(error.flags[0], command, argv, help)
  const message = error.message
    // eslint-disable-next-line no-control-regex -- oclif colours its messages on a terminal
    .replace(/\u001B\[\d+m|^The following errors? occurred:|See more help with --help/g, '')
    .trim()
    .replace(/(?<!:)\n\s*/g, '; ')
    .replace(/\s+/g, ' ')
    .replace(/required flag (?!-)/g, 'required flag --')
    .replace(/\.?$/, '.')
  return new ActionsError('validation', reasonFor(message), message, {hint: help})
}

/** `--config=~/a.json`, a step and an MCP client's settings all reach us with the tilde as it was typed. */
function withPaths(values: Record<string, unknown>, inputs: Record<string, object>): Record<string, unknown> {
  const expand = (name: string, value: unknown): unknown => {
    if (Array.isArray(value)) return value.map((entry) => expand(name, entry))
    return typeof value === 'string' && value[0] === '~' && takesPath(name, inputs[name] ?? {})
      ? expandHome(value)
      : value
  }
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, expand(name, value)]))
}

/** Parses a command's arguments, and turns oclif's complaints into short validation errors. */
export async function parseArguments(
  command: Command.Class,
  argv: string[],
  bin: string,
): Promise<Parsed & {given: string[]}> {
  const flags = {...command.baseFlags, ...command.flags}
  // oclif fills a missing argument from stdin, which may be an MCP stream or a pipe that never ends.
  const args = Object.fromEntries(
    Object.entries(command.args).map(([name, arg]) => [name, {...arg, ignoreStdin: true}]),
  )
  const parsed = await parse(argv, {args, flags, strict: command.strict}).catch((error: Error) => {
    throw usageError(error, command, argv, bin)
  })
  refuseAll(parsed.flags, flags)
  return {
    args: withPaths(parsed.args, args),
    flags: withPaths(parsed.flags, flags),
    given: parsed.raw.flatMap((token) => (token.type === 'flag' ? token.flag : [])),
  }
}
