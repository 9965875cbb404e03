import {ActionsError, type Chain, type Context, isActionsError} from '@actions-cli/core'
import {type Address, bytesToHex, type Hex, parseAbi, toFunctionSelector} from 'viem'
import {packetToBytes} from 'viem/ens'

const ETHEREUM = 1
const ETHER_COIN_TYPE = 60n
const UNIVERSAL_RESOLVER: Address = '0xeEeEEEeE14D718C2B47D9923Deab1335E144EeEe'
// No gateway is ever called. Naming none spares the contract a look-up of its defaults.
const NO_GATEWAYS: string[] = []

const abi = parseAbi([
  'function resolveWithGateways(bytes name, bytes data, string[] gateways) view returns (bytes, address)',
  'function reverseWithGateways(bytes account, uint256 coinType, string[] gateways) view returns (string, address, address)',
])

const OFFCHAIN_LOOKUP = toFunctionSelector('OffchainLookup(address,string[],bytes,bytes4,bytes)')
/** The reverts that mean "there is no such record". Any other leaves the question open. */
const ABSENT: string[] = [
  'ResolverNotFound(bytes)',
  'ResolverNotContract(bytes,address)',
  'UnsupportedResolverProfile(bytes4)',
  'ReverseAddressMismatch(string,bytes)',
  'DNSEncodingFailed(string)',
].map((signature) => toFunctionSelector(signature))

export function resolverFailed(subject: string): ActionsError {
  return new ActionsError('onchain', 'resolver_failed', `The ENS resolver of ${subject} gave no usable answer.`, {
    hint: "Only the name's owner can mend that. Use an address instead.",
  })
}

async function ask<T>(
  context: Context,
  subject: string,
  read: (chain: Chain, address: Address) => Promise<T>,
): Promise<T | undefined> {
  const chain = context.chain(ETHEREUM)
  try {
    return await read(chain, chain.settings.contracts?.ensUniversalResolver ?? UNIVERSAL_RESOLVER)
  } catch (error) {
    if (!isActionsError(error) || error.reason !== 'call_reverted') throw error
    const selector = String(error.details?.data).slice(0, 10)
    if (ABSENT.includes(selector)) return undefined
    if (selector !== OFFCHAIN_LOOKUP) throw resolverFailed(subject)
    const message = `The ENS records of ${subject} are kept off Ethereum, and actions calls no gateway to get them.`
    throw new ActionsError('validation', 'offchain_name', message, {
      hint: 'Look it up with a client that supports CCIP-Read, and use the address.',
    })
  }
}

/** What the name's resolver returns for `call`, or undefined when it has no resolver that offers the call. */
export async function callResolver(context: Context, name: string, call: Hex): Promise<Hex | undefined> {
  const args = [bytesToHex(packetToBytes(name)), call, NO_GATEWAYS] as const
  const reply = await ask(context, name, (chain, address) =>
    chain.read({abi, address, args, functionName: 'resolveWithGateways'}),
  )
  return reply?.[0] === '0x' ? undefined : reply?.[0]
}

/** The text of an address's reverse record, which its owner may set to anything. */
export async function claimedName(context: Context, account: Address): Promise<string | undefined> {
  const args = [account, ETHER_COIN_TYPE, NO_GATEWAYS] as const
  const reply = await ask(context, account, (chain, address) =>
    chain.read({abi, address, args, functionName: 'reverseWithGateways'}),
  )
  return reply?.[0] || undefined
}
