import type {Command} from '@oclif/core/command'
import type {Config} from '@oclif/core/interfaces'
import {ActionsError} from '../values/errors.js'

/** Runs a plain oclif command, such as `plugins install`, and gives its failure the usual form. */
export async function runForeign(
  cli: Config,
  command: Command.Loadable,
  argv: string[],
  signal: AbortSignal,
): Promise<void> {
  const aborted = new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)))
  try {
    await Promise.race([cli.runCommand(command.id, argv, command), aborted])
  } catch (error) {
    if (!(error instanceof Error) || !('oclif' in error)) throw error
    if ((error.oclif as {exit?: number}).exit === 0) return
    throw new ActionsError('validation', 'command_failed', error.message, {
      hint: `See \`${cli.bin} ${command.id.replaceAll(':', ' ')} --help\`.`,
    })
  }
}
