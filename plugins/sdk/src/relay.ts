import {randomUUID} from 'node:crypto'
import {once} from 'node:events'
import {createServer, type IncomingMessage} from 'node:http'
import type {AddressInfo} from 'node:net'
import {json} from 'node:stream/consumers'
import {ActionsError, type Chain, isActionsError, toActionsError} from '@actions-cli/core'

// viem retries some JSON-RPC errors, but not this one: core has done the retrying.
const NOT_RETRIED = -32_000

export interface Relay {
  url: string
  /** The first read that went wrong. The SDK often replaces such an error with one that has no cause. */
  failure?: ActionsError
  close(): void
}

/** The results of earlier reads, by request. */
export type Replies = Map<string, unknown>

function readFailure(error: unknown, {shortname}: Chain['settings']): ActionsError {
  const reverted = isActionsError(error) && error.reason === 'rpc_error' && /revert/i.test(error.message)
  if (!reverted) return toActionsError(error)
  return new ActionsError('onchain', 'call_reverted', `A contract that the Actions SDK read on ${shortname} reverted.`)
}

function contractMissing(address: string, {shortname}: Chain['settings']): ActionsError {
  return new ActionsError('config', 'contract_missing', `No contract at ${address} on ${shortname} answers the SDK.`, {
    hint: "Check the market's address. If it is right, the SDK's own is not: set ACTIONS_ENGINE=builtin.",
  })
}

/**
 * The SDK takes RPC URLs, not a client. This loopback URL hands its reads to core's client, so they get
 * the chain id check, the fallbacks and the deadline, nothing can be sent, and the SDK sees no credential.
 */
export async function openRelay(chain: Chain, replies: Replies): Promise<Relay> {
  const path = `/${randomUUID()}`

  async function answer(request: IncomingMessage): Promise<object> {
    const {id, method, params} = (await json(request)) as {id: number; method: string; params?: [{to: string}]}
    const key = JSON.stringify([method, params])
    try {
      const result = replies.get(key) ?? (await chain.request({method, params}))
      replies.set(key, result)
      if (method === 'eth_call' && result === '0x') relay.failure ??= contractMissing(params![0].to, chain.settings)
      return {id, jsonrpc: '2.0', result}
    } catch (error) {
      relay.failure ??= readFailure(error, chain.settings)
      // Without the revert data, viem cannot be led to call an off-chain gateway either.
      return {id, jsonrpc: '2.0', error: {code: NOT_RETRIED, message: 'The read failed.'}}
    }
  }

  const server = createServer((request, response) => {
    if (request.url !== path) return void response.writeHead(404).end()
    answer(request).then(
      (reply) => response.setHeader('content-type', 'application/json').end(JSON.stringify(reply)),
      () => response.writeHead(400).end(),
    )
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const relay: Relay = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`,
    close: () => server.close().closeAllConnections(),
  }
  return relay
}
