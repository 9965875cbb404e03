import {ActionsError, type Chain, type Wallet} from '@actions-cli/core'
import {type LiveGrant, readGrants} from './grant/read.js'
import {readSafe, type Safe} from './safe.js'

/** What a key is to a Safe. */
export interface Standing {
  safe: Safe
  /** The key, or its smart wallet, is an owner. */
  owns: boolean
  /** All of the Safe's, and the key's own. Not looked for when the key can act alone as an owner. */
  grants?: LiveGrant[]
  grant?: LiveGrant
}

const standings = new WeakMap<Chain, Promise<Standing>>()

export function ownsSafe({owners}: Safe, {sender, signer}: Wallet): boolean {
  return owners.some((owner) => owner === signer || owner === sender?.address)
}

export const actsAsOwner = ({owns, safe}: Standing): boolean => owns && safe.threshold === 1

async function read(chain: Chain, wallet: Wallet): Promise<Standing> {
  const safe = await readSafe(chain, wallet.address)
  const standing = {owns: ownsSafe(safe, wallet), safe}
  if (actsAsOwner(standing)) return standing
  const grants = await readGrants(chain, safe)
  return {...standing, grants, grant: grants.find(({agent}) => agent === wallet.sender?.address)}
}

/** Read once in a command, which has one wallet and its own chain clients. */
export function standingOf(chain: Chain, wallet: Wallet): Promise<Standing> {
  const standing = standings.get(chain) ?? read(chain, wallet)
  standings.set(chain, standing)
  return standing
}

/** The refusal for a key that cannot act for the Safe. */
export function noGrant(chain: Chain, {grants, owns, safe}: Standing, wallet: Wallet, otherwise = ''): ActionsError {
  const {address: agent, signer} = wallet
  const where = `the Safe ${safe.address} on ${chain.settings.shortname}`
  if (owns) {
    return new ActionsError('policy', 'needs_more_owners', `It takes ${safe.threshold} owners to act for ${where}.`, {
      details: {threshold: safe.threshold},
      hint: "Pass --propose, and import the proposal into the Transaction Builder in Safe's app.",
    })
  }
  const mistaken = grants?.some((grant) => grant.agent === signer)
    ? `The grant to ${signer} names the key's own address, and must name its smart wallet. `
    : ''
  return new ActionsError('policy', 'no_grant', `${agent} has no grant from ${where}, and is not an owner.`, {
    details: {agent, safe: safe.address},
    hint: `${mistaken}An owner gives one with \`actions safe grant --agent ${agent}\`. ${otherwise}`.trim(),
  })
}
