import {larger, smaller} from '../values/amount.js'
import {isActionsError} from '../values/errors.js'
import {readMined} from './blocks.js'
import {record, seconds, toQuantity} from './replies.js'
import type {Rpc} from './rpc.js'

/** How far behind the head the first sample is, from which the chain's speed is worked out. */
const FIRST_SAMPLE = 10_000n
/** On a chain of even speed, fewer estimates than this find the block. On any other, halving takes over. */
const ESTIMATES = 10

/** A block and its time, in seconds. */
export interface Dated {
  block: bigint
  time: bigint
}

/** A block's time, in seconds. */
export function timeOf(rpc: Rpc, block: bigint): Promise<bigint> {
  return readMined(rpc, 'eth_getBlockByNumber', [toQuantity(block), false], (result) =>
    seconds(record(result).timestamp),
  )
}

/** Where the chain reached `time`, if it ran at the speed that it had between `sample` and `head`. */
function estimate(time: bigint, sample: Dated, head: Dated): bigint | undefined {
  if (sample.time >= head.time) return undefined
  const blocksPerSecond = Number(head.block - sample.block) / Number(head.time - sample.time)
  // Times are whole seconds, so a block is on average half a second later than it says.
  return sample.block + BigInt(Math.round((Number(time - sample.time) - 0.5) * blocksPerSecond))
}

/**
 * The first block at or after a time, which must not be after the head's. Where the RPC has dropped the blocks before
 * the answer, `exact` is false, and `block` is the oldest that it serves.
 */
export async function firstBlockAt(rpc: Rpc, time: bigint, head: Dated): Promise<{block: bigint; exact: boolean}> {
  let [from, to, dropped] = [0n, head.block, -1n]
  let guess: bigint | undefined = head.block - FIRST_SAMPLE
  for (let asked = 1; from < to; asked++) {
    const block: bigint = guess === undefined ? (from + to) / 2n : larger(from, smaller(guess, to - 1n))
    const found: bigint | undefined = await timeOf(rpc, block).catch((error: unknown) => {
      if (isActionsError(error) && ['rpc_error', 'rpc_lagging'].includes(error.reason)) return undefined
      throw error
    })
    if (found === undefined) dropped = block
    if (found !== undefined && found >= time) to = block
    else from = block + 1n
    guess = found !== undefined && asked < ESTIMATES ? estimate(time, {block, time: found}, head) : undefined
  }
  return {block: to, exact: dropped < 0n || dropped !== to - 1n}
}
