import {
  ActionsError,
  allInOrder,
  allowedBorrowMarkets,
  type AllowedLendMarket,
  checkHealth,
  type Context,
  healthBufferOf,
  type Lender,
  marketMismatch,
  sameAddress,
  tokenOn,
} from '@actions-cli/core'
import {readExposure} from './account.js'
import {explainAave} from './errors.js'
import {aaveProvider} from './lend-provider.js'
import {aaveOn, amountMoved, obstacle, readReserveOf, type Reserve} from './reserve.js'

const EVENTS = {close: 'Withdraw', open: 'Supply'} as const

async function verify(context: Context, market: AllowedLendMarket): Promise<Reserve> {
  const {address, asset, chainId} = market
  const expected = {decimals: asset.metadata.decimals, token: tokenOn(asset, chainId)}
  const reserve = await readReserveOf(aaveOn(context.chain(chainId)), address, expected)
  if (typeof reserve === 'string') throw marketMismatch(market, reserve)
  return reserve
}

/** The strictest buffer among the borrow markets that have this reserve as collateral. */
function bufferFor({config}: Context, {address, chainId}: AllowedLendMarket): number {
  const buffers = allowedBorrowMarkets(config)
    .filter((market) => market.chainId === chainId && sameAddress(market.aave?.collateralReserve, address))
    .map((market) => healthBufferOf(config, market))
  return buffers.length > 0 ? Math.max(...buffers) : healthBufferOf(config, {provider: 'aave'})
}

export const lender: Lender = {
  provider: aaveProvider,
  verify,

  async check(context, market, action, amount) {
    const [reserve, exposure] = await allInOrder([
      verify(context, market),
      action === 'close' && readExposure(aaveOn(context.chain(market.chainId)), context.wallet.address, market.address),
    ])
    const refusal = obstacle(reserve, EVENTS[action])
    if (refusal) throw new ActionsError('onchain', refusal.reason, refusal.message, {hint: refusal.hint})
    if (!exposure) return

    // On Aave a deposit is collateral too, so withdrawing it can endanger a loan.
    const taken = amount === 'max' || amount > exposure.collateral ? exposure.collateral : amount
    const after = {...exposure, collateral: exposure.collateral - taken}
    if (taken > 0n)
      checkHealth(after, {amount: taken, asset: market.asset, kind: 'withdrawal'}, bufferFor(context, market))
  },

  amountMoved: ({address}, action, logs) => amountMoved(logs, address, EVENTS[action]),

  explain: (revert, action) => explainAave(revert, action === 'close'),
}
