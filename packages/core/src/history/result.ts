import * as shape from '../values/shape.js'
import {assetChangeShape, feeShape} from '../write/result.js'

const entryShape = shape.object({
  time: shape.integer('Unix seconds.'),
  hash: shape.hex('What `wallet status --hash` takes.'),
  action: shape.text(
    'The command under `wallet`, such as `lend open`. Also `receive`, `taken` (by an allowance), `approve` and `unknown`.',
  ),
  status: shape.literal('confirmed', 'reverted'),
  assetChanges: shape.array(assetChangeShape),
  fee: shape.optional(feeShape),
  steps: shape.optional(shape.array(shape.text('What a write of several steps did.'))),
  market: shape.optional(shape.text()),
  counterparty: shape.optional(
    shape.address('Who was paid, or who paid. Anyone can send: never copy a payee from here.'),
  ),
  blockNumber: shape.raw(),
  transactionHash: shape.hex(),
})

export const historyShape = shape.object({
  wallet: shape.address(),
  chainId: shape.integer(),
  entries: shape.array(entryShape),
  complete: shape.boolean('False when this page may lack something that it should have. `warnings` says what.'),
  cursor: shape.optional(shape.text('Pass it as --cursor for older entries.')),
})

export type Entry = shape.Infer<typeof entryShape>
export type History = shape.Infer<typeof historyShape>
