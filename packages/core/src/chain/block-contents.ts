import type {Address, Hex} from 'viem'
import {sameAddress} from '../values/address.js'
import {readMined} from './blocks.js'
import {list, type Receipt, receipt, record, seconds, toQuantity, type Transaction, transaction} from './replies.js'
import type {Rpc} from './rpc.js'
import {isDeclined} from './rpc-errors.js'

const PARALLEL_RECEIPTS = 6

export interface Block {
  number: bigint
  /** In seconds. */
  time: number
  transactions: Transaction[]
}

/** A transaction with its receipt. */
export interface Mined {
  sent: Transaction
  receipt: Receipt
}

const withoutBlockReceipts = new WeakSet<Rpc>()

export function readBlock(rpc: Rpc, number: bigint): Promise<Block> {
  return readMined(rpc, 'eth_getBlockByNumber', [toQuantity(number), true], (result) => {
    const {timestamp, transactions} = record(result)
    return {number, time: Number(seconds(timestamp)), transactions: list(transactions).map(transaction)}
  })
}

/** The receipt of a transaction that is known to be mined. */
export function minedReceipt(rpc: Rpc, transactionHash: Hex): Promise<Receipt> {
  return readMined(rpc, 'eth_getTransactionReceipt', [transactionHash], receipt) as Promise<Receipt>
}

/** Whether a transaction is from an address, is to it, or has it in its calldata. */
export function mentions({from, input, to}: Transaction, address: Address): boolean {
  const isParty = sameAddress(from, address) || sameAddress(to, address)
  return isParty || input.toLowerCase().includes(address.slice(2).toLowerCase())
}

/** Empty where the RPC lacks the method. */
async function blockReceipts(rpc: Rpc, block: bigint): Promise<(Receipt | undefined)[]> {
  if (withoutBlockReceipts.has(rpc)) return []
  const parse = (result: unknown): (Receipt | undefined)[] => list(result ?? []).map(receipt)
  return rpc.read({method: 'eth_getBlockReceipts', params: [toQuantity(block)], parse}).catch((error: unknown) => {
    if (!isDeclined(error)) throw error
    withoutBlockReceipts.add(rpc)
    return []
  })
}

/** Some of a block's transactions with their receipts, in one request where the RPC allows. */
export async function withReceipts(rpc: Rpc, {number}: Block, transactions: Transaction[]): Promise<Mined[]> {
  const known = transactions.length > 1 ? await blockReceipts(rpc, number) : []
  const read = async (sent: Transaction): Promise<Mined> => ({
    sent,
    receipt:
      known.find((each) => sameAddress(each?.transactionHash, sent.hash)) ?? (await minedReceipt(rpc, sent.hash)),
  })
  const mined: Mined[] = []
  while (mined.length < transactions.length) {
    mined.push(...(await Promise.all(transactions.slice(mined.length, mined.length + PARALLEL_RECEIPTS).map(read))))
  }
  return mined
}
