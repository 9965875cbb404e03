// This folder sends a signed transaction, and keeps track of whether it may have been sent.
//
// A signer's transactions run in the order of their nonces, so one that offers too low a fee holds up all after it.
// Before we sign, this file finds the write's `Place`: its nonce and its price. The account's `Judge` says what each
// stuck transaction is. An earlier try at this same write is replaced: we take its nonce, and offer more. Another write
// of the same smart wallet is first sent again at a higher fee. Any other transaction is never touched.
//
// - `pool.ts` asks the node what is waiting, and `outbox.ts` remembers what we sent, since many nodes will not say.
// - `gas-price.ts` decides when a price is stuck, and what replaces it. `transaction.ts` signs.
// - `delivery.ts` sends the bytes. Only an answer that `refusals.ts` knows proves that nothing was sent.
// - `doubt.ts` makes the exit 7 error that stands for the outcome until a receipt shows it.
import {ActionsError} from '../../values/errors.js'
import type {Job} from '../account.js'
import {type GasPrice, isOutbid, isTipStarved, isUnderBaseFee, replacementPrice, withTipAtMost} from './gas-price.js'
import {forgetBefore, recall} from './outbox.js'
import {type Counts, waitingIn} from './pool.js'
import {nonceConflict} from './refusals.js'
import {parseTransaction, sign, type Transaction} from './transaction.js'

// A reorganisation can put a mined transaction back in the pool.
const NOTES_KEPT = 16

/**
 * What a waiting transaction is to the write in hand. `same`: an earlier try at it, which it may replace.
 * `earlier`: another write of ours, which may be sent again unchanged. `foreign`: anything else, never touched.
 */
export type Judge = (waiting: Transaction, isNoted: boolean) => 'earlier' | 'foreign' | 'same'

/** Where a transaction goes in the signer's line, and at what price. */
export interface Place {
  nonce: number
  price: GasPrice
  /** The stuck try at the same write, whose nonce this takes. */
  replaces?: Transaction
  /** Stuck writes ahead of it, at the price that frees them. */
  ahead: Transaction[]
  /** The most that those can cost. */
  reserved: bigint
  /** The first nonce that is not mined, where that is not this one's. */
  waitingBehind?: number
  mined: number
}

/** What frees a nonce that this program may not. */
export function outsideCure(nonce: number): string {
  return `Wait for fees to fall, or speed up or cancel nonce ${nonce} from a wallet app that has the key.`
}

/** The error for a transaction that holds up the signer, and that this program may not replace. */
function stuckBehind({hash, maxFeePerGas, nonce}: Transaction, signer: string): ActionsError {
  const message = `Transaction ${hash} of ${signer} offers less than the base fee, and holds up every one after it.`
  return new ActionsError('network', 'stuck_transaction', `${message} Nothing was sent.`, {
    details: {hash, maxFeePerGas, nonce},
    hint: outsideCure(nonce),
  })
}

/** Decides the place from what waits. `noted` is what this machine sent. */
export function choosePlace(
  signer: string,
  market: GasPrice,
  {mined, pending}: Counts,
  {noted, waiting}: {noted: Transaction[]; waiting: Transaction[]},
  judge: Judge,
): Place {
  const ahead: Transaction[] = []
  const place = (nonce: number, replaces?: Transaction): Place => ({
    ahead,
    mined,
    nonce,
    price: replaces ? replacementPrice(replaces, market) : market,
    replaces,
    reserved: ahead.reduce((sum, {gas, maxFeePerGas}) => sum + gas * maxFeePerGas, 0n),
    waitingBehind: nonce > mined ? mined : undefined,
  })

  for (const stuck of waiting.filter((transaction) => isOutbid(transaction, market))) {
    const isNoted = noted.some(({hash}) => hash === stuck.hash)
    const verdict = judge(stuck, isNoted)
    if (verdict === 'same') return place(stuck.nonce, stuck)
    if (verdict === 'earlier') ahead.push({...stuck, ...replacementPrice(stuck, market)})
    else if (isUnderBaseFee(stuck, market)) throw stuckBehind(stuck, signer)
  }
  // A sequencer's pool is private, and a node may lag, so our notes can show a transaction at a nonce that looks free.
  const atNextNonce = noted.filter(({nonce}) => nonce === pending)
  // A pool replaces a transaction only for a higher tip, so we offer no more than another write of ours did.
  // We do not match a starved tip, since that would leave this write stuck too.
  const otherWrites = atNextNonce.filter((note) => judge(note, true) !== 'same' && !isTipStarved(note, market))
  if (otherWrites.length > 0) return {...place(pending), price: withTipAtMost(market, otherWrites)}
  const [dearestStuckTry] = atNextNonce
    .filter((note) => isOutbid(note, market) && judge(note, true) === 'same')
    .sort((a, b) => Number(b.maxFeePerGas - a.maxFeePerGas))
  return place(pending, dearestStuckTry)
}

/** The signer's next nonce, unless a stuck transaction calls for something else. Sends nothing. */
export async function findPlace(job: Job, market: GasPrice, counts: Counts, judge: Judge): Promise<Place> {
  const {rpc, signer} = job
  const noted = recall(job, counts.mined, parseTransaction)
  const waiting = await waitingIn(rpc, signer.address, counts, noted)
  const place = choosePlace(signer.address, market, counts, {noted, waiting}, judge)
  for (const {gas, maxFeePerGas} of place.ahead) job.approveFee({amountRaw: gas * maxFeePerGas, payer: 'signer'})
  return place
}

/** Sends the stuck writes ahead of a place again, unchanged but for their price. */
export async function clearTheWay(job: Job, {ahead, mined, replaces}: Place): Promise<void> {
  const {context} = job
  forgetBefore(job, mined - NOTES_KEPT)
  for (const {hash, ...unsigned} of ahead) {
    // It gets a doubt of its own, because its fate says nothing about whether the write in hand was sent.
    const signed = await sign({...job, context: {...context, doubt: {}}}, unsigned)
    const delivery = await signed.send()
    if (delivery.state !== 'refused') {
      context.warn(`An earlier write was stuck as ${hash}, and was sent again at a higher fee as ${signed.hash}.`)
    } else if (!nonceConflict(delivery.error)) throw delivery.error
  }
  if (replaces) context.warn(`This replaces ${replaces.hash}, the same write at too low a fee. Only one can run.`)
}
