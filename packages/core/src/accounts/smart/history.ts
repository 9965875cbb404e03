import {type Address, decodeEventLog, decodeFunctionData, type Hex, parseAbi, toEventSelector} from 'viem'
import {sameAddress, ZERO_ADDRESS} from '../../values/address.js'
import type {Chain} from '../../chain/client.js'
import {readMined} from '../../chain/blocks.js'
import {hex, type Log, type Receipt, record} from '../../chain/replies.js'
import type {Rpc} from '../../chain/rpc.js'
import {entryPointAbi, walletAbi} from './abi.js'
import {ENTRY_POINT} from '../../keys/smart-address.js'
import type {Fee} from '../../write/result.js'
import type {BareCall} from '../kind.js'
import type {Operation} from './operation.js'

export const OPERATION_EVENT: Hex = toEventSelector(
  'UserOperationEvent(bytes32,address,address,uint256,bool,uint256,uint256)',
)
// Other software may drive the same wallet.
const executeAbi = parseAbi(['function execute(address target, uint256 value, bytes data)'])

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

/** The operations in a transaction's input. None where a bundler wrapped `handleOps` in a contract of its own. */
export function operationsCarriedBy(input: Hex): readonly Operation[] {
  try {
    const {args, functionName} = decodeFunctionData({abi: entryPointAbi, data: input})
    return functionName === 'handleOps' ? args[0] : []
  } catch {
    return []
  }
}

/** The operations that a mined transaction carried. */
export async function operationsSentIn(rpc: Rpc, transactionHash: Hex): Promise<readonly Operation[]> {
  const parse = (result: unknown): Hex => hex(record(result).input)
  return operationsCarriedBy(await readMined(rpc, 'eth_getTransactionByHash', [transactionHash], parse))
}

/** An operation as it was sent. */
export function asSent({nonce, sender}: Ran, sent: readonly Operation[]): Operation | undefined {
  return sent.find((op) => op.nonce === nonce && sameAddress(op.sender, sender))
}

/** The calldata with which an operation ran. */
export function callDataOf(ran: Ran, sent: readonly Operation[]): Hex | undefined {
  return asSent(ran, sent)?.callData
}

/** The calls that a wallet was told to make. Undefined where the calldata is not the wallet's `execute` or `executeBatch`. */
export function callsIn(callData: Hex): BareCall[] | undefined {
  try {
    const {args, functionName} = decodeFunctionData({abi: [...walletAbi, ...executeAbi], data: callData})
    if (functionName === 'execute') return [{data: args[2], to: args[0], value: args[1]}]
    return functionName === 'executeBatch'
      ? args[0].map(({data, target, value}) => ({data, to: target, value}))
      : undefined
  } catch {
    return undefined
  }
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
