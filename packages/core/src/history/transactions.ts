import {type Address, type Hex, toEventSelector} from 'viem'
import {OPERATION_EVENT} from '../accounts/smart/history.js'
import {minedReceipt} from '../accounts/smart/history-search.js'
import {readMined, timeOf} from '../chain/blocks.js'
import type {LogFilter, MinedLog} from '../chain/logs.js'
import {transaction} from '../chain/replies.js'
import type {Rpc} from '../chain/rpc.js'
import {ENTRY_POINT, word} from '../keys/smart-address.js'
import {assetsByToken} from '../write/report/changes.js'
import type {Mined, Reader} from './entries.js'

const TRANSFER = toEventSelector('Transfer(address,address,uint256)')
const OF_OWNER = ['Approval(address,address,uint256)', 'Deposit(address,uint256)', 'Withdrawal(address,uint256)']
/** From EIP-7708 on, this address logs each payment of ETH. */
const COIN_EMITTER: Address = '0xfffffffffffffffffffffffffffffffffffffffe'

/** A transaction that concerns the wallet. */
export interface Sighting {
  hash: Hex
  block: bigint
  index: number
  time?: bigint
}

/** The queries that find a wallet's transactions. Only the config's tokens are asked, so no other can plant an entry. */
export function filtersFor({chain, context, driver}: Reader, isPlain: boolean): LogFilter[] {
  const {address, sender} = context.wallet
  const tokens = [...assetsByToken(context, chain).keys()].map((token) =>
    token === 'native' ? COIN_EMITTER : token,
  ) as Address[]
  const [own, agent] = [address, sender?.address].map((party): Hex | undefined => party && `0x${word(party)}`)
  const leaving = [TRANSFER, ...(isPlain ? OF_OWNER.map((signature) => toEventSelector(signature)) : [])]
  return [
    // An operation's sender and a transfer's recipient are both the second indexed argument.
    {address: [ENTRY_POINT, ...tokens], topics: [[OPERATION_EVENT, TRANSFER], null, agent ? [own!, agent] : own!]},
    {address: tokens, topics: [leaving, own!]},
    ...(driver?.writeEvents ? [{address, topics: [driver.writeEvents]}] : []),
  ]
}

/** The transactions behind some logs, newest first. Anyone can log a transfer of nothing in a wallet's name. */
export function sightingsIn(logs: MinedLog[]): Sighting[] {
  const byHash = new Map<Hex, Sighting>()
  for (const {blockNumber, blockTime, data, topics, transactionHash: hash, transactionIndex} of logs) {
    if (topics[0] === TRANSFER && /^0x0*$/.test(data)) continue
    byHash.set(hash, {block: blockNumber, hash, index: transactionIndex, time: blockTime})
  }
  return [...byHash.values()].sort((a, b) => Number(b.block - a.block) || b.index - a.index)
}

/** Reads transactions, and each block's time once. */
export function transactionReader(rpc: Rpc): (sighting: Sighting) => Promise<Mined> {
  const times = new Map<bigint, bigint | Promise<bigint>>()
  return async ({block, hash, time}) => {
    if (!times.has(block)) times.set(block, time ?? timeOf(rpc, block))
    const [receipt, sent, seconds] = await Promise.all([
      minedReceipt(rpc, hash),
      readMined(rpc, 'eth_getTransactionByHash', [hash], transaction),
      times.get(block)!,
    ])
    return {receipt, sent, time: Number(seconds)}
  }
}
