import type {Hex} from 'viem'
import {ActionsError} from '../values/errors.js'

/** The server understood the request and answered with a JSON-RPC error. */
export class RpcError extends ActionsError {
  readonly rpc: {code: number; message: string; data?: Hex}

  constructor(server: string, method: string, rpc: RpcError['rpc']) {
    super('network', 'rpc_error', `${server} refused ${method}: ${rpc.message}`, {
      hint: 'Try again, or use another URL.',
    })
    this.rpc = rpc
  }
}

/** There was no usable answer. */
export class TransportError extends ActionsError {
  /** Whether the server may have acted on the request. */
  readonly delivered: boolean

  constructor(reason: string, message: string, options: {delivered: boolean; hint: string; retryAfterMs?: number}) {
    super('network', reason, message, options)
    this.delivered = options.delivered
  }
}

export function isRpcError(error: unknown): error is RpcError {
  return error instanceof RpcError
}

export function isRevert(error: unknown): error is RpcError {
  return isRpcError(error) && (error.rpc.code === 3 || /revert|invalid opcode/i.test(error.rpc.message))
}

/** The server is up and will not do this. Providers say so in too many ways to list, some with only an HTTP status. */
export function isDeclined(error: unknown): boolean {
  if (error instanceof TransportError) return /HTTP 4(0[0345]|13|22)\b/.test(error.message)
  return isRpcError(error) && !isRevert(error)
}
