import {addresses, BASE_SEPOLIA, type Interceptor} from '@actions-cli/testkit'
import {encodeFunctionData, parseGwei, toHex} from 'viem'
import {entryPoint06Abi, getUserOperationHash} from 'viem/account-abstraction'
import {generatePrivateKey, privateKeyToAccount} from 'viem/accounts'
import {rpcError} from '../../helpers.js'
import type {World} from './world.js'

const PRICE = {maxFeePerGas: parseGwei('30'), maxPriorityFeePerGas: parseGwei('1')}
const LIMITS = {callGasLimit: '0x20000', preVerificationGas: '0x10000', verificationGasLimit: '0x80000'}

const toOperation = (params) =>
  Object.fromEntries(
    Object.entries(params).map(([name, value]) => [name, /gas|nonce/i.test(name) ? BigInt(value as string) : value]),
  ) as never

/** A stand-in bundler: it checks an operation against the chain, and sends it alone through the world's pool. */
export async function standInBundler({client, devnet, pool}: World, loses: () => boolean): Promise<Interceptor> {
  const account = privateKeyToAccount(generatePrivateKey())
  await devnet.fund(account.address, {ETH: '100'}, BASE_SEPOLIA)
  const bundles = new Map()
  let nonce = 0

  async function send(params) {
    const op = toOperation(params)
    const entryPoint = {entryPointAddress: addresses.entryPoint, entryPointVersion: '0.6'} as const
    const hash = getUserOperationHash({...entryPoint, chainId: BASE_SEPOLIA, userOperation: op})
    if (bundles.has(hash)) return rpcError('Already known', -32_602)
    const call = {abi: entryPoint06Abi, args: [[op], account.address], functionName: 'handleOps'} as const
    const refusal = await client.simulateContract({...call, address: addresses.entryPoint}).then(
      () => undefined,
      (error) => /AA\d\d[ \w]*/.exec(error.message)?.[0] ?? error.shortMessage,
    )
    if (refusal) return rpcError(refusal, -32_500)
    const isWaiting = ({transactionHash}) => pool.waiting.some((entry) => entry.hash === transactionHash)
    if ([...bundles.values()].some((bundle) => bundle.nonce === params.nonce && isWaiting(bundle))) {
      return rpcError('replacement underpriced', -32_602)
    }
    if (loses()) return {result: hash}
    const transaction = {...PRICE, chainId: BASE_SEPOLIA, gas: 3_000_000n, nonce: nonce++, to: addresses.entryPoint}
    const bytes = await account.signTransaction({...transaction, data: encodeFunctionData(call)})
    const {result: transactionHash} = (await pool.add(bytes)) as {result: string}
    bundles.set(hash, {nonce: params.nonce, transactionHash})
    return {result: hash}
  }

  async function receiptOf(hash) {
    const transactionHash = bundles.get(hash)?.transactionHash
    const mined =
      transactionHash && (await client.getTransactionReceipt({hash: transactionHash}).catch(() => undefined))
    return {result: mined?.status === 'success' ? {receipt: {transactionHash}} : null}
  }

  const fast = {maxFeePerGas: toHex(PRICE.maxFeePerGas), maxPriorityFeePerGas: toHex(PRICE.maxPriorityFeePerGas)}
  const methods = {
    eth_chainId: () => ({result: toHex(BASE_SEPOLIA)}),
    eth_estimateUserOperationGas: () => ({result: LIMITS}),
    eth_getUserOperationByHash: (hash) => ({result: bundles.get(hash) ?? null}),
    eth_getUserOperationReceipt: receiptOf,
    eth_sendUserOperation: send,
    pimlico_getUserOperationGasPrice: () => ({result: {fast}}),
  }
  return ({method, params}) => methods[method]?.(params[0]) ?? rpcError('Method not found', -32_601)
}
