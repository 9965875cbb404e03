// A call to `approve` proves nothing: a token may revert while it is paused, or answer and leave the allowance as it
// was. So each revocation is tried alone and its allowance is read back, and one that fails does not hold up the others.
import type {Call} from '../chain/call.js'
import type {Chain} from '../chain/client.js'
import {isRevert} from '../chain/rpc-errors.js'
import type {WalletContext} from '../context.js'
import {isActionsError} from '../values/errors.js'
import {asWallet} from '../write/simulate/simulate.js'
import {type LiveApproval, nameOf} from './approvals.js'
import {type Left, NOT_GRANTED} from './left.js'

const REVERTS = 'Its contract refuses the revocation, as a paused token does. Try again later.'
const IGNORES = 'Its contract takes the revocation, and leaves the approval standing. Move the funds out of the wallet.'
const FALSE = /^0x0{64}$/

export function revocation({approval, power}: LiveApproval): Call {
  const description = `Revoke ${nameOf(approval)}`
  return {to: power.contract, data: power.revocation(approval.spender), value: 0n, description}
}

/** A contract that gives no answer has not shown that the approval is gone. */
export async function stillStands(chain: Chain, {approval, power}: LiveApproval): Promise<boolean> {
  return (await power.read(chain, approval.spender))?.amount !== 0n
}

/** Without `eth_simulateV1`, only the contract's own answer can be had before the receipt. */
async function obstacleInAnswer({wallet}: WalletContext, chain: Chain, {data, to}: Call): Promise<string | undefined> {
  try {
    const answer = await chain.request({method: 'eth_call', params: [{data, from: wallet.address, to}, 'latest']})
    return FALSE.test(String(answer)) ? IGNORES : undefined
  } catch (error) {
    if (isRevert(error)) return REVERTS
    throw error
  }
}

async function obstacleTo(context: WalletContext, chain: Chain, live: LiveApproval): Promise<string | undefined> {
  const call = revocation(live)
  try {
    return (await stillStands(chain.after(asWallet(context.wallet.address, [call])), live)) ? IGNORES : undefined
  } catch (error) {
    if (isActionsError(error) && error.reason === 'simulation_reverted') return REVERTS
    if (isActionsError(error) && error.reason === 'simulation_unsupported')
      return obstacleInAnswer(context, chain, call)
    throw error
  }
}

export interface Sorted {
  revocable: LiveApproval[]
  left: Left[]
}

/** Parts the approvals that a write can end from those that it cannot. `permitted` tells the calls that the key may make. */
export async function sortOut(
  context: WalletContext,
  chain: Chain,
  live: LiveApproval[],
  permitted: (call: Call) => boolean,
): Promise<Sorted> {
  const obstacles = await Promise.all(
    live.map((each) => (permitted(revocation(each)) ? obstacleTo(context, chain, each) : Promise.resolve(NOT_GRANTED))),
  )
  return {
    revocable: live.filter((_, index) => !obstacles[index]),
    left: obstacles.flatMap((why, index) => (why ? [{what: nameOf(live[index]!.approval), why}] : [])),
  }
}
