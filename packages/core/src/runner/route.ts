import type {Command} from '@oclif/core/command'
import type {Config} from '@oclif/core/interfaces'
import {notFound} from './not-found.js'

export type Route =
  {kind: 'command'; command: Command.Loadable; argv: string[]} | {kind: 'help'; words: string[]} | {kind: 'version'}

function longestPrefix(words: string[], exists: (id: string) => unknown): string[] {
  const prefixes = words.map((_, index) => words.slice(0, index + 1))
  return prefixes.findLast((prefix) => exists(prefix.join(':'))) ?? []
}

/** The arguments that can be flags: after `--`, all are values. */
export function optionsIn(typed: string[]): string[] {
  return typed.includes('--') ? typed.slice(0, typed.indexOf('--')) : typed
}

/** Decides what the arguments ask for. */
export function route(cli: Config, typed: string[]): Route {
  const isHelp = (arg: string): boolean => arg === '--help' || arg === '-h'
  // `--json` may stand anywhere in or before the command's name.
  const flagsStart = typed.findIndex((arg) => arg.startsWith('-') && arg !== '--json' && !isHelp(arg))
  const rest = flagsStart === -1 ? [] : typed.slice(flagsStart)
  const words = typed.slice(0, typed.length - rest.length).filter((arg) => !arg.startsWith('-'))
  const helpCommand = words[0] === 'help'
  if (helpCommand) words.shift()
  if (words.length === 0 && rest[0] === '--version') return {kind: 'version'}

  const name = longestPrefix(words.slice(0, 8), (id) => cli.findCommand(id))
  const topic = longestPrefix(words.slice(0, 8), (id) => cli.findTopic(id))
  const wantsHelp = helpCommand || optionsIn(typed).some(isHelp) || words.length + rest.length === 0
  if (wantsHelp && (name.length > 0 || topic.length === words.length)) {
    return {kind: 'help', words: name.length > topic.length ? name : topic}
  }
  const command = cli.findCommand(name.join(':'))
  if (name.length === 0 || !command) throw notFound(cli, words, topic)
  return {argv: [...words.slice(name.length), ...rest], command, kind: 'command'}
}
