import {type Address, encodeFunctionData, type Hex} from 'viem'
import {firstBlockWhere, latestBlock, type Range, readMined} from '../../chain/blocks.js'
import {obstacleOf} from '../../chain/log-limits.js'
import {type LogFilter, type MinedLog, scanLogs} from '../../chain/logs.js'
import {hex, quantity, type Receipt, receipt, toQuantity} from '../../chain/replies.js'
import {LAG_PAUSE_MS, type Rpc} from '../../chain/rpc.js'
import {ENTRY_POINT, word} from '../../keys/smart-address.js'
import {sleep} from '../../session.js'
import {sameAddress} from '../../values/address.js'
import {entryPointAbi} from './abi.js'
import {OPERATION_EVENT, operationsIn, type Ran} from './history.js'

// A search reads the newest windows, then asks where to look, and only then plods on.
const NEWEST_WINDOWS = 1
const MAX_WINDOWS = 200
const PLODDING_MS = 12_000
const SIGNER_TRANSACTIONS = 4
const LOG_LAG_RETRIES = 4

export interface Search {
  found?: Ran
  /** The blocks from this one on were all read. It is zero after a full search. */
  readFrom: bigint
  /** What the RPC answered where it would go no further. */
  obstacle?: Error
}

interface Wanted {
  filter: LogFilter
  matches(event: MinedLog): boolean
  /** False where it is certain not to have run by the end of this block. */
  mayHaveRunBy?(block: bigint): Promise<boolean>
  /** Ranges that probably hold it, from the blocks that are left. */
  leads(left: Range): AsyncIterable<Range>
}

/** The receipt of a transaction that a log has named. */
export function minedReceipt(rpc: Rpc, transactionHash: Hex): Promise<Receipt> {
  return readMined(rpc, 'eth_getTransactionReceipt', [transactionHash], receipt) as Promise<Receipt>
}

async function scan(rpc: Rpc, {filter, matches}: Wanted, range: Range, maxWindows: number): Promise<Search> {
  const deadline = Date.now() + PLODDING_MS
  let readFrom = range.to + 1n
  let windows = 0
  try {
    for await (const {from, logs} of scanLogs(rpc, [filter], range)) {
      const event = logs.find(matches)
      if (event) {
        const operations = operationsIn(await minedReceipt(rpc, event.transactionHash))
        return {found: operations.find(({hash}) => sameAddress(hash, event.topics[1])), readFrom}
      }
      readFrom = from
      if (++windows >= maxWindows || Date.now() > deadline) break
    }
    return {readFrom}
  } catch (error) {
    if (!obstacleOf(error)) throw error
    return {obstacle: error as Error, readFrom}
  }
}

async function search(rpc: Rpc, wanted: Wanted, head: bigint): Promise<Search> {
  const newest = await scan(rpc, wanted, {from: 0n, to: head}, NEWEST_WINDOWS)
  if (newest.found || newest.obstacle || newest.readFrom === 0n) return newest
  const left = {from: 0n, to: newest.readFrom - 1n}
  if ((await wanted.mayHaveRunBy?.(left.to)) === false) return newest
  for await (const lead of wanted.leads(left)) {
    const {found} = await scan(rpc, wanted, lead, NEWEST_WINDOWS)
    if (found) return {...newest, found}
  }
  return scan(rpc, wanted, left, MAX_WINDOWS)
}

/** The blocks in which an address sent its transactions, newest first, for as far back as the RPC keeps state. */
export async function* blocksSentIn(rpc: Rpc, sender: Address, {from, to}: Range): AsyncGenerator<Range> {
  const countAt = (block: bigint): Promise<bigint> =>
    rpc.read({method: 'eth_getTransactionCount', params: [sender, toQuantity(block)], parse: quantity})
  while (to >= from) {
    const count = await countAt(to).catch((error: unknown) => (obstacleOf(error) ? undefined : Promise.reject(error)))
    if (count === 0n) return
    const range = count
      ? await firstBlockWhere({from, to}, async (block) => (await countAt(block)) >= count)
      : {from, to}
    yield range
    to = range.from - 1n
  }
}

/** Looks for an operation up to a block. With `signer`, it looks first where that address sent its last transactions. */
export function findByHash(rpc: Rpc, hash: Hex, head: bigint, signer?: Address): Promise<Search> {
  async function* leads(left: Range): AsyncGenerator<Range> {
    let count = 0
    for await (const range of signer ? blocksSentIn(rpc, signer, left) : []) {
      yield range
      if (++count >= SIGNER_TRANSACTIONS) return
    }
  }
  const filter = {address: ENTRY_POINT, topics: [OPERATION_EVENT, hash]}
  return search(rpc, {filter, leads, matches: ({topics}) => sameAddress(topics[1], hash)}, head)
}

/** Finds the operation that used a nonce key. The chain says that there is one, so finding none may be a node's lag. */
export async function findByKey(rpc: Rpc, wallet: Address, key: bigint): Promise<Ran | undefined> {
  const data = encodeFunctionData({abi: entryPointAbi, args: [wallet, key], functionName: 'getNonce'})
  const isUsedAt = (block: bigint): Promise<boolean> =>
    rpc.read({
      method: 'eth_call',
      params: [{data, to: ENTRY_POINT}, toQuantity(block)],
      // Before the EntryPoint was deployed, the call returns nothing.
      parse: (result) => hex(result) !== '0x' && quantity(result) !== key << 64n,
    })
  const wanted: Wanted = {
    filter: {address: ENTRY_POINT, topics: [OPERATION_EVENT, null, `0x${word(wallet)}`]},
    matches: (event) => event.data.toLowerCase().startsWith(`0x${word(key << 64n)}`),
    mayHaveRunBy: (block) => isUsedAt(block).catch(() => true),
    async *leads(left) {
      yield await firstBlockWhere(left, isUsedAt)
    },
  }

  let {found, obstacle} = await search(rpc, wanted, await latestBlock(rpc))
  for (let attempt = 1; !found && !obstacle && attempt <= LOG_LAG_RETRIES; attempt++) {
    await sleep(LAG_PAUSE_MS, rpc.signal)
    ;({found, obstacle} = await scan(rpc, wanted, {from: 0n, to: await latestBlock(rpc)}, attempt))
  }
  return found
}
