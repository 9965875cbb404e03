import {
  ActionsError,
  type ApprovalMode,
  type Asset,
  type BorrowAction,
  type Intent,
  parseAmount,
  parsePortion,
  type Portion,
  type WalletContext,
  withInterestMargin,
} from '@actions-cli/core'
import {addsToPosition} from '@actions-cli/protocols/shared/loans'
import {buyAndRepay} from './debt.js'
import {findLoan, type Loan, marketArguments, type MarketFlags} from './markets.js'
import {type BorrowPlan, changeOf, type Order, planWrite} from './plan.js'
import {type BorrowFields, reportWrite} from './report.js'

export type BorrowIntent = Intent<BorrowFields, BorrowPlan>

type Prefix = '' | 'borrow-' | 'collateral-'
export type WriteFlags = MarketFlags & {'approval-mode'?: ApprovalMode} & Partial<
    Record<`${Prefix}amount`, string> & Record<`${Prefix}max`, boolean>
  >

/** The prefix of the flags that give each side of an action. Only the `collateral-` flags are optional. */
const FLAGS: Record<BorrowAction, {debt?: Prefix; collateral?: Prefix}> = {
  open: {debt: 'borrow-', collateral: 'collateral-'},
  close: {debt: 'borrow-', collateral: 'collateral-'},
  depositCollateral: {collateral: ''},
  withdrawCollateral: {collateral: ''},
  repay: {debt: ''},
}

function amountOf(flags: WriteFlags, prefix: Prefix | undefined, asset: Asset): Portion | undefined {
  if (prefix === undefined) return undefined
  if (flags[`${prefix}max`]) return 'max'
  const text = flags[`${prefix}amount`]
  if (text !== undefined) return parsePortion(text, asset, `--${prefix}amount`)
  if (prefix === 'collateral-') return undefined
  throw new ActionsError('validation', 'missing_flag', `Pass --${prefix}amount or --${prefix}max.`, {
    hint: `For example: --${prefix}amount 10.`,
  })
}

/** A repayment's own arguments, to make it a step. */
function asStep({market}: Loan, action: BorrowAction, flags: WriteFlags): string[] {
  const amounts = Object.values(FLAGS[action]).flatMap((prefix) => {
    const text = flags[`${prefix}amount`]
    return flags[`${prefix}max`] ? [`--${prefix}max`] : text ? [`--${prefix}amount`, text.trim()] : []
  })
  return ['borrow', action, ...marketArguments(market), ...amounts]
}

export function approvalModeOf(context: WalletContext, {market}: Loan, flags: WriteFlags): ApprovalMode {
  const {borrow} = context.config
  return flags['approval-mode'] ?? borrow?.[market.provider]?.approvalMode ?? borrow?.settings?.approvalMode ?? 'exact'
}

export async function borrowIntent(
  context: WalletContext,
  action: BorrowAction,
  flags: WriteFlags,
): Promise<BorrowIntent> {
  const loan = await findLoan(context, flags)
  const {market, protocol} = loan
  const order: Order = {
    action,
    adds: addsToPosition(action),
    approvalMode: approvalModeOf(context, loan, flags),
    // A loan has no whole to take a percent of.
    debt:
      action === 'open'
        ? parseAmount(flags['borrow-amount']!, market.borrowAsset, {label: '--borrow-amount'})
        : amountOf(flags, FLAGS[action].debt, market.borrowAsset),
    collateral: amountOf(flags, FLAGS[action].collateral, market.collateralAsset),
  }
  let plan: BorrowPlan | undefined
  return {
    action,
    chainId: market.chainId,
    args: {collateral: order.collateral, debt: order.debt, market: market.marketId},
    plan: async (planning) => (plan = await planWrite(context, loan, order, planning)),
    report: (outcome) => reportWrite(context, loan, order, outcome),
    nativeChange: (logs) => protocol.nativeChange?.(market, context.wallet.address, logs),
    explain: (revert) => protocol.explain(revert, changeOf(order)),
    whenShort(_, short) {
      const [spend] = plan?.spends ?? []
      if (order.adds || !spend) return undefined
      // A full repayment also needs the interest until it lands.
      const margin = order.debt === 'max' ? withInterestMargin(spend.amount) - (spend.minimum ?? spend.amount) : 0n
      return buyAndRepay(context, loan, short + margin, asStep(loan, action, flags))
    },
  }
}
