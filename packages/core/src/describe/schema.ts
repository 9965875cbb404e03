import type {Config} from '@oclif/core/interfaces'
import {unknownName} from '../resolve/unknown.js'
import {meantCommand} from '../runner/not-found.js'
import {type CommandDescription, type CommandSummary, describeCommands} from './commands.js'

export type Schema = CommandDescription | CommandDescription[] | CommandSummary[]

/** One command in full, or a list of those under a topic. */
export async function findSchema(cli: Config, words: string[], full: boolean): Promise<Schema> {
  const path = words.flatMap((word) => word.split(/[\s:]+/)).filter(Boolean)
  const typed = path.join(':')
  const found = await describeCommands(cli, (id) => !typed || id === typed || id.startsWith(`${typed}:`))
  if (found.length === 0) {
    const names = cli.commands.filter(({hidden}) => !hidden).map(({id}) => id.replaceAll(':', ' '))
    throw unknownName('command', path.join(' '), names, {meant: meantCommand(names, path)})
  }
  const exact = found.find(({command}) => command === path.join(' '))
  return (
    exact ?? (full ? found : found.map(({command, effect, summary, writes}) => ({command, summary, effect, writes})))
  )
}
