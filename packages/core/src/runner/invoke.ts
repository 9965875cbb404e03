import {setMaxListeners} from 'node:events'
import type {Command} from '@oclif/core/command'
import type {Config} from '@oclif/core/interfaces'
import type {BaseCommand, CommandClass} from '../command/base.js'
import {running} from '../config/sections.js'
import {ActionsError, toActionsError, withDetails} from '../values/errors.js'
import {keepFields, parseFields} from '../output/fields.js'
import {isRecord} from '../values/record.js'
import {redactUrls, withoutKey} from '../values/redact.js'
import type {Session} from '../session.js'
import type {Env} from '../values/env.js'
import {inertText, quoted} from '../values/text.js'
import {parseArguments, type Parsed} from './parse.js'
import {errorInScope, inScope} from './scope.js'

// After an abort every request fails at once. This is the time that a command gets to say what it knows.
const GRACE_MS = 500
const MAX_TIMEOUT_SECONDS = 86_400

export type Runnable = Command.Class &
  Pick<typeof BaseCommand, 'brief' | 'effect' | 'mcp' | 'output' | 'result' | 'timeoutSeconds'>
type Instance = BaseCommand<CommandClass>

export interface InvokeOptions {
  env: Env
  /** Its reason should be an ActionsError. */
  signal?: AbortSignal
  /** Called only under `--pretty`. */
  progress?(message: string): void
}

export interface Invocation {
  /** With `warnings` added and `--fields` or `--brief` applied. */
  result: unknown
  format: 'json' | 'pretty' | 'text'
  /** The result for a person. */
  render?(colour: boolean): Promise<string>
  /** Present when the result is that of a write that was sent, whatever was trimmed from it. */
  sent?: {hash: string; chainId: number; status: string}
}

export function isActionsCommand(command: Command.Class): command is Runnable {
  return 'effect' in command
}

/** An argument can end up in the result, at an RPC or on chain. */
function refuseKeyIn(argv: string[], env: Env): void {
  if (argv.every((arg) => withoutKey(arg, env) === arg)) return
  throw new ActionsError('validation', 'key_in_arguments', 'An argument contains the private key.', {
    hint: 'The key belongs only in PRIVATE_KEY.',
  })
}

function parseTimeout(text: string | undefined, fallback: number): number {
  if (text === undefined) return fallback
  const seconds = /^(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : 0
  if (seconds > 0 && seconds <= MAX_TIMEOUT_SECONDS) return seconds
  throw new ActionsError('validation', 'invalid_timeout', `--timeout ${quoted(text)} is not a number of seconds.`, {
    hint: `Pass a number above 0 and up to ${MAX_TIMEOUT_SECONDS}.`,
  })
}

/** Runs `work` with a signal that aborts at the deadline, and stops waiting for it soon after. */
async function withDeadline<T>(
  seconds: number,
  outer: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  outer?.throwIfAborted()
  const controller = new AbortController()
  const {signal} = controller
  setMaxListeners(0, signal)
  const timers: NodeJS.Timeout[] = []
  const interrupt = (): void => controller.abort(outer?.reason)
  outer?.addEventListener('abort', interrupt)
  if (seconds > 0) {
    const timeout = new ActionsError('network', 'timeout', `No result within ${seconds} s.`, {
      hint: 'Try again, with a longer --timeout or another RPC.',
    })
    timers.push(setTimeout(() => controller.abort(timeout), seconds * 1000))
  }
  const abandoned = new Promise<never>((_, reject) => {
    signal.addEventListener('abort', () => timers.push(setTimeout(() => reject(signal.reason), GRACE_MS)))
  })
  try {
    return await Promise.race([work(signal), abandoned])
  } finally {
    outer?.removeEventListener('abort', interrupt)
    // Ends any request that the command left behind.
    controller.abort(new ActionsError('unknown', 'finished', 'The command has ended.'))
    timers.forEach(clearTimeout)
  }
}

/** A list has nowhere else to carry its warnings, so each entry gets them. */
function withWarnings(result: unknown, warnings: string[]): unknown {
  if (warnings.length === 0 || typeof result !== 'object' || result === null) return result
  return Array.isArray(result) ? result.map((entry) => withWarnings(entry, warnings)) : {...result, warnings}
}

export function instantiate(cli: Config, command: Runnable, argv: string[], {args, flags}: Parsed): Instance {
  const Constructor = command as unknown as new (argv: string[], cli: Config) => Instance
  return Object.assign(new Constructor(argv, cli), {args, flags})
}

function sentBy(command: Runnable, result: unknown): Invocation['sent'] {
  if (command.effect !== 'write' || !isRecord(result) || !result.hash) return undefined
  return {hash: String(result.hash), chainId: Number(result.chainId), status: String(result.status)}
}

/** Runs one command in this process and prints nothing. Throws only ActionsErrors. */
export async function invoke(
  cli: Config,
  command: Command.Class,
  argv: string[],
  options: InvokeOptions,
): Promise<Invocation> {
  const doubt: Session['doubt'] = {}
  let scope: Parsed['flags'] = {}
  running.cli = cli
  try {
    if (!isActionsCommand(command)) throw new Error(`${command.id} is not built on core's command classes`)
    refuseKeyIn(argv, options.env)
    const {args, flags} = await parseArguments(command, argv, cli.bin)
    scope = flags
    const fields = parseFields(flags.fields as string | undefined, command.result)
    const seconds = parseTimeout(flags.timeout as string | undefined, command.timeoutSeconds)
    const instance = instantiate(cli, command, argv, {args, flags})
    // Loaded first, so that nothing is left to fail once a write is sent.
    const brief = flags.brief && !flags.pretty ? await import('../output/brief.js') : undefined
    const warnings = new Set<string>()

    let session: Session
    const value = await withDeadline(seconds, options.signal, (signal) => {
      session = {
        cli,
        doubt,
        env: Object.fromEntries(Object.entries(options.env).filter(([, text]) => text?.trim())),
        progress: (message) => (flags.pretty ? options.progress?.(inertText(message)) : undefined),
        signal,
        warn: (message) => void warnings.add(inertText(redactUrls(message), 600)),
      }
      return instance.execute(session)
    })
    const sentences = [...warnings].map((warning) => inScope(warning, cli, flags))
    const whole = withWarnings(value, sentences)
    const text = await instance.text?.(whole)
    if (text !== undefined) return {format: 'text', result: text, sent: sentBy(command, value)}
    const result = fields ? keepFields(whole, fields) : (brief?.briefResult(whole, command) ?? whole)
    const render = async (colour: boolean): Promise<string> => {
      if (!fields && instance.pretty) return instance.pretty(result)
      const {renderView} = await import('../output/render.js')
      const shown = {id: command.id, view: instance.view?.bind(instance), writes: command.effect === 'write'}
      return renderView(result, {colour, command: fields ? undefined : shown, session, warnings: sentences})
    }
    const format = command.output === 'text' ? 'text' : flags.pretty ? 'pretty' : 'json'
    return {format, render, result, sent: sentBy(command, value)}
  } catch (thrown) {
    const error = toActionsError(thrown)
    const reported = doubt.error && doubt.error !== error ? withDetails(doubt.error, {cause: error.message}) : error
    throw errorInScope(reported, cli, scope)
  }
}
