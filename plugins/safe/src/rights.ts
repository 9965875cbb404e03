import type {Chain, WalletContext} from '@actions-cli/core'
import {dateOf} from './grant/enforce.js'
import {readGrants} from './grant/read.js'
import {readSafe} from './safe.js'

/** Each module that can still spend from the Safe: the grants that have not expired, and any that we did not make. */
export async function rights({wallet}: WalletContext, chain: Chain): Promise<{what: string; why: string}[]> {
  const safe = await readSafe(chain, wallet.address)
  const grants = await readGrants(chain, safe)
  return safe.modules.flatMap((module) => {
    const grant = grants.find((each) => each.module === module)
    if (!grant) {
      return [
        {
          what: `the module ${module}`,
          why: "It can spend whatever reaches the Safe. An owner removes it in Safe's app.",
        },
      ]
    }
    const {agent, expired, expiresAt} = grant
    const revoke = `actions safe revoke --agent ${agent} --chain ${chain.settings.shortname}`
    const why = `It can spend what reaches the Safe until ${dateOf(expiresAt)}. An owner ends it with \`${revoke}\`.`
    return expired ? [] : [{what: `the grant of ${agent}`, why}]
  })
}
