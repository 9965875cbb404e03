import type {Address} from 'viem'
import type {Chain} from '../chain/client.js'
import {knownAssets} from '../config/allowed.js'
import type {MarketLists} from '../config/types.js'
import type {Context} from '../context.js'
import {sameAddress} from '../values/address.js'
import {quoted} from '../values/text.js'
import type {Protocol} from './protocol.js'
import {installedProtocols} from './registry.js'

/** A protocol's contracts on a chain, by name, with the chain's `contracts` overrides applied. */
export function contractsOf(
  {deployments = {}}: Pick<Protocol, 'deployments'>,
  {id, settings}: Chain,
): Record<string, Address> {
  const names = new Set(Object.values(deployments).flatMap((contracts) => Object.keys(contracts!)))
  const found = [...names].map((name) => [name, settings.contracts?.[name] ?? deployments[id]?.[name]])
  return Object.fromEntries(found.filter(([, address]) => address))
}

function mentions(value: unknown, address: Address): boolean {
  if (typeof value === 'string') return sameAddress(value, address)
  return typeof value === 'object' && value !== null && Object.values(value).some((inner) => mentions(inner, address))
}

/** Blocked markets and assets count too: they would keep a payment just the same. */
function inConfig({config}: Context, chain: Chain, address: Address): string | undefined {
  const asset = knownAssets(config).find((known) => sameAddress(known.address[chain.id], address))
  if (asset) return `the token ${asset.metadata.symbol}`
  const market = [config.lend, config.borrow]
    .flatMap((namespace) => Object.values(namespace ?? {}) as MarketLists<{name: string; chainId: number}>[])
    .flatMap((lists) => [...(lists?.marketAllowlist ?? []), ...(lists?.marketBlocklist ?? [])])
    .find((listed) => listed.chainId === chain.id && mentions(listed, address))
  if (market) return `a contract of the market ${quoted(market.name)}`
  const [name] = Object.entries(chain.settings.contracts ?? {}).find(([, own]) => sameAddress(own, address)) ?? []
  return name && `the contract ${quoted(name)}`
}

async function ofProtocol(protocol: Protocol, chain: Chain, address: Address): Promise<string | undefined> {
  const contracts = Object.entries(contractsOf(protocol, chain))
  const nameOf = (wanted: unknown): string | undefined =>
    contracts.find(([, own]) => sameAddress(own, `${wanted}`))?.[0]
  const {parentView: name, title} = protocol
  if (nameOf(address)) return `${title}'s contract ${nameOf(address)}`
  if (!name || contracts.length === 0) return undefined
  const abi = [{type: 'function', name, stateMutability: 'view', inputs: [], outputs: [{type: 'address'}]}] as const
  return nameOf(await chain.tryRead({abi, address, functionName: name})) && `a pool or a token of ${title}`
}

/** What a sentence calls the contract at this address, if the config or an installed protocol knows it. */
export async function knownContract(context: Context, chain: Chain, address: Address): Promise<string | undefined> {
  const configured = inConfig(context, chain, address)
  if (configured) return configured
  const protocols = await installedProtocols(context.cli)
  return (await Promise.all(protocols.map((protocol) => ofProtocol(protocol, chain, address)))).find(Boolean)
}
