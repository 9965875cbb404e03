import {shape} from '@actions-cli/core'

const amount = {
  chainId: shape.integer(),
  symbol: shape.text(),
  amountRaw: shape.raw(),
  amountFormatted: shape.text(),
}
const valued = {...amount, usd: shape.nullable(shape.text('Null where the asset has no price.'))}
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
  complete: shape.boolean('False when the totals leave out something unpriced or unavailable.'),
  holdings: shape.array(shape.object(valued)),
  deposits: shape.array(shape.object({...inMarket, collateral: shape.boolean('Whether it can back a loan.')})),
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
  unavailable: shape.array(
    shape.object({
      chainId: shape.integer(),
      what: shape.optional(shape.text('An asset or a market. Absent where the whole chain failed.')),
      error: shape.text(),
    }),
  ),
})

export type Portfolio = shape.Infer<typeof portfolioShape>
