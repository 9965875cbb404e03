import type {Act} from '../accounts/past/acts.js'
import type {Holding, Watch} from '../accounts/past/holdings.js'
import type {Reader} from '../accounts/past/reader.js'
import type {Range} from '../chain/blocks.js'
import {search} from '../chain/search.js'
import {type Findings, type Listed, readFindings} from './block.js'
import type {Leftover} from './ledger.js'
import type {Cursor} from './query.js'
import {trailOf} from './trail.js'

/** Logs are used if this many queries of each filter cover the range. That is about the cost of five entries by state. */
const LOG_WINDOWS = 40n
const PARALLEL_BLOCKS = 6
const MAX_EMPTY_ROUNDS = 500
/** A token that changes this often with no transaction pays interest by rebasing, and would lead to every block. */
const MAX_SURPRISES = 3

/** A page as it fills. */
export interface Page {
  limit: number
  deadline: number
  start: Cursor
  /** Where the next page would start. */
  next: Cursor
  listed: Listed[]
  left: Leftover[]
  /** A page can start and end inside a block. These are the acts of that block that are newer than each end. */
  newer: {start: Act[]; next: Act[]}
  /** The blocks that were searched with no logs. */
  byState?: Range
}

/** Adds a block's entries to the page, and says whether they all fitted. */
function take(page: Page, block: bigint, {left, listed}: Findings): boolean {
  const {limit, start} = page
  const newerThan = (index: number): number => listed.filter((each) => each.index > index).length
  const shown = block === start.block && start.index !== undefined ? newerThan(start.index) + start.skip : 0
  const actsBefore = (count: number): Act[] => listed.slice(0, count).map(({act}) => act)
  if (block === start.block) page.newer.start = actsBefore(shown)

  const end = shown + limit - page.listed.length
  page.listed.push(...listed.slice(shown, end))
  const first = listed[end]
  if (!first) {
    page.left.push(...left)
    return true
  }
  page.next = {...start, block, index: first.index, skip: end - newerThan(first.index)}
  page.newer.next = actsBefore(end)
  return false
}

/** Fills the page. It ends `done` at the floor, `full` at the limit, and `tired` when it has taken long enough. */
export async function fill(page: Page, reader: Reader, watch: Watch): Promise<'done' | 'full' | 'tired'> {
  const {limit, start} = page
  const {rpc} = await reader.chain.connection()
  const counts = (holding: Holding): boolean =>
    holding.address === 'native' || page.left.filter((each) => each.holding === holding).length < MAX_SURPRISES
  const effort = {parallel: Math.min(limit, PARALLEL_BLOCKS), windows: LOG_WINDOWS}
  let emptyRounds = 0
  for await (const stretches of search(
    rpc,
    trailOf(reader, watch, counts),
    {from: start.floor, to: start.block},
    effort,
  )) {
    const found = await Promise.all(stretches.map((each) => each.lead && readFindings(reader, watch, each, counts)))
    for (const [place, {by, from, to}] of stretches.entries()) {
      if (by === 'state') page.byState = {from, to: page.byState?.to ?? to}
      if (found[place] && !take(page, from, found[place])) return 'full'
      page.next = {block: from - 1n, floor: start.floor, skip: 0}
      if (from === start.floor) return 'done'
      if (page.listed.length === limit) return 'full'
    }
    emptyRounds = found.some(Boolean) ? 0 : emptyRounds + 1
    if (emptyRounds >= MAX_EMPTY_ROUNDS || Date.now() > page.deadline) return 'tired'
  }
  return 'done'
}
