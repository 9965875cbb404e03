import {
  ActionsError,
  allowedAssets,
  type Asset,
  CAPPED,
  type Chain,
  FREE,
  type Granter,
  type NamespaceName,
  protocolFor,
  type Rule,
  type RuleRoute,
  type RuleScope,
  sameAddress,
  type WalletContext,
  wrappedCoin,
} from '@actions-cli/core'
import {countRoutes, findPaths, routesOf} from '@actions-cli/protocols/shared/paths'
import {encodeFunctionData} from 'viem'
import {tokenAbi} from '../contracts.js'
import type {Chosen, Pool} from './markets.js'
import {scope, type Scoped} from './rules.js'
import type {Terms} from './terms.js'

/** Far more than one transaction can install. */
const MAX_ROUTES = 200

/** A grant's rules, and what they come to in words. */
export interface Composed {
  rules: Scoped[]
  markets: string[]
  /** Each continues "The agent can". */
  abilities: string[]
  notes: string[]
}

/** The most pools in a route, for each side that a swap can fix. */
export interface Reach {
  in: number
  out: number
}

export function tooLarge(): ActionsError {
  return new ActionsError('validation', 'grant_too_large', 'This grant has more rules than one transaction can hold.', {
    hint: 'Name fewer markets with --market, pass a lower --max-hops, or give fewer assets a cap.',
  })
}

const symbolOf = ({metadata}: Asset): string => metadata.symbol

/** Gathers rules, and leaves out those for an asset that has no cap. */
class Draft {
  readonly rules = new Map<string, Scoped>()
  readonly markets = new Set<string>()
  readonly abilities: string[] = []
  readonly notes = new Set<string>()
  readonly scope: RuleScope

  constructor(
    readonly context: WalletContext,
    readonly chain: Chain,
    readonly terms: Terms,
    readonly chosen: Chosen,
  ) {
    this.scope = {chain, holder: context.wallet.address, note: (sentence) => this.notes.add(sentence)}
  }

  capOf(asset: Asset | undefined): number | undefined {
    const index = this.terms.caps.findIndex(({token}) => sameAddress(token, asset?.address[this.chain.id]))
    return index < 0 ? undefined : index
  }

  /** All of them or none: false if there are none, or one cannot be pinned. */
  add(rules: Rule[]): boolean {
    const capped = rules.filter(({asset}) => !asset || this.capOf(asset) !== undefined)
    const scoped = capped.map((rule) => scope(rule, this.capOf(rule.asset))).filter((rule) => rule !== undefined)
    if (scoped.length === 0 || scoped.length < capped.length) return false
    for (const rule of scoped) if (!this.rules.has(rule.role)) this.rules.set(rule.role, rule)
    return true
  }

  async granter(namespace: NamespaceName, provider: string): Promise<Granter> {
    return (await (await protocolFor(this.context.cli, namespace, provider)).grant?.())?.granter ?? {}
  }

  /** A market that the owner named must be in the grant. Any other is left out with a note. */
  leaveOut(market: {name: string}, why: string): void {
    if (!this.chosen.named.has(market)) return void this.notes.add(`${market.name} is left out: ${why}.`)
    throw new ActionsError('validation', 'not_grantable', `${market.name} cannot be granted: ${why}.`, {
      hint: 'Leave it out. For what a grant cannot hold, the agent passes --propose.',
    })
  }
}

const UNPINNED = 'its calls cannot be pinned to the Safe and to a cap'

async function addLending(draft: Draft): Promise<void> {
  const all = await Promise.all(
    draft.chosen.lend.map(async (market) => {
      const rules = await (await draft.granter('lend', market.provider)).lend?.(draft.scope, market)
      return {market, rules: rules ?? []}
    }),
  )
  for (const {market, rules} of all) {
    const {asset, name} = market
    const [deposits, withdraws] = [draft.capOf(asset) !== undefined, rules.some((rule) => !rule.asset)]
    if (!draft.add(rules)) {
      draft.leaveOut(market, rules.length > 0 && !deposits ? `${symbolOf(asset)} has no cap` : UNPINNED)
      continue
    }
    draft.markets.add(name)
    if (deposits) draft.abilities.push(`deposit ${symbolOf(asset)} in ${name}`)
    if (withdraws) draft.abilities.push(`withdraw any amount from ${name}, to the Safe`)
  }
}

async function addRepaying(draft: Draft): Promise<void> {
  for (const market of draft.chosen.repay) {
    const {borrowAsset: asset, name, provider} = market
    if (draft.capOf(asset) === undefined) draft.leaveOut(market, `${symbolOf(asset)} has no cap`)
    else if (draft.add((await (await draft.granter('borrow', provider)).repay?.(draft.scope, market)) ?? [])) {
      draft.markets.add(name)
      draft.abilities.push(`repay the Safe's ${symbolOf(asset)} loan in ${name}`)
    } else draft.leaveOut(market, UNPINNED)
  }
}

function routesFrom({chain, chosen, context, terms}: Draft, maxHops: number): Omit<RuleRoute, 'exact'>[] {
  const pools = chosen.swap.map(({market, provider}) => ({market, routing: provider.routing}))
  const assets = allowedAssets(context.config).filter(({address}) => address[chain.id])
  const found = terms.caps.flatMap(({asset: assetIn, token}) =>
    assets
      .filter(({address}) => !sameAddress(address[chain.id], token))
      .flatMap((assetOut) => findPaths(pools, {assetIn, assetOut}, maxHops).map((path) => ({assetIn, assetOut, path}))),
  )
  if (found.reduce((sum, {path}) => sum + countRoutes(path), 0) > MAX_ROUTES) throw tooLarge()
  return found.flatMap(({path, ...pair}) => routesOf(path).map((hops) => ({...pair, hops})))
}

async function addSwapping(draft: Draft, reach: Reach): Promise<void> {
  const {swap: pools} = draft.chosen
  const [used, tried] = [new Set<Pool>(), new Set<Pool>()]
  for (const route of routesFrom(draft, reach.in)) {
    const {assetIn, assetOut, hops} = route
    const granter = await draft.granter('swap', hops[0]!.market.provider)
    const add = async (exact: RuleRoute['exact']): Promise<boolean> =>
      hops.length <= reach[exact] && draft.add((await granter.swap?.(draft.scope, {...route, exact})) ?? [])
    const granted = await add('in')
    const sides = granted && (await add('out')) ? '' : ', with --amount-in only'

    const through = hops.map((hop) => pools.find(({market}) => market === hop.market)!)
    const trade = `${symbolOf(assetIn)} for ${symbolOf(assetOut)} through ${through.map(({name}) => name).join(', then ')}`
    if (granted) draft.abilities.push(`swap ${trade}${sides}`)
    else draft.notes.add(`It cannot swap ${trade}: ${UNPINNED}.`)
    for (const pool of through) (granted ? used : tried).add(pool)
  }
  for (const pool of pools) {
    if (used.has(pool)) draft.markets.add(pool.name)
    else draft.leaveOut(pool, tried.has(pool) ? UNPINNED : 'no asset with a cap leads to it')
  }
}

function addTransfers(draft: Draft): void {
  const {caps, recipients} = draft.terms
  for (const to of recipients) {
    const data = encodeFunctionData({abi: tokenAbi, functionName: 'transfer', args: [to, CAPPED]})
    draft.add(
      caps.map(({asset, token}) =>
        token === 'native' ? {asset, data: '0x', to, value: CAPPED} : {asset, data, to: token},
      ),
    )
    draft.abilities.push(`send ${caps.map(({asset}) => symbolOf(asset)).join(' or ')} to ${to}`)
  }
}

/** Unwrapping counts against the token's cap if it has one. If not it is free: what it gives is capped as the coin. */
function addWrapping(draft: Draft): void {
  const {caps} = draft.terms
  const to = wrappedCoin(draft.chain)
  const [coin, wrapped] = ['native', to].map((wanted) => caps.find(({token}) => sameAddress(token, wanted))?.asset)
  if (!to || !(coin ?? wrapped)) return
  const unwrap = encodeFunctionData({abi: tokenAbi, functionName: 'withdraw', args: [wrapped ? CAPPED : FREE]})
  const wrap = encodeFunctionData({abi: tokenAbi, functionName: 'deposit'})
  draft.add([{asset: wrapped, data: unwrap, to}, ...(coin ? [{asset: coin, data: wrap, to, value: CAPPED}] : [])])
  draft.abilities.push(`${coin ? 'wrap and unwrap' : 'unwrap'} ${draft.chain.settings.coin.symbol}`)
}

/** The rules for some terms. */
export async function compose(
  context: WalletContext,
  chain: Chain,
  terms: Terms,
  chosen: Chosen,
  reach: Reach,
): Promise<Composed> {
  const draft = new Draft(context, chain, terms, chosen)
  await addLending(draft)
  await addRepaying(draft)
  await addSwapping(draft, reach)
  addTransfers(draft)
  if (terms.allows.some((activity) => ['lend', 'swap', 'wrap'].includes(activity))) addWrapping(draft)

  const {abilities, markets, notes, rules} = draft
  if (rules.size > 0) return {abilities, markets: [...markets], notes: [...notes], rules: [...rules.values()]}
  throw new ActionsError('validation', 'not_grantable', ['This grant would allow nothing.', ...notes].join(' '), {
    hint: 'Check that the config has markets on this chain for --allow, and that their assets have a --cap.',
  })
}
