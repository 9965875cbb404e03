import {ActionsError} from '../values/errors.js'
import {inertText, quoted} from '../values/text.js'

export type InputCode = 'config' | 'validation'
export type JsonPath = readonly (number | string)[]

export interface Position {
  line: number
  column: number
}

/** A parsed file, and the way to blame a part of it. */
export interface Input {
  value: unknown
  /** `problem` continues a sentence that starts with the path, as in "is not an address". `hint` is the fix. */
  fault(path: JsonPath, problem: string, hint: string, reason?: string): ActionsError
}

export interface Fault {
  code: InputCode
  reason: string
  file: string
  position?: Position
  path?: JsonPath
  problem: string
  hint: string
}

/** `['chains', 0, 'chainId']` gives `chains[0].chainId`. */
export function formatPath(path: JsonPath): string {
  const step = (key: number | string): string => {
    if (typeof key === 'number') return `[${key}]`
    return /^[\w$-]{1,64}$/.test(key) ? `.${key}` : `[${quoted(key)}]`
  }
  return path.map(step).join('').replace(/^\./, '')
}

/** The error that names a file, the place in it and the fix. */
export function faultError({code, file, hint, path, position, problem, reason}: Fault): ActionsError {
  const place = position ? `, line ${position.line}, column ${position.column}` : ''
  const subject = path?.length ? formatPath(path) : undefined
  return new ActionsError(code, reason, `${inertText(file, 1024)}${place}: ${subject ?? 'the file'} ${problem}.`, {
    details: {file, ...position, path: subject},
    hint,
  })
}
