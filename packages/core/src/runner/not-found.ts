import type {Config} from '@oclif/core/interfaces'
import {ActionsError} from '../values/errors.js'
import {misspelt} from '../values/suggest.js'
import {quoted} from '../values/text.js'
import {synonymousCommands} from './synonyms.js'

// The first-party plugin that offers each top-level or `wallet` word.
const PLUGIN_OF = new Map([
  ...['borrow', 'config', 'devnet', 'ens', 'lend', 'mcp', 'portfolio', 'safe', 'swap'].map(
    (name) => [name, name] as const,
  ),
  ['assets', 'config'],
  ['chains', 'config'],
  ['limits', 'safe'],
])

/** The words that can follow `topic`. */
function wordsAfter(names: string[], topic: string[]): string[] {
  const under = names.map((name) => name.split(' ')).filter((name) => topic.every((word, at) => name[at] === word))
  return [...new Set(under.flatMap((name) => name[topic.length] ?? []))].sort()
}

/** Corrects one word at a time, so that a slip in one never changes another. It may end at a topic. */
function corrected(names: string[], words: string[]): string | undefined {
  const path: string[] = []
  for (const word of words) {
    const choices = wordsAfter(names, path)
    const meant = choices.includes(word) ? word : misspelt(word, choices)
    if (!meant) return names.includes(path.join(' ')) ? path.join(' ') : undefined
    path.push(meant)
  }
  return path.join(' ')
}

function meantCommands(names: string[], words: string[]): string[] {
  const synonyms = synonymousCommands(words).filter((name) => names.includes(name))
  if (synonyms.length > 0) return synonyms
  const elsewhere = words[0] === 'wallet' ? words.slice(1) : ['wallet', ...words]
  const meant = [corrected(names, words), corrected(names, elsewhere)].filter((name) => name !== undefined)
  return [meant.find((name) => name === elsewhere.join(' ')) ?? meant[0] ?? []].flat()
}

/** The error for words that name no command. `topic` is as many of them as name a topic. */
export function notFound(cli: Config, words: string[], topic: string[]): ActionsError {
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
  const choices = `The choices are: ${wordsAfter(names, topic).join(', ')}. ${help}`
  if (words.length === topic.length) {
    const message = topic.length > 0 ? `${typed} needs a subcommand.` : 'Name a command before its flags.'
    return new ActionsError('validation', 'missing_command', message, {hint: choices})
  }
  const meant = meantCommands(names, words.slice(0, 8)).map((name) => `\`${cli.bin} ${name}\``)
  return new ActionsError('validation', 'unknown_command', `Unknown command ${typed}.`, {
    hint: meant.length > 0 ? `Did you mean ${meant.join(' or ')}? ${help}` : choices,
  })
}

/** As `notFound`'s guess, for a command that is named as an argument. */
export function meantCommand(names: string[], words: string[]): string | undefined {
  const meant = meantCommands(names, words.slice(0, 8))
  return meant.length === 1 ? meant[0] : undefined
}
