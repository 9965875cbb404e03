import {type Address, encodeFunctionData, type Hex} from 'viem'
import {mentions, minedReceipt, readBlock, withReceipts} from '../../chain/block-contents.js'
import {latestBlock} from '../../chain/blocks.js'
import {obstacleOf} from '../../chain/log-limits.js'
import {hex, quantity, toQuantity} from '../../chain/replies.js'
import {LAG_PAUSE_MS, type Rpc} from '../../chain/rpc.js'
import {type Past, remembered, search, type Stretch, type Trail} from '../../chain/search.js'
import {ENTRY_POINT, word} from '../../keys/smart-address.js'
import {sleep} from '../../session.js'
import {sameAddress} from '../../values/address.js'
import {entryPointAbi} from './abi.js'
import {OPERATION_EVENT, operationsIn, type Ran} from './history.js'

/** A search gives up after this long, or after this many rounds of requests. */
const LONGEST_MS = 12_000
const MOST_ROUNDS = 200
const LAG_RETRIES = 4
const EFFORT = {parallel: 3, windows: 1n}

export interface Search {
  found?: Ran
  /** The logs from this block on were all read. It is zero after a full search. */
  readFrom: bigint
  /** What the RPC answered where it would go no further. */
  obstacle?: Error
}

interface Wanted {
  trail: Trail
  isIt(ran: Ran): boolean
  /** An address in the operation's calldata. Transactions that mention it are read first. */
  sender?: Address
}

async function operationAt(rpc: Rpc, {isIt, sender}: Wanted, {from, lead}: Stretch): Promise<Ran | undefined> {
  if (!lead) return undefined
  if (lead[0]) return operationsIn(await minedReceipt(rpc, lead[0].transactionHash)).find(isIt)
  const block = await readBlock(rpc, from)
  const likely = block.transactions.filter((sent) => sender && mentions(sent, sender))
  // A bundler may compress its calldata, and then no transaction mentions the sender.
  const mined = await withReceipts(rpc, block, likely.length > 0 ? likely : block.transactions)
  return mined.flatMap(({receipt}) => operationsIn(receipt)).find(isIt)
}

async function find(rpc: Rpc, wanted: Wanted, head: bigint): Promise<Search> {
  const deadline = Date.now() + LONGEST_MS
  let readFrom = head + 1n
  let rounds = 0
  try {
    for await (const stretches of search(rpc, wanted.trail, {from: 0n, to: head}, EFFORT)) {
      for (const stretch of stretches) {
        const found = await operationAt(rpc, wanted, stretch)
        if (found) return {found, readFrom}
        if (stretch.by === 'logs' && stretch.to === readFrom - 1n) readFrom = stretch.from
      }
      if (++rounds >= MOST_ROUNDS || Date.now() > deadline) break
    }
    return {readFrom}
  } catch (error) {
    if (!obstacleOf(error)) throw error
    return {obstacle: error as Error, readFrom}
  }
}

/** Looks for an operation up to a block. `wallet` says where its sender's state changed, for an RPC with few logs. */
export async function findByHash(
  rpc: Rpc,
  hash: Hex,
  head: bigint,
  wallet?: {sender: Address; state: Past<string>},
): Promise<Search> {
  const trail: Trail = {
    filters: [{address: ENTRY_POINT, topics: [OPERATION_EVENT, hash]}],
    matters: ({topics}) => sameAddress(topics[1], hash),
  }
  const wanted = {isIt: (ran: Ran) => sameAddress(ran.hash, hash), sender: wallet?.sender, trail}
  const first = await find(rpc, {...wanted, trail: {...trail, state: wallet?.state}}, head)
  // The operation may be another wallet's, or have left this one as it was. Only logs can rule that out.
  return first.found || first.readFrom === 0n || !wallet ? first : find(rpc, wanted, head)
}

/** Finds the operation that used a nonce key, which the chain shows as used. */
export async function findByKey(rpc: Rpc, wallet: Address, key: bigint): Promise<Ran | undefined> {
  const nonce = key << 64n
  const data = encodeFunctionData({abi: entryPointAbi, args: [wallet, key], functionName: 'getNonce'})
  const useAt = (block: bigint): Promise<string> =>
    rpc.read({
      method: 'eth_call',
      params: [{data, to: ENTRY_POINT}, toQuantity(block)],
      // Before the EntryPoint was deployed the call returns nothing, and so does a gateway that is behind.
      parse: (result) => (hex(result ?? '0x') !== '0x' && quantity(result) !== nonce ? 'used' : 'unused'),
    })
  const trail: Trail = {
    filters: [{address: ENTRY_POINT, topics: [OPERATION_EVENT, null, `0x${word(wallet)}`]}],
    matters: (event) => event.data.toLowerCase().startsWith(`0x${word(nonce)}`),
  }
  const wanted = {isIt: (ran: Ran) => ran.nonce === nonce && sameAddress(ran.sender, wallet), sender: wallet}

  // A search that covers every block and finds nothing has met a node that lags, or one that leaves logs out.
  for (let attempt = 0; ; attempt++) {
    const state = remembered(useAt)
    const unlogged = attempt > 0 ? state : undefined
    const started = Date.now()
    const {found, obstacle} = await find(rpc, {...wanted, trail: {...trail, state, unlogged}}, await latestBlock(rpc))
    if (found || obstacle || attempt >= LAG_RETRIES || Date.now() - started > LONGEST_MS / LAG_RETRIES) return found
    await sleep(LAG_PAUSE_MS, rpc.signal)
  }
}
