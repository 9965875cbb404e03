import {type AccountDriver, type ActionsError, smartWalletAddress, tokenOn} from '@actions-cli/core'
import {executionsSent} from './executions.js'
import {capOn, grantRelay, PROPOSE} from './grant/enforce.js'
import {warnOfHazards} from './grant/hazards.js'
import {readGrants} from './grant/read.js'
import {ruleFor} from './grant/rules.js'
import {ownerRelay} from './owner.js'
import {actsAsOwner, noGrant, standingOf} from './standing.js'

/** An owner's key acts as the Safe, and an agent's through its grant. */
export const driver: AccountDriver = {
  relay(request) {
    const {chain, context} = request
    const reading = standingOf(chain, context.wallet)
    reading.catch(() => {})
    return async (calls) => {
      const standing = await reading
      if (actsAsOwner(standing)) {
        const {safe} = standing
        return (await Promise.all([ownerRelay(request, safe, calls), warnOfHazards(context, chain, safe, calls)]))[0]
      }
      if (standing.grant) return grantRelay(standing.grant, calls)
      throw noGrant(chain, standing, context.wallet.sender!, PROPOSE)
    }
  },

  history: () => import('./history.js'),

  unwrap: (sent) => executionsSent(sent).flatMap(({calls = []}) => calls),

  // A key with no grant is refused whatever it plans, so nothing is withheld from it here.
  async permits({wallet}, chain) {
    const {grant} = await standingOf(chain, wallet)
    return (call) => !grant || ruleFor(grant.rules, call) !== undefined
  },

  async room({wallet}, chain, asset) {
    const {grant} = await standingOf(chain, wallet)
    return grant && (capOn(grant, tokenOn(asset, chain.id))?.remaining ?? 0n)
  },

  // An owner is a smart wallet, or a key that sends through its first one.
  async senders({wallet}, chain) {
    try {
      const {grants, safe} = await standingOf(chain, wallet)
      const agents = (grants ?? (await readGrants(chain, safe))).map(({agent}) => agent)
      return [...agents, ...safe.owners.flatMap((owner) => [owner, smartWalletAddress([owner], 0n)])]
    } catch (error) {
      if ((error as ActionsError).reason === 'not_a_safe') return []
      throw error
    }
  },

  async propose(context, chain, calls) {
    await warnOfHazards(context, chain, (await standingOf(chain, context.wallet)).safe, calls)
    return (await import('./proposal/batch.js')).propose(context, chain, calls)
  },

  rights: async (context, chain) => (await import('./rights.js')).rights(context, chain),

  examine: async (context, chain) => (await import('./doctor.js')).examine(context, chain),
}
