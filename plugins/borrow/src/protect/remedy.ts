import {
  ActionsError,
  type Asset,
  describeAmount,
  healthOf,
  isActionsError,
  parseAmount,
  smaller,
  spendable,
  spendingRoom,
  type Standing,
  toReachHealth,
  type WalletContext,
  withInterestMargin,
} from '@actions-cli/core'
import {toAssets} from '@actions-cli/protocols/shared/vault'
import {limitFor} from '../debt.js'
import {exposureOf, healthText} from '../figures.js'
import type {Loan} from '../markets.js'

/** What `borrow protect` is asked to keep. */
export interface Goal {
  below: number
  target: number
  with: 'collateral' | 'repay'
}

/** One of the things that bound an amount. */
interface Bound {
  amount: bigint
  /** What a sentence calls it. */
  name: string
  code: 'onchain' | 'policy'
  reason: string
}

async function balanceOf(context: WalletContext, {market, protocol}: Loan, goal: Goal, asset: Asset): Promise<bigint> {
  const chain = context.chain(market.chainId)
  const vault = goal.with === 'collateral' ? protocol.collateralVault(market) : undefined
  if (vault) return toAssets(chain, vault, await chain.balanceOf(vault, context.wallet.address))
  return spendable({...context, warn() {}}, chain.id, asset).catch((error: unknown) => {
    if (isActionsError(error) && error.reason === 'insufficient_balance') return 0n
    throw error
  })
}

async function tightestBound(context: WalletContext, loan: Loan, goal: Goal, asset: Asset): Promise<Bound> {
  const limit = limitFor(context.config.policy.maxPerOperation, asset)
  const [held, room] = await Promise.all([
    balanceOf(context, loan, goal, asset),
    spendingRoom(context, loan.market.chainId, asset),
  ])
  const bounds: Bound[] = [
    {amount: held, code: 'onchain', name: "the wallet's balance", reason: 'insufficient_balance'},
  ]
  if (limit !== undefined) {
    const amount = parseAmount(limit, asset, {allowZero: true})
    bounds.push({amount, code: 'policy', name: 'policy.maxPerOperation', reason: 'amount_over_limit'})
  }
  if (room !== undefined) bounds.push({amount: room, code: 'policy', name: "the grant's cap", reason: 'cap_exceeded'})
  return bounds.reduce((tightest, bound) => (bound.amount < tightest.amount ? bound : tightest))
}

/** In the asset that the goal spends. Undefined where none of it would help. */
async function neededFor(
  context: WalletContext,
  loan: Loan,
  goal: Goal,
  standing: Standing,
): Promise<bigint | undefined> {
  const {market, protocol} = loan
  if (goal.with === 'repay') {
    return standing.borrowAmount > 0n ? toReachHealth(exposureOf(standing), goal.target).repayment : undefined
  }
  const {collateral} = toReachHealth(standing.dormant?.exposure ?? exposureOf(standing), goal.target)
  if (collateral === undefined) return undefined
  // One unit more makes up for rounding, and is a deposit even where turning collateral on would be enough.
  return (await toAssets(context.chain(market.chainId), protocol.collateralVault(market), collateral)) + 1n
}

/** How much to repay or deposit: what reaches the target, or else as much as is possible, with a warning. */
export async function remedyFor(
  context: WalletContext,
  loan: Loan,
  goal: Goal,
  standing: Standing,
): Promise<'max' | bigint> {
  const {borrowAsset, collateralAsset, name} = loan.market
  const asset = goal.with === 'repay' ? borrowAsset : collateralAsset
  const [needed, bound] = await Promise.all([
    neededFor(context, loan, goal, standing),
    tightestBound(context, loan, goal, asset),
  ])
  const {healthFactor} = healthOf(exposureOf(standing))
  const state = `The health factor is ${healthText(healthFactor!)}`
  if (needed === undefined) {
    const cause =
      goal.with === 'repay' ? `none of the debt is in ${name}` : `${asset.metadata.symbol} does not count as collateral`
    throw new ActionsError('onchain', 'cannot_protect', `${state}, and ${cause}.`, {
      details: {healthFactor},
      hint: 'Protect the account through another market, or in the other way that --with offers.',
    })
  }
  const lack = `Reaching ${goal.target} takes ${describeAmount(needed, asset)}`
  if (bound.amount === 0n) {
    throw new ActionsError(bound.code, bound.reason, `${state}. ${lack}, and ${bound.name} allows none.`, {
      details: {address: context.wallet.address, healthFactor, neededRaw: needed, symbol: asset.metadata.symbol},
      hint: 'The loan is still at risk. Tell the operator.',
    })
  }

  const debt = standing.borrowAmount
  const isAllDebt = goal.with === 'repay' && needed >= debt
  // A number would leave the interest until the block, and so something to repay at every later run.
  if (isAllDebt && withInterestMargin(debt) <= bound.amount) {
    context.warn(`${lack}, which is more than the debt in ${name}. All of that is repaid.`)
    return 'max'
  }
  const wanted = isAllDebt ? debt : needed
  const amount = smaller(wanted, bound.amount)
  if (amount < needed)
    context.warn(`${lack}. Held back by ${bound.name}, this write uses ${describeAmount(amount, asset)}.`)
  return amount
}
