import {type Context, inertText, sameAddress} from '@actions-cli/core'
import {type Address, decodeFunctionResult, encodeFunctionData, type Hex, parseAbi} from 'viem'
import {namehash} from 'viem/ens'
import {findAddress} from './address.js'
import {resolverFailed} from './errors.js'
import {isNormalName} from './name.js'
import {callResolver, claimedName, ETHEREUM} from './universal-resolver.js'

const MAX_TEXT_LENGTH = 1024

const textAbi = parseAbi(['function text(bytes32 node, string key) view returns (string)'])

function decodeText(name: string, data: Hex): string {
  try {
    return decodeFunctionResult({abi: textAbi, data})
  } catch {
    throw resolverFailed(name)
  }
}

/** An address's primary name. It counts only when it is normalised and resolves back to the address. */
export async function findName(context: Context, address: Address): Promise<string | undefined> {
  const name = await claimedName(context, address)
  if (!name || !isNormalName(name)) return undefined
  return sameAddress((await findAddress(context, name, ETHEREUM))?.address, address) ? name : undefined
}

/** One text record of a normalised name, inert and bounded. */
export async function findText(context: Context, name: string, key: string): Promise<string | undefined> {
  const data = await callResolver(context, name, encodeFunctionData({abi: textAbi, args: [namehash(name), key]}))
  const text = data && decodeText(name, data)
  if (!text) return undefined
  if (text.length > MAX_TEXT_LENGTH) context.warn(`The ${key} record was cut to ${MAX_TEXT_LENGTH} characters.`)
  return inertText(text, MAX_TEXT_LENGTH)
}
