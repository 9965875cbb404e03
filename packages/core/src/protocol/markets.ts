import type {Address} from 'viem'
import {describeAmount, formatAmount} from '../values/amount.js'
import type {Asset} from '../values/asset.js'
import type {Chain} from '../chain/client.js'
import type {Context} from '../context.js'
import {ActionsError, survivable} from '../values/errors.js'
import {quoted} from '../values/text.js'

/** The chain's `contracts` override of this name, or else the built-in deployment. */
export function contractOn<Name extends string>(
  {id, settings}: Chain,
  name: Name,
  deployments: Partial<Record<number, Partial<Record<NoInfer<Name>, Address>>>>,
): Address {
  const address = settings.contracts?.[name] ?? deployments[id]?.[name]
  if (address) return address
  throw new ActionsError('config', 'no_deployment', `No ${name} contract is known on ${settings.shortname}.`, {
    hint: `If the protocol is there, set \`contracts.${name}\` in the chain's config.`,
  })
}

/** The error for a market whose config the chain contradicts. */
export function marketMismatch({name}: {name: string}, problem: string): ActionsError {
  return new ActionsError('config', 'market_mismatch', `The market ${quoted(name)} is misconfigured: ${problem}.`, {
    hint: 'Correct it in the config.',
  })
}

/** As `Promise.all`, but when several fail, the error is that of the first in the list. */
export async function allInOrder<const T extends readonly unknown[]>(
  promises: T,
): Promise<{-readonly [K in keyof T]: Awaited<T[K]>}> {
  const failed = (await Promise.allSettled<unknown>(promises)).find((result) => result.status === 'rejected')
  if (failed) throw failed.reason
  return Promise.all(promises)
}

/**
 * Reads all the markets at once, less those for which `read` gives nothing. One that fails becomes a
 * warning, unless that leaves no entry to carry it: an empty list must mean that there is nothing.
 * @example
 * await readListing(context, allowedLendMarkets(context.config), (market) => provider.getMarket(market))
 */
export async function readListing<Market extends {name: string; chainId: number}, Entry>(
  context: Context,
  markets: Market[],
  read: (market: Market) => Promise<Entry | undefined>,
): Promise<Entry[]> {
  const results = await Promise.allSettled(markets.map(read))
  const entries = results.flatMap((result) => (result.status === 'fulfilled' && result.value ? [result.value] : []))
  const missing = new Map<string, string[]>()
  for (const [index, result] of results.entries()) {
    if (result.status === 'fulfilled') continue
    const error = survivable(result.reason)
    if (entries.length === 0) throw error
    missing.set(error.message, [...(missing.get(error.message) ?? []), markets[index]!.name])
  }
  for (const [problem, names] of missing) context.warn(`${problem} Missing from this list: ${names.join(', ')}.`)
  return entries
}

/** Refuses to take more from a position than it has. `what` is `deposit`, `collateral` or `debt`. */
export function checkPosition(amount: 'max' | bigint, held: bigint, asset: Asset, what: string): void {
  const {decimals, symbol} = asset.metadata
  if (held === 0n) {
    throw new ActionsError('onchain', 'empty_position', `The wallet has no ${what} in this market.`, {
      hint: 'Check the market and --account: the smart wallet and the key have separate positions.',
    })
  }
  if (amount === 'max' || amount <= held) return
  const message = `The ${what} is ${describeAmount(held, asset)}, which is less than ${describeAmount(amount, asset)}.`
  throw new ActionsError('onchain', 'insufficient_position', message, {
    details: {symbol, held: formatAmount(held, decimals), heldRaw: held, neededRaw: amount},
    hint:
      what !== 'debt' && amount - held <= 2n
        ? 'The protocol rounds against its user, so what was put in can be one base unit short. Use the max flag (--max, or --collateral-max to close a loan) for all of it.'
        : 'Use a smaller amount, or the max flag for all of it.',
  })
}

/** An amount and 0.1% more, for the interest that accrues between a plan and its block. */
export function withInterestMargin(amount: bigint): bigint {
  return amount + amount / 1000n + 1n
}
