// This folder makes and reads grants. A grant is a Zodiac Roles module on the Safe, which makes a call for the agent
// only if the call fits a rule and its amount fits a cap. So the limits hold even if the agent's key is stolen.
//
// - `terms.ts` parses what the owner asked for, and `compose.ts` asks each protocol for the rules that this takes.
// - `rules.ts` and `conditions.ts` turn them into the module's conditions, and `install.ts` into the Safe's calls.
// - `record.ts` stores the terms in the module itself, and `read.ts` reads them back, so no file or server is needed.
// - `enforce.ts` checks an agent's write against them first, so that a refusal costs nothing and has a clear reason.
import {
  type ActionsError,
  type Chain,
  describeAmount,
  type Intent,
  isContractCode,
  type Outcome,
  type Plan,
  sameAddress,
  smartWalletAddress,
  type WalletContext,
} from '@actions-cli/core'
import {DEFAULT_HOPS} from '@actions-cli/protocols/shared/paths'
import {type Address, type Log, parseEventLogs} from 'viem'
import {codeAt, CONTRACTS, factoryAbi, requireContracts} from '../contracts.js'
import type {Grant} from '../results.js'
import {readSafe, type Safe} from '../safe.js'
import {compose, type Composed, type Reach, tooLarge} from './compose.js'
import {dateOf} from './enforce.js'
import {disableCalls, install, type Installation, rehearse} from './install.js'
import {chooseMarkets} from './markets.js'
import {periodName, readGrant, readGrants, toResult} from './read.js'
import {expiryFrom, parseTerms, type TermFlags, type Terms} from './terms.js'

export interface Granted {
  grant: Grant
  summary?: string[]
}

type GrantPlan = Granted & Plan

const listed = (items: string[]): string => items.join(', ').replace(/, ([^,]*)$/, ' and $1')

/** What the agent will be able to do, and the most that it could lose. */
export function summarise(terms: Terms, {abilities, notes, rules}: Composed, now: number, expiresAt: number): string[] {
  const {agent} = terms
  const caps = terms.caps.filter((_, index) => rules.some(({cap}) => cap === index))
  const each = caps.map(({asset, limit, period}) => `${describeAmount(limit, asset)} each ${periodName(period)}`)
  const inAll = caps.map(({asset, limit, period}) =>
    describeAmount(limit * ((BigInt(expiresAt - now) + period - 1n) / period), asset),
  )
  return [
    ...abilities.map((ability) => `The agent can ${ability}.`),
    `All that it deposits, withdraws or buys stays the Safe's. It can do nothing else, and nothing at all from ${dateOf(expiresAt)}.`,
    ...notes,
    caps.length === 0
      ? 'It can spend nothing.'
      : `Even with the key of ${agent} stolen, the most that it can spend or lose is ${listed(each)}: ${listed(inAll)} in all. A cap refills at a fixed moment, so twice as much can move around that moment.`,
  ]
}

/** From the most to the least. Routes that the owner asked for are never dropped, but their exact outputs may be. */
function reachesOf({maxHops}: Terms): Reach[] {
  const most = maxHops ?? DEFAULT_HOPS
  const least = maxHops ?? 1
  return [
    ...(most > 1 ? [{in: most, out: most}] : []),
    ...(most > least ? [{in: most, out: 1}] : []),
    {in: least, out: 1},
    {in: least, out: 0},
  ]
}

/** The widest grant on these terms that one transaction can hold. */
async function fit(
  context: WalletContext,
  chain: Chain,
  safe: Safe,
  terms: Terms,
  expiresAt: number,
): Promise<Composed & Installation> {
  const chosen = await chooseMarkets(context, chain.id, terms)
  for (const [index, reach] of reachesOf(terms).entries()) {
    try {
      const composed = await compose(context, chain, terms, chosen, reach)
      const installation = install(safe, terms, composed, expiresAt)
      await rehearse(chain, safe, installation, composed.rules[0]!)
      if (index > 0)
        context.warn('Not every swap fits in one grant: `summary` lists those that do. Name fewer pools with --market.')
      return {...composed, ...installation}
    } catch (error) {
      if ((error as ActionsError).reason !== 'grant_too_large') throw error
    }
  }
  throw tooLarge()
}

/** A key's own address is easily passed for its smart wallet. Until either has been used, they look the same. */
async function doubtAbout(context: WalletContext, chain: Chain, agent: Address): Promise<string[]> {
  const [code, sent] = await Promise.all([
    codeAt(chain, agent),
    chain.request({method: 'eth_getTransactionCount', params: [agent, 'latest']}),
  ])
  if (isContractCode(code)) return []
  if (Number(sent) === 0) {
    return [`Check that ${agent} is the agent's smart wallet, and not its signer: \`key create\` prints both.`]
  }
  const wallet = smartWalletAddress([agent], 0n)
  context.warn(
    `${agent} is a key's own address, so \`actions\` cannot use the grant, and needs one to that key's wallet, ${wallet}.`,
  )
  return []
}

async function plan(context: WalletContext, chain: Chain, terms: Terms): Promise<GrantPlan> {
  const {agent, recipients} = terms
  const [read] = await Promise.all([
    readSafe(chain, context.wallet.address),
    requireContracts(chain, 'Zodiac Roles 2.1.1', "Zodiac's module factory"),
  ])
  // A chain that makes no empty blocks may be behind the clock.
  const safe = {...read, now: BigInt(Math.max(Number(read.now), Math.floor(Date.now() / 1000)))}
  const expiresAt = expiryFrom(terms.expires, Number(safe.now))
  if (safe.owners.includes(agent) || agent === context.wallet.sender?.address) {
    context.warn('The agent is an owner of the Safe, or has the key of one, so the grant does not limit it.')
  }
  const [earlier, fitted, doubt] = await Promise.all([
    readGrants(chain, safe),
    fit(context, chain, safe, terms, expiresAt),
    doubtAbout(context, chain, agent),
  ])
  for (const [index, {asset}] of terms.caps.entries()) {
    if (fitted.rules.some(({cap}) => cap === index)) continue
    context.warn(`Nothing that this grant allows spends ${asset.metadata.symbol}, so its cap has no effect.`)
  }
  const replaced = earlier.filter((grant) => grant.agent === agent)
  const summary = summarise(terms, fitted, Number(safe.now), expiresAt)
  summary.unshift(...doubt)
  if (replaced.length > 0) summary.push("This replaces the agent's earlier grant, and its caps start full.")
  return {
    calls: [...disableCalls(safe, replaced), ...fitted.calls],
    grant: toResult(fitted.grant),
    recipients,
    spends: [],
    summary,
  }
}

async function report(context: WalletContext, {chain, logs, plan}: Outcome<GrantPlan>): Promise<Granted> {
  if (plan) return {grant: plan.grant, summary: plan.summary}
  const own = logs.filter(({address}) => sameAddress(address, CONTRACTS["Zodiac's module factory"]))
  const [created] = parseEventLogs({abi: factoryAbi, eventName: 'ModuleProxyCreation', logs: own as Log[]})
  const module = created!.args.proxy
  const {modules, now} = await readSafe(context.chain(chain.id), context.wallet.address)
  const grant = (await readGrant(context.chain(chain.id), module, now))!
  if (!modules.includes(module))
    context.warn('This grant has since been revoked or replaced. A new one needs a new idempotency key.')
  else if (grant.expired) context.warn('This grant has since expired. A new one needs a new idempotency key.')
  return {grant: toResult({...grant, expired: grant.expired || !modules.includes(module)})}
}

export async function grantIntent(
  context: WalletContext,
  chain: Chain,
  flags: TermFlags,
): Promise<Intent<Granted, GrantPlan>> {
  const terms = await parseTerms(context, chain, flags)
  const caps = terms.caps.map(({limit, period, token}) => [token, limit, period])
  return {
    action: 'grant',
    chainId: chain.id,
    args: {...terms, caps},
    plan: () => plan(context, chain, terms),
    report: (outcome) => report(context, outcome),
  }
}
