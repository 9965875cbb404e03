import {
  ActionsError,
  allInOrder,
  type ApprovalMode,
  healthOf,
  type Intent,
  quoted,
  type Standing,
  type WalletContext,
} from '@actions-cli/core'
import {exposureOf, warnOfRisk} from '../figures.js'
import {findLoan, type Loan, type MarketFlags} from '../markets.js'
import {type BorrowPlan, changeOf, NO_COLLATERAL, type Order, planWrite} from '../plan.js'
import {type BorrowFields, marketOf, reportWrite} from '../report.js'
import {approvalModeOf} from '../write.js'
import {claim} from './claim.js'
import {type Goal, remedyFor} from './remedy.js'

export type ProtectIntent = Intent<BorrowFields, BorrowPlan>
export type ProtectFlags = MarketFlags &
  Record<'below' | 'target', string> & {with?: Goal['with']; 'approval-mode'?: ApprovalMode}

/** How the command is run. `claims` is for one that could send at the same time as a copy of itself. */
export type Running = {claims?: boolean}

/** The reason of the error that ends a run with nothing to do. Its details are the result. */
export const SKIPPED = 'nothing_to_do'
const MAX_HEALTH = 1000

function parseHealth(text: string, flag: string): number {
  const value = Number(text)
  if (/^\d{1,4}(\.\d{1,9})?$/.test(text.trim()) && value > 1 && value <= MAX_HEALTH) return value
  throw new ActionsError('validation', 'invalid_flag', `${flag} ${quoted(text)} is not a health factor above 1.`, {
    hint: `Pass a decimal number above 1 and up to ${MAX_HEALTH}, such as 1.3. Liquidation starts below 1.`,
  })
}

export function parseGoal(flags: Pick<ProtectFlags, 'below' | 'target' | 'with'>): Goal {
  const [below, target] = [parseHealth(flags.below, '--below'), parseHealth(flags.target, '--target')]
  if (target >= below) return {below, target, with: flags.with ?? 'repay'}
  throw new ActionsError('validation', 'invalid_flag', `--target ${target} is less than --below ${below}.`, {
    hint: 'Pass a target above the trigger, such as --below 1.3 --target 1.6.',
  })
}

/** Null without debt, which needs no price. */
function healthFactorOf(standing: Standing): null | number {
  return standing.exposure || standing.borrowAmount > 0n ? healthOf(exposureOf(standing)).healthFactor : null
}

function isSafe(standing: Standing, {below}: Goal): boolean {
  return (healthFactorOf(standing) ?? Infinity) >= below
}

function skipIfSafe(context: WalletContext, loan: Loan, standing: Standing, goal: Goal): void {
  if (!isSafe(standing, goal)) return
  warnOfRisk(context, loan.market, standing)
  const {chainId} = loan.market
  throw new ActionsError('onchain', SKIPPED, 'The loan needs nothing.', {
    details: {wallet: context.wallet.address, chainId, market: marketOf(loan), healthFactor: healthFactorOf(standing)},
  })
}

async function readChecked(context: WalletContext, {market, protocol}: Loan): Promise<Standing> {
  const chain = context.chain(market.chainId)
  return (
    await allInOrder([protocol.check(chain, market), protocol.readStanding(chain, market, context.wallet.address)])
  )[1]
}

export async function protectIntent(
  context: WalletContext,
  flags: ProtectFlags,
  {claims}: Running,
): Promise<ProtectIntent> {
  const goal = parseGoal(flags)
  const loan = await findLoan(context, flags)
  const {market, protocol} = loan
  // Nearly every run ends here, after one request.
  if (claims) skipIfSafe(context, loan, await readChecked(context, loan), goal)
  const {standing: claimed, ...exclusive} = claims ? await claim(context, loan) : {standing: undefined}
  if (claimed) skipIfSafe(context, loan, claimed, goal)

  const adds = goal.with === 'collateral'
  const orderOf = (amount: 'max' | bigint): Order => ({
    action: adds ? 'depositCollateral' : 'repay',
    adds,
    approvalMode: approvalModeOf(context, loan, flags),
    [adds ? 'collateral' : 'debt']: amount,
  })
  return {
    action: 'protect',
    chainId: market.chainId,
    // Runs with different goals share a claim, and the later one must find the earlier to be the same write.
    args: {market: market.marketId, ...(claims ? {} : goal)},
    ...exclusive,
    async plan(planning) {
      const standing = claimed ?? (await readChecked(context, loan))
      if (planning?.asStep && isSafe(standing, goal)) {
        return {after: standing, calls: [], collateral: NO_COLLATERAL, debt: 0n, spends: []}
      }
      skipIfSafe(context, loan, standing, goal)
      return planWrite(context, loan, orderOf(await remedyFor(context, loan, goal, standing)), planning)
    },
    // The amount is whatever the logs show, as it is for a percent.
    report: (outcome) => reportWrite(context, loan, {adds, [adds ? 'collateral' : 'debt']: '100%'}, outcome),
    explain: (revert) => protocol.explain(revert, changeOf(orderOf('max'))),
  }
}
