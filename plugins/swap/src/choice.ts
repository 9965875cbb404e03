import {type ActionsConfig, type Context, permittedCalls, type Wallet} from '@actions-cli/core'
import type {Path} from '@actions-cli/protocols/shared/paths'
import type {Address} from 'viem'
import {noneLeft, warningsFor} from './failures.js'
import {type Candidate, executionOf, survey, type Survey} from './offers.js'
import {hasExactPool, type Trade} from './request.js'
import {longerRoutes, QUOTED_AT_ONCE} from './search.js'

/** From here on, a price impact is worth a warning. It is also the policy's default ceiling. */
const HIGH_IMPACT = 0.05
const QUOTED_FOR_A_GRANT = 1000

export type QuoteContext = Context & {wallet?: Wallet}

interface Shortlist extends Survey {
  /** The candidates that the wallet's grant allows. Without a grant, all. */
  granted: Candidate[]
}

async function shortlist(context: QuoteContext, trade: Trade, paths: Path[], recipient?: Address): Promise<Shortlist> {
  const {wallet} = context
  const [found, permits] = await Promise.all([
    survey(context, trade, paths),
    wallet?.sender ? permittedCalls({...context, wallet}, trade.chainId) : undefined,
  ])
  if (!permits) return {...found, granted: found.candidates}

  async function sifted({candidates, failures}: Survey): Promise<Shortlist> {
    const calls = await Promise.all(candidates.map((one) => executionOf(trade, one, {...one, recipient})))
    const allowed = calls.map(
      (call) => call && permits!({data: call.swapCalldata, to: call.routerAddress, value: call.value}),
    )
    return {candidates, failures, granted: candidates.filter((_, index) => allowed[index])}
  }
  const first = await sifted(found)
  // A search that quotes only the most promising routes can miss the few that are granted.
  const missed = first.granted.length === 0 && longerRoutes(paths) > QUOTED_AT_ONCE
  return missed ? sifted(await survey(context, trade, paths, QUOTED_FOR_A_GRANT)) : first
}

/** Where the grant allows no route, all stay: the write path refuses the swap, and `--propose` can still offer it. */
function conclude(context: Context, {candidates, failures, granted}: Shortlist): Candidate[] {
  if (candidates.length === 0) throw noneLeft(failures)
  for (const warning of warningsFor(failures)) context.warn(warning)
  if (granted.length > 0) return granted
  context.warn("The wallet's grant allows no route for this swap.")
  return candidates
}

/** `defaultProvider`'s paths, unless the config routes by price, or only another venue has the pair's own pool. */
export function preferredPaths(
  {swap}: Pick<ActionsConfig, 'swap'>,
  trade: Pick<Trade, 'assetIn' | 'assetOut' | 'paths'>,
): Path[] {
  const {defaultProvider, routing} = swap?.settings ?? {}
  const own = trade.paths.filter((path) => path[0]![0]!.market.provider === defaultProvider)
  const serves = own.length > 0 && hasExactPool(own, trade) === hasExactPool(trade.paths, trade)
  return serves && !routing ? own : trade.paths
}

export function impactWarning({name, offer: {priceImpact}}: Candidate, ceiling = HIGH_IMPACT): string | undefined {
  if (priceImpact <= Math.min(ceiling, HIGH_IMPACT)) return undefined
  const refused = priceImpact > ceiling ? ' The policy would refuse the swap.' : ''
  return `The price impact on ${name} is ${Number((priceImpact * 100).toFixed(2))}%: that much of the value is lost.${refused}`
}

function warned(context: Context, candidates: Candidate[]): Candidate[] {
  // One warning is enough: the routes after it are worse still.
  const warning = candidates.map((one) => impactWarning(one, context.config.policy.maxPriceImpact)).find(Boolean)
  if (warning) context.warn(warning)
  return candidates
}

/** Every route that can serve the trade, best first. */
export async function allOffers(context: QuoteContext, trade: Trade, recipient?: Address): Promise<Candidate[]> {
  return warned(context, conclude(context, await shortlist(context, trade, trade.paths, recipient)))
}

/** The route that a swap takes. The default venue gives way where its pools are missing, or not granted. */
export async function chooseOffer(context: QuoteContext, trade: Trade, recipient?: Address): Promise<Candidate> {
  const preferred = preferredPaths(context.config, trade)
  let found = await shortlist(context, trade, preferred, recipient)
  const givesWay =
    found.granted.length === 0 &&
    (found.candidates.length > 0 || found.failures.every(({error}) => error.reason === 'no_route'))
  if (givesWay && preferred.length < trade.paths.length) found = await shortlist(context, trade, trade.paths, recipient)
  return warned(context, conclude(context, found).slice(0, 1))[0]!
}
