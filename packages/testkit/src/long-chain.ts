// A mock of a chain that is as long and as fast as Base: the devnet's few blocks, set far apart among empty ones.
import type {Json} from './cli.js'
import {askNode, type Proxy, startProxy} from './proxy.js'
import {BLOCK_PARAMETER} from './servers.js'

export const LONG_HEAD = 70_000_000
const BLOCKS_PER_SECOND = 5
export const BLOCKS_PER_WEEK: number = 7 * 86_400 * BLOCKS_PER_SECOND
/** Where a method that does not read state takes its block. */
const PLACES: Record<string, number> = {...BLOCK_PARAMETER, eth_getBlockByNumber: 0, eth_getBlockReceipts: 0}

const toHex = (value: number): string => `0x${value.toString(16)}`

/** A block of the node, and its number on the long chain. */
export type Placement = [real: number, long: number]

/**
 * Serves a node as a chain of 70 million blocks, five to a second, whose newest is mined now. `placements` must rise
 * in both numbers. The state of the first also stands for all before it. The node must not mine while this runs.
 */
export function startLongChain(target: string, placements: Placement[]): Promise<Proxy> {
  const genesis = Math.floor(Date.now() / 1000) - LONG_HEAD / BLOCKS_PER_SECOND
  const timeOf = (block: number): string => toHex(genesis + Math.floor(block / BLOCKS_PER_SECOND))
  const numberOf = (tag: string): number => (tag.startsWith('0x') ? Number(tag) : tag === 'earliest' ? 0 : LONG_HEAD)
  const stateAt = (block: number): Placement => placements.findLast(([, long]) => long <= block) ?? placements[0]!
  const [[opening], ...mined] = placements as [Placement, ...Placement[]]

  function renumbered(value: Json): Json {
    if (Array.isArray(value)) return value.map(renumbered)
    if (!value?.blockNumber) return value
    const block = mined.find(([real]) => real === Number(value.blockNumber))?.[1] ?? 0
    return {...value, blockNumber: toHex(block), blockTimestamp: timeOf(block), logs: renumbered(value.logs)}
  }

  async function logsOf(filter: Json): Promise<Json[]> {
    const [from, to] = [numberOf(filter.fromBlock), numberOf(filter.toBlock)]
    const inside = mined.filter(([, long]) => long >= from && long <= to).map(([real]) => toHex(real))
    if (inside.length === 0) return []
    return askNode(target, 'eth_getLogs', {...filter, fromBlock: inside[0], toBlock: inside.at(-1)})
  }

  return startProxy(target, async ({method, params}, forward) => {
    if (method === 'eth_blockNumber') return {result: toHex(LONG_HEAD)}
    if (method === 'eth_getLogs') return {result: renumbered(await logsOf(params[0]))}
    const place = PLACES[method]
    const block = place === undefined ? LONG_HEAD : numberOf(params[place] ?? 'latest')
    const [real, long] = stateAt(block)
    const reply = await forward(place === undefined ? params : params.toSpliced(place, 1, toHex(real)))
    if (!reply.result) return reply
    const isEmpty = long !== block || real === opening
    if (method === 'eth_getBlockReceipts' && isEmpty) return {result: []}
    if (method !== 'eth_getBlockByNumber') return {result: renumbered(reply.result)}
    const transactions = isEmpty ? [] : renumbered(reply.result.transactions)
    return {result: {...reply.result, number: toHex(block), timestamp: timeOf(block), transactions}}
  })
}
