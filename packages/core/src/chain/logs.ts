import type {Address, Hex} from 'viem'
import {sleep} from '../session.js'
import type {ActionsError} from '../values/errors.js'
import type {Range} from './blocks.js'
import {narrower, obstacleOf} from './log-limits.js'
import {hash, list, log, type Log, quantity, record, seconds, toQuantity} from './replies.js'
import {LAG_PAUSE_MS, LAG_RETRIES, LONGEST_WAIT_MS, type Rpc} from './rpc.js'

const PARALLEL_WINDOWS = 4
const UNKNOWN_RETRIES = 2
const UNKNOWN_NARROWINGS = 3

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

/** Both ends are numbers: a node that is behind then says so, and proxyd can refuse `latest`. */
async function query(rpc: Rpc, filter: LogFilter, {from, to}: Range): Promise<MinedLog[]> {
  const params = [{...filter, fromBlock: toQuantity(from), toBlock: toQuantity(to)}]
  for (let attempt = 1; ; attempt++) {
    try {
      return await rpc.read({method: 'eth_getLogs', params, parse: parseLogs, rounds: 1})
    } catch (error) {
      const obstacle = obstacleOf(error)
      const retries = obstacle === 'wait' ? LAG_RETRIES : obstacle === 'unknown' ? UNKNOWN_RETRIES : 0
      const pause = (error as ActionsError).retryAfterMs ?? (obstacle === 'wait' ? LAG_PAUSE_MS : 50 * attempt)
      if (attempt > retries || pause > LONGEST_WAIT_MS) throw error
      await sleep(pause, rpc.signal)
    }
  }
}

async function fetchWindow(rpc: Rpc, filters: readonly LogFilter[], range: Range): Promise<Window> {
  const results = await Promise.allSettled(filters.map((filter) => query(rpc, filter, range)))
  const logs = results.flatMap((result) => {
    if (result.status === 'rejected') throw result.reason
    return result.value
  })
  return {...range, logs}
}

/**
 * Goes through a range from its end, with no gap, in windows as wide as the RPC serves. It throws the RPC's error
 * where it can go no further, so a loop that ends by itself has seen every block.
 */
export async function* scanLogs(rpc: Rpc, filters: readonly LogFilter[], range: Range): AsyncGenerator<Window> {
  let {to} = range
  let span = widest.get(rpc) ?? to - range.from + 1n
  let width = 1
  let guesses = 0
  while (to >= range.from) {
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
    const mayBeWide = obstacle === 'wide' || (obstacle === 'unknown' && guesses++ < UNKNOWN_NARROWINGS)
    const next = obstacle === 'crowded' ? refused / 4n || refused / 2n : mayBeWide && narrower(refused, error)
    if (!next) throw error
    if (mayBeWide) widest.set(rpc, next)
    span = next
    width = 1
  }
}
