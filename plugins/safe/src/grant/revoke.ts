import {ActionsError, type Chain, type Intent, type Plan, type WalletContext} from '@actions-cli/core'
import type {Address} from 'viem'
import {readSafe} from '../safe.js'
import {disableCalls} from './install.js'
import {readGrants} from './read.js'
import {warnOfOthers} from './show.js'

export interface Revoked {
  agents?: Address[]
}

/** Ends one agent's grant, or without an agent all of them. */
export function revokeIntent(context: WalletContext, chain: Chain, agent?: Address): Intent<Revoked, Plan & Revoked> {
  return {
    action: 'revokeGrant',
    chainId: chain.id,
    args: {agent: agent ?? 'all'},
    async plan() {
      const safe = await readSafe(chain, context.wallet.address)
      const all = await readGrants(chain, safe)
      const grants = all.filter((grant) => agent === undefined || grant.agent === agent)
      if (grants.length === 0) {
        const message = `The Safe has no grant${agent ? ` to ${agent}` : ''} on ${chain.settings.shortname}.`
        throw new ActionsError('validation', 'unknown_grant', message, {
          details: {agents: all.map((grant) => grant.agent)},
          hint: '`actions safe show` lists its grants. An agent goes by its smart wallet, and a grant is for one chain.',
        })
      }
      if (agent === undefined) warnOfOthers(context, safe, all)
      return {agents: grants.map((grant) => grant.agent), calls: disableCalls(safe, grants), spends: []}
    },
    report: ({plan}) => ({agents: plan?.agents}),
  }
}
