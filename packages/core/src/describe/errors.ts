import type {Effect} from '../command/base.js'
import {type ErrorCode, exitCodes} from '../values/errors.js'
import * as shape from '../values/shape.js'

const MEANINGS: Record<ErrorCode, string> = {
  unknown: 'A bug.',
  validation: 'Bad input.',
  config: 'The key or the config is missing or wrong.',
  network: 'A server failed, and this command sent nothing. From `wallet status`, the outcome is still unknown.',
  onchain: 'It reverted, or would revert.',
  policy: "Refused by the operator's limits.",
  pending: 'It may have been sent; the outcome is not known.',
}

const CODES = Object.keys(exitCodes) as ErrorCode[]

export const errorKindShape = shape.object({
  exitCode: shape.integer(),
  code: shape.literal(...CODES),
  retryable: shape.boolean(),
  meaning: shape.text(),
})

export const errorDocumentShape: shape.Shape = shape.object({
  error: shape.text('A sentence.'),
  code: shape.literal(...CODES),
  reason: shape.text('A stable snake_case word.'),
  retryable: shape.boolean(),
  hint: shape.optional(shape.text('What to do next.')),
  retry_after_ms: shape.optional(shape.number()),
  details: shape.optional(shape.record(shape.unknown())),
})

/** The ways in which a command with this effect can fail. */
export function errorKinds(effect: Effect): shape.Infer<typeof errorKindShape>[] {
  return CODES.filter((code) => effect === 'write' || (code !== 'pending' && code !== 'policy')).map((code) => ({
    exitCode: exitCodes[code],
    code,
    retryable: code === 'network',
    meaning: MEANINGS[code],
  }))
}
