import {type Address, decodeEventLog, decodeFunctionData, type Hex, toEventSelector} from 'viem'
import {sameAddress, ZERO_ADDRESS} from '../../values/address.js'
import type {Chain} from '../../chain/client.js'
import {hex, list, log, type Log, quantity, type Receipt, record, toQuantity} from '../../chain/replies.js'
import {isRpcError, TransportError} from '../../chain/rpc-errors.js'
import type {Rpc} from '../../chain/rpc.js'
import {entryPointAbi} from './abi.js'
import {ENTRY_POINT, word} from '../../keys/smart-address.js'
import type {Fee} from '../../write/result.js'
import {fetchReceipt} from '../../write/send/transaction.js'
import type {Operation} from './operation.js'

const OPERATION_EVENT = toEventSelector('UserOperationEvent(bytes32,address,address,uint256,bool,uint256,uint256)')
// Tried from the widest, as RPCs limit the range of a log query differently.
const LOG_WINDOWS = [10_000n, 2000n, 500n, 100n, 10n]
const MAX_LOG_QUERIES = 30

/** An operation that the EntryPoint ran. */
export interface Ran {
  hash: Hex
  sender: Address
  nonce: bigint
  receipt: Receipt
  /** Its own logs within the bundle. */
  logs: Log[]
  fee: Fee
  /** Present when its calls failed. */
  revertData?: Hex
}

export interface Search {
  found?: Ran
  /** False when the RPC kept older blocks out of reach. */
  complete: boolean
}

function entryPointEvent(entry: Log): ReturnType<typeof decodeEventLog<typeof entryPointAbi>> | undefined {
  try {
    return sameAddress(entry.address, ENTRY_POINT) ? decodeEventLog({abi: entryPointAbi, ...entry}) : undefined
  } catch {
    return undefined
  }
}

/** The operations in a transaction. The transaction succeeds even when they fail. */
export function operationsIn(receipt: Receipt): Ran[] {
  const operations: Ran[] = []
  let logs: Log[] = []
  let revertData: Hex = '0x'
  for (const entry of receipt.logs) {
    const event = entryPointEvent(entry)
    if (event?.eventName === 'UserOperationRevertReason') revertData = event.args.revertReason
    else if (event?.eventName === 'BeforeExecution') logs = []
    else if (event?.eventName === 'UserOperationEvent') {
      const {actualGasCost, nonce, paymaster, sender, success, userOpHash} = event.args
      const payer = paymaster !== ZERO_ADDRESS ? 'paymaster' : actualGasCost > 0n ? 'wallet' : 'signer'
      const fee = {amountRaw: payer === 'signer' ? receipt.fee : actualGasCost, payer} as const
      operations.push({
        fee,
        hash: userOpHash,
        logs,
        nonce,
        receipt,
        revertData: success ? undefined : revertData,
        sender,
      })
      logs = []
      revertData = '0x'
    } else logs.push(entry)
  }
  return operations
}

/** The operations that a transaction carried. None where a bundler wrapped `handleOps` in a contract of its own. */
export async function operationsSentIn(rpc: Rpc, transactionHash: Hex): Promise<readonly Operation[]> {
  const parse = (result: unknown): Hex => hex(record(result).input)
  const data = await rpc.read({method: 'eth_getTransactionByHash', params: [transactionHash], parse})
  try {
    const {args, functionName} = decodeFunctionData({abi: entryPointAbi, data})
    return functionName === 'handleOps' ? args[0] : []
  } catch {
    return []
  }
}

async function search(rpc: Rpc, topics: (Hex | null)[], matches: (event: Log) => boolean): Promise<Search> {
  const query = async (fromBlock: bigint, toBlock?: bigint): Promise<'refused' | Search | undefined> => {
    const range = {fromBlock: toQuantity(fromBlock), toBlock: toBlock === undefined ? 'latest' : toQuantity(toBlock)}
    const filter = {address: ENTRY_POINT, topics: [OPERATION_EVENT, ...topics], ...range}
    const parse = (result: unknown): (Log & {transactionHash: Hex})[] =>
      list(result).map((entry) => ({...log(entry), transactionHash: hex(record(entry).transactionHash)}))
    // Many RPCs time out on the whole chain instead of refusing it, so that query gets one try.
    const isWholeChain = toBlock === undefined
    const request = {method: 'eth_getLogs', params: [filter], parse}
    const events = await (isWholeChain ? rpc.once(request) : rpc.read(request)).catch((error: unknown) => {
      if (isWholeChain && error instanceof TransportError) return undefined
      if (isRpcError(error) || /HTTP 4(00|13)\b|larger than/.test((error as Error).message)) return undefined
      throw error
    })
    if (!events) return 'refused'
    const event = events.find(matches)
    if (!event) return undefined
    const receipt = await fetchReceipt(rpc, event.transactionHash)
    const found = receipt && operationsIn(receipt).find(({hash}) => sameAddress(hash, event.topics[1]))
    return {complete: Boolean(found), found}
  }

  const everywhere = await query(0n)
  if (everywhere !== 'refused') return everywhere ?? {complete: true}

  const windows = [...LOG_WINDOWS]
  let toBlock = await rpc.read({method: 'eth_blockNumber', parse: quantity})
  for (let queries = 0; queries < MAX_LOG_QUERIES && windows[0] && toBlock >= 0n; queries++) {
    const fromBlock = toBlock >= windows[0] ? toBlock - windows[0] + 1n : 0n
    const answer = await query(fromBlock, toBlock)
    if (answer === 'refused') windows.shift()
    else if (answer) return answer
    else toBlock = fromBlock - 1n
  }
  return {complete: toBlock < 0n}
}

export function findByHash(rpc: Rpc, hash: Hex): Promise<Search> {
  return search(rpc, [hash], () => true)
}

export function findByKey(rpc: Rpc, wallet: Address, key: bigint): Promise<Search> {
  return search(rpc, [null, `0x${word(wallet)}`], ({data}) => data.startsWith(`0x${word(key << 64n)}`))
}

/** Whether the EntryPoint has run the operation with this nonce key. */
export async function isKeyUsed(chain: Chain, wallet: Address, key: bigint): Promise<boolean> {
  const nonce = await chain.read({
    abi: entryPointAbi,
    address: ENTRY_POINT,
    args: [wallet, key],
    functionName: 'getNonce',
  })
  return nonce !== key << 64n
}
