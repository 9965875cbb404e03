import {createHash, randomBytes} from 'node:crypto'
import {concat, encodeAbiParameters, encodeFunctionData, type Hex, keccak256, stringToHex} from 'viem'
import {sign} from 'viem/accounts'
import type {UserOperation} from 'viem/account-abstraction'
import {ActionsError} from '../../values/errors.js'
import {entryPointAbi, factoryAbi, walletAbi} from './abi.js'
import {ownerBytes} from './owners.js'
import {ENTRY_POINT, WALLET_FACTORY, word} from '../../keys/smart-address.js'
import type {Wallet} from '../../keys/wallet.js'
import type {Job} from '../../write/account.js'
import type {Call} from '../../chain/call.js'
import {toQuantity} from '../../chain/replies.js'

export type Operation = Required<Omit<UserOperation<'0.6'>, 'authorization'>>

const MAX_KEY_LENGTH = 256
// Well formed and matching no key, so validation runs its full course.
const STUB_SIGNATURE: Hex = `0x${'f'.repeat(31)}${'0'.repeat(33)}7${'a'.repeat(63)}1c`
// The EntryPoint calls it with the operation's fee, which is zero. The signer may have code that refuses that call.
const BENEFICIARY = '0x000000000000000000000000000000000000dEaD'

/**
 * The ERC-4337 nonce key for an idempotency key, or a random one. The sequence is always 0, so
 * the EntryPoint runs each key once. Keys already on chain depend on this formula.
 */
export function nonceKey(idempotencyKey: string | undefined): bigint {
  if (idempotencyKey !== undefined && (idempotencyKey.trim() === '' || idempotencyKey.length > MAX_KEY_LENGTH)) {
    const message = `--idempotency-key must have 1 to ${MAX_KEY_LENGTH} characters, not all blank.`
    throw new ActionsError('validation', 'invalid_idempotency_key', message, {
      hint: 'Use a name that is unique to this action.',
    })
  }
  const bytes =
    idempotencyKey === undefined ? randomBytes(24) : createHash('sha256').update(`actions:${idempotencyKey}`).digest()
  // The top bit keeps it clear of small keys: the default 0, and 8453, which the wallet reserves.
  return BigInt(`0x${bytes.toString('hex', 0, 24)}`) | (1n << 191n)
}

/** The call that runs a bundle. */
export function handleOps(ops: Operation[]): Hex {
  return encodeFunctionData({abi: entryPointAbi, args: [ops, BENEFICIARY], functionName: 'handleOps'})
}

export function batchCall(calls: readonly Omit<Call, 'description'>[]): Hex {
  const args = [calls.map(({data, to, value}) => ({data, target: to, value}))] as const
  return encodeFunctionData({abi: walletAbi, args, functionName: 'executeBatch'})
}

function factoryCall({index, owners}: NonNullable<Wallet['creation']>): Hex {
  return encodeFunctionData({abi: factoryAbi, args: [owners.map(ownerBytes), index]})
}

function wrapSignature(ownerIndex: number, signature: Hex): Hex {
  return encodeAbiParameters(
    [{components: [{type: 'uint256'}, {type: 'bytes'}], type: 'tuple'}],
    [[BigInt(ownerIndex), signature]],
  )
}

/** An operation without gas figures. The wallet ignores what follows its calldata. */
export function draftOperation(
  job: Job,
  calls: Call[],
  key: bigint,
  {deployed, ownerIndex}: {deployed: boolean; ownerIndex: number},
): Operation {
  const {config, wallet} = job.context
  const name = config.wallet?.smartWalletConfig?.provider?.attributionSuffix
  const attribution = (name ? keccak256(stringToHex(name)).slice(0, 34) : '0x') as Hex
  // The salt gives each call its own hash, so of parallel calls with one key exactly one is not a replay.
  const mark: Hex = job.idempotencyKey === undefined ? '0x' : `${job.fingerprint}${randomBytes(8).toString('hex')}`
  return {
    sender: wallet.address,
    nonce: key << 64n,
    initCode: deployed || !wallet.creation ? '0x' : concat([WALLET_FACTORY, factoryCall(wallet.creation), attribution]),
    callData: concat([batchCall(calls), mark, attribution]),
    callGasLimit: 0n,
    verificationGasLimit: 0n,
    preVerificationGas: 0n,
    maxFeePerGas: 0n,
    maxPriorityFeePerGas: 0n,
    paymasterAndData: '0x',
    signature: wrapSignature(ownerIndex, STUB_SIGNATURE),
  }
}

/** An operation as bundlers and paymasters take it. */
export function toParams(op: Operation): Record<string, Hex> {
  return Object.fromEntries(
    Object.entries(op).map(([name, value]) => [name, typeof value === 'bigint' ? toQuantity(value) : value]),
  )
}

/** EntryPoint 0.6's `getUserOpHash`. */
function hashOperation(op: Operation, chainId: number): Hex {
  const hashWords = (values: (bigint | Hex | number)[]): Hex => keccak256(`0x${values.map(word).join('')}`)
  const packed = hashWords([
    op.sender,
    op.nonce,
    keccak256(op.initCode),
    keccak256(op.callData),
    op.callGasLimit,
    op.verificationGasLimit,
    op.preVerificationGas,
    op.maxFeePerGas,
    op.maxPriorityFeePerGas,
    keccak256(op.paymasterAndData),
  ])
  return hashWords([packed, ENTRY_POINT, chainId])
}

export async function signOperation(job: Job, op: Operation, ownerIndex: number): Promise<{hash: Hex; op: Operation}> {
  const hash = hashOperation(op, job.chain.id)
  const signature = await sign({hash, privateKey: job.signer.privateKey, to: 'hex'})
  return {hash, op: {...op, signature: wrapSignature(ownerIndex, signature)}}
}
