import {
  allowedLendMarkets,
  type BareCall,
  type Chain,
  type Context,
  installedProtocols,
  isActionsError,
} from '@actions-cli/core'
import type {Address} from 'viem'
import type {Safe} from '../safe.js'
import {type LiveGrant, readGrants} from './read.js'
import {ruleFor} from './rules.js'

export const CURE = 'Revoke the grant, or grant again now that there is a loan, which leaves that out.'

/** A sentence for each thing that a grant allows and that would not be granted in the state that `chain` reads. */
export async function hazardsOf(
  context: Context,
  chain: Chain,
  holder: Address,
  grants: LiveGrant[],
): Promise<string[]> {
  const lending = grants.filter(({allows, expired}) => !expired && allows.includes('lend'))
  if (lending.length === 0) return []
  const protocols = await installedProtocols(context.cli)
  const markets = allowedLendMarkets(context.config).filter(({chainId}) => chainId === chain.id)
  const found = await Promise.all(
    markets.map(async (market) => {
      const part = await protocols.find(({name}) => name === market.provider)?.grant?.()
      const hazard = await part?.granter.hazard?.({chain, holder}, market)
      return lending
        .filter(({rules}) => hazard?.rules.some((rule) => ruleFor(rules, {value: 0n, ...rule})))
        .map(({agent}) => `The agent ${agent} can ${hazard!.risk}, and so lose more than its cap.`)
    }),
  )
  return found.flat()
}

/** Warns an owner whose calls would leave a grant unsafe. Calls that fail are the simulation's to report. */
export async function warnOfHazards(context: Context, chain: Chain, safe: Safe, calls: BareCall[]): Promise<void> {
  // These may be the very calls that end the grant.
  if (calls.some(({to}) => to === safe.address)) return
  const after = chain.after(calls.map(({data, to, value}) => ({codeless: true, data, from: safe.address, to, value})))
  try {
    const hazards = await hazardsOf(context, after, safe.address, await readGrants(chain, safe))
    for (const hazard of hazards) context.warn(`${hazard} ${CURE}`)
  } catch (error) {
    if (!isActionsError(error)) throw error
    if (error.reason !== 'simulation_reverted')
      context.warn("This write's effect on the grants was not checked: run `actions safe show` after it.")
  }
}
