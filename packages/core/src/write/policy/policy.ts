import type {Address} from 'viem'
import {sameAddress, ZERO_ADDRESS} from '../../values/address.js'
import {describeAmount, parseAmount} from '../../values/amount.js'
import type {Asset} from '../../values/asset.js'
import type {Log} from '../../chain/replies.js'
import type {ActionsConfig, Policy} from '../../config/types.js'
import {ActionsError} from '../../values/errors.js'
import {percent} from '../../values/text.js'
import type {Job, Simulation} from '../account.js'
import {UNLIMITED} from '../plan/approval.js'
import {assetsByToken, nativeAsset, netChanges, transfersIn} from '../report/changes.js'
import {exposure} from './exposure.js'
import {type Allowance, allowancesInCalls, allowancesInLogs} from './allowances.js'
import type {Plan} from '../intent.js'
import type {Fee} from '../result.js'

const DEFAULT_MAX_PRICE_IMPACT = 0.05

const REASONS: Record<keyof Policy, string> = {
  allowMaxApproval: 'max_approval_not_allowed',
  allowRawCalls: 'raw_calls_not_allowed',
  allowSignerChanges: 'signer_changes_not_allowed',
  maxBorrow: 'debt_over_limit',
  maxFee: 'fee_too_high',
  maxPerOperation: 'amount_over_limit',
  maxPriceImpact: 'price_impact_too_high',
  readOnly: 'read_only',
  recipients: 'recipient_not_allowed',
}

function refusal(rule: keyof Policy, problem: string, details: Record<string, unknown> = {}): ActionsError {
  return new ActionsError('policy', REASONS[rule], `Refused by policy.${rule}: ${problem}.`, {
    details: {rule, ...details},
    hint: `No flag overrides this. Stay within the limit, or ask the operator to change policy.${rule} in the config.`,
  })
}

function checkAmounts({maxPerOperation = {}}: Policy, outflows: {asset: Asset; amount: bigint}[]): void {
  for (const [symbol, text] of Object.entries(maxPerOperation)) {
    const matching = outflows.filter(({asset}) => asset.metadata.symbol.toLowerCase() === symbol.toLowerCase())
    const asset = matching[0]?.asset
    if (!asset) continue
    const amount = matching.reduce((sum, outflow) => sum + outflow.amount, 0n)
    const limit = parseAmount(text, asset, {allowZero: true})
    if (amount <= limit) continue
    const problem = `${describeAmount(amount, asset)} could leave the wallet, and the limit is ${describeAmount(limit, asset)}`
    throw refusal('maxPerOperation', problem, {amountRaw: amount, limitRaw: limit, symbol: asset.metadata.symbol})
  }
}

function checkRecipients({context}: Job, recipients: readonly Address[]): void {
  const allowed = context.config.policy.recipients
  if (!allowed) return
  const known = [context.wallet.address, ...allowed]
  const stranger = recipients.find((recipient) => !known.some((address) => sameAddress(address, recipient)))
  if (stranger) throw refusal('recipients', `${stranger} is not on the list`, {recipient: stranger})
}

function checkUnlimited(policy: Policy, allowances: Allowance[]): void {
  const unlimited = allowances.find(({amount}) => amount >= UNLIMITED)
  if (unlimited && !policy.allowMaxApproval) {
    throw refusal('allowMaxApproval', `${unlimited.spender} would get an unlimited allowance`)
  }
}

function checkTokens({chain, context}: Job, amounts: Iterable<[string, bigint]>): void {
  const assets = assetsByToken(context, chain)
  checkAmounts(
    context.config.policy,
    [...amounts].flatMap(([token, amount]) => (assets.has(token) ? [{amount, asset: assets.get(token)!}] : [])),
  )
}

/** An allowance counts as paid to its holder, who can take it at any time. */
function checkRaw(job: Job, {calls}: Plan, logs: Log[]): void {
  const {address} = job.context.wallet
  const sent = transfersIn(logs).filter(({from, to}) => sameAddress(from, address) && to !== ZERO_ADDRESS)
  const allowances = [...allowancesInCalls(calls), ...allowancesInLogs(logs, address)]
  checkUnlimited(job.context.config.policy, allowances)
  checkRecipients(job, [...sent.map(({to}) => to), ...allowances.map(({spender}) => spender)])
  checkTokens(job, exposure(calls, logs, address))
}

export function checkWritable({policy}: ActionsConfig): void {
  if (policy.readOnly) throw refusal('readOnly', 'this config allows no writes')
}

/** Checks what the plan declares, and what its calldata shows. */
export function checkPlan(job: Job, plan: Plan): void {
  const {config, wallet} = job.context
  const {policy} = config
  if (plan.raw && !policy.allowRawCalls) throw refusal('allowRawCalls', 'raw calls are off')
  // A wallet changes its signers, or its code, by calling itself.
  const hasSigners = wallet.account === 'smart' || (plan.raw && wallet.account !== 'eoa')
  const callsItself = hasSigners && plan.calls.some(({data, to}) => data !== '0x' && sameAddress(to, wallet.address))
  if ((plan.changesSigners || callsItself) && !policy.allowSignerChanges) {
    throw refusal('allowSignerChanges', 'changes to who controls the wallet are off')
  }
  const ceiling = policy.maxPriceImpact ?? DEFAULT_MAX_PRICE_IMPACT
  if (plan.priceImpact !== undefined && !(plan.priceImpact <= ceiling)) {
    const problem = `the price impact is ${percent(plan.priceImpact)}, and the limit is ${percent(ceiling)}`
    throw refusal('maxPriceImpact', problem, {limit: ceiling, priceImpact: plan.priceImpact})
  }
  checkAmounts(policy, plan.spends)
  checkRecipients(job, plan.recipients ?? [])
  checkUnlimited(policy, allowancesInCalls(plan.calls))
  if (plan.raw) checkRaw(job, plan, [])
}

/** Checks what would really leave the wallet, whatever the plan declared. */
export function checkSimulation(job: Job, plan: Plan, {logs}: Simulation): void {
  const {config, wallet} = job.context
  const {policy} = config
  if (!logs) {
    const rule = (['maxPerOperation', 'recipients'] as const).find((name) => policy[name])
    if (plan.raw && rule) throw refusal(rule, 'raw calls cannot be checked on an RPC without eth_simulateV1')
    return
  }
  const outflows = [...netChanges(logs, wallet.address)].filter(([, change]) => change < 0n)
  checkTokens(
    job,
    outflows.map(([token, change]) => [token, -change]),
  )
  if (!plan.raw) return

  checkRaw(job, plan, logs)
  const assets = assetsByToken(job.context, job.chain)
  for (const [token, change] of outflows.filter(([token]) => !assets.has(token))) {
    job.context.warn(
      `${-change} base units of ${token} leave the wallet. It is not in the config, so assetChanges omits it.`,
    )
  }
}

/** A sponsor's fee is not the operator's money, so it has no limit. */
export function checkFee({chain, context}: Job, {amountRaw, payer}: Fee): void {
  const {maxFee} = context.config.policy
  if (maxFee === undefined || payer === 'paymaster') return
  const coin = nativeAsset(chain)
  const limit = parseAmount(maxFee, coin, {allowZero: true})
  if (amountRaw <= limit) return
  const problem = `the fee could be ${describeAmount(amountRaw, coin)}, and the limit is ${describeAmount(limit, coin)}`
  throw refusal('maxFee', problem, {amountRaw, limitRaw: limit})
}
