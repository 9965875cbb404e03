import {
  ActionsError,
  allInOrder,
  allowedBorrowMarkets,
  type AllowedLendMarket,
  checkHealth,
  checkHealthAtEnd,
  type Context,
  type Exposure,
  healthBufferOf,
  isPastBuffer,
  type Lender,
  type LendFindings,
  marketMismatch,
  mostToWithdraw,
  type Planning,
  sameAddress,
  tokenOn,
  type WalletContext,
} from '@actions-cli/core'
import {aavePoolAbi} from './abi.js'
import {readAccount} from './account.js'
import {explainAave} from './errors.js'
import {aaveProvider, aTokenOf} from './lend-provider.js'
import {depositMoved} from './moves.js'
import {aaveOn, amountMoved, obstacle, readLiquidity, readReserveOf, type Reserve} from './reserve.js'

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

/** On Aave a deposit is collateral too, so withdrawing it can endanger a loan. */
function checkWithdrawal(
  context: WalletContext,
  market: AllowedLendMarket,
  exposure: Exposure,
  amount: 'max' | bigint,
  {asStep}: Planning = {},
): LendFindings {
  const taken = amount === 'max' || amount > exposure.collateral ? exposure.collateral : amount
  if (taken === 0n || exposure.collateralPrice === 0n) return {}
  const risk = {amount: taken, asset: market.asset, kind: 'withdrawal'} as const
  const buffer = bufferFor(context, market)
  const after = {...exposure, collateral: exposure.collateral - taken}
  // A step may use up the buffer, which a later one can restore. Aave itself refuses to go further.
  if (!asStep || isPastBuffer(after, 0)) checkHealth(after, risk, buffer)
  return {
    async checkEnd(chain) {
      const end = await readAccount(aaveOn(chain), context.wallet.address, market.address)
      checkHealthAtEnd(end.exposure, risk, buffer)
    },
  }
}

export const lender: Lender = {
  provider: aaveProvider,
  verify,

  async check(context, market, action, amount, planning) {
    const [aave, owner] = [aaveOn(context.chain(market.chainId)), context.wallet.address]
    const pool = {abi: aavePoolAbi, address: aave.contract('aavePool')}
    const [reserve, account, totals] = await allInOrder([
      verify(context, market),
      action === 'close' && readAccount(aave, owner, market.address),
      aave.tryRead({...pool, args: [owner], functionName: 'getUserAccountData'}),
    ])
    const debtFree = totals?.debt === 0n
    const refusal = obstacle(reserve, EVENTS[action])
    if (refusal) throw new ActionsError('onchain', refusal.reason, refusal.message, {hint: refusal.hint})
    if (account) return {...checkWithdrawal(context, market, account.exposure, amount, planning), debtFree}
    const minimum = amount !== 'max' && amount > reserve.rounding ? amount - reserve.rounding : 0n
    return {
      debtFree,
      gains: [{asset: aTokenOf(market, reserve.aToken), minimum, worth: {amount: minimum, asset: market.asset}}],
    }
  },

  liquidity: (context, {address, chainId}) => readLiquidity(aaveOn(context.chain(chainId)), address),

  async spare(context, market) {
    const {exposure, held} = await readAccount(
      aaveOn(context.chain(market.chainId)),
      context.wallet.address,
      market.address,
    )
    const most = mostToWithdraw(exposure, bufferFor(context, market))
    // Taking a loan to the edge of its buffer is worth it only if what comes out repays it.
    return most === held.supplied || held.variableDebt > 0n ? most : 0n
  },

  shareAsset: async (context, market) => aTokenOf(market, (await verify(context, market)).aToken),

  depositMoved,

  amountMoved: ({address}, action, logs) => amountMoved(logs, address, EVENTS[action]),

  explain: (revert, action) => explainAave(revert, action === 'close'),
}
