import {
  bytesToHex,
  decodeAbiParameters,
  decodeFunctionData,
  encodeAbiParameters,
  encodeErrorResult,
  encodeFunctionData,
  encodeFunctionResult,
  multicall3Abi,
  numberToHex,
  parseAbi,
  toFunctionSelector,
  zeroAddress,
} from 'viem'
import {mainnet} from 'viem/chains'
import {namehash, packetToBytes} from 'viem/ens'

export const RESOLVER = '0x231b0Ee14048e9dCcD1d247744d114a4EB5E8E63'
export const UNIVERSAL = mainnet.contracts.ensUniversalResolver.address

const abi = parseAbi([
  'function resolveWithGateways(bytes, bytes, string[]) view returns (bytes, address)',
  'function reverseWithGateways(bytes, uint256, string[]) view returns (string, address, address)',
  'function addr(bytes32) view returns (address)',
  'function addr(bytes32, uint256) view returns (bytes)',
  'function lookupCallback(bytes, bytes) view returns (bytes, address)',
  'function query((address, string[], bytes)[]) view returns (bool[], bytes[])',
  'function text(bytes32, string) view returns (string)',
  'error ResolverNotFound(bytes)',
  'error ResolverError(bytes)',
  'error UnsupportedResolverProfile(bytes4)',
  'error ReverseAddressMismatch(string, bytes)',
  'error OffchainLookup(address, string[], bytes, bytes4, bytes)',
])

const CALLBACK = toFunctionSelector('lookupCallback(bytes,bytes)')

const returns = (functionName, result) => ({
  success: true,
  returnData: encodeFunctionResult({abi, functionName, result}),
})
export const reverts = (errorName, ...args) => ({success: false, returnData: encodeErrorResult({abi, args, errorName})})
export const offchain = (url, data = '0x1234', sender = UNIVERSAL) =>
  reverts('OffchainLookup', sender, [url], data, CALLBACK, '0x')
/** A resolver that answers every call with these bytes. */
export const answers = (bytes) => returns('resolveWithGateways', [bytes, RESOLVER])

export const batchOf = (...queries) => encodeFunctionData({abi, args: [queries], functionName: 'query'})

/** What a resolver with these records returns for a call. */
export function recordOf({address = zeroAddress, coins = {}, texts = {}}, call) {
  const {args, functionName} = decodeFunctionData({abi, data: call})
  if (functionName === 'text') return encodeAbiParameters([{type: 'string'}], [texts[args[1]] ?? ''])
  if (args.length === 1) return encodeAbiParameters([{type: 'address'}], [address])
  return encodeAbiParameters([{type: 'bytes'}], [coins[args[1]] ?? '0x'])
}

/**
 * Stands in for an Ethereum node with Multicall3 and the universal resolver, and returns a JSON-RPC handler.
 * `names` holds `{address, coins, texts}`, a call's whole result, or a function from the call to one of those. With
 * `{urls}` the records are off chain: directly, or `batched` as the real contract does it for most resolvers.
 * `reverse` holds a name or a whole result, and `code` the code of addresses.
 */
export function mockEthereum({names = {}, reverse = {}, code = {}, chainId = 1, resolver = UNIVERSAL}) {
  function resolve(packet, call, gateways) {
    const name = Object.keys(names).find((known) => bytesToHex(packetToBytes(known)) === packet)
    if (!name || call.slice(10, 74) !== namehash(name).slice(2)) return reverts('ResolverNotFound', packet)
    const entry = typeof names[name] === 'function' ? names[name](call) : names[name]
    if ('success' in entry) return entry
    if (entry.batched)
      return reverts('OffchainLookup', resolver, gateways, batchOf([RESOLVER, entry.urls, call]), CALLBACK, '0x01')
    return entry.urls
      ? reverts('OffchainLookup', resolver, entry.urls, call, CALLBACK, '0x')
      : answers(recordOf(entry, call))
  }

  /** An answer that is itself a look-up stands for a resolver that needs another. */
  function callback(response, extra) {
    const answer =
      extra === '0x01' ? decodeAbiParameters([{type: 'bool[]'}, {type: 'bytes[]'}], response)[1][0] : response
    return answer.startsWith('0x556f1830') ? {success: false, returnData: answer} : answers(answer)
  }

  function run({callData, target}) {
    if (callData === '0x3408e470') return {success: true, returnData: numberToHex(chainId, {size: 32})}
    if (target.toLowerCase() !== resolver.toLowerCase()) return {success: true, returnData: '0x'}
    const {args, functionName} = decodeFunctionData({abi, data: callData})
    if (functionName === 'resolveWithGateways') return resolve(...args)
    if (functionName === 'lookupCallback') return callback(...args)
    const entry = Object.entries(reverse).find(([address]) => address.toLowerCase() === args[0])?.[1]
    if (!entry || args[1] !== 60n) return returns(functionName, ['', zeroAddress, RESOLVER])
    return typeof entry === 'string' ? returns(functionName, [entry, RESOLVER, RESOLVER]) : entry
  }

  return ({method, params}) => {
    if (method === 'eth_chainId') return {result: numberToHex(chainId)}
    if (method === 'eth_getCode') return {result: code[params[0]] ?? '0x'}
    if (method !== 'eth_call') return {error: {code: -32_601, message: 'Method not found'}}
    const {args} = decodeFunctionData({abi: multicall3Abi, data: params[0].data})
    return {result: encodeFunctionResult({abi: multicall3Abi, functionName: 'aggregate3', result: args[0].map(run)})}
  }
}
