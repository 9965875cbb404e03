import {
  bytesToHex,
  decodeFunctionData,
  encodeAbiParameters,
  encodeErrorResult,
  encodeFunctionResult,
  multicall3Abi,
  numberToHex,
  parseAbi,
  zeroAddress,
} from 'viem'
import {mainnet} from 'viem/chains'
import {namehash, packetToBytes} from 'viem/ens'

const RESOLVER = '0x231b0Ee14048e9dCcD1d247744d114a4EB5E8E63'
const UNIVERSAL = mainnet.contracts.ensUniversalResolver.address

const abi = parseAbi([
  'function resolveWithGateways(bytes, bytes, string[]) view returns (bytes, address)',
  'function reverseWithGateways(bytes, uint256, string[]) view returns (string, address, address)',
  'function addr(bytes32) view returns (address)',
  'function text(bytes32, string) view returns (string)',
  'error ResolverNotFound(bytes)',
  'error ResolverError(bytes)',
  'error UnsupportedResolverProfile(bytes4)',
  'error ReverseAddressMismatch(string, bytes)',
  'error OffchainLookup(address, string[], bytes, bytes4, bytes)',
])

const returns = (functionName, result) => ({
  success: true,
  returnData: encodeFunctionResult({abi, functionName, result}),
})
export const reverts = (errorName, ...args) => ({success: false, returnData: encodeErrorResult({abi, args, errorName})})
export const offchain = (url) => reverts('OffchainLookup', UNIVERSAL, [url], '0x1234', '0xaabbccdd', '0x')
/** A resolver that answers every call with these bytes. */
export const answers = (bytes) => returns('resolveWithGateways', [bytes, RESOLVER])

/**
 * Stands in for an Ethereum node with Multicall3 and the universal resolver, and returns a JSON-RPC handler.
 * `names` holds `{address, texts}` or a call's whole result; `reverse` holds a name or a whole result.
 */
export function mockEthereum({names = {}, reverse = {}, chainId = 1, resolver = UNIVERSAL}) {
  function resolve(packet, call) {
    const name = Object.keys(names).find((known) => bytesToHex(packetToBytes(known)) === packet)
    const {args, functionName} = decodeFunctionData({abi, data: call})
    if (!name || args[0] !== namehash(name)) return reverts('ResolverNotFound', packet)
    const entry = names[name]
    if ('success' in entry) return entry
    return functionName === 'addr'
      ? answers(encodeAbiParameters([{type: 'address'}], [entry.address ?? zeroAddress]))
      : answers(encodeAbiParameters([{type: 'string'}], [entry.texts?.[args[1]] ?? '']))
  }

  function run({callData, target}) {
    if (callData === '0x3408e470') return {success: true, returnData: numberToHex(chainId, {size: 32})}
    if (target.toLowerCase() !== resolver.toLowerCase()) return {success: true, returnData: '0x'}
    const {args, functionName} = decodeFunctionData({abi, data: callData})
    if (functionName === 'resolveWithGateways') return resolve(args[0], args[1])
    const entry = Object.entries(reverse).find(([address]) => address.toLowerCase() === args[0])?.[1]
    if (!entry || args[1] !== 60n) return returns(functionName, ['', zeroAddress, RESOLVER])
    return typeof entry === 'string' ? returns(functionName, [entry, RESOLVER, RESOLVER]) : entry
  }

  return ({method, params}) => {
    if (method === 'eth_chainId') return {result: numberToHex(chainId)}
    if (method !== 'eth_call') return {error: {code: -32_601, message: 'Method not found'}}
    const {args} = decodeFunctionData({abi: multicall3Abi, data: params[0].data})
    return {result: encodeFunctionResult({abi: multicall3Abi, functionName: 'aggregate3', result: args[0].map(run)})}
  }
}
