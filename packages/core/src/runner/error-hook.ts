import {exitCodes, toActionsError} from '../values/errors.js'
import {errorJson} from '../output/json.js'
import {print} from '../output/streams.js'
import {clearProgress, takesColour} from './output-hook.js'

async function forPerson(json: string): Promise<string> {
  const {renderError} = await import('../output/views/error.js')
  return renderError(json, takesColour('stderr'))
}

/** The only place where a failure is printed. Returns the exit code. */
export async function errorHook(error: unknown, pretty: boolean): Promise<number> {
  clearProgress()
  const json = errorJson(error, process.env)
  // A fault in the view must not hide the failure, which may be that of a write that was sent.
  const text = pretty ? await forPerson(json).catch(() => json) : json
  // With nowhere to print it, the exit code still tells.
  await print('stderr', `${text}\n`).catch(() => {})
  return exitCodes[toActionsError(error).code]
}
