import {isRpcError, type RpcError} from '../../chain/rpc-errors.js'
import {ActionsError, toActionsError} from '../../values/errors.js'
import type {Job} from '../../write/account.js'
import {cannotPayGas} from '../../write/plan/funds.js'
import {meaningOf} from '../../write/simulate/revert.js'
import type {Refusal} from './submitter.js'

const EXECUTION_REVERTED = -32_521
const THROTTLED = -32_504
const RIVAL = /\bAA(10|25)\b|replacement underpriced|already in the mempool|is an existing contract/i

/**
 * ERC-4337's codes for an operation that was turned down, and JSON-RPC's for a request that was not understood.
 * Rundler's prechecks have no code of their own.
 */
export function isRefusal({code, message}: RpcError['rpc']): boolean {
  return (
    (code <= -32_500 && code >= -32_508) ||
    [EXECUTION_REVERTED, -32_601, -32_602].includes(code) ||
    /\bAA\d\d\b|precheck failed/.test(message)
  )
}

/** The gas price that a bundler's refusal asks for. */
export function demandedPrice(error: ActionsError): bigint | undefined {
  const digits = isRpcError(error) && /fee_?per_?gas.*?at least:? (\d+)/i.exec(error.rpc.message)?.[1]
  return digits ? BigInt(digits) : undefined
}

export function conflictIn(error: ActionsError): Refusal['conflict'] {
  if (!isRpcError(error)) return undefined
  const {code, message} = error.rpc
  if (RIVAL.test(message)) return 'rival'
  return code === THROTTLED || /maximum number of|max operations/i.test(message) ? 'other' : undefined
}

/** Whether the bundler holds an earlier try at this operation, and wants a higher price to replace it. */
export function wantsHigherBid(error: ActionsError): boolean {
  return isRpcError(error) && /replacement underpriced|bump the gas price/i.test(error.rpc.message)
}

/** A bundler's verdict on the operation is not a network failure, and retrying will not change it. */
export function explainRefusal({chain, context, reverted}: Job, thrown: unknown): ActionsError {
  if (!isRpcError(thrown)) return toActionsError(thrown)
  const {code, data, message} = thrown.rpc
  if (/\bAA21\b|sender balance and deposit/.test(message)) return cannotPayGas(chain, context.wallet.address)
  if (code === EXECUTION_REVERTED)
    return reverted(data ?? (/0x[\da-f]*/i.exec(message)?.[0] as `0x${string}`) ?? '0x', 'would')
  const meaning = /\bAA\d\d\b/.test(message) ? meaningOf(message) : undefined
  if (!meaning) return thrown
  return new ActionsError('onchain', meaning.reason, `The bundler refused the operation: ${message}`, {
    hint: meaning.hint,
  })
}
