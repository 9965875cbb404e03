export type Rpc = <Result>(method: string, ...params: unknown[]) => Promise<Result>

/** A bare JSON-RPC client for the devnet's own nodes. */
export function connect(url: string, signal?: AbortSignal): Rpc {
  return async <Result>(method: string, ...params: unknown[]) => {
    const body = JSON.stringify({jsonrpc: '2.0', id: 1, method, params})
    const response = await fetch(url, {method: 'POST', headers: {'content-type': 'application/json'}, body, signal})
    const {error, result} = (await response.json()) as {error?: {message: string}; result: Result}
    if (error) throw new Error(error.message)
    return result
  }
}
