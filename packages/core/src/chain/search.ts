// Finds the blocks that matter to a wallet, for history, status and replays alike.
//
// Logs are the better evidence, but providers ration them, and none shows ETH. Most providers do serve old state. If
// some state is the same at both ends of a range, we take it that nothing happened there. If it differs, we split the
// range and ask again, until single blocks are left. So a search uses logs while a few queries cover the range, then
// state, and goes back to logs, however narrow, only for the blocks whose state the RPC has dropped.
import {larger} from '../values/amount.js'
import type {Range} from './blocks.js'
import {obstacleOf} from './log-limits.js'
import {type LogFilter, type MinedLog, scanLogs, type Window} from './logs.js'
import type {Rpc} from './rpc.js'
import {isDeclined} from './rpc-errors.js'

/** A split is first made this near the newest block, since recent blocks are the likeliest and the last to be dropped. */
const FIRST_STRIDE = 8n

/** Something as it was at the end of a block. Undefined where the RPC no longer knows. */
export type Past<T> = (block: bigint) => Promise<T | undefined>

/** What the blocks that matter leave behind. */
export interface Trail {
  /** Without any, only state is asked. */
  filters: readonly LogFilter[]
  /** Which of the filters' logs make a block matter. */
  matters(log: MinedLog): boolean
  /** Text that changes with each block that matters. It is asked where logs are not. */
  state?: Past<string>
  /** Text that changes with what matters and leaves no log. It is asked where logs are. */
  unlogged?: Past<string>
}

export interface Effort {
  /** Logs come first only if this many windows cover the range. */
  windows: bigint
  /** How many blocks that matter are looked for at once. */
  parallel: number
}

/** Blocks that have been searched: one that matters, or any number that do not. */
export interface Stretch extends Range {
  by: 'logs' | 'state'
  /** Present for a block that matters. Empty where only the state shows that it does. */
  lead?: MinedLog[]
}

/** A range on its way to being a stretch. `blind` is one whose state the RPC would not show. */
interface Part extends Range {
  lead?: MinedLog[]
  verdict?: 'blind' | 'clear' | 'lead'
}

/** Asks for each block once, and not at all for those behind one that the RPC has dropped. */
export function remembered<T>(read: (block: bigint) => Promise<T>): Past<T> {
  const answers = new Map<bigint, Promise<T | undefined>>()
  let dropped = -1n
  const ask = (block: bigint): Promise<T | undefined> =>
    read(block).catch((error: unknown) => {
      if (!isDeclined(error)) throw error
      dropped = larger(dropped, block)
      return undefined
    })
  return (wanted) => {
    // The first block has no transactions, so its state is also the state before it.
    const block = larger(wanted, 0n)
    if (!answers.has(block)) answers.set(block, block <= dropped ? Promise.resolve(undefined) : ask(block))
    return answers.get(block)!
  }
}

async function judge(part: Part, stateAt: Past<string> | undefined, newest: bigint): Promise<Part[]> {
  const {from, lead, to} = part
  if (lead) return [{...part, verdict: 'lead'}]
  const [after, before] = await Promise.all([stateAt?.(to), stateAt?.(from - 1n)])
  if (after === undefined || (before === undefined && from === to)) return [{from, to, verdict: 'blind'}]
  if (before === after) return [{from, to, verdict: 'clear'}]
  if (from === to) return [{from, to, lead: [], verdict: 'lead'}]
  const cut = larger((from + to) / 2n, to - larger(FIRST_STRIDE, (newest - to) * (FIRST_STRIDE - 1n)))
  return [
    {from: cut + 1n, to},
    {from, to: cut},
  ]
}

/** Splits the parts until each has a verdict. After each round it yields the newest that have one, which may be none. */
async function* bisect(parts: Part[], stateAt: Past<string> | undefined, {parallel}: Effort): AsyncGenerator<Part[]> {
  const newest = parts[0]?.to ?? 0n
  while (parts.length > 0) {
    // Each block that is looked for takes two parts: the halves of a split, or a lead and the gap after it.
    const due = parts.filter(({verdict}) => verdict !== 'clear').slice(0, 2 * parallel)
    const judged = await Promise.all(due.map(async (part) => (part.verdict ? [part] : judge(part, stateAt, newest))))
    parts = parts.flatMap((part) => judged[due.indexOf(part)] ?? part)
    const open = parts.findIndex(({verdict}) => !verdict)
    yield parts.splice(0, open < 0 ? parts.length : open)
  }
}

/** A window cut into the blocks that its logs point to and the gaps between them, newest first. */
function partsOf({from, logs, to}: Window, {matters}: Trail): Part[] {
  const leads = new Map<bigint, MinedLog[]>()
  for (const log of logs.filter((each) => each.blockNumber >= from && each.blockNumber <= to && matters(each))) {
    leads.set(log.blockNumber, [...(leads.get(log.blockNumber) ?? []), log])
  }
  const parts: Part[] = []
  for (const [block, lead] of [...leads].sort(([a], [b]) => Number(b - a))) {
    parts.push({from: block + 1n, to}, {from: block, to: block, lead})
    to = block - 1n
  }
  return [...parts, {from, to}].filter((part) => part.from <= part.to)
}

/**
 * Goes through a range from its end, with no gap, and yields its stretches a few at a time. A batch may be empty, so
 * that the caller can stop when it has taken too long. Where neither logs nor state are served, it throws the RPC's error.
 */
export async function* search(rpc: Rpc, trail: Trail, range: Range, effort: Effort): AsyncGenerator<Stretch[]> {
  let {to} = range
  const passed = (parts: Part[], by: Stretch['by']): Stretch[] => {
    to = (parts.at(-1)?.from ?? to + 1n) - 1n
    return parts.map((part) => ({by, from: part.from, lead: part.lead, to: part.to}))
  }
  async function* byLogs(narrowest: bigint): AsyncGenerator<Stretch[]> {
    if (trail.filters.length === 0) return
    for await (const window of scanLogs(rpc, trail.filters, {from: range.from, to}, narrowest)) {
      for await (const parts of bisect(partsOf(window, trail), trail.unlogged, effort)) yield passed(parts, 'logs')
    }
  }

  if (trail.state) {
    try {
      yield* byLogs((to - range.from) / effort.windows + 1n)
    } catch (error) {
      if (!obstacleOf(error)) throw error
    }
    for await (const parts of bisect(to < range.from ? [] : [{from: range.from, to}], trail.state, effort)) {
      const blind = parts.findIndex(({verdict}) => verdict === 'blind')
      yield passed(blind < 0 ? parts : parts.slice(0, blind), 'state')
      if (blind >= 0) break
    }
  }
  yield* byLogs(1n)
}
