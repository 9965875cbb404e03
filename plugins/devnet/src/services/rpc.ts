export type Request = readonly [method: string, ...params: unknown[]]

export interface Rpc {
  <Result>(...request: Request): Promise<Result>
  /** Sends the requests as one batch, which the node may run in any order. Fails if any of them does. */
  all<Result>(requests: readonly Request[]): Promise<Result[]>
}

interface Reply<Result> {
  id: number
  error?: {message: string}
  result: Result
}

/** A bare JSON-RPC client for the devnet's own nodes. */
export function connect(url: string, signal?: AbortSignal): Rpc {
  const envelope = ([method, ...params]: Request, id: number): object => ({jsonrpc: '2.0', id, method, params})
  const post = async <Body>(message: object): Promise<Body> => {
    const body = JSON.stringify(message)
    const response = await fetch(url, {method: 'POST', headers: {'content-type': 'application/json'}, body, signal})
    return (await response.json()) as Body
  }
  const one = async <Result>(...request: Request): Promise<Result> =>
    resultOf(await post<Reply<Result>>(envelope(request, 1)))
  const all = async <Result>(requests: readonly Request[]): Promise<Result[]> => {
    if (requests.length === 0) return []
    const replies = await post<Reply<Result>[]>(requests.map(envelope))
    return replies.sort((a, b) => a.id - b.id).map(resultOf)
  }
  return Object.assign(one, {all})
}

function resultOf<Result>({error, result}: Reply<Result>): Result {
  if (error) throw new Error(error.message)
  return result
}
