import {driverOf} from '../accounts/kind.js'
import {loadHistorians} from '../accounts/status/moved.js'
import {firstBlockWhere, newestBlock, timeOf} from '../chain/blocks.js'
import {obstacleOf} from '../chain/log-limits.js'
import {scanLogs} from '../chain/logs.js'
import {isDeclined} from '../chain/rpc-errors.js'
import type {Rpc} from '../chain/rpc.js'
import type {WalletContext} from '../context.js'
import {isBuiltIn} from '../keys/wallet.js'
import {sameAddress} from '../values/address.js'
import {ActionsError} from '../values/errors.js'
import {entriesIn, type Reader} from './entries.js'
import {isPlain, plainWarning, sentBy} from './plain.js'
import {type Cursor, formatCursor, parseCursor, parseLimit, parseSince, type Since} from './query.js'
import type {Entry, History} from './result.js'
import {filtersFor, sightingsIn, transactionReader} from './transactions.js'

const PARALLEL_TRANSACTIONS = 6
const MAX_EMPTY_WINDOWS = 500

export interface HistoryQuery {
  since?: string
  limit?: string
  cursor?: string
}

/** A page as it fills. */
interface Page {
  entries: Entry[]
  limit: number
  deadline: number
  /** Where the next page would start. */
  next: Cursor
  /** A plain account's transactions that the page has passed and no log showed. */
  unseen: number
}

async function floorOf(rpc: Rpc, since: Since, head: bigint): Promise<bigint> {
  if ('block' in since) {
    if (since.block <= head) return since.block
    throw new ActionsError('validation', 'invalid_since', `--since ${since.block} is past the newest block, ${head}.`, {
      hint: 'A number alone is a block. For a time, write an age such as 7d or a date such as 2030-01-31.',
    })
  }
  const newest = Number(await timeOf(rpc, head))
  const time = 'time' in since ? since.time : Math.max(newest, Math.floor(Date.now() / 1000)) - since.ago
  if (time > newest) return head + 1n
  const {from, to} = await firstBlockWhere({from: 0n, to: head}, async (block) => (await timeOf(rpc, block)) >= time)
  if (from === to) return from
  throw new ActionsError('network', 'rpc_error', `The RPC gave no times for blocks before ${to}.`, {
    hint: `Pass a block, as in --since ${to}, or use another RPC.`,
  })
}

/** Fills the page. It ends `done` at the floor, `full` at the limit, and `tired` when it has taken long enough. */
async function fill(reader: Reader, rpc: Rpc, page: Page, plain: boolean): Promise<'done' | 'full' | 'tired'> {
  const start = page.next
  const read = transactionReader(rpc)
  let emptyWindows = 0
  for await (const {from, logs} of scanLogs(rpc, filtersFor(reader, plain), {from: start.floor, to: start.block})) {
    const sightings = sightingsIn(logs).filter(
      ({block, index}) => block < start.block || index <= (start.index ?? index),
    )
    for (let at = 0; at < sightings.length; at += PARALLEL_TRANSACTIONS) {
      const batch = sightings.slice(at, at + PARALLEL_TRANSACTIONS)
      for (const [place, mined] of (await Promise.all(batch.map(read))).entries()) {
        const {block, index} = batch[place]!
        const shown = block === start.block && index === start.index ? start.skip : 0
        const entries = entriesIn(reader, mined).slice(shown)
        const taken = entries.slice(0, page.limit - page.entries.length)
        let {sent} = page.next
        if (
          sent !== undefined &&
          taken.length > 0 &&
          shown === 0 &&
          sameAddress(mined.sent.from, reader.context.wallet.address)
        ) {
          page.unseen += Math.max(0, sent - mined.sent.nonce - 1)
          sent = mined.sent.nonce
        }
        page.entries.push(...taken)
        page.next = {...start, block, index, sent, skip: shown + taken.length}
        if (taken.length < entries.length) return 'full'
      }
      if (Date.now() > page.deadline) return 'tired'
    }
    page.next = {...page.next, block: from - 1n, index: undefined, skip: 0}
    if (from === start.floor) break
    if (page.entries.length === page.limit) return 'full'
    if ((sightings.length === 0 && ++emptyWindows >= MAX_EMPTY_WINDOWS) || Date.now() > page.deadline) return 'tired'
  }
  return 'done'
}

/** One page of what a wallet did and received, newest first. It stops short, and says so, after `seconds`. */
export async function readHistory(
  context: WalletContext,
  chainId: number,
  query: HistoryQuery,
  seconds: number,
): Promise<History> {
  const {wallet} = context
  const deadline = Date.now() + seconds * 1000
  const limit = parseLimit(query.limit)
  const since = query.since === undefined ? undefined : parseSince(query.since)
  const cursor = query.cursor === undefined ? undefined : parseCursor(query.cursor, chainId, wallet.address)
  const chain = context.chain(chainId)
  const {rpc} = await chain.connection()
  const [head, plain, historians, driver] = await Promise.all([
    newestBlock(rpc),
    isPlain(rpc, wallet),
    loadHistorians(context),
    isBuiltIn(wallet.account) ? undefined : driverOf(context),
  ])
  const floor = since ? await floorOf(rpc, since, head) : (cursor?.floor ?? 0n)
  const start = {
    ...(cursor ?? {block: head, sent: plain ? await sentBy(rpc, wallet, head) : undefined, skip: 0}),
    floor,
  }
  const page: Page = {deadline, entries: [], limit, next: start, unseen: 0}

  const end = await fill({chain, context, driver, historians}, rpc, page, plain).catch((error: unknown) => {
    if (!obstacleOf(error) || (page.next === start && !isDeclined(error))) throw error
    context.warn(`Block ${page.next.block} and older ones could not be read. ${(error as Error).message}`)
    return 'refused' as const
  })
  if (end === 'tired') {
    context.warn(
      `The search stopped at block ${page.next.block}. Go on with --cursor, bound it with --since, or use an RPC with a wider log range.`,
    )
  }
  let unseen: number | undefined = page.unseen
  if (plain) {
    const {sent} = page.next
    const older = end === 'done' ? await sentBy(rpc, wallet, (floor > head ? head + 1n : floor) - 1n) : sent
    unseen = sent === undefined || older === undefined ? undefined : unseen + Math.max(0, sent - older)
    context.warn(plainWarning(unseen))
  }
  return {
    wallet: wallet.address,
    chainId,
    entries: page.entries,
    complete: (end === 'done' || end === 'full') && unseen === 0,
    // A cursor that has not moved would send its reader round in a circle.
    cursor: end === 'done' || page.next === start ? undefined : formatCursor(page.next, chainId, wallet.address),
  }
}
