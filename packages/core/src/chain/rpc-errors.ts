import type {Hex} from 'viem'
import {ActionsError} from '../values/errors.js'

/** The server understood the request and answered with a JSON-RPC error. */
export class RpcError extends ActionsError {
  readonly rpc: {code: number; message: string; data?: Hex}

  /** The reply's HTTP status. */
  readonly status: number

  constructor(server: string, method: string, rpc: RpcError['rpc'], status = 200) {
    super('network', 'rpc_error', `${server} refused ${method}: ${rpc.message}`, {
      hint: 'Try again, or use another URL.',
    })
    this.rpc = rpc
    this.status = status
  }
}

interface TransportDetails extends Pick<TransportError, 'delivered' | 'retryAfterMs' | 'rpc' | 'status'> {
  hint: string
}

/** There was no usable answer. */
export class TransportError extends ActionsError {
  /** Whether the server may have acted on the request. */
  readonly delivered: boolean
  /** The HTTP status, where there was a reply. */
  readonly status?: number
  /** The JSON-RPC error in a reply that was a rate limit or a server's failure. */
  readonly rpc?: RpcError['rpc']

  constructor(reason: string, message: string, options: TransportDetails) {
    super('network', reason, message, options)
    this.delivered = options.delivered
    this.status = options.status
    this.rpc = options.rpc
  }
}

export function isRpcError(error: unknown): error is RpcError {
  return error instanceof RpcError
}

export function isRevert(error: unknown): error is RpcError {
  return isRpcError(error) && (error.rpc.code === 3 || /revert|invalid opcode/i.test(error.rpc.message))
}

export function isRateLimit(error: unknown): boolean {
  return error instanceof TransportError && error.reason === 'rate_limited'
}

/** The node that answered has not reached the block that was asked for. */
export function isLag(error: unknown): boolean {
  const behind =
    /beyond (the )?(current )?head|(header|block) not found|unknown block|out of range|indexing is in progress/i
  return isRpcError(error) && behind.test(error.rpc.message) && !isRevert(error)
}

/** The server is up and will not do this. Providers say so in too many ways to list, some with only an HTTP status. */
export function isDeclined(error: unknown): boolean {
  if (error instanceof TransportError) return [400, 403, 404, 405, 413, 422].includes(error.status ?? 0)
  return isRpcError(error) && !isRevert(error)
}
