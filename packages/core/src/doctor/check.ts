import {toActionsError} from '../values/errors.js'
import {redactUrls} from '../values/redact.js'
import * as shape from '../values/shape.js'
import {inertText} from '../values/text.js'

export interface Check {
  name: string
  status: 'fail' | 'pass' | 'skip' | 'warn'
  chainId?: number
  message: string
  reason?: string
  fix?: string
  retryable?: boolean
}

/** Something that is wrong. `reason` is a stable snake_case word. */
export interface Problem {
  reason: string
  message: string
  fix: string
}

export const checkShape: shape.Shape<Check> = shape.object({
  name: shape.text(
    'key, config, rpc, bundler, paymaster, contracts, decimals, signer, gas, nonce, or a check of the account.',
  ),
  status: shape.literal('pass', 'warn', 'fail', 'skip'),
  chainId: shape.optional(shape.integer()),
  message: shape.text(),
  reason: shape.optional(shape.text()),
  fix: shape.optional(shape.text()),
  retryable: shape.optional(shape.boolean('The check could not finish, and may pass later.')),
})

export function pass(name: string, message: string): Check {
  return {name, status: 'pass', message}
}

export function flag(name: string, status: 'fail' | 'warn', {fix, message, reason}: Problem): Check {
  return {name, status, message: inertText(redactUrls(message), 1200), reason, fix}
}

/** A failure for each problem, or else one pass. */
export function verdict(name: string, problems: Problem[], success: string): Check[] {
  return problems.length > 0 ? problems.map((problem) => flag(name, 'fail', problem)) : [pass(name, success)]
}

export function failure(name: string, thrown: unknown): Check {
  const {code, hint = 'Run `actions doctor` again.', message, reason} = toActionsError(thrown)
  return {...flag(name, 'fail', {fix: hint, message, reason}), retryable: code === 'network' || undefined}
}

/** A check that throws has failed, and the others go on. */
export function attempt(name: string, run: () => Promise<Check | Check[]>): Promise<Check[]> {
  return run().then(
    (checks) => [checks].flat(),
    (error: unknown) => [failure(name, error)],
  )
}
