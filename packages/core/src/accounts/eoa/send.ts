import {randomInt} from 'node:crypto'
import type {Hex} from 'viem'
import type {Call} from '../../chain/call.js'
import type {Receipt} from '../../chain/replies.js'
import {ActionsError} from '../../values/errors.js'
import type {Job} from '../../write/account.js'
import {backOff, poll} from '../../write/send/delivery.js'
import {outcomeUnknown} from '../../write/send/doubt.js'
import type {GasPrice} from '../../write/send/gas-price.js'
import {countsOf} from '../../write/send/pool.js'
import {clearTheWay, findPlace, type Place} from '../../write/send/queue.js'
import {nonceConflict} from '../../write/send/refusals.js'
import {fetchReceipt, sign, type Signed, type Transaction} from '../../write/send/transaction.js'
import {pollReceipt} from '../../write/send/visibility.js'
import {fateOf, isSameCall, winnerOf} from './nonce-race.js'

const MAX_NONCE_RACES = 30
const ROUNDS_BETWEEN_COUNTS = 4
/** Up to this much is added to a gas limit, or parallel calls with the same arguments would sign one transaction. */
export const GAS_TAG = 20_000n

export interface Turn {
  call: Call
  gas: bigint
  market: GasPrice
  /** Where it goes, if that is known already. */
  place?: Place
  /** In case the RPC lags. */
  minNonce: number
  /** The only nonce that it may have, where the plan rests on the state before it. */
  onlyNonce?: number
  /** Whether to return as soon as the node has taken it. */
  leave: boolean
  /** For the error that says its outcome is unknown. */
  details: Record<string, unknown>
  /** Throws if the policy refuses this price. */
  approve(price: GasPrice): void
}

export interface Sent {
  hash: Hex
  nonce: number
  /** Absent if it was left waiting. */
  receipt?: Receipt
}

/** Any program may send a plain transaction, so only one that this machine noted is ours. */
export async function placeFor(job: Job, call: Call, market: GasPrice, minNonce = 0): Promise<Place> {
  const {mined, pending} = await countsOf(job.rpc, job.signer.address)
  const counts = {mined: Math.max(mined, minNonce), pending: Math.max(pending, minNonce)}
  return findPlace(job, market, counts, (waiting, isNoted) =>
    isNoted && isSameCall(waiting, call) ? 'same' : 'foreign',
  )
}

function nonceTaken(): ActionsError {
  const message = 'Another transaction of this account came first, so the plan may be out of date.'
  return new ActionsError('onchain', 'nonce_taken', message, {hint: 'Run the command again.'})
}

function cancelled({hash}: Transaction, by: Transaction): ActionsError {
  return new ActionsError('onchain', 'cancelled', `Transaction ${hash} was cancelled by ${by.hash}, and did not run.`, {
    details: {hash, cancelledBy: by.hash},
    hint: 'Somebody with the key cancelled it. Ask before sending it again.',
  })
}

/**
 * Waits for the receipt, or for a block to show that another transaction took the nonce. A pool that took a
 * transaction still drops it for a better paying one, and a parallel write's may be just that.
 */
function follow(job: Job, signed: Signed, {replaces}: Place, state: string): Promise<'lost' | Receipt> {
  const {context, rpc, signer} = job
  let winner: Transaction | undefined
  return poll(job, async (round) => {
    const receipt = await pollReceipt(rpc, winner?.hash ?? signed.hash, round)
    if (receipt || winner) return receipt
    if (state !== 'refused') {
      if (round % ROUNDS_BETWEEN_COUNTS !== ROUNDS_BETWEEN_COUNTS - 1) return undefined
      const {mined, pending} = await countsOf(rpc, signer.address)
      if (mined <= signed.nonce) {
        if (state === 'unknown' || pending <= signed.nonce) await signed.send()
        return undefined
      }
    }
    const found = await winnerOf(job, signed.nonce)
    if (!found) return undefined
    const fate = found.hash === replaces?.hash ? 'ran' : fateOf(signed, found, signer.address)
    if (fate === 'ran') {
      winner = found
      if (found.hash !== signed.hash) context.doubt.error = outcomeUnknown(job, found.hash)
      return fetchReceipt(rpc, found.hash)
    }
    context.doubt.error = undefined
    if (fate === 'cancelled' && state !== 'refused') throw cancelled(signed, found)
    return 'lost'
  })
}

/** Sends one call. It is signed anew only once it is certain that the last signature can never run. */
export async function sendCall(job: Job, turn: Turn): Promise<Sent> {
  const {context} = job
  const {call, market} = turn
  const gas = turn.gas - BigInt(randomInt(Number(GAS_TAG)))
  let {minNonce} = turn
  for (let attempt = 0; ; attempt++) {
    const place = (attempt === 0 && turn.place) || (await placeFor(job, call, market, minNonce))
    const {nonce, price, waitingBehind} = place
    if (nonce !== (turn.onlyNonce ?? nonce)) throw nonceTaken()
    turn.approve(price)
    await clearTheWay(job, place)
    const signed = await sign(job, {...price, data: call.data, gas, nonce, to: call.to, value: call.value})
    context.doubt.error = outcomeUnknown(job, signed.hash, {...turn.details, waitingBehind})
    const delivery = await signed.send()
    if (delivery.state === 'accepted' && turn.leave) return {hash: signed.hash, nonce}

    const conflict = delivery.state === 'refused' && nonceConflict(delivery.error)
    if (delivery.state !== 'refused' || conflict === 'mined') {
      context.progress(`Waiting for ${signed.hash}`)
      const receipt = await follow(job, signed, place, delivery.state)
      if (receipt !== 'lost') return {hash: receipt.transactionHash, nonce, receipt}
      minNonce = nonce + 1
    }
    context.doubt.error = undefined
    if (delivery.state === 'refused' && (!conflict || attempt >= MAX_NONCE_RACES)) throw delivery.error
    await backOff(job, attempt)
  }
}
