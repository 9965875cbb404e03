import {hex} from '../../chain/replies.js'
import {isRpcError} from '../../chain/rpc-errors.js'
import type {Job} from '../account.js'
import type {Plan} from '../intent.js'
import {claimsOf, shortfall} from './claims.js'

const FALSE = /^0x0{64}$/

/** Where no balance can be measured, a plan that starts with a `transfer` can still be asked what the token answers. */
export async function checkFirstAnswer(job: Job, {calls}: Plan): Promise<void> {
  const [claim] = claimsOf(job, {calls: calls.slice(0, 1)})
  if (!claim) return
  const params = [{data: calls[0]!.data, from: job.context.wallet.address, to: calls[0]!.to}, 'latest']
  const answer = await job.rpc.read({method: 'eth_call', params, parse: hex}).catch((error: unknown) => {
    if (isRpcError(error)) return '0x'
    throw error
  })
  if (FALSE.test(answer)) throw shortfall(claim, 0n, false)
}
