/** The process exit code for each kind of failure. */
export const exitCodes = {
  unknown: 1,
  validation: 2,
  config: 3,
  network: 4,
  onchain: 5,
  policy: 6,
  pending: 7,
} as const

/** The hint for any input that seems to ask for funds on another chain. */
export const SAME_CHAIN_ONLY =
  'A payment or a swap stays on the chain that it starts on, whatever address it goes to. Moving funds to another chain takes a bridge, and this command is not one.'

export type ErrorCode = keyof typeof exitCodes

export interface ErrorOptions {
  /** What to do next. */
  hint?: string
  details?: Record<string, unknown>
  retryAfterMs?: number
}

/**
 * A failure that the caller can act on. `reason` is a stable snake_case word; `message` is a sentence.
 * @example
 * throw new ActionsError('onchain', 'paused', 'The pool is paused.', {hint: 'Try again later.'})
 */
export class ActionsError extends Error {
  readonly isActionsError = true
  readonly code: ErrorCode
  readonly reason: string
  readonly hint?: string
  readonly details?: Record<string, unknown>
  readonly retryAfterMs?: number

  constructor(code: ErrorCode, reason: string, message: string, options: ErrorOptions = {}) {
    super(message)
    this.code = code
    this.reason = reason
    this.hint = options.hint
    this.details = options.details
    this.retryAfterMs = options.retryAfterMs
  }
}

/** Goes by a field, since a plugin may hold its own copy of the class. */
export function isActionsError(error: unknown): error is ActionsError {
  return typeof error === 'object' && error !== null && 'isActionsError' in error
}

/** Anything that is not an ActionsError is a bug. */
export function toActionsError(error: unknown): ActionsError {
  if (isActionsError(error)) return error
  const message = error instanceof Error ? error.message : String(error)
  return new ActionsError('unknown', 'unexpected_error', `Unexpected error: ${message}`, {
    hint: 'This is a bug in actions or in a plugin. Report it with the command that you ran.',
  })
}

/** The same error with more details. */
export function withDetails(error: ActionsError, details: Record<string, unknown>): ActionsError {
  const {code, hint, message, reason, retryAfterMs} = error
  return new ActionsError(code, reason, message, {details: {...error.details, ...details}, hint, retryAfterMs})
}

/** Returns an error that costs a listing only one entry. It throws one that must end the command, such as a wrong chain. */
export function survivable(error: unknown): ActionsError {
  if (!isActionsError(error) || ['interrupted', 'wrong_chain'].includes(error.reason)) throw error
  return error
}
