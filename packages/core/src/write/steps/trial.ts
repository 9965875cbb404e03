import {sameAddress, ZERO_ADDRESS} from '../../values/address.js'
import {larger, sum} from '../../values/amount.js'
import type {Scope} from '../account.js'
import {type Evidence, holdingOf, probeFor, walletChanges} from '../evidence/claims.js'
import type {Moment, Plan} from '../intent.js'
import {revertError} from '../simulate/revert.js'
import {asWallet, type Message, simulateInOrder} from '../simulate/simulate.js'
import {inStep, type Planned} from './step.js'

/** What each step does, in order. Undefined where the RPC cannot simulate. */
export type Trial = Required<Evidence>[] | undefined

export function messagesOf({context}: Scope, steps: Planned[]): Message[] {
  return asWallet(
    context.wallet.address,
    steps.flatMap(({plan}) => plan.calls),
  )
}

/** Simulates the steps in one request, with the balances read between them. Throws if one reverts. */
export async function tryOut(scope: Scope, steps: Planned[], at: Moment): Promise<Trial> {
  const probe = probeFor(
    scope,
    steps.map(({plan}) => plan),
  )
  const look = {data: probe.data, from: ZERO_ADDRESS, mayRevert: true, to: probe.to, value: 0n}
  const own = messagesOf(scope, steps)
  const messages = [look, ...steps.flatMap(({plan}) => [...own.splice(0, plan.calls.length), look])]
  const looks = messages.flatMap((message, index) => (message === look ? [index] : []))
  const {rpc} = await scope.chain.connection()
  const results = await simulateInOrder(
    {
      chain: scope.chain,
      rpc,
      reverted(data, tense, index) {
        const {intent, label} = steps[looks.findLastIndex((start) => start < index!)]!
        return inStep(revertError(data, tense, intent), label)
      },
    },
    messages,
    at,
  )
  return (
    results &&
    steps.map((_, step) => {
      const [start, end] = [looks[step]!, looks[step + 1]!]
      const logs = results.slice(start + 1, end).flatMap((result) => result.logs)
      return {logs, measured: probe.compare(results[start]!.returnData, results[end]!.returnData)}
    })
  )
}

/**
 * What the wallet ends up with in a simulation and may not in the block, by token in lower case: a gain above
 * its minimum, and the part of a spend's maximum that was not needed.
 */
export function surplusOf(scope: Scope, plans: Plan[], trial: Evidence[]): Map<string, bigint> {
  const {address} = scope.context.wallet
  const surplus = new Map<string, bigint>()
  for (const [index, {gains = [], raw, spends}] of plans.entries()) {
    for (const [token, change] of raw ? [] : walletChanges(trial[index]!, address)) {
      const isHere = (entry: Parameters<typeof holdingOf>[1]): boolean => {
        const holding = holdingOf(scope, entry)
        return sameAddress(holding.token, token) && sameAddress(holding.owner, address)
      }
      const [gained, spent] = [gains.filter(isHere), spends.filter(isHere)]
      // A step that spends a vault's shares states the spend in the vault's asset, whose balance does not fall.
      if (gained.length === 0 && (spent.length === 0 || change >= 0n)) continue
      const worst = sum(gained.map(({minimum}) => minimum)) - sum(spent.map(({amount}) => amount))
      surplus.set(token, (surplus.get(token) ?? 0n) + larger(change - worst, 0n))
    }
  }
  return surplus
}
