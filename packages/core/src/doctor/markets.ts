import type {Chain} from '../chain/client.js'
import {allowedBorrowMarkets, allowedLendMarkets, allowedSwapMarkets} from '../config/allowed.js'
import type {NamespaceName} from '../config/sections.js'
import type {Context} from '../context.js'
import {contractsOf} from '../protocol/contracts.js'
import {installedProtocols, protocolFor} from '../protocol/registry.js'
import {isActionsError} from '../values/errors.js'
import type {Problem} from './check.js'
import type {PluginFindings} from './hook.js'

type Market = {name?: string; provider: string; chainId: number; optional?: boolean}

/** A failure of the network says nothing about the market, so it ends the check. */
async function problemsOf({cli}: Context, chain: Chain, namespace: NamespaceName, market: Market): Promise<Problem[]> {
  try {
    const protocol = await protocolFor(cli, namespace, market.provider)
    await (await protocol.setup?.())?.setup[namespace]?.verify(chain, market as never)
    return []
  } catch (error) {
    if (!isActionsError(error) || error.code === 'network') throw error
    if (market.optional && error.reason === 'pool_not_found') return []
    const {hint: fix = 'Remove the market.', message, reason} = error
    return [{reason, message: `${market.name ?? 'Swap market'}: ${message}`, fix}]
  }
}

/** Names the contracts of the protocols in use on a chain, and has each compare its markets with the chain. */
export async function examineMarkets(context: Context, chain: Chain): Promise<PluginFindings> {
  const {cli, config} = context
  const all = {lend: allowedLendMarkets(config), swap: allowedSwapMarkets(config), borrow: allowedBorrowMarkets(config)}
  const markets = (Object.entries(all) as [NamespaceName, Market[]][]).flatMap(([namespace, listed]) =>
    listed.filter(({chainId}) => chainId === chain.id).map((market) => ({market, namespace})),
  )
  const inUse = (await installedProtocols(cli)).filter(({name}) => markets.some(({market}) => market.provider === name))
  const problems = await Promise.all(
    markets.map(({market, namespace}) => problemsOf(context, chain, namespace, market)),
  )
  return {
    contracts: Object.assign({}, ...inUse.map((protocol) => contractsOf(protocol, chain))),
    problems: problems.flat(),
  }
}
