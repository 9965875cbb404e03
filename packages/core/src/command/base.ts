import {Command} from '@oclif/core/command'
import type {InferredArgs, InferredFlags} from '@oclif/core/interfaces'
import type {Lines, Screen} from '../output/screen.js'
import type {Session} from '../session.js'
import type {Infer, Shape} from '../values/shape.js'
import {globalFlags} from './flags.js'

/** The static side of a command. */
export type CommandClass = typeof Command & {result: Shape}

export type ResultOf<T extends CommandClass> = Infer<T['result']>

/** `write` moves funds; `local` may change this machine's files or processes; `read` does neither. */
export type Effect = 'local' | 'read' | 'write'

type View<Result> = (result: Result, screen: Screen) => Lines | Promise<Lines>

/**
 * A `view` whose code loads only under `--pretty`, so that an agent's call does not pay for it.
 * @example
 * view = lazyView(async () => (await import('../views.js')).marketView)
 */
export function lazyView<Result>(load: () => Promise<View<Result>>): View<Result> {
  return async (result, screen) => (await load())(result, screen)
}

/** A command that needs no config. It returns a value, and never prints, exits or catches. */
export abstract class BaseCommand<T extends CommandClass> extends Command {
  static baseFlags: typeof globalFlags = globalFlags
  static effect: Effect = 'local'
  /** With `text`, the result is a string that is printed as it is. */
  static output: 'json' | 'text' = 'json'
  /** The default for `--timeout`. Zero is none. */
  static timeoutSeconds = 30
  /** The result's JSON Schema, from which its type is derived too. */
  static result: Shape = {}
  /** The paths that `--brief` keeps, as `--fields` takes them; for a write, of its own fields. The default is all. */
  static brief?: readonly string[]
  /** False keeps a read or a write from agents that use MCP, as a tool and as a step. */
  static mcp = true

  flags!: InferredFlags<T['baseFlags'] & T['flags']>
  args!: InferredArgs<T['args']>

  abstract execute(session: Session): Promise<ResultOf<T>>

  /** What `--pretty` shows. The result's text is already safe to print, and core adds its warnings and outages. */
  view?(result: ResultOf<T>, screen: Screen): Lines | Promise<Lines>

  /** In place of `view`, for a command that lays out all of its text itself. */
  pretty?(result: ResultOf<T>): string

  /** Text to print in place of JSON, where a flag such as `--csv` asks for it. */
  text?(result: ResultOf<T>): Promise<string | undefined>

  /** Core's runner calls `execute`. Only another oclif program would get here. */
  run(): Promise<never> {
    return Promise.reject(new Error('This command runs only under the actions binary.'))
  }
}
