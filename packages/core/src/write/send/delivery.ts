import {isRpcError, type RpcError, TransportError} from '../../chain/rpc-errors.js'
import type {Rpc, RpcRequest} from '../../chain/rpc.js'
import {type ActionsError, isActionsError} from '../../values/errors.js'
import {sleep} from '../../session.js'
import type {Job} from '../account.js'

const SEND_ROUNDS = 3
const RESEND_PAUSE_MS = 150
const FIRST_POLL_MS = 50

export type Delivery =
  | {state: 'accepted'}
  /** The server may or may not have it. */
  | {state: 'unknown'}
  /** Certainly not sent: no server was reached, or the first to see it turned it down. */
  | {state: 'refused'; error: ActionsError}

/**
 * Sends signed bytes, and sends the same bytes again after a failure, which cannot run twice.
 * Only an error that `isRefusal` knows proves that nothing was sent.
 */
export async function deliver(
  {context}: Job,
  rpc: Rpc,
  request: RpcRequest<unknown>,
  isRefusal: (error: RpcError) => boolean,
): Promise<Delivery> {
  let mayHaveArrived = false
  for (let attempt = 1; ; attempt++) {
    try {
      await rpc.once(request)
      return {state: 'accepted'}
    } catch (error) {
      context.signal.throwIfAborted()
      if (!isActionsError(error)) throw error
      if (isRpcError(error)) {
        if (/already (known|imported)|known transaction/i.test(error.rpc.message)) return {state: 'accepted'}
        if (isRefusal(error)) return mayHaveArrived ? {state: 'unknown'} : {error, state: 'refused'}
      }
      mayHaveArrived ||= isRpcError(error) || (error instanceof TransportError && error.delivered)
      if (attempt >= SEND_ROUNDS * rpc.urlCount || error.code !== 'network') {
        return mayHaveArrived ? {state: 'unknown'} : {error, state: 'refused'}
      }
      await sleep(Math.min(error.retryAfterMs ?? RESEND_PAUSE_MS, 5000), context.signal)
    }
  }
}

/** Asks until `check` has an answer or the session ends. Starts fast, then settles to half the block time. */
export async function poll<T>({chain, context}: Job, check: (round: number) => Promise<T | undefined>): Promise<T> {
  const slowest = Math.min(Math.max(chain.settings.blockTimeMs / 2, 500), 3000)
  for (let round = 0; ; round++) {
    await sleep(Math.min(FIRST_POLL_MS * 2 ** round, slowest), context.signal)
    try {
      const answer = await check(round)
      if (answer !== undefined) return answer
    } catch (error) {
      if (!isActionsError(error) || error.code !== 'network') throw error
    }
  }
}

/** A random pause, so that parallel writes that collided do not collide again. */
export function backOff({context}: Job, attempt: number): Promise<void> {
  return sleep(Math.random() * Math.min(100 * (attempt + 1), 1500), context.signal)
}
