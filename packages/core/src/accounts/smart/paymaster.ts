import {hex, record, toQuantity} from '../../chain/replies.js'
import {isRpcError, TransportError} from '../../chain/rpc-errors.js'
import type {Rpc} from '../../chain/rpc.js'
import {type ChainSettings, chainVariable} from '../../chain/settings.js'
import {ENTRY_POINT} from '../../keys/smart-address.js'
import {ActionsError, toActionsError} from '../../values/errors.js'
import type {Job} from '../../write/account.js'
import {type Operation, toParams} from './operation.js'

// Coinbase's internal error and "unavailable", and JSON-RPC's internal error.
const PASSING_TROUBLE = [-32_000, -32_003, -32_603]
// Other services use those codes for a verdict too.
const VERDICT = /\bAA\d\d\b|revert|policy|denied|rejected|allowlist|limit (reached|exceeded)/i
const UNAUTHORIZED = /unauthori[sz]ed|must be authenticated|invalid '?api.?key/i

/** ERC-7677's `context`: whatever the service wants to be told. */
export function contextFor({bundler, paymasterContext}: ChainSettings): Record<string, unknown> {
  const {sponsorshipPolicyId} = bundler ?? {}
  return {...(sponsorshipPolicyId && {sponsorshipPolicyId}), ...paymasterContext}
}

/** The error for a paymaster that does not accept the credential in its URL, if this failure says so. */
export function unauthorized({shortname}: ChainSettings, error: unknown): ActionsError | undefined {
  if (!isRpcError(error) && !(error instanceof TransportError)) return undefined
  const text = error.rpc?.message ?? ''
  // A gateway also answers 403 to a method that it does not offer.
  const forbidden = error.status === 403 && !/method/i.test(text) && !VERDICT.test(text)
  if (error.status !== 401 && !forbidden && !(UNAUTHORIZED.test(text) && !VERDICT.test(text))) return undefined
  return new ActionsError('config', 'paymaster_unauthorized', error.message, {
    hint: `Check the API key in the paymaster's URL, or in ${chainVariable(shortname, 'PAYMASTER_URL')}.`,
  })
}

/** Tells a paymaster's verdict, which a retry will not change, from its passing trouble. */
export function explainPaymaster(settings: ChainSettings, error: unknown): ActionsError {
  const denied = unauthorized(settings, error)
  if (denied) return denied
  if (!isRpcError(error)) return toActionsError(error)
  const {code, message} = error.rpc
  if (PASSING_TROUBLE.includes(code) && !VERDICT.test(message)) return error
  return new ActionsError('onchain', 'paymaster_refused', `The paymaster refused the operation: ${message}`, {
    hint: "Check the paymaster's policy and deposit and the chain's `paymasterContext`, or unset its URL.",
  })
}

/** The operation with a paymaster's data in it. */
export async function sponsor({chain}: Job, paymaster: Rpc, method: string, op: Operation): Promise<Operation> {
  const params = [toParams(op), ENTRY_POINT, toQuantity(chain.id), contextFor(chain.settings)]
  try {
    const parse = (result: unknown): Operation['paymasterAndData'] => hex(record(result).paymasterAndData)
    return {...op, paymasterAndData: await paymaster.read({method, params, parse})}
  } catch (error) {
    throw explainPaymaster(chain.settings, error)
  }
}
