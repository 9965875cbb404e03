import type {AccountCheck, Chain, WalletContext} from '@actions-cli/core'
import {codeAt, ROLES_PROXY_CODE} from './contracts.js'
import {dateOf} from './grant/enforce.js'
import {CURE, hazardsOf} from './grant/hazards.js'
import {type LiveGrant, readGrants} from './grant/read.js'
import {otherModules} from './grant/show.js'
import {readSafe} from './safe.js'
import {ownsSafe} from './standing.js'

const DAY = 86_400

function finding(status: AccountCheck['status'], reason: string, message: string, fix: string): AccountCheck {
  return {name: 'grant', status, message, reason, fix}
}

async function checkGrant(
  chain: Chain,
  {agent, expired, expiresAt, module}: LiveGrant,
  now: bigint,
): Promise<AccountCheck> {
  const renew = `Have an owner run \`actions safe grant --agent ${agent}\`.`
  if ((await codeAt(chain, module)) !== ROLES_PROXY_CODE) {
    return finding('fail', 'faulty_module', `The grant's module ${module} is not Zodiac Roles 2.1.1.`, renew)
  }
  const until = dateOf(expiresAt)
  if (expired) return finding('fail', 'grant_expired', `The grant expired at ${until}.`, renew)
  if (expiresAt - Number(now) < DAY) return finding('warn', 'grant_expiring', `The grant expires at ${until}.`, renew)
  return {name: 'grant', status: 'pass', message: `${agent} has a grant until ${until}.`}
}

async function checksOn(context: WalletContext, chain: Chain): Promise<AccountCheck[]> {
  const {wallet} = context
  const safe = await readSafe(chain, wallet.address)
  const grants = await readGrants(chain, safe)
  const agent = wallet.sender?.address
  const grant = grants.find((each) => each.agent === agent)
  const checks = grant ? [await checkGrant(chain, grant, safe.now)] : []

  const owns = ownsSafe(safe, wallet)
  if (owns) {
    const message = grant
      ? "The agent's key is also an owner of the Safe, so its grant limits nothing."
      : 'This key is an owner of the Safe, and nothing on chain limits it.'
    const fix = 'Give an agent a key of its own, from `actions key create`, and keep the keys of the owners from it.'
    checks.push(finding(grant ? 'fail' : 'warn', 'key_is_owner', message, fix))
  } else if (!grant) {
    const fix = `Have an owner run \`actions safe grant --agent ${agent}\`.`
    checks.push(finding('fail', 'no_grant', `${agent} has no grant from the Safe.`, fix))
  }
  for (const hazard of await hazardsOf(context, chain, safe.address, grants)) {
    checks.push(finding('fail', 'unsafe_grant', hazard, CURE))
  }
  const others = otherModules(safe, grants)
  if (others.length > 0) {
    const message = `These modules are not grants, and can move the Safe's funds: ${others.join(', ')}.`
    checks.push(finding('warn', 'other_modules', message, "Check that the owners trust them, in Safe's own app."))
  }
  return checks
}

/** A Safe is often on only some of the configured chains, so its absence fails only where it is on none. */
export async function examine(context: WalletContext, chain: Chain): Promise<AccountCheck[]> {
  try {
    return await checksOn(context, chain)
  } catch (error) {
    const {message, reason} = error as Error & {reason?: string}
    if (reason !== 'not_a_safe') throw error
    const others = context.config.chains.filter(({chainId}) => chainId !== chain.id)
    const found = await Promise.allSettled(
      others.map(({chainId}) => readSafe(context.chain(chainId), context.wallet.address)),
    )
    if (found.every(({status}) => status === 'rejected')) throw error
    return [finding('warn', reason, message, 'Send it nothing on this chain, or create it here first.')]
  }
}
