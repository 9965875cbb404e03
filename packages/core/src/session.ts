import type {Config} from '@oclif/core/interfaces'
import type {Env} from './values/env.js'
import type {ActionsError} from './values/errors.js'

/** What one run of a command has, before any config is loaded. */
export interface Session {
  /** oclif's view of the installation: plugins, commands and folders. */
  cli: Config
  /** Without empty variables, which count as unset. */
  env: Env
  /** Aborts at the deadline or on a signal, with an ActionsError as its reason. */
  signal: AbortSignal
  /** Adds to the result's `warnings`. */
  warn(message: string): void
  /** Shown to a person at a terminal who passed `--pretty`. */
  progress(message: string): void
  /** Set by the write path while funds may have moved. Any failure is then reported as this error. */
  doubt: {error?: ActionsError}
}

/** Waits, unless the session ends first. */
export function sleep(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted()
    const stop = (): void => {
      clearTimeout(timer)
      reject(signal.reason)
    }
    const timer = setTimeout(() => {
      signal.removeEventListener('abort', stop)
      resolve()
    }, ms)
    signal.addEventListener('abort', stop, {once: true})
  })
}

/** Asks every plugin that has the hook, and returns the answers in the plugins' order. A hook's failure is the command's. */
export async function askPlugins<T>(cli: Config, event: string, options: Record<string, unknown> = {}): Promise<T[]> {
  const {failures, successes} = await cli.runHook(event, options)
  if (failures[0]) throw failures[0].error
  // oclif lists them as they finish.
  const place = (name: string): number => [...cli.plugins.keys()].indexOf(name)
  successes.sort((a, b) => place(a.plugin.name) - place(b.plugin.name))
  return successes.flatMap(({result}) => (result === undefined ? [] : [result as T]))
}
