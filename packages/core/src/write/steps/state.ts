import type {Address} from 'viem'
import type {Chain} from '../../chain/client.js'
import type {WalletContext} from '../../context.js'
import {sameAddress} from '../../values/address.js'
import {larger} from '../../values/amount.js'

type ReadCall = {address?: Address; functionName: string; args?: readonly unknown[]}

/**
 * The chain as a later step must see it: after the earlier ones, and with the wallet's balances less their
 * `surplus`. That is undefined where the RPC cannot simulate, and reads then go to the chain as it is.
 */
export function laterState(
  now: Chain,
  after: Chain,
  wallet: Address,
  surplus: () => Promise<Map<string, bigint> | undefined>,
  isCodeless = false,
): Chain {
  async function see<T>(read: (chain: Chain) => Promise<T>, token?: string): Promise<T> {
    const reading = read(after)
    reading.catch(() => {})
    const excess = await surplus()
    if (!excess) return read(now)
    const value = await reading
    const isBalance = token !== undefined && typeof value === 'bigint'
    return isBalance ? (larger(value - (excess.get(token.toLowerCase()) ?? 0n), 0n) as T) : value
  }
  const through = (method: 'read' | 'readLens' | 'tryRead') => (call: ReadCall) => {
    // The simulation lacks the wallet's code, and no step has changed what that answers.
    if (isCodeless && sameAddress(call.address, wallet)) return now[method](call as never) as Promise<unknown>
    const isOwn = call.functionName === 'balanceOf' && sameAddress(String(call.args?.[0]), wallet)
    return see((chain) => chain[method](call as never) as Promise<unknown>, isOwn ? call.address : undefined)
  }
  return {
    ...after,
    read: through('read') as Chain['read'],
    tryRead: through('tryRead') as Chain['tryRead'],
    readLens: through('readLens') as Chain['readLens'],
    balanceOf: (token, owner) =>
      see((chain) => chain.balanceOf(token, owner), sameAddress(owner, wallet) ? token : undefined),
    // A deadline counts from the present, and needs no simulation.
    timestamp: () => now.timestamp(),
  }
}

/** A context for one step, whose chain and warnings can be turned elsewhere while the step is planned. */
export interface StepContext {
  context: WalletContext
  during<T>(state: Chain, warnings: string[], work: () => Promise<T>): Promise<T>
}

/** An intent keeps the context that it was made with, and maybe its chain, so both look up the state on each use. */
export function stepContext(outer: WalletContext): StepContext {
  let current: {state: Chain; warnings: string[]} | undefined
  const chain = (id: number): Chain =>
    new Proxy(outer.chain(id), {get: (real, key) => Reflect.get(current?.state.id === id ? current.state : real, key)})
  return {
    context: {
      ...outer,
      chain,
      warn: (message) => (current ? void current.warnings.push(message) : outer.warn(message)),
    },
    async during(state, warnings, work) {
      current = {state, warnings}
      try {
        return await work()
      } finally {
        current = undefined
      }
    },
  }
}
