import {type Asset, type BareCall, describeAmount} from '@actions-cli/core'
import {
  type Abi,
  type AbiFunction,
  type Address,
  decodeAbiParameters,
  encodeAbiParameters,
  getAddress,
  type Hex,
  size,
  toFunctionSelector,
} from 'viem'
import {factoryAbi, permit2Abi, rolesAbi, safeAbi, tokenAbi} from '../contracts.js'
import {wordsOf} from '../grant/rules.js'

/** What the reviewer's own config and protocols know. Nothing here comes from the proposal. */
export interface Knowledge {
  safe: Address
  coin: Pick<Asset, 'metadata'>
  tokens: Map<Address, Asset>
  /** What a sentence calls each known contract. */
  names: Map<Address, string>
  /** The protocols' functions. */
  abi: Abi
}

export interface Described {
  description: string
  /** Addresses in the call that are neither the Safe nor a known contract. */
  strangers: Address[]
  /** It changes who or what controls the Safe. */
  controls: boolean
  /** Its contract or its function is not known. */
  opaque: boolean
}

const UNLIMITED = 2n ** 128n - 1n
const OWN_ABI = [...tokenAbi, ...permit2Abi, ...safeAbi, ...rolesAbi, ...factoryAbi]
const CONTROL: Record<string, (args: string[]) => string> = {
  addOwnerWithThreshold: ([owner, threshold]) => `Make ${owner} an OWNER of the Safe, with a threshold of ${threshold}`,
  changeThreshold: ([threshold]) => `Let any ${threshold} of the owners act for the Safe`,
  enableModule: ([module]) => `Give the module ${module} FULL CONTROL of the Safe, limited only by its own rules`,
  removeOwner: ([, owner, threshold]) => `REMOVE the owner ${owner}, with a threshold of ${threshold}`,
  swapOwner: ([, old, owner]) => `REPLACE the owner ${old} with ${owner}`,
}

/** The words of some calldata that look like addresses: too large for an amount, and not a type's largest value. */
export function addressesIn(data: Hex): Address[] {
  const words = wordsOf(data).filter((word) => /^0{24}(?!0{15})[\da-f]{40}$/.test(word) && !/^0+[137]?f+$/.test(word))
  return [...new Set(words.map((word) => getAddress(`0x${word.slice(24)}`)))]
}

const functionsBySelector = new WeakMap<Abi, Map<string, AbiFunction>>()

/** Only calldata in its one plain encoding is decoded: in any other, a contract might read what is not shown. */
function decode(abi: Abi, data: Hex): {item: AbiFunction; args: readonly unknown[]} | undefined {
  const items = [...abi, ...OWN_ABI].filter((item) => item.type === 'function')
  const functions =
    functionsBySelector.get(abi) ?? new Map(items.map((item) => [toFunctionSelector(item) as string, item]))
  functionsBySelector.set(abi, functions)
  const item = functions.get(data.slice(0, 10))
  try {
    const body: Hex = `0x${data.slice(10)}`
    const args = item!.inputs.length > 0 ? decodeAbiParameters(item!.inputs, body) : []
    return encodeAbiParameters(item!.inputs, args) === body ? {args, item: item!} : undefined
  } catch {
    return undefined
  }
}

/** What one call does, from its calldata alone. */
export function describeCall({abi, coin, names, safe, tokens}: Knowledge, {data, to, value}: BareCall): Described {
  const named = new Set<Address>()
  function nameOf(address: Address): string {
    if (address === safe) return 'the Safe'
    if (!names.has(address)) named.add(address)
    return names.has(address) ? `${address} (${names.get(address)})` : address
  }
  function show(argument: unknown): string {
    if (typeof argument === 'object') return `(${Object.values(argument!).map(show).join(', ')})`
    if (typeof argument !== 'string') return String(argument)
    return argument.length > 66 ? `${size(argument as Hex)} bytes` : argument
  }
  const decoded = decode(abi, data)
  const {args = [], item} = decoded ?? {}
  const asset = tokens.get(
    args[item?.inputs.findIndex(({name}) => name === 'asset' || name === 'token') ?? -1] as Address,
  )
  const shown = args.map((argument, index) => {
    const {name = '', type} = item!.inputs[index]!
    if (type === 'address') return nameOf(argument as Address)
    if (!/^(amount|assets|minOut)/.test(name) || typeof argument !== 'bigint') return show(argument)
    if (argument >= UNLIMITED) return 'ALL'
    return asset ? describeAmount(argument, asset) : `${argument} base units`
  })
  const [name, token, target] = [decoded?.item.name, tokens.get(to), nameOf(to)]
  const amount = decoded?.args.at(-1) as bigint

  function sentence(): string {
    if (data === '0x') return `Send ${describeAmount(value, coin)} to ${target}`
    if (!decoded) return `Call ${data.slice(0, 10)}, which CANNOT BE DECODED, on ${target}`
    if (to === safe && CONTROL[name!]) return CONTROL[name!]!(shown)
    if (token && name === 'transfer') return `Send ${describeAmount(amount, token)} to ${shown[0]}`
    if (token && name === 'approve' && shown.length === 2) {
      return `Let ${shown[0]} take ${amount >= UNLIMITED ? `UNLIMITED ${token.metadata.symbol}` : describeAmount(amount, token)}`
    }
    return `Call ${name}(${shown.map((text, index) => `${decoded.item.inputs[index]!.name}: ${text}`).join(', ')}) on ${target}`
  }
  const hidden = addressesIn(data).filter((address) => address !== safe && !names.has(address) && !named.has(address))
  const paying = value > 0n && data !== '0x' ? `, paying ${describeAmount(value, coin)}` : ''
  const also =
    hidden.length > 0
      ? `; its data also names ${hidden.slice(0, 10).join(', ')}${hidden.length > 10 ? ' and more' : ''}`
      : ''
  const controls = to === safe && data !== '0x' && name !== 'disableModule'
  return {
    controls,
    description: sentence() + paying + also,
    opaque: data !== '0x' && to !== safe && !(decoded && names.has(to)),
    // Router aliases and the head of a Safe's list are small numbers, and no one's address.
    strangers: [...named, ...hidden].filter((address) => BigInt(address) > 2n),
  }
}
