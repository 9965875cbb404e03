import type {Address, Hex} from 'viem'
import {sleep} from '../session.js'
import type {ActionsError} from '../values/errors.js'
import type {Range} from './blocks.js'
import {narrower, obstacleOf} from './log-limits.js'
import {hash, list, log, type Log, quantity, record, seconds, toQuantity} from './replies.js'
import {LAG_PAUSE_MS, LAG_RETRIES, LONGEST_WAIT_MS, type Rpc} from './rpc.js'
import {isLag} from './rpc-errors.js'

const PARALLEL_WINDOWS = 4
const UNKNOWN_RETRIES = 2
/** Some servers answer every log query with a rate limit. These retries outlast one that is counted by the second. */
const FIRST_RETRIES = 2

export interface LogFilter {
  address: Address | Address[]
  topics: (Hex | Hex[] | null)[]
}

export interface MinedLog extends Log {
  blockNumber: bigint
  /** Newer nodes give it. */
  blockTime?: bigint
  transactionIndex: number
  transactionHash: Hex
}

/** All the logs of some blocks. */
export interface Window extends Range {
  logs: MinedLog[]
}

/** What each RPC has shown to be the most blocks that it serves at once. */
const widest = new WeakMap<Rpc, bigint>()
/** The RPCs that have answered a log query. Only those are worth waiting for at length. */
const serving = new WeakSet<Rpc>()

function parseLogs(result: unknown): MinedLog[] {
  return list(result).flatMap((entry) => {
    const {blockNumber, blockTimestamp, removed, transactionHash, transactionIndex} = record(entry)
    if (removed === true) return []
    const place = {
      blockNumber: quantity(blockNumber),
      blockTime: blockTimestamp ? seconds(blockTimestamp) || undefined : undefined,
      transactionIndex: Number(quantity(transactionIndex)),
    }
    return [{...log(entry), ...place, transactionHash: hash(transactionHash)}]
  })
}

function retriesFor(rpc: Rpc, error: unknown): number {
  const obstacle = obstacleOf(error)
  if (obstacle === 'wait') return serving.has(rpc) || isLag(error) ? LAG_RETRIES : FIRST_RETRIES
  // A refusal in unknown words may be a passing fault. Once it has outlasted its retries, it is taken for a limit.
  return obstacle === 'unknown' && (serving.has(rpc) || !widest.has(rpc)) ? UNKNOWN_RETRIES : 0
}

/** Both ends are numbers: a node that is behind then says so, and proxyd can refuse `latest`. */
async function query(rpc: Rpc, filter: LogFilter, {from, to}: Range): Promise<MinedLog[]> {
  const params = [{...filter, fromBlock: toQuantity(from), toBlock: toQuantity(to)}]
  for (let attempt = 1; ; attempt++) {
    try {
      const logs = await rpc.read({method: 'eth_getLogs', params, parse: parseLogs, rounds: 1})
      serving.add(rpc)
      return logs
    } catch (error) {
      const backoff = obstacleOf(error) === 'wait' ? LAG_PAUSE_MS * Math.min(attempt, 2) : 50 * attempt
      const pause = (error as ActionsError).retryAfterMs ?? backoff
      if (attempt > retriesFor(rpc, error) || pause > LONGEST_WAIT_MS) throw error
      await sleep(pause, rpc.signal)
    }
  }
}

async function fetchWindow(rpc: Rpc, filters: readonly LogFilter[], range: Range): Promise<Window> {
  // Until the RPC has served a query, one goes ahead alone, so that a refusal costs one request.
  const ahead = serving.has(rpc) ? [] : [await query(rpc, filters[0]!, range)]
  const results = await Promise.allSettled(filters.slice(ahead.length).map((filter) => query(rpc, filter, range)))
  const logs = results.flatMap((result) => {
    if (result.status === 'rejected') throw result.reason
    return result.value
  })
  return {...range, logs: [...ahead.flat(), ...logs]}
}

/**
 * Goes through a range from its end, with no gap, in windows as wide as the RPC serves. It throws the RPC's error
 * where it can go no further. It ends early only where the RPC serves fewer blocks at once than `narrowest`.
 */
export async function* scanLogs(
  rpc: Rpc,
  filters: readonly LogFilter[],
  range: Range,
  narrowest = 1n,
): AsyncGenerator<Window> {
  let {to} = range
  let span = widest.get(rpc) ?? to - range.from + 1n
  let width = 1
  while (to >= range.from && (widest.get(rpc) ?? narrowest) >= narrowest) {
    const ranges: Range[] = []
    for (let end = to; end >= range.from && ranges.length < width; end -= span) {
      ranges.push({from: end - span < range.from ? range.from : end - span + 1n, to: end})
    }
    const results = await Promise.allSettled(ranges.map((each) => fetchWindow(rpc, filters, each)))
    const failed = results.findIndex(({status}) => status === 'rejected')
    for (const result of results) {
      if (result.status === 'rejected') break
      yield result.value
      to = result.value.from - 1n
    }
    if (failed < 0) {
      // After a crowded stretch the windows widen again.
      const limit = widest.get(rpc)
      span = limit !== undefined && span * 2n > limit ? limit : span * 2n
      width = span === limit ? Math.min(width * 2, PARALLEL_WINDOWS) : 1
      continue
    }

    const {reason: error} = results[failed] as {reason: Error}
    const refused = to - ranges[failed]!.from + 1n
    const obstacle = obstacleOf(error)
    const mayBeWide = obstacle === 'wide' || obstacle === 'unknown'
    const next = obstacle === 'crowded' ? refused / 4n || refused / 2n : mayBeWide && narrower(refused, error)
    if (!next) throw error
    if (mayBeWide) widest.set(rpc, next)
    span = next
    width = 1
  }
}
