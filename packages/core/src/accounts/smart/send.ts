import type {Hex} from 'viem'
import {describeAmount} from '../../values/amount.js'
import type {Receipt} from '../../chain/replies.js'
import {ActionsError} from '../../values/errors.js'
import type {Execution, Job} from '../../write/account.js'
import {nativeAsset} from '../../write/report/changes.js'
import {backOff, poll} from '../../write/send/delivery.js'
import {outcomeUnknown} from '../../write/send/doubt.js'
import type {Call} from '../../chain/call.js'
import {operationsIn, type Ran} from './history.js'
import {signOperation} from './operation.js'
import {toExecution} from './replay.js'
import type {Priced, Submission} from './submitter.js'

const MAX_ATTEMPTS = 60
const ROUNDS_BETWEEN_CHECKS = 4

/** What the chain says about the wallet and this write's nonce key, at one block. */
export interface Standing {
  deployed: boolean
  keyUsed: boolean
  /** Absent when the key is not a signer. */
  ownerIndex?: number
}

export interface Attempt extends Priced {
  deploys: boolean
  ownerIndex: number
}

/** One write, and every question that its loop asks about it. The loop itself only decides. */
export interface Sending {
  calls: Call[]
  first: Attempt
  price(standing: Standing): Promise<Attempt>
  readStanding(block?: bigint): Promise<Standing>
  /** The operation that used the nonce key, if the RPC can show it. */
  findUsed(): Promise<Ran | undefined>
  /** The outcome of another call that used the nonce key. */
  replay(ran?: Ran): Promise<Execution>
}

/** Waits for the receipt, or for the chain to show that something else has decided the operation's fate. */
function watch(
  job: Job,
  {readStanding}: Sending,
  {deploys}: Attempt,
  submission: Submission,
): Promise<'lost' | Receipt> {
  return poll(job, async (round) => {
    if (round % ROUNDS_BETWEEN_CHECKS !== ROUNDS_BETWEEN_CHECKS - 1) return submission.check(round)
    // The chain is asked even while the bundler is down.
    const [answer, {deployed, keyUsed}] = await Promise.all([
      submission.check(round).catch(() => undefined),
      readStanding(),
    ])
    return answer ?? (keyUsed || (deploys && deployed) ? 'lost' : undefined)
  })
}

/**
 * Sends until the operation has run. Every attempt has the same nonce, so at most one can run,
 * whatever is resent, repriced or stripped of its initCode.
 */
export async function sendOperation(job: Job, sending: Sending): Promise<Execution> {
  const {context} = job
  const {calls, findUsed, price, readStanding, replay} = sending
  const ownHashes = new Set<Hex>()
  let wasted = 0n
  let isOut = false
  let attempt = sending.first
  // An attempt that was sent may still run. If a later one is refused, this error keeps the outcome in doubt.
  let outstanding: ActionsError | undefined

  function finish(ran: Ran): Execution {
    if (wasted === 0n) return toExecution(ran, calls)
    context.warn(
      `The fee includes ${describeAmount(wasted, nativeAsset(job.chain))} for attempts that lost a race with another write.`,
    )
    return toExecution({...ran, fee: {...ran.fee, amountRaw: ran.fee.amountRaw + wasted}}, calls)
  }

  /** The key has run: as one of this call's attempts, or as another call's. */
  async function settle(hash: Hex): Promise<Execution> {
    context.doubt.error ??= outcomeUnknown(job, hash)
    // Whatever ran beside an attempt of this call's is recent, so its receipt is worth waiting for.
    const isRecent = job.idempotencyKey === undefined || isOut
    const ran = isRecent ? await poll(job, findUsed) : await findUsed()
    return ran && ownHashes.has(ran.hash) ? finish(ran) : replay(ran)
  }

  for (let count = 0; ; count++) {
    const {hash, op} = await signOperation(job, await attempt.finalize(), attempt.ownerIndex)
    ownHashes.add(hash)
    const submission = await attempt.submit(op, hash)
    let failed: Receipt | undefined
    if ('refused' in submission) {
      if (submission.conflict === 'rival') outstanding ??= context.doubt.error
      context.doubt.error = outstanding
      if (!submission.conflict && !outstanding) throw submission.refused
      await backOff(job, count)
    } else {
      outstanding = context.doubt.error
      isOut = true
      if (!job.wait && submission.certain)
        return {calls, fee: attempt.fee, hash, logs: [], mined: false, receipts: [], userOpHash: hash}
      context.progress(`Waiting for ${hash}`)
      const answer = await watch(job, sending, attempt, submission)
      if (answer !== 'lost') {
        const ran = operationsIn(answer).find((operation) => operation.hash === hash)
        if (ran) return finish(ran)
        failed = answer
        if (attempt.fee.payer === 'signer') wasted += answer.fee
      }
    }

    const standing = await poll(job, () => readStanding(failed?.blockNumber))
    if (standing.keyUsed) return settle(hash)
    if ('refused' in submission && (!submission.conflict || count >= MAX_ATTEMPTS)) throw submission.refused
    if (failed && !(attempt.deploys && standing.deployed)) {
      // The signed operation is public and still valid, so anyone could yet run it.
      throw new ActionsError('onchain', 'reverted', `Transaction ${failed.transactionHash} did not run the operation.`)
    }
    try {
      attempt = await price(standing)
    } catch (error) {
      if ((await readStanding()).keyUsed) return settle(hash)
      throw error
    }
    job.approveFee(attempt.fee)
  }
}
