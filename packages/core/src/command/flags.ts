import * as Flags from '@oclif/core/flags'
import type {BooleanFlag, OptionFlag} from '@oclif/core/interfaces'
import {parseAmount} from '../values/amount.js'
import type {Asset} from '../values/asset.js'
import type {ApprovalMode} from '../config/types.js'
import {ActionsError} from '../values/errors.js'

type Text = OptionFlag<string | undefined>
type Switch = BooleanFlag<boolean>

export const globalFlags: {config: Text; fields: Text; brief: Switch; pretty: Switch; timeout: Text; json: Switch} = {
  config: Flags.string({helpGroup: 'GLOBAL', helpValue: '<file>', summary: 'Config file to use.'}),
  fields: Flags.string({helpGroup: 'GLOBAL', helpValue: '<a,b.c>', summary: 'Keep only these fields of the result.'}),
  brief: Flags.boolean({helpGroup: 'GLOBAL', summary: 'Keep only what is needed to decide.'}),
  pretty: Flags.boolean({helpGroup: 'GLOBAL', summary: 'Print a view for a person, not JSON.'}),
  timeout: Flags.string({helpGroup: 'GLOBAL', helpValue: '<seconds>', summary: 'Deadline for the whole command.'}),
  json: Flags.boolean({helpGroup: 'GLOBAL', summary: 'No effect: JSON is the default.'}),
}

export const walletFlags: {account: Text; 'wallet-index': Text} = {
  account: Flags.string({
    helpGroup: 'WALLET',
    helpValue: '<kind>',
    summary: "smart (default), eoa for the key's own address, or a plugin's, such as safe.",
  }),
  'wallet-index': Flags.string({
    helpGroup: 'WALLET',
    helpValue: '<n>',
    summary: "Which of the key's smart wallets (default 0).",
  }),
}

export const writeFlags: Record<'dry-run' | 'full-receipts' | 'no-wait' | 'propose', Switch> & {
  'idempotency-key': Text
} = {
  'dry-run': Flags.boolean({helpGroup: 'WRITE', summary: 'Simulate and report; send nothing.'}),
  'idempotency-key': Flags.string({
    helpGroup: 'WRITE',
    helpValue: '<text>',
    summary: 'Run at most once for this key; a repeat returns the first result.',
  }),
  'no-wait': Flags.boolean({helpGroup: 'WRITE', summary: 'Return once sent, without waiting for the receipt.'}),
  'full-receipts': Flags.boolean({helpGroup: 'WRITE', summary: "Include each transaction's logs."}),
  propose: Flags.boolean({helpGroup: 'WRITE', summary: "Send nothing: return a proposal for the account's owners."}),
}

export const approvalFlags: {'approval-mode': OptionFlag<ApprovalMode | undefined>} = {
  'approval-mode': Flags.option({options: ['exact', 'max'] as const})({
    summary: 'Approve the exact amount (default) or an unlimited one.',
  }),
}

/** For a command on one chain. */
export const chainFlags: {chain: Text; 'chain-id': Text} = {
  chain: Flags.string({
    exclusive: ['chain-id'],
    helpValue: '<name>',
    summary: 'Chain name or id; optional when only one fits.',
  }),
  'chain-id': Flags.string({helpValue: '<id>', summary: 'Chain id, in place of --chain.'}),
}

/** For a listing. */
export const chainListFlags: typeof chainFlags = {
  chain: Flags.string({exclusive: ['chain-id'], helpValue: '<names>', summary: 'Only these chains, comma-separated.'}),
  'chain-id': Flags.string({helpValue: '<ids>', summary: 'Chain ids, in place of --chain.'}),
}

/** For a command on one named market. The chain is needed only where two markets share a name. */
export const marketFlags: {market: OptionFlag<string>} & typeof chainFlags = {
  market: Flags.string({helpValue: '<name>', required: true, summary: "The market's name, alias, address or id."}),
  ...chainFlags,
}

export function amountOrMaxFlags(amount: string, max: string): {amount: Text; max: Switch} {
  return {
    amount: Flags.string({exclusive: ['max'], helpValue: '<decimal>', summary: amount}),
    max: Flags.boolean({summary: max}),
  }
}

export function parseAmountOrMax(flags: {amount?: string; max?: boolean}, asset: Asset): 'max' | bigint {
  if (flags.max) return 'max'
  if (flags.amount !== undefined) return parseAmount(flags.amount, asset, {label: '--amount'})
  throw new ActionsError('validation', 'missing_flag', 'Pass --amount or --max.', {hint: 'For example: --amount 10.'})
}
