import {isRpcError, type RpcError} from '../../chain/rpc-errors.js'
import type {ActionsError} from '../../values/errors.js'

const UNFUNDED = /insufficient funds|overdraft|doesn't have enough funds/i
const NONCE_MINED = /nonce (is )?too low|nonce has already been used/i
const NONCE_QUEUED = /replacement.*underpriced|replacement fee too low/i

/** What geth's and reth's pools say when they turn a transaction away, by cause. */
const POOL_REFUSALS = new RegExp(
  [
    'underpriced|below minimum|less than block base fee|fee cap|exceeds the configured cap|fee per gas higher than',
    'intrinsic gas|gas limit|floor data gas|gas uint64 overflow',
    'txpool is full|account limit exceeded|already reserved|future transaction tries to replace',
    'delegated accounts|sender (is )?not an eoa',
    'nonce too high|nonce has max value',
    'invalid (sender|chain|transaction signature)|only replay-protected|transaction type not supported',
    'oversized|negative value|failed to decode signed transaction',
  ].join('|'),
  'i',
)

/** JSON-RPC's codes for a request that was not understood, and proxyd's for one that its filter turned away. */
const REFUSAL_CODES = new Set([-32_700, -32_600, -32_601, -32_602, -32_100])

/** proxyd's answers, by code and text, from before it forwards a request. Others use these codes for other things. */
const GATEWAY_REFUSALS = /^-32001 rpc method is not whitelisted|^-3201[67] .*over rate limit|^-32021 request body too/

/**
 * `queued`: another transaction waits with the nonce. `mined`: some transaction has used it, perhaps
 * this very one, since a gateway that retries by itself passes on the answer to its second copy.
 */
export function nonceConflict(error: ActionsError): 'mined' | 'queued' | undefined {
  if (!isRpcError(error)) return undefined
  if (NONCE_MINED.test(error.rpc.message)) return 'mined'
  return NONCE_QUEUED.test(error.rpc.message) ? 'queued' : undefined
}

/** Whether a node says that the sender cannot pay for the transaction. */
export function isUnfunded(error: unknown): boolean {
  return isRpcError(error) && UNFUNDED.test(error.rpc.message)
}

/** Whether an answer to `eth_sendRawTransaction` proves that the server did not take the transaction. */
export function isRefusal({code, message}: RpcError['rpc']): boolean {
  return (
    [UNFUNDED, NONCE_MINED, NONCE_QUEUED, POOL_REFUSALS].some((pattern) => pattern.test(message)) ||
    REFUSAL_CODES.has(code) ||
    GATEWAY_REFUSALS.test(`${code} ${message}`)
  )
}
