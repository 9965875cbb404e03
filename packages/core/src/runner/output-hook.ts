import {resultJson} from '../output/json.js'
import {print} from '../output/streams.js'
import {ActionsError} from '../values/errors.js'
import type {Invocation} from './invoke.js'

const CLEAR_LINE = '\r\u001B[K'
const progressLine = {shown: false}

/** One line on a terminal's stderr, which each message replaces. */
export function showProgress(message: string): void {
  if (!process.stderr.isTTY) return
  progressLine.shown = true
  process.stderr.write(CLEAR_LINE + message.slice(0, (process.stderr.columns || 80) - 1))
}

export function clearProgress(): void {
  if (progressLine.shown) process.stderr.write(CLEAR_LINE)
}

/** The failure for a result that did not reach its reader. After a send, it carries the hash in the result's place. */
export function outputError(error: unknown, sent?: Invocation['sent']): ActionsError {
  const cause = (error as NodeJS.ErrnoException).code ?? String(error)
  if (!sent) {
    return new ActionsError('network', 'output_failed', `The result could not be written (${cause}).`, {
      hint: 'Check that standard output is open and has room.',
    })
  }
  const message = `The write was sent, but its result could not be written (${cause}).`
  return new ActionsError('pending', 'output_failed', message, {
    details: sent,
    hint: `Do not send it anew. Run \`actions wallet status --hash ${sent.hash} --chain-id ${sent.chainId}\`.`,
  })
}

/** Whether the stream is a terminal that wants colour. */
export function takesColour(stream: 'stderr' | 'stdout'): boolean {
  return Boolean(process[stream].isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
}

async function textOf({format, render, result}: Invocation): Promise<string> {
  if (format === 'json') return resultJson(result)
  if (format === 'text' || !render) return String(result)
  return render(takesColour('stdout'))
}

/** The only place where a result is printed. */
export async function outputHook(invocation: Invocation): Promise<void> {
  clearProgress()
  const text = await textOf(invocation).catch((error: unknown) => {
    throw invocation.sent ? outputError(error, invocation.sent) : error
  })
  if (!text) return
  await print('stdout', text.endsWith('\n') ? text : `${text}\n`).catch((error: unknown) => {
    throw outputError(error, invocation.sent)
  })
}
