import {isRateLimit, isRpcError, type RpcError, TransportError} from '../../chain/rpc-errors.js'
import {RATE_LIMITED_ROUNDS, rateLimitPause, type Rpc, type RpcRequest} from '../../chain/rpc.js'
import {type ActionsError, isActionsError, withDetails} from '../../values/errors.js'
import {sleep} from '../../session.js'
import type {Job} from '../account.js'

const SEND_ROUNDS = 3
const RESEND_PAUSE_MS = 150
const FIRST_POLL_MS = 50
const ALREADY_KNOWN = /already (known|imported)|\bknown transaction/i

export type Delivery =
  | {state: 'accepted'}
  /** The server may or may not have it. */
  | {state: 'unknown'}
  /** Certainly not sent: no server was reached, or the first to see it turned it down. */
  | {state: 'refused'; error: ActionsError}

/**
 * Sends signed bytes, and sends the same bytes again after a failure, which cannot run twice.
 * Only an error that `isRefusal` knows proves that nothing was sent. Any other stays in the doubt's details.
 */
export async function deliver(
  {context}: Job,
  rpc: Rpc,
  request: RpcRequest<unknown>,
  isRefusal: (answer: RpcError['rpc']) => boolean,
): Promise<Delivery> {
  let mayHaveArrived = false
  for (let attempt = 1; ; attempt++) {
    try {
      await rpc.once(request)
      return {state: 'accepted'}
    } catch (error) {
      context.signal.throwIfAborted()
      if (!isActionsError(error)) throw error
      const answer = isRpcError(error) || error instanceof TransportError ? error.rpc : undefined
      if (answer && ALREADY_KNOWN.test(answer.message)) return {state: 'accepted'}
      const refused = answer !== undefined && isRefusal(answer)
      if (!refused && (isRpcError(error) || (error instanceof TransportError && error.delivered))) {
        mayHaveArrived = true
        const {doubt} = context
        if (doubt.error && !doubt.error.details?.answer) doubt.error = withDetails(doubt.error, {answer: error.message})
      }
      // A gateway's rate limit passes, and a node's verdict does not.
      const [rounds, pause] = isRateLimit(error)
        ? [RATE_LIMITED_ROUNDS, rateLimitPause(Math.ceil(attempt / rpc.urlCount))]
        : [SEND_ROUNDS, RESEND_PAUSE_MS]
      if ((refused && isRpcError(error)) || attempt >= rounds * rpc.urlCount || error.code !== 'network') {
        return mayHaveArrived ? {state: 'unknown'} : {error, state: 'refused'}
      }
      await sleep(Math.min(error.retryAfterMs ?? pause, 5000), context.signal)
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
