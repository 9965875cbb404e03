import {shape} from '@actions-cli/core'

export const grantShape = shape.object({
  agent: shape.address("The agent's smart wallet."),
  module: shape.address('The contract that enforces the grant.'),
  expiresAt: shape.integer('Unix seconds.'),
  expired: shape.boolean(),
  allows: shape.array(shape.text('lend, swap, repay, transfer or wrap.')),
  markets: shape.array(shape.text()),
  recipients: shape.array(shape.address()),
  caps: shape.array(
    shape.object({
      symbol: shape.text(),
      limitRaw: shape.raw(),
      limitFormatted: shape.text(),
      remainingRaw: shape.raw('What may still be spent in this period.'),
      remainingFormatted: shape.text(),
      period: shape.text('hour, day or week.'),
      resetsAt: shape.integer('When the cap is full again, in Unix seconds.'),
    }),
  ),
})

export type Grant = shape.Infer<typeof grantShape>

export const safeProperties = {
  safe: shape.address(),
  owners: shape.array(shape.address()),
  threshold: shape.integer('How many owners must agree.'),
}

export type SafeSummary = shape.ObjectOf<typeof safeProperties>
