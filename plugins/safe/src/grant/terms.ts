import {
  ActionsError,
  type Asset,
  type Chain,
  knownContract,
  parseAddress,
  parseAmount,
  quoted,
  resolveAsset,
  resolveRecipient,
  sameAddress,
  type Token,
  tokenOn,
  type WalletContext,
  ZERO_ADDRESS,
} from '@actions-cli/core'
import type {Address} from 'viem'
import {SENTINEL} from '../contracts.js'
import {MAX_CAPS, PERIODS} from './read.js'

export const ACTIVITIES = ['lend', 'swap', 'repay', 'transfer', 'wrap'] as const
export type Activity = (typeof ACTIVITIES)[number]

/** Roles multiplies a cap by the periods that have passed, in 128 bits, and an overflow would end the grant. */
const MAX_CAP = 2n ** 108n
const MIN_SECONDS = 60
const MAX_SECONDS = 10 * 366 * 86_400
const MAX_RECIPIENTS = 50
const UNITS: Record<string, number> = {s: 1, m: 60, h: 3600, d: 86_400, w: 604_800}

export interface TermFlags {
  agent: string
  expires: string
  cap: string[]
  allow: string[]
  market?: string[]
  recipient?: string[]
  'max-hops'?: string
}

export interface CapTerm {
  asset: Asset
  token: Token
  limit: bigint
  period: bigint
}

/** What the owner asked for. */
export interface Terms {
  agent: Address
  /** A length of time or a moment, in seconds. */
  expires: {after: number} | {at: number}
  caps: CapTerm[]
  allows: Activity[]
  markets: string[]
  recipients: Address[]
  maxHops?: number
}

const invalid = (reason: string, message: string, hint: string): ActionsError =>
  new ActionsError('validation', reason, message, {hint})

/** A date without a time is its first moment in UTC. A time must say its zone, so that no machine's clock decides. */
export function parseExpiry(text: string): Terms['expires'] {
  const [, count, unit] = /^(\d{1,9})([smhdw])$/.exec(text.trim()) ?? []
  if (unit) return {after: Number(count) * UNITS[unit]!}
  const [date, day] =
    /^(\d{4}-\d\d-\d\d)(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d))?$/.exec(text.trim()) ?? []
  const at = Date.parse(date ?? '')
  // JavaScript would take 30 February for a day in March.
  if (!Number.isNaN(at) && new Date(day!).toISOString().startsWith(day!)) return {at: Math.floor(at / 1000)}
  const hint = 'Write a length such as 12h, 7d or 4w, a date such as 2030-01-31, or 2030-01-31T18:00Z.'
  throw invalid('invalid_expiry', `--expires ${quoted(text)} is not a length of time or a date.`, hint)
}

/** When a grant that starts now ends. */
export function expiryFrom(expires: Terms['expires'], now: number): number {
  const at = 'at' in expires ? expires.at : now + expires.after
  if (at - now >= MIN_SECONDS && at - now <= MAX_SECONDS) return at
  const problem = at - now > MAX_SECONDS ? 'is over ten years away' : 'is past, or less than a minute away'
  throw invalid('invalid_expiry', `--expires ${problem}.`, 'Pass a length such as 7d.')
}

export function parseCaps(texts: string[], chainId: number, assetOf: (text: string) => Asset): CapTerm[] {
  const example = 'Write the asset, the amount and hour, day or week, as in --cap USDC=100/day.'
  if (texts.length > MAX_CAPS) throw invalid('invalid_cap', `A grant has at most ${MAX_CAPS} caps.`, 'Name fewer.')
  const caps: CapTerm[] = []
  for (const text of texts) {
    const [, symbol, amount, name = ''] = /^([^=]+)=([^/]+)\/(hour|day|week)$/i.exec(text.trim()) ?? []
    if (!symbol || !amount) throw invalid('invalid_cap', `--cap ${quoted(text)} is not a cap.`, example)
    const asset = assetOf(symbol)
    // Zero is refused here too: Roles would take it for no limit.
    const limit = parseAmount(amount, asset, {label: 'The cap'})
    const token = tokenOn(asset, chainId)
    if (limit > MAX_CAP) throw invalid('invalid_cap', `--cap ${quoted(text)} is too large.`, 'Pass a smaller amount.')
    if (caps.some((cap) => sameAddress(cap.token, token))) {
      throw invalid('invalid_cap', `${asset.metadata.symbol} has two caps.`, 'Give each asset one.')
    }
    caps.push({asset, limit, period: PERIODS[name.toLowerCase()]!, token})
  }
  return caps
}

export function parseAllows(texts: string[]): Activity[] {
  const asked = texts.flatMap((text) => text.split(',')).map((text) => text.trim().toLowerCase())
  const other = asked.find((text) => !(ACTIVITIES as readonly string[]).includes(text))
  if (other === undefined) return ACTIVITIES.filter((activity) => asked.includes(activity))
  const hint = `A grant can allow ${ACTIVITIES.join(', ')}. For anything else the agent passes --propose.`
  if (!/borrow|collateral/.test(other)) throw invalid('not_grantable', `${quoted(other)} cannot be granted.`, hint)
  const message = "Borrowing and moving collateral cannot be granted: no rule on chain can check a loan's health."
  throw invalid('not_grantable', message, hint)
}

async function parseRecipient(context: WalletContext, chain: Chain, text: string): Promise<Address> {
  const {address} = await resolveRecipient(context, text, '--recipient', chain.id)
  const what = address === context.wallet.address ? 'the Safe itself' : await knownContract(context, chain, address)
  if (!what) return address
  throw invalid('invalid_recipient', `--recipient ${address} is ${what}.`, 'Name somebody who can be paid.')
}

export async function parseTerms(context: WalletContext, chain: Chain, flags: TermFlags): Promise<Terms> {
  const {market: markets = [], 'max-hops': hops, recipient: payees = []} = flags
  const agent = parseAddress(flags.agent, '--agent')
  if ([ZERO_ADDRESS, SENTINEL, context.wallet.address].includes(agent)) {
    throw invalid('invalid_agent', `${agent} cannot be an agent.`, 'Pass the `wallet` that `key create` printed.')
  }
  const allows = parseAllows(flags.allow)
  if (allows.includes('transfer') !== payees.length > 0) {
    const hint = 'Pass both, or neither: a grant allows transfers only to the recipients that it lists.'
    throw invalid('missing_flag', '--allow transfer and --recipient go together.', hint)
  }
  if (payees.length > MAX_RECIPIENTS) {
    throw invalid('grant_too_large', `A grant has at most ${MAX_RECIPIENTS} recipients.`, 'Name fewer.')
  }
  return {
    agent,
    expires: parseExpiry(flags.expires),
    caps: parseCaps(flags.cap, chain.id, (text) => resolveAsset(context.config, text, chain.id)),
    allows,
    markets,
    recipients: [...new Set(await Promise.all(payees.map((text) => parseRecipient(context, chain, text))))],
    maxHops: hops === undefined ? undefined : Number(hops),
  }
}
