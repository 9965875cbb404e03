import type {Address} from 'viem'
import type {Chain} from '../chain/client.js'
import {allowedLendMarkets, knownAssets} from '../config/allowed.js'
import type {LendMarketConfig, MarketLists} from '../config/types.js'
import type {Context} from '../context.js'
import {contractsOf} from '../protocol/contracts.js'
import type {Protocol} from '../protocol/protocol.js'
import {installedProtocols} from '../protocol/registry.js'
import {sameAddress} from '../values/address.js'
import type {Asset} from '../values/asset.js'
import type {ActionsError} from '../values/errors.js'

const PERMIT2: Address = '0x000000000022D473030F116dDEE9F6B43aC78BA3'

export interface Spender {
  address: Address
  name: string
}

/** A token, and who may hold an allowance of it. */
export interface Exposed {
  token: Address
  symbol: string
  decimals: number
  spenders: Spender[]
  /** Those who may hold one that Permit2 keeps. */
  permitted: Spender[]
}

export function permit2On({settings}: Chain): Address {
  return settings.contracts?.permit2 ?? PERMIT2
}

function distinct(spenders: Spender[]): Spender[] {
  return [
    ...new Map(spenders.toReversed().map((spender) => [spender.address.toLowerCase(), spender])).values(),
  ].reverse()
}

function contractsIn(protocol: Protocol, chain: Chain): Spender[] {
  return Object.entries(contractsOf(protocol, chain)).map(([name, address]) => ({
    address,
    name: `${protocol.title} (${name})`,
  }))
}

/** Blocked markets too: an allowance for one is the first that an operator wants gone. */
function lendMarkets({config}: Context, chain: Chain): Spender[] {
  return (Object.values(config.lend ?? {}) as MarketLists<LendMarketConfig>[])
    .flatMap((lists) => [...(lists?.marketAllowlist ?? []), ...(lists?.marketBlocklist ?? [])])
    .filter(({chainId}) => chainId === chain.id)
}

function exposed({address, metadata}: Asset, chain: Chain, spenders: Spender[], permitted: Spender[]): Exposed[] {
  const token = address[chain.id]
  if (!token || token === 'native') return []
  return [{decimals: metadata.decimals, permitted, spenders: distinct(spenders), symbol: metadata.symbol, token}]
}

/** A deposit's own token is approved only to its protocol, as collateral or for a withdrawal. */
async function shareTokens(context: Context, chain: Chain, protocols: Protocol[]): Promise<Exposed[]> {
  const markets = allowedLendMarkets(context.config).filter(({chainId}) => chainId === chain.id)
  const found = await Promise.all(
    markets.map(async (market) => {
      const protocol = protocols.find(({lend, name}) => lend && name === market.provider)
      const lender = (await protocol?.lend?.())?.lender
      const asset = await lender?.shareAsset?.(context, market).catch((error: ActionsError) => {
        if (error.code === 'network') throw error
      })
      return asset ? exposed(asset, chain, contractsIn(protocol!, chain), []) : []
    }),
  )
  return found.flat()
}

/** Every token and spender that the config and the installed protocols know on a chain. */
export async function knownExposure(context: Context, chain: Chain): Promise<Exposed[]> {
  const protocols = await installedProtocols(context.cli)
  const contracts = distinct([
    {address: permit2On(chain), name: 'Permit2'},
    ...protocols.flatMap((protocol) => contractsIn(protocol, chain)),
    ...Object.entries(chain.settings.contracts ?? {}).map(([name, address]) => ({address, name})),
    ...(context.config.policy.recipients ?? []).map((address) => ({address, name: 'A listed recipient'})),
  ])
  const spenders = [...contracts, ...lendMarkets(context, chain)]
  const all = [
    ...knownAssets(context.config).flatMap((asset) => exposed(asset, chain, spenders, contracts)),
    ...(await shareTokens(context, chain, protocols)),
  ]
  return all.filter(({token}, index) => all.findIndex((other) => sameAddress(other.token, token)) === index)
}
