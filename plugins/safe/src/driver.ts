import {type AccountDriver, type BareCall, tokenOn} from '@actions-cli/core'
import {decodeFunctionData, keccak256, toHex} from 'viem'
import {rolesAbi, safeAbi} from './contracts.js'
import {capOn, grantRelay} from './grant/enforce.js'
import {ruleFor} from './grant/rules.js'
import {callsIn, ownerRelay} from './owner.js'
import {actsAsOwner, noGrant, standingOf} from './standing.js'

function unwrapOne({data: sent}: BareCall): BareCall[] {
  let decoded
  try {
    decoded = decodeFunctionData({abi: [...rolesAbi, ...safeAbi], data: sent})
  } catch {
    return []
  }
  if (decoded.functionName !== 'execTransactionWithRole' && decoded.functionName !== 'execTransaction') return []
  const [to, value, data, operation] = decoded.args
  return callsIn({data, operation, to, value})
}

/** An owner's key acts as the Safe, and an agent's through its grant. */
export const driver: AccountDriver = {
  relay(request) {
    const {chain, context, sender} = request
    const reading = standingOf(chain, context.wallet)
    reading.catch(() => {})
    return async (calls) => {
      const standing = await reading
      if (actsAsOwner(standing)) return ownerRelay(request, standing.safe, calls)
      if (standing.grant) return grantRelay(standing.grant, calls)
      throw noGrant(chain, standing, sender)
    }
  },

  writeEvents: ['ExecutionSuccess(bytes32,uint256)', 'ExecutionFromModuleSuccess(address)'].map((event) =>
    keccak256(toHex(event)),
  ),

  unwrap: (sent) => sent.flatMap(unwrapOne),

  // A key with no grant is refused whatever it plans, so nothing is withheld from it here.
  async permits({wallet}, chain) {
    const {grant} = await standingOf(chain, wallet)
    return (call) => !grant || ruleFor(grant.rules, call) !== undefined
  },

  async room({wallet}, chain, asset) {
    const {grant} = await standingOf(chain, wallet)
    return grant && (capOn(grant, tokenOn(asset, chain.id))?.remaining ?? 0n)
  },

  propose: async (context, chain, calls) => (await import('./proposal/batch.js')).propose(context, chain, calls),

  examine: async (context, chain) => (await import('./doctor.js')).examine(context, chain),
}
