// History is a search and a check. `page.ts` walks back through the blocks that matter, by the wallet's trail, and
// `block.ts` turns each into entries. `ledger.ts` then holds those entries to the balances that the chain shows at
// both ends of the page, and whatever they do not account for is reported as unexplained.
import {type Snapshot, type Watch, watchWallet} from '../accounts/past/holdings.js'
import {openReader, type Reader} from '../accounts/past/reader.js'
import {firstBlockAt, timeOf} from '../chain/block-times.js'
import {newestBlock} from '../chain/blocks.js'
import {obstacleOf} from '../chain/log-limits.js'
import {isDeclined} from '../chain/rpc-errors.js'
import type {Rpc} from '../chain/rpc.js'
import type {WalletContext} from '../context.js'
import {ActionsError} from '../values/errors.js'
import {balancesOf, before, leftovers, unexplainedOf} from './ledger.js'
import {fill, type Page} from './page.js'
import {formatCursor, parseCursor, parseLimit, parseSince, type Since} from './query.js'
import type {History} from './result.js'

export interface HistoryQuery {
  since?: string
  limit?: string
  cursor?: string
}

async function floorOf(rpc: Rpc, since: Since, head: bigint): Promise<bigint> {
  if ('block' in since) {
    if (since.block <= head) return since.block
    throw new ActionsError('validation', 'invalid_since', `--since ${since.block} is past the newest block, ${head}.`, {
      hint: 'A number alone is a block. For a time, write an age such as 7d or a date such as 2030-01-31.',
    })
  }
  const newest = await timeOf(rpc, head)
  const time = 'time' in since ? since.time : Math.max(Number(newest), Math.floor(Date.now() / 1000)) - since.ago
  if (time > newest) return head + 1n
  const {block, exact} = await firstBlockAt(rpc, BigInt(time), {block: head, time: newest})
  if (exact) return block
  throw new ActionsError('network', 'rpc_error', `The RPC gave no times for blocks before ${block}.`, {
    hint: `Pass a block, as in --since ${block}, or use another RPC.`,
  })
}

/** The wallet at both ends of the page. Undefined where the RPC will not show either. */
async function endsOf(watch: Watch, {newer, next, start}: Page): Promise<[Snapshot, Snapshot] | undefined> {
  const at = (block: bigint): Promise<Snapshot | undefined> =>
    watch.at(block).catch((error: unknown) => (obstacleOf(error) ? undefined : Promise.reject(error)))
  const [opening, closing] = await Promise.all([at(next.block), at(start.block)])
  return opening && closing && [before(watch, opening, newer.next), before(watch, closing, newer.start)]
}

async function reconcile(watch: Watch, page: Page): Promise<Pick<History, 'balances' | 'unexplained'>> {
  const ends = await endsOf(watch, page)
  const acts = page.listed.map(({act}) => act)
  const left = [...page.left, ...(ends ? leftovers(watch, ends, acts, page.left) : [])]
  return {unexplained: left.map(unexplainedOf), balances: ends && balancesOf(watch, ends, acts, left)}
}

/** The reasons why a page with no gap may still lack something. */
function doubtsAbout(
  {balances, unexplained}: Pick<History, 'balances' | 'unexplained'>,
  {foreign, unread}: Reader,
): string[] {
  const symbols = [...new Set(unexplained.map(({symbol}) => symbol))].join(', ')
  return [
    foreign &&
      'This address is a contract, and no smart wallet of ours, so its own writes may be missing or show as taken. For a Safe, pass --account safe.',
    unexplained.length > 0 &&
      `The entries do not account for every change in ${symbols}. The rest is in \`unexplained\`.`,
    !balances &&
      'This RPC keeps no state from that far back, so the entries could not be checked against the balances, and payments of ETH may be missing. Use a later --since, or an archive node.',
    unread.length > 0 &&
      `The positions in these markets cannot be read, so changes in them may be missing: ${unread.join(', ')}.`,
  ].filter((doubt) => doubt !== false)
}

/** One page of what happened to a wallet, newest first. It stops short, and says so, after `seconds`. */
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
  const reader = await openReader(context, chain)
  const head = await newestBlock(rpc)
  const floor = since ? await floorOf(rpc, since, head) : (cursor?.floor ?? 0n)
  const start = {...(cursor ?? {block: head, skip: 0}), floor}
  const page: Page = {deadline, left: [], limit, listed: [], newer: {next: [], start: []}, next: start, start}
  const watch = watchWallet(reader)

  const end = await fill(page, reader, watch).catch((error: unknown) => {
    if (!obstacleOf(error) || (page.next === start && !isDeclined(error))) throw error
    context.warn(`Block ${page.next.block} and older ones could not be read. ${(error as Error).message}`)
    return 'refused' as const
  })
  if (end === 'tired') {
    context.warn(`The search stopped at block ${page.next.block}. Go on with --cursor, or allow it a longer --timeout.`)
  }
  if (page.byState) {
    context.warn(
      `This RPC serves too few logs, so blocks ${page.byState.from} to ${page.byState.to} were searched by the wallet's balances and nonces. That misses what left them all as they were, such as a sponsored approval, or money that came and went between two entries.`,
    )
  }
  const totals = await reconcile(watch, page)
  const doubts = doubtsAbout(totals, reader)
  for (const doubt of doubts) context.warn(doubt)
  return {
    wallet: wallet.address,
    chainId,
    entries: page.listed.map(({entry}) => entry),
    ...totals,
    searchedBy: page.byState ? 'state' : 'logs',
    complete: (end === 'done' || end === 'full') && doubts.length === 0,
    // A cursor that has not moved would send its reader round in a circle.
    cursor: end === 'done' || page.next === start ? undefined : formatCursor(page.next, chainId, wallet.address),
  }
}
