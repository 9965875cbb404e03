import {ActionsError, type Context, inertText, sameAddress, ZERO_ADDRESS} from '@actions-cli/core'
import {type Address, decodeFunctionResult, encodeFunctionData, type Hex, parseAbi} from 'viem'
import {namehash} from 'viem/ens'
import {isNormalName} from './name.js'
import {callResolver, claimedName, resolverFailed} from './universal-resolver.js'

const MAX_TEXT_LENGTH = 1024

const addrAbi = parseAbi(['function addr(bytes32 node) view returns (address)'])
const textAbi = parseAbi(['function text(bytes32 node, string key) view returns (string)'])

function decodeText(name: string, data: Hex): string {
  try {
    return decodeFunctionResult({abi: textAbi, data})
  } catch {
    throw resolverFailed(name)
  }
}

/** The Ethereum address of a normalised name, if it has one. */
export async function findAddress(context: Context, name: string): Promise<Address | undefined> {
  const data = await callResolver(context, name, encodeFunctionData({abi: addrAbi, args: [namehash(name)]}))
  if (!data) return undefined
  // A decoder would take the last 20 bytes of any word, and the result is about to be paid.
  if (!/^0x0{24}[\da-f]{40}$/i.test(data)) throw resolverFailed(name)
  const address = decodeFunctionResult({abi: addrAbi, data})
  return address === ZERO_ADDRESS ? undefined : address
}

export function noAddress(name: string): ActionsError {
  return new ActionsError('validation', 'unresolved_name', `The ENS name ${name} has no address.`, {
    hint: 'Check the spelling, or use an address.',
  })
}

/** An address's primary name. It counts only when it is normalised and resolves back to the address. */
export async function findName(context: Context, address: Address): Promise<string | undefined> {
  const name = await claimedName(context, address)
  if (!name || !isNormalName(name)) return undefined
  return sameAddress(await findAddress(context, name), address) ? name : undefined
}

/** One text record of a normalised name, inert and bounded. */
export async function findText(context: Context, name: string, key: string): Promise<string | undefined> {
  const data = await callResolver(context, name, encodeFunctionData({abi: textAbi, args: [namehash(name), key]}))
  const text = data && decodeText(name, data)
  if (!text) return undefined
  if (text.length > MAX_TEXT_LENGTH) context.warn(`The ${key} record was cut to ${MAX_TEXT_LENGTH} characters.`)
  return inertText(text, MAX_TEXT_LENGTH)
}
