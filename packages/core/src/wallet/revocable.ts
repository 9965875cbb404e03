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

/** The calls that each should end an approval, the usual one first. */
export function revocations({approval, power}: LiveApproval): Call[] {
  const description = `Revoke ${nameOf(approval)}`
  return power
    .revocations(approval.spender, approval.amountRaw)
    .map((data) => ({to: power.contract, data, value: 0n, description}))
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

async function obstacleTo(
  context: WalletContext,
  chain: Chain,
  live: LiveApproval,
  call: Call,
): Promise<string | undefined> {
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
  /** Each with the call that ends it. */
  revocable: (LiveApproval & {call: Call})[]
  left: Left[]
}

/** The first call that ends an approval, or else why the usual one does not. */
async function wayToEnd(
  context: WalletContext,
  chain: Chain,
  live: LiveApproval,
  calls: Call[],
): Promise<Call | string> {
  const obstacles: string[] = []
  for (const call of calls) {
    const obstacle = await obstacleTo(context, chain, live, call)
    if (!obstacle) return call
    obstacles.push(obstacle)
  }
  return obstacles[0] ?? NOT_GRANTED
}

/** Parts the approvals that a write can end from those that it cannot. `permitted` tells the calls that the key may make. */
export async function sortOut(
  context: WalletContext,
  chain: Chain,
  live: LiveApproval[],
  permitted: (call: Call) => boolean,
): Promise<Sorted> {
  const ways = await Promise.all(
    live.map((each) => wayToEnd(context, chain, each, revocations(each).filter(permitted))),
  )
  return {
    revocable: ways.flatMap((way, index) => (typeof way === 'string' ? [] : [{...live[index]!, call: way}])),
    left: ways.flatMap((way, index) =>
      typeof way === 'string' ? [{what: nameOf(live[index]!.approval), why: way}] : [],
    ),
  }
}
