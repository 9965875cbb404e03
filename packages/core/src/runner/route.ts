import type {Command} from '@oclif/core/command'
import type {Config} from '@oclif/core/interfaces'
import {ActionsError} from '../values/errors.js'
import {nearest, quoted} from '../values/text.js'

export type Route =
  {kind: 'command'; command: Command.Loadable; argv: string[]} | {kind: 'help'; words: string[]} | {kind: 'version'}

// The first-party plugin that offers each top-level or `wallet` word.
const PLUGIN_OF = new Map([
  ...['borrow', 'config', 'devnet', 'ens', 'lend', 'mcp', 'portfolio', 'safe', 'swap'].map(
    (name) => [name, name] as const,
  ),
  ['assets', 'config'],
  ['chains', 'config'],
  ['limits', 'safe'],
])

function notFound(cli: Config, words: string[], topic: string[]): ActionsError {
  const typed = quoted(words.join(' '))
  const plugin = PLUGIN_OF.get((words[0] === 'wallet' ? words[1] : words[0]) ?? '')
  const packageName = `@actions-cli/plugin-${plugin}`
  if (plugin && !cli.plugins.has(packageName)) {
    return new ActionsError('validation', 'plugin_missing', `${typed} needs the plugin ${packageName}.`, {
      details: {plugin: packageName},
      hint: `Install its tarball with \`${cli.bin} plugins install\`.`,
    })
  }

  const names = cli.commands.filter(({hidden}) => !hidden).map(({id}) => id.replaceAll(':', ' '))
  const help = `See \`${[cli.bin, ...topic].join(' ')} --help\`.`
  if (words.length === topic.length) {
    const message = topic.length > 0 ? `${typed} needs a subcommand.` : 'Name a command before its flags.'
    return new ActionsError('validation', 'missing_command', message, {hint: help})
  }
  const closest = names.find((name) => name === `wallet ${words.join(' ')}`) ?? nearest(words.join(' '), names)[0]
  return new ActionsError('validation', 'unknown_command', `Unknown command ${typed}.`, {
    hint: `Did you mean \`${cli.bin} ${closest}\`? ${help}`,
  })
}

function longestPrefix(words: string[], exists: (id: string) => unknown): string[] {
  const prefixes = words.map((_, index) => words.slice(0, index + 1))
  return prefixes.findLast((prefix) => exists(prefix.join(':'))) ?? []
}

/** Decides what the arguments ask for. */
export function route(cli: Config, typed: string[]): Route {
  const end = typed.includes('--') ? typed.indexOf('--') : typed.length
  const options = typed.slice(0, end)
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
  const wantsHelp = helpCommand || options.some(isHelp) || words.length + rest.length === 0
  if (wantsHelp && (name.length > 0 || topic.length === words.length)) {
    return {kind: 'help', words: name.length > topic.length ? name : topic}
  }
  const command = cli.findCommand(name.join(':'))
  if (name.length === 0 || !command) throw notFound(cli, words, topic)
  return {argv: [...words.slice(name.length), ...rest], command, kind: 'command'}
}
