import {ActionsError, type Context} from '@actions-cli/core'
import {
  type Address,
  bytesToHex,
  decodeFunctionResult,
  encodeErrorResult,
  encodeFunctionData,
  type Hex,
  parseAbi,
  toFunctionSelector,
} from 'viem'
import {packetToBytes} from 'viem/ens'
import {resolverFailed} from './errors.js'
import {callWithLookups, LOCAL_BATCH} from './offchain.js'

export const ETHEREUM = 1
export const ETHER_COIN_TYPE = 60n
const UNIVERSAL_RESOLVER: Address = '0xeEeEEEeE14D718C2B47D9923Deab1335E144EeEe'
// With its default, every off-chain look-up would pass through a third party's server.
const GATEWAYS = [LOCAL_BATCH]

const abi = parseAbi([
  'function resolveWithGateways(bytes name, bytes data, string[] gateways) view returns (bytes, address)',
  'function reverseWithGateways(bytes account, uint256 coinType, string[] gateways) view returns (string, address, address)',
  'error ResolverError(bytes data)',
])

/** The reverts that mean "there is no such record". Any other leaves the question open. */
const ABSENT: string[] = [
  'ResolverNotFound(bytes)',
  'ResolverNotContract(bytes,address)',
  'UnsupportedResolverProfile(bytes4)',
  'ReverseAddressMismatch(string,bytes)',
  'DNSEncodingFailed(string)',
].map((signature) => toFunctionSelector(signature))
/** How a resolver that is older than a function refuses it. */
const BARE_REVERT = encodeErrorResult({abi, args: ['0x'], errorName: 'ResolverError'})

async function ask<T>(context: Context, subject: string, data: Hex, decode: (reply: Hex) => T): Promise<T | undefined> {
  const chain = context.chain(ETHEREUM)
  const address = chain.settings.contracts?.ensUniversalResolver ?? UNIVERSAL_RESOLVER
  const {returnData, success} = await callWithLookups({chain, context, subject}, address, data)
  if (!success) {
    if (ABSENT.includes(returnData.slice(0, 10)) || returnData === BARE_REVERT) return undefined
    throw resolverFailed(subject)
  }
  try {
    return decode(returnData)
  } catch {
    throw new ActionsError('config', 'contract_missing', `No universal resolver of ENS answers at ${address}.`, {
      details: {address},
      hint: 'Check MAINNET_RPC_URL, and `contracts.ensUniversalResolver` of chain 1 in the config.',
    })
  }
}

/** What the name's resolver returns for `call`, or undefined when it has no resolver that offers the call. */
export async function callResolver(context: Context, name: string, call: Hex): Promise<Hex | undefined> {
  const functionName = 'resolveWithGateways'
  const request = encodeFunctionData({abi, args: [bytesToHex(packetToBytes(name)), call, GATEWAYS], functionName})
  const reply = await ask(context, name, request, (data) => decodeFunctionResult({abi, data, functionName})[0])
  return reply === '0x' ? undefined : reply
}

/** The text of an address's reverse record, which its owner may set to anything. */
export async function claimedName(context: Context, account: Address): Promise<string | undefined> {
  const functionName = 'reverseWithGateways'
  const request = encodeFunctionData({abi, args: [account, ETHER_COIN_TYPE, GATEWAYS], functionName})
  return (
    (await ask(context, account, request, (data) => decodeFunctionResult({abi, data, functionName})[0])) || undefined
  )
}
