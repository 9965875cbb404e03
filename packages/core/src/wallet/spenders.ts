// No contract lists the rights that an account has given, so each must be asked about one spender at a time. This file
// says whom to ask about: those that the config and the protocols name, and those that the chain's logs show.
import type {Address} from 'viem'
import type {Chain} from '../chain/client.js'
import {allowedLendMarkets} from '../config/allowed.js'
import type {LendMarketConfig, MarketLists} from '../config/types.js'
import type {Context, WalletContext} from '../context.js'
import type {Power} from '../protocol/accountant.js'
import {contractsOf} from '../protocol/contracts.js'
import {everLogged} from '../protocol/past-logs.js'
import type {Protocol} from '../protocol/protocol.js'
import {installedProtocols, loadAccountants} from '../protocol/registry.js'
import {sameAddress} from '../values/address.js'
import type {Asset} from '../values/asset.js'
import type {ActionsError} from '../values/errors.js'
import {assetsByToken} from '../write/report/changes.js'
import {allowanceOf, permit2AllowanceOf, permit2On} from './powers.js'

export interface Spender {
  address: Address
  name: string
}

/** A right over the wallet's funds, and who may hold it. */
export interface Exposed {
  power: Power
  spenders: Spender[]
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

/** A token's own allowances among some spenders, and Permit2's among those in `permitted`. */
function ofToken(
  {wallet}: WalletContext,
  chain: Chain,
  asset: Asset,
  spenders: Spender[],
  permitted: Spender[] = [],
): Exposed[] {
  const token = asset.address[chain.id]
  if (!token || token === 'native') return []
  const power = allowanceOf(token, asset.metadata, wallet.address)
  return [
    {power, spenders},
    {power: permit2AllowanceOf(chain, power, wallet.address), spenders: permitted},
  ]
}

/** A protocol that the config misdescribes must not hide the other approvals. */
function unlessNetwork(error: ActionsError): undefined {
  if (error.code === 'network' || error.reason === 'interrupted') throw error
}

/** We approve a deposit's own token only to its protocol, as collateral or for a withdrawal. */
async function ofShares(context: WalletContext, chain: Chain, protocols: Protocol[]): Promise<Exposed[]> {
  const markets = allowedLendMarkets(context.config).filter(({chainId}) => chainId === chain.id)
  const found = await Promise.all(
    markets.map(async (market) => {
      const protocol = protocols.find(({lend, name}) => lend && name === market.provider)
      const lender = (await protocol?.lend?.())?.lender
      const asset = await lender?.shareAsset?.(context, market).catch(unlessNetwork)
      return asset ? ofToken(context, chain, asset, contractsIn(protocol!, chain)) : []
    }),
  )
  return found.flat()
}

/** What the protocols list, whatever the config says. A pool may list a hundred tokens, so few spenders are tried. */
async function ofProtocols(context: WalletContext, chain: Chain, recipients: Spender[]): Promise<Exposed[]> {
  const found = await Promise.all(
    (await loadAccountants(context.cli)).map(async ({accountant, protocol}) => {
      const listed = await accountant.approvable?.(context, chain, context.wallet.address).catch(unlessNetwork)
      const spenders = [...contractsIn(protocol, chain), ...recipients]
      return [
        ...(listed?.tokens ?? []).flatMap((asset) => ofToken(context, chain, asset, spenders)),
        ...(listed?.powers ?? []).map((power) => ({power, spenders})),
      ]
    }),
  )
  return found.flat()
}

/** Every right and spender that the config and the installed protocols know on a chain. */
export async function knownExposure(context: WalletContext, chain: Chain): Promise<Exposed[]> {
  const protocols = await installedProtocols(context.cli)
  const recipients = (context.config.policy.recipients ?? []).map((address) => ({address, name: 'A listed recipient'}))
  const contracts = distinct([
    {address: permit2On(chain), name: 'Permit2'},
    ...protocols.flatMap((protocol) => contractsIn(protocol, chain)),
    ...Object.entries(chain.settings.contracts ?? {}).map(([name, address]) => ({address, name})),
    ...recipients,
  ])
  const spenders = distinct([...contracts, ...lendMarkets(context, chain)])
  const assets = [...assetsByToken(context, chain).values()].reverse()
  const all = [
    ...assets.flatMap((asset) => ofToken(context, chain, asset, spenders, contracts)),
    ...(await Promise.all([ofShares(context, chain, protocols), ofProtocols(context, chain, recipients)])).flat(),
  ]
  const isSame = (a: Power, b: Power): boolean => a.kind === b.kind && sameAddress(a.token, b.token)
  return all
    .filter(({power}, index) => all.findIndex((other) => isSame(other.power, power)) === index)
    .map((exposed) => ({...exposed, spenders: distinct(exposed.spenders)}))
}

/** A spender under the name that the config or a protocol gives it, or else under its address. */
export function spenderAt(exposure: Exposed[], address: Address): Spender {
  const known = exposure.flatMap(({spenders}) => spenders).find((spender) => sameAddress(spender.address, address))
  return known ?? {address, name: address}
}

/**
 * Adds whoever the chain's logs show to have got each right. Undefined where the RPC will not search the whole chain.
 * It adds no token: any contract can log an approval, to lure its owner into a revocation that burns their gas.
 */
export async function withLoggedSpenders(chain: Chain, exposure: Exposed[]): Promise<Exposed[] | undefined> {
  const logged = new Map<Power, Address[]>()
  const topicsOf = ({power}: Exposed): string => JSON.stringify(power.topics)
  // One query at a time, so that an RPC that refuses them is asked once.
  for (const topics of new Set(exposure.map(topicsOf))) {
    const powers = exposure.filter((exposed) => topicsOf(exposed) === topics).map(({power}) => power)
    const address = [...new Set(powers.map(({contract}) => contract))]
    const logs = await everLogged(chain, {address, topics: powers[0]!.topics})
    if (!logs) return undefined
    for (const power of powers) {
      const own = logs.filter((log) => sameAddress(log.address, power.contract))
      logged.set(power, [...new Set(own.flatMap((log) => power.spenderIn(log) ?? []))])
    }
  }
  return exposure.map(({power, spenders}) => ({
    power,
    spenders: distinct([...spenders, ...logged.get(power)!.map((address) => spenderAt(exposure, address))]),
  }))
}
