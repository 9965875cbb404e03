import {ActionsError, type Chain, type Context, ZERO_ADDRESS} from '@actions-cli/core'
import {type Address, checksumAddress, decodeFunctionResult, encodeFunctionData, type Hex, parseAbi} from 'viem'
import {namehash} from 'viem/ens'
import {resolverFailed} from './errors.js'
import {callResolver, ETHER_COIN_TYPE, ETHEREUM} from './universal-resolver.js'

/** ENSIP-19's record for every EVM chain. ENSIP-11 adds a chain's id to it for that chain's own. */
const DEFAULT_COIN_TYPE = 0x80_00_00_00n
/** No code, or an EIP-7702 delegation: either way a key controls the address on every chain. */
const PLAIN_CODE = /^0x(ef0100[\da-f]{40})?$/i

const ethereumAbi = parseAbi(['function addr(bytes32 node) view returns (address)'])
const coinAbi = parseAbi(['function addr(bytes32 node, uint256 coinType) view returns (bytes)'])

export interface Found {
  address: Address
  /** The record that gave it. A resolver may itself answer for a chain with the default record. */
  record: 'chain' | 'default' | 'ethereum'
}

async function ethereumRecord(context: Context, name: string): Promise<Address | undefined> {
  const data = await callResolver(context, name, encodeFunctionData({abi: ethereumAbi, args: [namehash(name)]}))
  if (!data) return undefined
  // A decoder would take the last 20 bytes of any word, and the result is about to be paid.
  if (!/^0x0{24}[\da-f]{40}$/i.test(data)) throw resolverFailed(name)
  const address = decodeFunctionResult({abi: ethereumAbi, data})
  return address === ZERO_ADDRESS ? undefined : address
}

async function coinRecord(context: Context, name: string, coinType: bigint): Promise<Address | undefined> {
  const data = await callResolver(context, name, encodeFunctionData({abi: coinAbi, args: [namehash(name), coinType]}))
  let bytes: Hex
  try {
    bytes = data ? decodeFunctionResult({abi: coinAbi, data}) : '0x'
  } catch {
    throw resolverFailed(name)
  }
  if (bytes.length === 42) return checksumAddress(bytes)
  if (bytes !== '0x') throw resolverFailed(name, 'a record of it is not 20 bytes long')
  return undefined
}

/** A normalised name's address for a chain: that chain's record, then the default for EVM chains, then Ethereum's. */
export async function findAddress(context: Context, name: string, chainId: number): Promise<Found | undefined> {
  const isEthereum = chainId === ETHEREUM
  const ethereum = ethereumRecord(context, name)
  const usual = isEthereum && (await ethereum)
  if (usual) return {address: usual, record: 'chain'}

  const coinType = isEthereum ? ETHER_COIN_TYPE : DEFAULT_COIN_TYPE + BigInt(chainId)
  const results = await Promise.allSettled([
    chainId < DEFAULT_COIN_TYPE ? coinRecord(context, name, coinType) : undefined,
    coinRecord(context, name, DEFAULT_COIN_TYPE),
    ethereum,
  ])
  for (const [index, record] of (['chain', 'default', 'ethereum'] as const).entries()) {
    const result = results[index]!
    // A record that could not be read may exist, so the next one must not stand in for it.
    if (result.status === 'rejected') throw result.reason
    // An owner sets the zero address to keep the default from applying.
    if (result.value) return result.value === ZERO_ADDRESS ? undefined : {address: result.value, record}
  }
  return undefined
}

async function isPlainOn(chain: Chain, address: Address): Promise<boolean> {
  const code = await chain.request({method: 'eth_getCode', params: [address, 'latest']})
  if (typeof code === 'string' && /^0x[\da-f]*$/i.test(code)) return PLAIN_CODE.test(code)
  const message = `The ${chain.settings.shortname} RPC failed on eth_getCode: the result is malformed.`
  throw new ActionsError('network', 'malformed_reply', message, {hint: 'Try again, or use another URL.'})
}

/** The address at which a name can be paid on a chain. Its Ethereum address counts only if it is a plain account. */
export async function findPayee(context: Context, name: string, chainId: number): Promise<Found | undefined> {
  const found = await findAddress(context, name, chainId)
  if (found?.record !== 'ethereum') return found
  const {address} = found
  const chains = [context.chain(ETHEREUM), context.chain(chainId)]
  const plain = await Promise.all(chains.map((chain) => isPlainOn(chain, address)))
  const {shortname} = chains[1]!.settings
  const lacks = `${name} has no address for ${shortname}`
  if (plain.every(Boolean)) {
    context.warn(`${lacks}, so its Ethereum address is used: ${address}, which has no contract on either chain.`)
    return found
  }
  const where = plain[0] ? shortname : 'Ethereum'
  const message = `${lacks}. Its Ethereum address is a contract on ${where}, which the name's owner may not control on ${shortname}.`
  throw new ActionsError('validation', 'name_not_on_chain', message, {
    details: {chainId, name},
    hint: `Ask the payee for an address on ${shortname}, or to add one to the name. Funds sent to its Ethereum address could be lost.`,
  })
}
