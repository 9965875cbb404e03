import {toActionsError} from '../values/errors.js'
import {redactUrls, withoutKey} from '../values/redact.js'
import type {Env} from '../values/env.js'
import {inertText} from '../values/text.js'

const MAX_ERROR_TEXT = 2100

// JSON.stringify leaves these as they are, and a terminal would act on them.
const UNESCAPED = /[\u007F-\u009F\u200B-\u200F\u2028-\u202E\u2066-\u2069]/g

/** A result as it is printed: bigints are decimal strings. */
export function resultJson(result: unknown): string {
  const json = JSON.stringify(result, (_, value: unknown) => (typeof value === 'bigint' ? value.toString() : value))
  return json.replace(UNESCAPED, (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

/** An error as it is printed, with the key and every URL but an explorer's link redacted. */
export function errorJson(thrown: unknown, env: Env): string {
  const {code, details, hint, message, reason, retryAfterMs} = toActionsError(thrown)
  const document = {
    error: message,
    code,
    reason,
    retryable: code === 'network',
    hint,
    retry_after_ms: retryAfterMs,
    details,
  }
  return JSON.stringify(document, (name, value: unknown) => {
    if (typeof value === 'string') {
      const text = withoutKey(value, env)
      return inertText(name === 'explorerUrl' ? text : redactUrls(text), MAX_ERROR_TEXT)
    }
    return typeof value === 'bigint' ? value.toString() : value
  })
}
