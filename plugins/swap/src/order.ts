import {
  ActionsError,
  type ApprovalMode,
  parseAmount,
  quoted,
  type Recipient,
  resolveRecipient,
  type WalletContext,
} from '@actions-cli/core'
import type {QuoteFlags} from './flags.js'
import {resolveRequest, type SwapRequest, withDefaultProvider} from './request.js'

export interface ExecuteFlags extends QuoteFlags {
  recipient?: string
  deadline?: string
  'min-out'?: string
  'max-in'?: string
  'approval-mode'?: ApprovalMode
}

/** The flags of a swap, resolved. */
export interface SwapOrder extends SwapRequest {
  recipient: Recipient
  deadline?: number
  /** `--min-out` or `--max-in`. */
  limitRaw?: bigint
  approvalMode?: ApprovalMode
}

function parseDeadline(text: string): number {
  // Ten digits at most, so that milliseconds are not taken for a deadline that never comes.
  if (/^[1-9]\d{0,9}$/.test(text.trim())) return Number(text)
  throw new ActionsError(
    'validation',
    'invalid_deadline',
    `--deadline ${quoted(text)} is not a Unix time in seconds.`,
    {
      hint: 'Pass whole seconds since 1970, not milliseconds or a duration.',
    },
  )
}

function parseLimit(flags: ExecuteFlags, {assetIn, assetOut, exact}: SwapRequest): bigint | undefined {
  const [name, other] = exact === 'in' ? (['min-out', 'max-in'] as const) : (['max-in', 'min-out'] as const)
  if (flags[other] !== undefined) {
    throw new ActionsError('validation', 'conflicting_flags', `--${other} does not go with --amount-${exact}.`, {
      hint: `Use --${name}.`,
    })
  }
  const text = flags[name]
  return text === undefined ? undefined : parseAmount(text, exact === 'in' ? assetOut : assetIn, {label: `--${name}`})
}

export async function resolveOrder(context: WalletContext, flags: ExecuteFlags): Promise<SwapOrder> {
  const request = withDefaultProvider(context.config, await resolveRequest(context, flags))
  return {
    ...request,
    approvalMode: flags['approval-mode'],
    deadline: flags.deadline === undefined ? undefined : parseDeadline(flags.deadline),
    limitRaw: parseLimit(flags, request),
    recipient:
      flags.recipient === undefined
        ? {address: context.wallet.address}
        : await resolveRecipient(context, flags.recipient, '--recipient'),
  }
}
