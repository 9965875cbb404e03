import {checksumAddress} from 'viem'
import type {Chain} from '../chain/client.js'
import type {WalletContext} from '../context.js'
import type {Power} from '../protocol/accountant.js'
import {readListing} from '../protocol/markets.js'
import {formatAmount} from '../values/amount.js'
import {ActionsError} from '../values/errors.js'
import * as shape from '../values/shape.js'
import {UNLIMITED} from '../write/plan/approval.js'
import {type Exposed, knownExposure, type Spender, withLoggedSpenders} from './spenders.js'

export const approvalShape = shape.object({
  chainId: shape.integer(),
  kind: shape.literal('allowance', 'permit2', 'credit', 'authorization'),
  symbol: shape.text('Of the token. For an authorization, the protocol whose positions it covers.'),
  token: shape.address(),
  spender: shape.address(),
  spenderName: shape.text(),
  amountRaw: shape.raw(),
  amountFormatted: shape.text(),
  unlimited: shape.boolean(),
  expiresAt: shape.optional(shape.integer('Unix seconds. Only an allowance that Permit2 keeps has it.')),
})

export type Approval = shape.Infer<typeof approvalShape>

/** An approval that stands, with the means to read it again and to end it. */
export interface LiveApproval {
  approval: Approval
  power: Power
}

export interface Approvals {
  live: LiveApproval[]
  /** Says why the list may lack some. */
  unchecked?: string
}

async function readApproval(chain: Chain, power: Power, {address, name}: Spender): Promise<LiveApproval[]> {
  const {amount = 0n, expiresAt} = (await power.read(chain, address)) ?? {}
  if (amount === 0n) return []
  const {decimals, kind, symbol, token} = power
  const approval = {
    ...{chainId: chain.id, kind, symbol, token},
    spender: checksumAddress(address),
    spenderName: name,
    amountRaw: amount,
    amountFormatted: formatAmount(amount, decimals),
    unlimited: amount >= UNLIMITED,
    expiresAt,
  }
  return [{approval, power}]
}

/** The approvals that stand among some rights and spenders. */
export async function readApprovals(chain: Chain, exposure: Exposed[]): Promise<LiveApproval[]> {
  const readings = exposure.flatMap(({power, spenders}) =>
    spenders.map((spender) => readApproval(chain, power, spender)),
  )
  return (await Promise.all(readings)).flat()
}

/** Every approval of the wallet that can be found on a chain. */
export async function findApprovals(context: WalletContext, chain: Chain): Promise<Approvals> {
  const known = await knownExposure(context, chain)
  const all = await withLoggedSpenders(chain, known)
  const live = await readApprovals(chain, all ?? known)
  if (all) return {live}
  const unchecked = `The ${chain.settings.shortname} RPC does not search the logs of the whole chain, so an approval to a spender that neither the config nor a protocol names is not seen.`
  return {live, unchecked}
}

/** A chain that does not answer is a warning, unless nothing else is listed: an outage must not pass for an empty list. */
export async function listApprovals(context: WalletContext, chainIds: number[], strict = false): Promise<Approval[]> {
  const doubts: string[] = []
  const chains = chainIds.map((chainId) => ({chainId, name: context.chain(chainId).settings.shortname}))
  const lists = await readListing(context, chains, async ({chainId}) => {
    const {live, unchecked} = await findApprovals(context, context.chain(chainId))
    if (unchecked) doubts.push(unchecked)
    return live.length > 0 ? live.map(({approval}) => approval) : undefined
  })
  doubts.forEach(context.warn)
  // An empty list has no entry to carry a warning.
  if (!strict || lists.length > 0 || doubts.length === 0) return lists.flat()
  throw new ActionsError('config', 'approvals_unchecked', ['No known spender has an approval.', ...doubts].join(' '), {
    hint: 'To rule out the others, use an RPC with no limit on the range of logs.',
  })
}

/** As in `the USDC allowance of Morpho`. */
export function nameOf({kind, spenderName, symbol}: Approval): string {
  if (kind === 'permit2') return `the ${symbol} allowance of ${spenderName} in Permit2`
  return `the ${symbol} ${kind} of ${spenderName}`
}
