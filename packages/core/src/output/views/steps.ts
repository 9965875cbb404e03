import type {Approval} from '../../wallet/approvals.js'
import type {Words} from '../words.js'

type Named = {symbol?: string; metadata?: {symbol: string}}

/** The fields by which writes say what they did. A plugin's step may have any of them, or none. */
export interface Step {
  action: string
  command?: string
  amountFormatted?: string
  amountInFormatted?: string
  amountOutFormatted?: string
  borrowAmountFormatted?: string
  collateralAmountFormatted?: string
  asset?: Named
  assetIn?: Named
  assetOut?: Named
  market?: {name?: string}
  recipient?: string
  revoked?: Approval[]
  steps?: Step[]
}

/** What an approval lets its spender take. */
export function reachOf({amountFormatted, kind, symbol, unlimited}: Approval, screen: Words): string {
  if (kind === 'authorization') return `every ${symbol} position`
  const amount = unlimited ? `unlimited ${symbol}` : screen.amount(amountFormatted, symbol)
  return kind === 'credit' ? `loans of ${amount}` : amount
}

/** One line for each approval that was taken back. */
export function revokedLines(revoked: Approval[], screen: Words): string[] {
  return revoked.map((approval) => {
    const {spender, spenderName} = approval
    return `${reachOf(approval, screen)} for ${spenderName === spender ? spender : `${spenderName} (${spender})`}`
  })
}

/** What a step did, with every digit and whoever was paid, as in `transfer: 5 USDC to 0x…`. */
export function stepSentence(step: Step, screen: Words): string {
  const amount = (decimal?: string, asset?: Named): string | undefined =>
    decimal && screen.amount(decimal, asset?.symbol ?? asset?.metadata?.symbol)
  const after = (word: string, text?: string): string | undefined => text && `${word} ${text}`
  const parts = [
    amount(step.amountFormatted, step.asset) ?? amount(step.amountInFormatted, step.assetIn),
    after('for', amount(step.amountOutFormatted, step.assetOut)),
    [after('debt', amount(step.borrowAmountFormatted)), after('collateral', amount(step.collateralAmountFormatted))]
      .filter(Boolean)
      .join(' and '),
    after('in', step.market?.name),
    after('to', step.recipient),
    revokedLines(step.revoked ?? [], screen).join('; '),
    step.steps?.map((inner) => stepSentence(inner, screen)).join('; '),
  ].filter(Boolean)
  return `${step.command ?? step.action}${parts.length > 0 ? `: ${parts.join(' ')}` : ''}`
}
