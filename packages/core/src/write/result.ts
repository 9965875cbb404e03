import {tokenShape} from '../values/asset.js'
import * as shape from '../values/shape.js'

export const assetChangeShape = shape.object({
  symbol: shape.text(),
  address: tokenShape,
  amountRaw: shape.raw('Negative when it leaves the wallet.'),
  amountFormatted: shape.text(),
})

export const positionChangeShape = shape.object({
  market: shape.text("The market's name."),
  kind: shape.literal('shares', 'collateral', 'debt'),
  symbol: shape.text('What the amount counts, or the asset behind the shares.'),
  amountRaw: shape.raw('Negative when the position shrinks.'),
  amountFormatted: shape.text(),
})

const healthChangeShape = shape.object({
  market: shape.text("The market's name, or the protocol's where health covers the whole account."),
  before: shape.nullable(shape.number('Null without debt.')),
  after: shape.nullable(shape.number('Liquidation starts below 1.')),
})

const movementProperties = {
  symbol: shape.text(),
  address: tokenShape,
  market: shape.optional(shape.text('Where it is shares of a market.')),
  amountRaw: shape.raw(),
  amountFormatted: shape.text(),
}

/** Who did what in a mined write. Nothing in these lists is netted out. */
export const partiesProperties = {
  payments: shape.array(shape.object({to: shape.address(), ...movementProperties})),
  received: shape.array(
    shape.object({from: shape.optional(shape.address('Absent where no log shows it.')), ...movementProperties}),
  ),
  actor: shape.address('Who acted: a signer, the sender of a call to a Safe, or whoever else moved the funds.'),
  role: shape.optional(shape.literal('signer', 'owner', 'agent', 'other')),
}

export const feeShape = shape.object({
  amountRaw: shape.raw("In the chain's own coin. Before a receipt, the most that it can be."),
  amountFormatted: shape.optional(shape.text()),
  payer: shape.literal('signer', 'wallet', 'paymaster'),
})

const transactionShape = shape.object({
  transactionHash: shape.hex(),
  status: shape.literal('success', 'reverted'),
  blockNumber: shape.raw(),
  gasUsed: shape.raw(),
  explorerUrl: shape.optional(shape.text()),
  logs: shape.optional(
    shape.array(shape.object({address: shape.address(), topics: shape.array(shape.hex()), data: shape.hex()})),
  ),
})

const writeProperties = {
  action: shape.text(),
  status: shape.literal('confirmed', 'submitted', 'simulated', 'proposed'),
  wallet: shape.address(),
  chainId: shape.integer(),
  hash: shape.optional(shape.hex('What `wallet status --hash` takes. Absent from a dry run.')),
  userOpHash: shape.optional(shape.hex()),
  transactions: shape.optional(shape.array(transactionShape)),
  calls: shape.optional(
    shape.array(shape.object({to: shape.address(), data: shape.hex(), value: shape.raw(), description: shape.text()})),
  ),
  assetChanges: shape.array(assetChangeShape),
  positionChanges: shape.array(positionChangeShape),
  healthChanges: shape.optional(shape.array(healthChangeShape)),
  fee: feeShape,
  proposal: shape.optional(shape.unknown('With --propose: the calls, for an owner to review and run.')),
  replayed: shape.optional(shape.boolean('The idempotency key had already run; nothing moved this time.')),
}

export const statusShape = shape.object({
  status: shape.literal('confirmed', 'reverted', 'pending', 'not_found'),
  wallet: shape.optional(shape.address()),
  chainId: shape.optional(shape.integer()),
  hash: shape.optional(shape.hex()),
  userOpHash: shape.optional(shape.hex()),
  transactions: shape.optional(shape.array(transactionShape)),
  assetChanges: shape.optional(shape.array(assetChangeShape)),
  positionChanges: shape.optional(shape.array(positionChangeShape)),
  payments: shape.optional(partiesProperties.payments),
  received: shape.optional(partiesProperties.received),
  actor: shape.optional(partiesProperties.actor),
  role: partiesProperties.role,
  fee: shape.optional(feeShape),
  reason: shape.optional(shape.text('Why it reverted, as a snake_case word.')),
  error: shape.optional(shape.text('Why it reverted, as a sentence.')),
  complete: shape.optional(
    shape.boolean('False with `pending`: the RPC kept older blocks out of reach, so the write may have run.'),
  ),
  executed: shape.optional(shape.boolean('With `pending`: the key has run, and the RPC cannot show how it went.')),
})

export type Status = shape.Infer<typeof statusShape>
export type Parties = shape.ObjectOf<typeof partiesProperties>
export type AssetChange = shape.Infer<typeof assetChangeShape>
/** A change in a deposit's shares, in collateral or in debt. */
export type PositionChange = shape.Infer<typeof positionChangeShape>
export type HealthChange = shape.Infer<typeof healthChangeShape>
export type Fee = shape.Infer<typeof feeShape>
export type TransactionSummary = shape.Infer<typeof transactionShape>
export type Write = shape.ObjectOf<typeof writeProperties>
export type WriteStatus = Write['status']

/** The result of a write, with the command's own fields. */
export function writeShape<P extends shape.Properties>(fields: P): shape.Shape<shape.ObjectOf<P> & Write> {
  return shape.object({...writeProperties, ...fields}) as shape.Shape<shape.ObjectOf<P> & Write>
}
