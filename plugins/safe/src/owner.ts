import {randomBytes} from 'node:crypto'
import {ActionsError, type BareCall, type Call, type Relay, type RelayRequest, ZERO_ADDRESS} from '@actions-cli/core'
import {
  type Address,
  concat,
  encodeFunctionData,
  encodePacked,
  hashTypedData,
  type Hex,
  pad,
  size,
  stringToHex,
  toHex,
} from 'viem'
import {CONTRACTS, permit2Abi, requireContracts, safeAbi} from './contracts.js'
import {CALL, DELEGATE_CALL, type Transaction} from './executions.js'
import type {Safe} from './safe.js'

const SAFE_TX = [
  ...['address to', 'uint256 value', 'bytes data', 'uint8 operation', 'uint256 safeTxGas', 'uint256 baseGas'],
  ...['uint256 gasPrice', 'address gasToken', 'address refundReceiver', 'uint256 nonce'],
].map((field) => ({type: field.split(' ')[0]!, name: field.split(' ')[1]!}))

/** One call as it is, and several through MultiSendCallOnly, which runs all or none. */
function asTransaction(calls: BareCall[]): Transaction {
  if (calls.length === 1) return {...calls[0]!, operation: CALL}
  const packed = calls.map(({data, to, value}) =>
    encodePacked(['uint8', 'address', 'uint256', 'uint256', 'bytes'], [CALL, to, value, BigInt(size(data)), data]),
  )
  const data = encodeFunctionData({abi: safeAbi, functionName: 'multiSend', args: [concat(['0x', ...packed])]})
  return {data, operation: DELEGATE_CALL, to: CONTRACTS.MultiSendCallOnly, value: 0n}
}

/** With no gas figures of its own, the Safe reverts when the call fails, where it would otherwise only log that. */
function execute({address}: Safe, {data, operation, to, value}: Transaction, signature: Hex): Call {
  const args = [to, value, data, operation, 0n, 0n, 0n, ZERO_ADDRESS, ZERO_ADDRESS, signature] as const
  const call = encodeFunctionData({abi: safeAbi, functionName: 'execTransaction', args})
  return {to: address, data: call, value: 0n, description: 'Run the calls as an owner of the Safe'}
}

/** What a Safe takes in place of a signature from the owner who sends the transaction. */
const sentBy = (owner: Address): Hex => concat([pad(owner), pad('0x00'), '0x01'])

/**
 * The smart wallet carries a transaction that the owner signed, which gives it an idempotency key and a paymaster.
 * Anyone could run a bare signed transaction after seeing it simulated, or fail. So its first call takes nothing, of a
 * token that does not exist, under a Permit2 allowance that only the smart wallet can give and that ends with the block.
 */
async function signedCalls({chain, sender, sign}: RelayRequest, safe: Safe, calls: BareCall[]): Promise<Call[]> {
  const token = toHex(randomBytes(20))
  const permit2 = {to: CONTRACTS.Permit2, value: 0n}
  const unlock = encodeFunctionData({abi: permit2Abi, functionName: 'approve', args: [token, safe.address, 0n, 0]})
  const lock = encodeFunctionData({abi: permit2Abi, functionName: 'transferFrom', args: [sender, sender, 0n, token]})
  const transaction = asTransaction([{...permit2, data: lock}, ...calls])
  const unused = {safeTxGas: 0n, baseGas: 0n, gasPrice: 0n, gasToken: ZERO_ADDRESS, refundReceiver: ZERO_ADDRESS}
  const hash = hashTypedData({
    domain: {chainId: chain.id, verifyingContract: safe.address},
    types: {SafeTx: SAFE_TX},
    primaryType: 'SafeTx',
    message: {...transaction, ...unused, nonce: safe.nonce},
  })
  return [
    {...permit2, data: unlock, description: "Unlock the owner's signature for this block"},
    execute(safe, transaction, await sign(hash)),
  ]
}

function explain(data: Hex, mined: boolean): ActionsError | undefined {
  const says = (code: string): boolean => data.includes(stringToHex(code).slice(2))
  if (says('GS026')) {
    const message = 'The Safe refused the signature: another of its transactions came first, or its owners changed.'
    return new ActionsError('onchain', 'safe_changed', message, {
      hint: `Nothing moved. Run it again${mined ? ', with a new idempotency key' : ''}.`,
    })
  }
  return mined && says('GS013') ? failedInside() : undefined
}

/** The error for a call that failed on chain inside the Safe, which keeps the cause to itself. */
export function failedInside(): ActionsError {
  return new ActionsError('onchain', 'reverted', 'The operation reverted: a call failed, and the Safe hides why.', {
    hint: 'Nothing moved. A dry run without the idempotency key names the cause, if it still holds.',
  })
}

/** Runs the calls as the Safe, for a key that is one of its owners and needs no other. */
export async function ownerRelay(request: RelayRequest, safe: Safe, calls: BareCall[]): Promise<Relay> {
  const {chain, context, keyed, sender} = request
  const {bundler, paymasterUrl} = chain.settings
  const smartOwns = safe.owners.includes(sender)
  if (!smartOwns && (keyed || (bundler && paymasterUrl))) {
    await requireContracts(chain, 'MultiSendCallOnly', 'Permit2')
    return {calls: await signedCalls(request, safe, calls), explain, via: 'smart'}
  }
  if (calls.length !== 1) await requireContracts(chain, 'MultiSendCallOnly')
  const signature = sentBy(smartOwns ? sender : context.wallet.signer)
  return {calls: [execute(safe, asTransaction(calls), signature)], explain, via: smartOwns ? 'smart' : 'eoa'}
}
