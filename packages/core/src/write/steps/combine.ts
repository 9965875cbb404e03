import {sameAddress} from '../../values/address.js'
import {larger, sum} from '../../values/amount.js'
import type {Scope} from '../account.js'
import {type Evidence, holdingOf, walletChanges} from '../evidence/claims.js'
import type {DebtChange, Plan, Spend} from '../intent.js'
import {exposure} from '../policy/exposure.js'
import {assetsByToken} from '../report/changes.js'
import {holdingKey} from '../simulate/probe.js'

/** The most that a step puts out: what it declares, or what its simulation or its raw calls show beyond that. */
function spendsOf(scope: Scope, {calls, raw, spends}: Plan, evidence: Evidence = {}): Spend[] {
  const {chain, context} = scope
  const exposed = raw ? exposure(calls, evidence.logs ?? [], context.wallet.address) : undefined
  const changes = walletChanges(evidence, context.wallet.address)
  const undeclared = [...assetsByToken(context, chain)].map(([token, asset]) => {
    const declared = spends.filter((spend) => sameAddress(spend.asset.address[chain.id], token))
    const seen = larger(exposed?.get(token) ?? 0n, -(changes.get(token) ?? 0n))
    return {amount: seen - sum(declared.map(({amount}) => amount)), asset}
  })
  // Each step has had its own funds checked, on what the earlier ones leave.
  return [...spends, ...undeclared].filter(({amount}) => amount > 0n).map((spend) => ({...spend, minimum: 0n}))
}

/** Each asset's debt where the steps end, with the sum of their changes to it. */
export function debtsOf(plans: Plan[]): DebtChange[] {
  const debts = new Map<string, DebtChange>()
  for (const change of plans.flatMap(({debtChange}) => debtChange ?? [])) {
    const symbol = change.asset.metadata.symbol.toLowerCase()
    debts.set(symbol, {...change, amount: change.amount + (debts.get(symbol)?.amount ?? 0n)})
  }
  return [...debts.values()]
}

/** The steps as one plan, whose spends are their sum. It claims only the gains that no other step draws on. */
export function combine(scope: Scope, plans: Plan[], trial?: Evidence[]): Plan {
  const gains = plans.flatMap(({gains: own = []}, step) =>
    own.filter((gain) => {
      const key = holdingKey(holdingOf(scope, gain))
      return !trial?.some(({measured}, other) => other !== step && (measured?.get(key) ?? 0n) < 0n)
    }),
  )
  return {
    calls: plans.flatMap(({calls}) => calls),
    debtChange: debtsOf(plans).find(({amount}) => amount < 0n),
    gains,
    recipients: plans.flatMap(({raw, recipients = []}) => (raw ? [] : recipients)),
    spends: plans.flatMap((plan, step) => spendsOf(scope, plan, trial?.[step])),
  }
}
