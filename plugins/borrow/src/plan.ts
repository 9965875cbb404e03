import {
  ActionsError,
  allInOrder,
  type ApprovalMode,
  type BorrowAction,
  type Change,
  checkHealth,
  checkPosition,
  describeAmount,
  formatAmount,
  healthBufferOf,
  type Plan,
  type Spend,
  spendable,
  type Standing,
  tokenOn,
  type WalletContext,
  withInterestMargin,
} from '@actions-cli/core'
import {exposureOf} from './figures.js'
import type {Loan} from './markets.js'
import {toAssets, toShares} from '@actions-cli/protocols/shared/vault'

export interface Order extends Change {
  action: BorrowAction
  approvalMode: ApprovalMode
}

/** Collateral in the token that the market holds, and in the collateral asset. */
interface Collateral {
  shares: bigint
  amount: bigint
}

export interface BorrowPlan extends Plan {
  debt: bigint
  collateral: Collateral
  after: Standing
}

/** A vault's shares are not a listed asset, so core cannot check that the wallet has them. */
async function sharesToDeposit(context: WalletContext, loan: Loan, typed: 'max' | bigint): Promise<Collateral> {
  const {chainId, collateralAsset: asset} = loan.market
  const chain = context.chain(chainId)
  const vault = loan.protocol.collateralVault(loan.market)
  if (!vault) {
    const amount = typed === 'max' ? await spendable(context, chainId, asset) : typed
    return {amount, shares: amount}
  }
  const {address} = context.wallet
  const [held, needed] = await Promise.all([
    chain.balanceOf(vault, address),
    typed === 'max' ? 1n : toShares(chain, vault, typed),
  ])
  if (typed !== 'max' && held >= needed) return {amount: typed, shares: needed}
  const worth = await toAssets(chain, vault, held)
  if (held >= needed) return {amount: worth, shares: held}

  const {decimals, symbol} = asset.metadata
  const holds = `The collateral is shares of the vault ${vault}. The wallet's are worth ${describeAmount(worth, asset)}`
  const shortfall = typed !== 'max' && {needed: formatAmount(typed, decimals), neededRaw: typed}
  const message = `${holds}${typed === 'max' ? '' : `, and it needs ${describeAmount(typed, asset)}`}.`
  throw new ActionsError('onchain', 'insufficient_balance', message, {
    details: {address, symbol, vault, held: formatAmount(worth, decimals), heldRaw: worth, ...shortfall},
    hint: `Get shares first: actions wallet lend open --market ${vault} --amount <${symbol}>.`,
  })
}

/** Undefined for all of the position, which only the position can put a number on. */
async function collateralOf(context: WalletContext, loan: Loan, change: Change): Promise<Collateral | undefined> {
  const {market, protocol} = loan
  const {adds, collateral: typed} = change
  if (typed === undefined) return {amount: 0n, shares: 0n}
  if (adds) return sharesToDeposit(context, loan, typed)
  if (typed === 'max') return undefined
  return {amount: typed, shares: await toShares(context.chain(market.chainId), protocol.collateralVault(market), typed)}
}

function project(before: Standing, sign: bigint, debt: bigint, collateral: Collateral): Standing {
  const collateralShares = before.collateralShares + sign * collateral.shares
  const borrowAmount = before.borrowAmount + sign * debt
  return {
    collateralShares,
    collateralAmount: before.collateralAmount + sign * collateral.amount,
    borrowAmount,
    exposure: before.exposure && {...before.exposure, collateral: collateralShares, debt: borrowAmount},
  }
}

/** Repaying and depositing are always allowed, however bad the position is. */
function checkRisk(context: WalletContext, {market}: Loan, {adds}: Change, plan: Omit<BorrowPlan, keyof Plan>): void {
  const {after, collateral, debt} = plan
  const buffer = healthBufferOf(context.config, market)
  if (adds && debt > 0n)
    checkHealth(exposureOf(after), {amount: debt, asset: market.borrowAsset, kind: 'borrow'}, buffer)
  if (!adds && collateral.shares > 0n && (after.exposure || after.borrowAmount > 0n)) {
    checkHealth(exposureOf(after), {...collateral, asset: market.collateralAsset, kind: 'withdrawal'}, buffer)
  }
  if (adds && collateral.shares > 0n && after.exposure?.collateralPrice === 0n) {
    context.warn(`The protocol does not count this wallet's ${market.collateralAsset.metadata.symbol} as collateral.`)
  }
}

function spendsOf({market, protocol}: Loan, change: Change, debt: bigint, collateral: Collateral): Spend[] {
  const {borrowAsset, chainId, collateralAsset} = market
  if (change.adds) {
    // The policy limits a vault's shares by their worth, though the wallet holds none of the asset itself.
    const minimum = protocol.collateralVault(market) ? 0n : collateral.amount
    return change.collateral ? [{amount: collateral.amount, asset: collateralAsset, minimum}] : []
  }
  const amount = change.debt === 'max' ? withInterestMargin(debt) : debt
  const minimum = tokenOn(borrowAsset, chainId) === 'native' ? amount : debt
  return change.debt ? [{amount, asset: borrowAsset, minimum}] : []
}

export async function planWrite(context: WalletContext, loan: Loan, order: Order): Promise<BorrowPlan> {
  const {market, protocol, provider} = loan
  const {wallet} = context
  const chain = context.chain(market.chainId)
  const [, before, part] = await allInOrder([
    protocol.check(chain, market, order),
    protocol.readStanding(chain, market, wallet.address),
    collateralOf(context, loan, order),
  ])
  // To close everything is still a fair request once the debt, or the collateral, has gone.
  const closesAll = order.debt === 'max' && order.collateral === 'max'
  const change: Change = {
    adds: order.adds,
    debt: closesAll && before.borrowAmount === 0n && before.collateralShares > 0n ? undefined : order.debt,
    collateral: closesAll && before.collateralShares === 0n ? undefined : order.collateral,
  }
  if (!change.adds && change.debt) checkPosition(change.debt, before.borrowAmount, market.borrowAsset, 'debt')
  if (!change.adds && change.collateral) {
    const held = change.collateral === 'max' ? before.collateralShares : before.collateralAmount
    checkPosition(change.collateral, held, market.collateralAsset, 'collateral')
  }

  const debt = change.debt === 'max' ? before.borrowAmount : (change.debt ?? 0n)
  const collateral = part ?? {amount: before.collateralAmount, shares: before.collateralShares}
  const figures = {after: project(before, change.adds ? 1n : -1n, debt, collateral), collateral, debt}
  checkRisk(context, loan, change, figures)

  const calls = await provider.getCalls({
    action: order.action,
    approvalMode: order.approvalMode,
    borrowAmount: change.debt,
    collateralShares: change.collateral && (part ? part.shares : 'max'),
    market,
    position: before,
    wallet,
  })
  return {...figures, calls, spends: spendsOf(loan, change, debt, collateral)}
}
