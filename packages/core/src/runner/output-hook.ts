import {resultJson} from '../output/json.js'
import {print} from '../output/streams.js'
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

/** The only place where a result is printed. */
export async function outputHook({format, render, result}: Invocation): Promise<void> {
  clearProgress()
  let text: string
  if (format === 'json') text = resultJson(result)
  else if (format === 'text') text = String(result)
  else text = render?.() ?? (await import('../output/pretty.js')).renderPretty(result)
  if (text) await print('stdout', text.endsWith('\n') ? text : `${text}\n`)
}
