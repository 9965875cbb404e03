import {ActionsError, type Chain, type Context, type WalletContext} from '@actions-cli/core'
import type {Address} from 'viem'
import {safeFromEnv} from '../flags.js'
import type {Grant, SafeSummary} from '../results.js'
import {readSafe, type Safe} from '../safe.js'
import {noGrant, ownsSafe} from '../standing.js'
import {dateOf} from './enforce.js'
import {CURE, hazardsOf} from './hazards.js'
import {type LiveGrant, readGrants, toResult} from './read.js'

export function otherModules({modules}: Safe, grants: LiveGrant[]): Address[] {
  return modules.filter((module) => !grants.some((grant) => grant.module === module))
}

export function warnOfOthers(context: Context, safe: Safe, grants: LiveGrant[]): void {
  const others = otherModules(safe, grants)
  if (others.length > 0)
    context.warn(`These modules are not grants, and can move the Safe's funds: ${others.join(', ')}.`)
}

export async function showSafe(
  context: Context,
  chain: Chain,
  address: Address,
): Promise<SafeSummary & {grants: Grant[]}> {
  const safe = await readSafe(chain, address)
  const grants = await readGrants(chain, safe)
  warnOfOthers(context, safe, grants)
  for (const hazard of await hazardsOf(context, chain, address, grants)) context.warn(`${hazard} ${CURE}`)
  return {safe: address, owners: safe.owners, threshold: safe.threshold, grants: grants.map(toResult)}
}

/** The grant of the key's smart wallet, or of a watched one. A Safe that is watched stands for its only agent. */
export async function readLimits(context: WalletContext, chain: Chain): Promise<Grant> {
  const {env, wallet} = context
  const address = wallet.account === 'smart' || wallet.account === 'eoa' ? undefined : wallet.address
  const watched = !address && !wallet.creation && !env.ACTIONS_SAFE
  const safe = await readSafe(chain, address ?? (watched ? wallet.address : safeFromEnv(env)))
  const agent = wallet.address === safe.address ? wallet.sender?.address : wallet.address
  const all = await readGrants(chain, safe)
  const grants = all.filter((grant) => agent === undefined || grant.agent === agent)
  const [grant] = grants
  if (agent === undefined && grants.length > 1) {
    throw new ActionsError('validation', 'ambiguous_agent', `The Safe has ${grants.length} agents.`, {
      details: {candidates: grants.map((each) => each.agent)},
      hint: "Set ACTIONS_SAFE and pass an agent's --address, or run `actions safe show`.",
    })
  }
  const owns = ownsSafe(safe, wallet)
  if (!grant) {
    if (agent && !owns) throw noGrant(chain, {grants: all, owns, safe}, wallet.sender ?? wallet)
    const message = owns ? 'This key owns the Safe, so no grant limits it.' : 'The Safe has no grants.'
    throw new ActionsError('policy', 'no_grant', message, {hint: 'See `actions safe show`.'})
  }
  if (owns) context.warn('This key also owns the Safe, so the grant does not limit it.')
  if (grant.expired) context.warn(`The grant expired at ${dateOf(grant.expiresAt)}, and allows nothing now.`)
  return toResult(grant)
}
