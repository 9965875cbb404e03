import type {Config} from '@oclif/core/interfaces'
import {ActionsError} from '../values/errors.js'
import {shellWord} from '../values/text.js'

// These say whose funds and which limits a command is about.
const SCOPE_FLAGS = ['account', 'wallet-index', 'config']
// The words of a command, and the rest of its line.
const COMMAND_LINE = /\bactions ((?:doctor|wallet)(?: [a-z][a-z-]*)*)(?=((?:(?! && )[^`])*))/g

/** Gives each command line in a sentence the caller's own wallet and config, since an agent runs it as it stands. */
export function inScope(text: string, cli: Config, flags: Record<string, unknown>): string {
  const given = SCOPE_FLAGS.filter((name) => typeof flags[name] === 'string')
  return text.replace(COMMAND_LINE, (whole, name: string, rest: string) => {
    const words = name.split(' ')
    const length = words.findLastIndex((_, index) => cli.findCommand(words.slice(0, index + 1).join(':'))) + 1
    const command = length > 0 ? cli.findCommand(words.slice(0, length).join(':')) : undefined
    // `add-signer` is advice for the holder of another key.
    if (!command || command.id === 'wallet:add-signer' || rest.includes('--help')) return whole
    // A line that names its own account means that one, at no index of the caller's.
    const isSet = (flag: string): boolean =>
      rest.includes(`--${flag}`) || (flag === 'wallet-index' && /--account eoa|--address/.test(rest))
    const added = given
      .filter((flag) => command.flags[flag] && !isSet(flag))
      .map((flag) => `--${flag} ${shellWord(String(flags[flag]))}`)
    return ['actions', ...words.slice(0, length), ...added, ...words.slice(length)].join(' ')
  })
}

/** The error with its hint in the caller's scope. */
export function errorInScope(error: ActionsError, cli: Config, flags: Record<string, unknown>): ActionsError {
  const {code, details, hint, message, reason, retryAfterMs} = error
  const scoped = hint && inScope(hint, cli, flags)
  return scoped === hint ? error : new ActionsError(code, reason, message, {details, hint: scoped, retryAfterMs})
}
