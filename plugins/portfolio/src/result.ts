import {shape} from '@actions-cli/core'

const amount = {
  chainId: shape.integer(),
  symbol: shape.text(),
  amountRaw: shape.raw(),
  amountFormatted: shape.text(),
}
const valued = {
  ...amount,
  usd: shape.nullable(shape.text('Null where the asset has no price.')),
  outsideConfig: shape.optional(
    shape.boolean('A protocol shows it, and no command can move it until the config allows it.'),
  ),
  token: shape.optional(shape.address('With outsideConfig, since any token can take any symbol.')),
}
const inMarket = {
  market: shape.text(),
  provider: shape.text(),
  ...valued,
  apy: shape.nullable(shape.number('0.05 is 5% a year. Null where it is not known.')),
}

export const portfolioShape = shape.object({
  wallet: shape.address(),
  netUsd: shape.text('holdingsUsd + depositsUsd − debtUsd. Every USD figure is decimal text.'),
  holdingsUsd: shape.text(),
  depositsUsd: shape.text('Collateral included.'),
  debtUsd: shape.text(),
  yearlyInterestUsd: shape.text("What deposits earn less what debts cost, at today's rates."),
  complete: shape.boolean(
    'False when the totals leave out something unpriced or unavailable, or a check differs or could not be made.',
  ),
  holdings: shape.array(shape.object(valued)),
  deposits: shape.array(
    shape.object({...inMarket, collateral: shape.boolean('Whether the protocol counts it as collateral.')}),
  ),
  loans: shape.array(
    shape.object({...inMarket, healthFactor: shape.nullable(shape.number('Liquidation starts below 1.'))}),
  ),
  prices: shape.array(
    shape.object({
      symbol: shape.text(),
      usd: shape.text('Of one whole token.'),
      source: shape.literal('feed', 'oracle', 'pool'),
      provider: shape.optional(shape.text('The protocol of an oracle or a pool.')),
      chainId: shape.integer('Where the price was read.'),
      against: shape.optional(shape.text("A pool's other asset.")),
    }),
  ),
  unpriced: shape.array(shape.object({kind: shape.literal('holding', 'deposit', 'loan'), ...amount})),
  checks: shape.array(
    shape.object({
      chainId: shape.integer(),
      provider: shape.text(),
      status: shape.literal('agrees', 'differs', 'unchecked', 'config_only'),
      detail: shape.optional(shape.text('How far the totals differ, or why they could not be checked.')),
      collateralUsd: shape.optional(shape.text("The protocol's own total for the account, at its own prices.")),
      debtUsd: shape.optional(shape.text()),
    }),
  ),
  unavailable: shape.array(
    shape.object({
      chainId: shape.integer(),
      what: shape.optional(shape.text('An asset or a market. Absent where the whole chain failed.')),
      error: shape.text(),
    }),
  ),
})

export type Portfolio = shape.Infer<typeof portfolioShape>
