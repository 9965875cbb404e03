import {setTimeout as sleep} from 'node:timers/promises'
import type {Interceptor, Reply, RpcCall} from '@actions-cli/testkit'
import {toHex} from 'viem'
import {rpcError} from '../../helpers.js'

/** How often each fault strikes, in a seed that has it: by request, by operation sent, or by block. */
const RATES = {drop: 0.05, kill: 0.02, lag: 0.3, late: 0.06, limit: 0.08, lose: 0.4, reorg: 0.15, spike: 0.25}
const AT_A_BLOCK = ['eth_call', 'eth_estimateGas', 'eth_getTransactionCount', 'eth_simulateV1']

/** A seed's dice, and about half of the faults. */
export function weatherOf(seed: number) {
  let state = Math.imul(seed, 0x9e_37_79_b1)
  const random = () => {
    state = (state + 0x6d_2b_79_f5) | 0
    let mixed = Math.imul(state ^ (state >>> 15), state | 1)
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32
  }
  const faults = Object.keys(RATES).filter(() => random() < 0.5)
  const weather = {
    calm: false,
    faults,
    random,
    struck: [] as string[],
    /** A send is one request in ten, and the one that matters. */
    strikes(fault: string, weight = 1) {
      const strikes = !weather.calm && faults.includes(fault) && random() < RATES[fault] * weight
      if (strikes) weather.struck.push(fault)
      return strikes
    },
  }
  return weather
}

export type Weather = ReturnType<typeof weatherOf>

/** The answer of a node whose head is `head`, and whose pool is empty. */
export async function answerAt(
  head: number,
  {method, params}: RpcCall,
  forward: Parameters<Interceptor>[1],
): Promise<Reply> {
  if (method === 'eth_blockNumber') return {result: toHex(head)}
  if (AT_A_BLOCK.includes(method)) {
    if (Number(params[1]) > head) return rpcError('header not found')
    return forward([params[0], params[1]?.startsWith('0x') ? params[1] : toHex(head), ...params.slice(2)])
  }
  const reply = await forward()
  const isAhead = (entry) => Number(entry?.blockNumber ?? entry?.number ?? 0) > head
  if (method === 'eth_getLogs' && reply.result) return {result: reply.result.filter((entry) => !isAhead(entry))}
  return isAhead(reply.result) ? {result: null} : reply
}

/** Puts the faults of a connection before a server. `kill` ends the run that asked. */
export function disturb(weather: Weather, kill: () => void, server: Interceptor): Interceptor {
  return async (call, forward) => {
    const weight = call.method.startsWith('eth_send') ? 5 : 1
    const strikes = (fault) => weather.strikes(fault, weight)
    const either = () => weather.random() < 0.5
    if (strikes('limit')) return {status: 429}
    const [late, killed, dropped] = ['late', 'kill', 'drop'].map(strikes)
    if (killed) kill()
    // A request may reach the server after its sender has given up, or died.
    if (late && either()) await sleep(weather.random() * 1500)
    if (dropped && either()) return 'drop'
    const reply = (await server(call, forward)) ?? (await forward())
    if (late) await sleep(weather.random() * 500)
    return dropped ? 'drop' : reply
  }
}
