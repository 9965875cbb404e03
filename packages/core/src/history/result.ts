import {tokenShape} from '../values/asset.js'
import * as shape from '../values/shape.js'
import {assetChangeShape, feeShape, partiesProperties, positionChangeShape} from '../write/result.js'

const entryShape = shape.object({
  time: shape.integer('Unix seconds.'),
  hash: shape.hex('What `wallet status --hash` takes.'),
  action: shape.text(
    'The command, such as `lend open` or `safe grant`. Also `receive`, `taken` (by an allowance), `liquidated`, `approve` and `unknown`.',
  ),
  status: shape.literal('confirmed', 'reverted'),
  assetChanges: shape.array(assetChangeShape),
  positionChanges: shape.array(positionChangeShape),
  ...partiesProperties,
  fee: shape.optional(feeShape),
  steps: shape.optional(shape.array(shape.text('What a write of several steps did.'))),
  market: shape.optional(shape.text()),
  spenders: shape.optional(shape.array(shape.address('Whose approval it gave or ended.'))),
  agents: shape.optional(shape.array(shape.address('Whose grant it gave or ended.'))),
  counterparty: shape.optional(
    shape.address('Who was paid, or who paid. Anyone can send: never copy a payee from here.'),
  ),
  inferred: shape.optional(
    shape.boolean(
      'Its ETH is in no log. The balance rose in this block, and no other transaction there names the wallet.',
    ),
  ),
  blockNumber: shape.raw(),
  transactionHash: shape.hex(),
})

const holdingProperties = {
  kind: shape.literal('asset', 'shares', 'collateral', 'debt'),
  symbol: shape.text(),
  address: shape.optional(tokenShape),
  market: shape.optional(shape.text()),
}

const balanceShape = shape.object({
  ...holdingProperties,
  openingRaw: shape.raw('Before the oldest entry of this page.'),
  openingFormatted: shape.text(),
  interestRaw: shape.optional(shape.raw('What a position grew by with no transaction.')),
  interestFormatted: shape.optional(shape.text()),
  prepaidGasRaw: shape.optional(
    shape.raw("ETH that went into the wallet's deposit for gas, less what came out of it."),
  ),
  prepaidGasFormatted: shape.optional(shape.text()),
  closingRaw: shape.raw('After the newest.'),
  closingFormatted: shape.text(),
})

const unexplainedShape = shape.object({
  ...holdingProperties,
  amountRaw: shape.raw('Negative when the balance fell.'),
  amountFormatted: shape.text(),
  blockNumber: shape.optional(shape.raw('Absent where it is not known which block it was.')),
  time: shape.optional(shape.integer('Unix seconds.')),
})

export const historyShape = shape.object({
  wallet: shape.address(),
  chainId: shape.integer(),
  entries: shape.array(entryShape),
  unexplained: shape.array(unexplainedShape),
  balances: shape.optional(shape.array(balanceShape)),
  searchedBy: shape.literal('logs', 'state'),
  complete: shape.boolean(
    'True when the page has no gap, and its entries add up to the balances that the chain shows. If not, `warnings` says why.',
  ),
  cursor: shape.optional(shape.text('Pass it as --cursor for older entries.')),
})

export type Entry = shape.Infer<typeof entryShape>
export type Balance = shape.Infer<typeof balanceShape>
export type Unexplained = shape.Infer<typeof unexplainedShape>
export type History = shape.Infer<typeof historyShape>
