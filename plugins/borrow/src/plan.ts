import {
  ActionsError,
  allInOrder,
  type ApprovalMode,
  type Asset,
  type BorrowAction,
  type BorrowProvider,
  type BorrowRequest,
  type Change,
  checkHealth,
  checkHealthAtEnd,
  checkLiquidity,
  checkPosition,
  type Explanation,
  type Gain,
  healthBufferOf,
  isPastBuffer,
  type Plan,
  type Planning,
  type Portion,
  portionOf,
  type Risk,
  type Spend,
  type Standing,
  tokenOn,
  type WalletContext,
  withInterestMargin,
} from '@actions-cli/core'
import {sharesOf, toShares} from '@actions-cli/protocols/shared/vault'
import {type Collateral, toDeposit} from './collateral.js'
import {owedElsewhere, toRepayAll} from './debt.js'
import {exposureOf} from './figures.js'
import type {Loan} from './markets.js'

/** A write as it was asked for. One that `adds` deposits and borrows; any other repays and withdraws. */
export interface Order {
  action: BorrowAction
  adds: boolean
  approvalMode: ApprovalMode
  debt?: Portion
  collateral?: Portion
}

export interface BorrowPlan extends Plan {
  debt: bigint
  collateral: Collateral
  after: Standing
  /** For a step: the vault's shares that the wallet holds where the steps end. */
  sharesAtEnd?: bigint
}

type Figures = Omit<BorrowPlan, keyof Plan>

/** One part in this many of a debt is about a day of its interest. */
const FUNDING_ROOM = 10_000n

export const NO_COLLATERAL: Collateral = {amount: 0n, shares: 0n}

/** An order for a protocol, which is told of a percent only that this side moves. */
export function changeOf({adds, collateral, debt}: Pick<Order, keyof Change>): Change {
  const known = (portion?: Portion): Change['debt'] => (typeof portion === 'string' ? 'max' : portion)
  return {adds, collateral: known(collateral), debt: known(debt)}
}

/** Puts numbers on a repayment and a withdrawal, and refuses what the position does not have. */
function takenFrom({market}: Loan, order: Order, before: Standing): Change {
  const {borrowAsset, collateralAsset} = market
  // To close everything is still a fair request once the debt, or the collateral, has gone.
  const closesAll = order.debt === 'max' && order.collateral === 'max'
  const noDebt = closesAll && before.borrowAmount === 0n && before.collateralShares > 0n
  const noCollateral = closesAll && before.collateralShares === 0n
  const debt = order.debt && !noDebt ? portionOf(order.debt, before.borrowAmount, borrowAsset) : undefined
  const collateral =
    order.collateral && !noCollateral
      ? portionOf(order.collateral, before.collateralAmount, collateralAsset)
      : undefined
  if (debt) checkPosition(debt, before.borrowAmount, borrowAsset, 'debt')
  if (collateral) {
    const held = collateral === 'max' ? before.collateralShares : before.collateralAmount
    checkPosition(collateral, held, collateralAsset, 'collateral')
  }
  return {adds: false, collateral, debt}
}

function project(before: Standing, adds: boolean, debt: bigint, collateral: Collateral): Standing {
  const sign = adds ? 1n : -1n
  const collateralShares = before.collateralShares + sign * collateral.shares
  const borrowAmount = before.borrowAmount + sign * debt
  const exposure = (adds && before.dormant?.exposure) || before.exposure
  return {
    collateralShares,
    collateralAmount: before.collateralAmount + sign * collateral.amount,
    borrowAmount,
    exposure: exposure && {...exposure, collateral: collateralShares, debt: borrowAmount},
  }
}

function refuse(refusal: Explanation | undefined, {metadata: {symbol}}: Asset): void {
  if (!refusal) return
  const {hint, message, reason} = refusal
  throw new ActionsError('onchain', reason, `${symbol}: ${message}`, {details: {symbol}, hint})
}

/** Repaying and depositing add none, so they are always allowed, however bad the position is. */
function riskOf({market}: Loan, adds: boolean, {after, collateral, debt}: Figures): Risk | undefined {
  if (adds) return debt > 0n ? {amount: debt, asset: market.borrowAsset, kind: 'borrow'} : undefined
  const backsDebt = after.exposure ? after.exposure.collateralPrice > 0n : after.borrowAmount > 0n
  return collateral.shares > 0n && backsDebt
    ? {...collateral, asset: market.collateralAsset, kind: 'withdrawal'}
    : undefined
}

/** A step may use up the buffer, since a later one can restore it. It can never pass the protocol's own limits. */
function checkRisk(after: Standing, risk: Risk, buffer: number, {asStep}: Planning): void {
  const exposure = exposureOf(after)
  checkHealth(exposure, risk, asStep && !isPastBuffer(exposure, 0) ? 0 : buffer)
}

function spendsOf({market, protocol}: Loan, change: Change, {collateral, debt}: Figures, held: bigint): Spend[] {
  const {borrowAsset, chainId, collateralAsset} = market
  if (change.adds) {
    // The policy limits a vault's shares by their worth, though the wallet holds none of the asset itself.
    const minimum = protocol.collateralVault(market) ? 0n : collateral.amount
    return change.collateral ? [{amount: collateral.amount, asset: collateralAsset, minimum}] : []
  }
  if (change.debt !== 'max') return change.debt ? [{amount: debt, asset: borrowAsset, minimum: debt}] : []
  const amount = withInterestMargin(debt)
  const enough = tokenOn(borrowAsset, chainId) === 'native' ? amount : toRepayAll(debt)
  // A wallet that is short is told a figure that is still enough by the time it has been funded.
  return [{amount, asset: borrowAsset, minimum: held < enough ? enough + debt / FUNDING_ROOM : enough}]
}

function gainsOf({market}: Loan, adds: boolean, {collateral, debt}: Figures, shares?: Asset): Gain[] {
  if (adds) return debt > 0n ? [{asset: market.borrowAsset, minimum: debt}] : []
  if (collateral.shares === 0n) return []
  const asset = market.collateralAsset
  return [{asset: shares ?? asset, minimum: collateral.shares, worth: shares && {amount: collateral.amount, asset}}]
}

/** The amounts of the draft are not known yet, and only decide which reads the calls need. */
function prepareCalls(
  {protocol, provider}: Loan,
  request: Omit<BorrowRequest, 'position'>,
  {adds, collateral, debt}: Change,
): BorrowProvider['getCalls'] {
  const {chainId, collateralAsset} = request.market
  const vault = protocol.collateralVault(request.market)
  const draft = {
    ...request,
    borrowAmount: debt,
    collateralShares: collateral && (adds ? 1n : collateral),
    position: {borrowAmount: 0n, collateralShares: 0n},
    shares: vault && {...collateralAsset, address: {[chainId]: vault}},
  }
  return provider.prepareCalls?.(draft) ?? ((real) => provider.getCalls(real))
}

export async function planWrite(
  context: WalletContext,
  loan: Loan,
  order: Order,
  planning: Planning = {},
): Promise<BorrowPlan> {
  const {market, protocol} = loan
  const {borrowAsset, collateralAsset} = market
  const {wallet} = context
  const {adds} = order
  const chain = context.chain(market.chainId)
  const vault = protocol.collateralVault(market)
  const withdrawing = (amount: bigint): Promise<Collateral> =>
    toShares(chain, vault, amount).then((shares) => ({amount, shares}))
  const asked = changeOf(order)
  const request = {action: order.action, approvalMode: order.approvalMode, market, wallet}
  const getCalls = prepareCalls(loan, request, asked)
  const [, before, known, shares, elsewhere, held] = await allInOrder([
    protocol.check(chain, market, asked),
    protocol.readStanding(chain, market, wallet.address),
    adds
      ? order.collateral && toDeposit(context, loan, order.collateral, planning)
      : typeof order.collateral === 'bigint' && withdrawing(order.collateral),
    vault && sharesOf(chain, vault, collateralAsset),
    // The last step to move a debt states all of it, though that step may be a repayment.
    order.debt && (adds || planning.asStep) ? owedElsewhere(context, loan) : 0n,
    !adds && order.debt === 'max' ? chain.balanceOf(tokenOn(borrowAsset, chain.id), wallet.address) : 0n,
  ])
  const change = adds ? asked : takenFrom(loan, order, before)
  if (adds && change.collateral) refuse(before.refusals?.deposit, collateralAsset)
  if (adds && change.debt) refuse(before.refusals?.borrow, borrowAsset)

  const debt = change.debt === 'max' ? before.borrowAmount : (change.debt ?? 0n)
  const all = {amount: before.collateralAmount, shares: before.collateralShares}
  const collateral =
    known ||
    (change.collateral === 'max' ? all : change.collateral ? await withdrawing(change.collateral) : NO_COLLATERAL)
  const figures = {after: project(before, adds, debt, collateral), collateral, debt}
  const buffer = healthBufferOf(context.config, market)
  const risk = riskOf(loan, adds, figures)
  if (risk) checkRisk(figures.after, risk, buffer, planning)
  if (adds) checkLiquidity(debt, before.liquidity?.debt, borrowAsset)
  else checkLiquidity(collateral.shares, before.liquidity?.collateral, collateralAsset)

  const enabling = (adds && before.dormant?.calls) || []
  if (enabling.length > 0) {
    context.warn(
      `The ${collateralAsset.metadata.symbol} that the wallet has in the protocol was not collateral. This write turns it on.`,
    )
  }
  const calls = await getCalls({
    ...request,
    borrowAmount: change.debt,
    collateralShares: change.collateral && (collateral === all ? 'max' : collateral.shares),
    position: before,
    shares,
    afterDeposit: change.collateral ? before.afterDeposit : undefined,
  })
  const plan: BorrowPlan = {
    ...figures,
    calls: [...enabling, ...calls],
    spends: spendsOf(loan, change, figures, held),
    gains: gainsOf(loan, adds, figures, shares),
    debtChange: change.debt
      ? {amount: adds ? debt : -debt, asset: borrowAsset, after: figures.after.borrowAmount + elsewhere}
      : undefined,
    async checkEnd(end) {
      // Like a receipt, a dry run of several steps reports the position where they end.
      ;[plan.after, plan.sharesAtEnd] = await Promise.all([
        protocol.readStanding(end, market, wallet.address),
        vault && end.balanceOf(vault, wallet.address),
      ])
      if (risk && (plan.after.exposure || plan.after.borrowAmount > 0n))
        checkHealthAtEnd(exposureOf(plan.after), risk, buffer)
    },
  }
  return plan
}
