import {
  ActionsError,
  type ApprovalMode,
  parseAmount,
  parsePortion,
  type Portion,
  quoted,
  type Recipient,
  resolveRecipient,
  type SwapTrade,
  type WalletContext,
} from '@actions-cli/core'
import type {QuoteFlags} from './flags.js'
import {exactAmount, resolveRequest, type SwapRequest} from './request.js'

export interface ExecuteFlags extends QuoteFlags {
  max?: boolean
  recipient?: string
  deadline?: string
  'min-out'?: string
  'max-in'?: string
  'approval-mode'?: ApprovalMode
}

/** The flags of a swap, resolved. */
export interface SwapOrder extends SwapRequest {
  exact: SwapTrade['exact']
  /** Only an input can be `max` or a percent. */
  amount: Portion
  recipient: Recipient
  deadline?: number
  /** `--min-out` or `--max-in`. */
  limitRaw?: bigint
  approvalMode?: ApprovalMode
}

function parseDeadline(text: string): number {
  // Ten digits at most, so that milliseconds are not taken for a deadline that never comes.
  if (/^[1-9]\d{0,9}$/.test(text.trim())) return Number(text)
  const message = `--deadline ${quoted(text)} is not a Unix time in seconds.`
  throw new ActionsError('validation', 'invalid_deadline', message, {
    hint: 'Pass whole seconds since 1970, not milliseconds or a duration.',
  })
}

function parseLimit(
  flags: ExecuteFlags,
  {assetIn, assetOut}: SwapRequest,
  exact: SwapTrade['exact'],
): bigint | undefined {
  const [name, other] = exact === 'in' ? (['min-out', 'max-in'] as const) : (['max-in', 'min-out'] as const)
  if (flags[other] !== undefined) {
    const message = `--${other} does not go with --${flags.max ? 'max' : `amount-${exact}`}.`
    throw new ActionsError('validation', 'conflicting_flags', message, {
      hint: `Use --${name}.`,
    })
  }
  const text = flags[name]
  return text === undefined ? undefined : parseAmount(text, exact === 'in' ? assetOut : assetIn, {label: `--${name}`})
}

function parseExact(flags: ExecuteFlags, request: SwapRequest): Pick<SwapOrder, 'amount' | 'exact'> {
  const text = flags['amount-in']
  if (flags.max) return {amount: 'max', exact: 'in'}
  if (text !== undefined) return {amount: parsePortion(text, request.assetIn, '--amount-in'), exact: 'in'}
  const {amountRaw, exact} = exactAmount(flags, request, ', or --max')
  return {amount: amountRaw, exact}
}

export async function resolveOrder(context: WalletContext, flags: ExecuteFlags): Promise<SwapOrder> {
  const request = await resolveRequest(context, flags)
  const {amount, exact} = parseExact(flags, request)
  return {
    ...request,
    amount,
    exact,
    approvalMode: flags['approval-mode'],
    deadline: flags.deadline === undefined ? undefined : parseDeadline(flags.deadline),
    limitRaw: parseLimit(flags, request, exact),
    recipient:
      flags.recipient === undefined
        ? {address: context.wallet.address}
        : await resolveRecipient(context, flags.recipient, '--recipient', request.chainId),
  }
}
