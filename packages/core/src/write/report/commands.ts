import type {Config} from '@oclif/core/interfaces'
import {ActionsError} from '../../values/errors.js'
import {shellWord} from '../../values/text.js'

const COMMAND = /\bactions(?: [a-z][a-z-]*)+/g
const END_OF_LINE = /`|&&|$/

/** The flags that chose the wallet and the config. A command that lacks them acts on another wallet. */
export type Selection = Partial<Record<'account' | 'config' | 'wallet-index', string>>

/** Gives each command line in some text the caller's selection, as far as that command takes it. */
export function withSelection(cli: Pick<Config, 'findCommand'>, selection: Selection, text: string): string {
  return text.replace(COMMAND, (found, at: number) => {
    const words = found.split(' ')
    const commandOf = (last: number): ReturnType<Config['findCommand']> =>
      cli.findCommand(words.slice(1, last + 1).join(':'))
    const last = words.findLastIndex((_, index) => index > 0 && commandOf(index))
    if (last === -1) return found
    const [line = ''] = text.slice(at).split(END_OF_LINE)
    const flags = Object.entries(selection)
      .filter(([name, value]) => value !== undefined && commandOf(last)!.flags[name] && !line.includes(` --${name}`))
      .map(([name, value]) => `--${name} ${shellWord(value)}`)
    return words.toSpliced(last + 1, 0, ...flags).join(' ')
  })
}

/** The same error, with its hint and `details.command` rewritten. */
export function rewritten(error: ActionsError, rewrite: (text: string) => string): ActionsError {
  const {code, details, hint, message, reason, retryAfterMs} = error
  const command = typeof details?.command === 'string' && {command: rewrite(details.command)}
  const options = {details: details && {...details, ...command}, hint: hint && rewrite(hint), retryAfterMs}
  return new ActionsError(code, reason, message, options)
}
