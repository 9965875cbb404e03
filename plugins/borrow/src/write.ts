import {
  ActionsError,
  type ApprovalMode,
  type Asset,
  type BorrowAction,
  type Intent,
  parseAmount,
  type WalletContext,
} from '@actions-cli/core'
import {addsToPosition} from '@actions-cli/protocols/shared/loans'
import {findLoan, type MarketFlags} from './markets.js'
import {type BorrowPlan, type Order, planWrite} from './plan.js'
import {type BorrowFields, reportWrite} from './report.js'

export type BorrowIntent = Intent<BorrowFields, BorrowPlan>

type Prefix = '' | 'borrow-' | 'collateral-'
type WriteFlags = MarketFlags & {'approval-mode'?: ApprovalMode} & Partial<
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

function amountOf(flags: WriteFlags, prefix: Prefix | undefined, asset: Asset): Order['debt'] {
  if (prefix === undefined) return undefined
  if (flags[`${prefix}max`]) return 'max'
  const text = flags[`${prefix}amount`]
  if (text !== undefined) return parseAmount(text, asset, {label: `--${prefix}amount`})
  if (prefix === 'collateral-') return undefined
  throw new ActionsError('validation', 'missing_flag', `Pass --${prefix}amount or --${prefix}max.`, {
    hint: `For example: --${prefix}amount 10.`,
  })
}

export async function borrowIntent(
  context: WalletContext,
  action: BorrowAction,
  flags: WriteFlags,
): Promise<BorrowIntent> {
  const loan = await findLoan(context, flags)
  const {market, protocol} = loan
  const {borrow} = context.config
  const configured = borrow?.[market.provider]?.approvalMode ?? borrow?.settings?.approvalMode
  const order: Order = {
    action,
    adds: addsToPosition(action),
    approvalMode: flags['approval-mode'] ?? configured ?? 'exact',
    debt: amountOf(flags, FLAGS[action].debt, market.borrowAsset),
    collateral: amountOf(flags, FLAGS[action].collateral, market.collateralAsset),
  }
  return {
    action,
    chainId: market.chainId,
    args: {collateral: order.collateral, debt: order.debt, market: market.marketId},
    plan: () => planWrite(context, loan, order),
    report: (outcome) => reportWrite(context, loan, order, outcome),
    nativeChange: (logs) => protocol.nativeChange?.(market, context.wallet.address, logs),
    explain: (revert) => protocol.explain(revert, order),
  }
}
