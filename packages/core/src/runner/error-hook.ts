import {exitCodes, toActionsError} from '../values/errors.js'
import {errorJson} from '../output/json.js'
import {print} from '../output/streams.js'
import {clearProgress} from './output-hook.js'

/** The only place where a failure is printed. Returns the exit code. */
export async function errorHook(error: unknown): Promise<number> {
  clearProgress()
  // With nowhere to print it, the exit code still tells.
  await print('stderr', `${errorJson(error, process.env)}\n`).catch(() => {})
  return exitCodes[toActionsError(error).code]
}
