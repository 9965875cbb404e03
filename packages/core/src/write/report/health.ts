import type {Chain} from '../../chain/client.js'
import type {Log} from '../../chain/replies.js'
import type {WalletContext} from '../../context.js'
import {loadAccountants} from '../../protocol/registry.js'
import {toActionsError} from '../../values/errors.js'
import type {HealthChange} from '../result.js'
import {isPlainPayment} from './positions.js'

/** The chain on both sides of a write. */
export interface Around {
  before: Chain
  after: Chain
}

/**
 * The health of each loan that a write touches, whichever command made it: on Aave a withdrawal, or a transfer of a
 * deposit's token, can move it as much as a loan does. Never fails, since the funds may have moved.
 */
export async function healthChanges(
  context: WalletContext,
  chain: Chain,
  logs: Log[],
  {after, before}: Around,
): Promise<HealthChange[] | undefined> {
  if (isPlainPayment(context, chain, logs)) return undefined
  try {
    const write = {chain, context, logs, owner: context.wallet.address}
    const loans = (await loadAccountants(context.cli)).flatMap(({accountant}) => accountant.loansTouched?.(write) ?? [])
    const changes = await Promise.all(
      loans.map(async ({healthFactor, market}) => {
        const [was, is] = await Promise.all([healthFactor(before), healthFactor(after)])
        return was === null && is === null ? [] : [{market, before: was, after: is}]
      }),
    )
    return changes.flat().length > 0 ? changes.flat() : undefined
  } catch (error) {
    context.warn(`The write may change the health of a loan, which could not be read: ${toActionsError(error).message}`)
    return undefined
  }
}
