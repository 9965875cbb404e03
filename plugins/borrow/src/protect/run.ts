import {isActionsError, shape, sleep} from '@actions-cli/core'
import {borrowFields} from '../report.js'
import {SKIPPED} from './intent.js'

export const skippedShape = shape.object({
  action: shape.text(),
  status: shape.literal('skipped'),
  wallet: shape.address(),
  chainId: shape.integer(),
  market: borrowFields.market,
  healthFactor: shape.nullable(shape.number('Null without debt.')),
})

export type Skipped = shape.Infer<typeof skippedShape>

const MAX_ATTEMPTS = 5
const PAUSE_MS = 1000

/** Makes the write, or says that there was nothing to do. */
export async function writeOrSkip<Result>(
  write: () => Promise<Result>,
  signal: AbortSignal,
): Promise<Result | Skipped> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await write()
    } catch (error) {
      if (!isActionsError(error)) throw error
      if (error.reason === SKIPPED) return {action: 'protect', status: 'skipped', ...error.details} as Skipped
      // A copy of this run may have taken a plain account's nonce, or just spent what this one found missing.
      const attempts = error.reason === 'nonce_taken' ? MAX_ATTEMPTS : error.reason === 'insufficient_balance' ? 2 : 1
      if (attempt >= attempts) throw error
      await sleep(PAUSE_MS * attempt, signal)
    }
  }
}
