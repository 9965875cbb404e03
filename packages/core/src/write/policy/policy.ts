import type {Address} from 'viem'
import {sameAddress, ZERO_ADDRESS} from '../../values/address.js'
import {describeAmount, parseAmount} from '../../values/amount.js'
import type {Asset} from '../../values/asset.js'
import type {Log} from '../../chain/replies.js'
import type {ActionsConfig, Policy} from '../../config/types.js'
import {ActionsError} from '../../values/errors.js'
import {percent} from '../../values/text.js'
import type {Scope} from '../account.js'
import {type Evidence, walletChanges} from '../evidence/claims.js'
import {UNLIMITED} from '../plan/approval.js'
import {assetsByToken, nativeAsset, transfersIn} from '../report/changes.js'
import {exposure} from './exposure.js'
import {type Allowance, allowancesInCalls, allowancesInLogs} from './allowances.js'
import type {DebtChange, Plan} from '../intent.js'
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

function refusal(
  rule: keyof Policy,
  problem: string,
  details: Record<string, unknown> = {},
  advice = 'Stay within the limit',
): ActionsError {
  return new ActionsError('policy', REASONS[rule], `Refused by policy.${rule}: ${problem}.`, {
    details: {rule, ...details},
    hint: `No flag overrides this. ${advice}, or ask the operator to change policy.${rule} in the config.`,
  })
}

/** A repayment is no exception, since the limit also bounds what a wrong market could take. */
function adviceFor({debtChange}: Plan, symbol: string): string | undefined {
  const repays = debtChange && debtChange.amount < 0n && debtChange.asset.metadata.symbol === symbol
  return repays ? 'A loan may be repaid in parts: repay up to the limit in each write' : undefined
}

function checkAmounts({maxPerOperation = {}}: Policy, plan: Plan, outflows: {asset: Asset; amount: bigint}[]): void {
  for (const [symbol, text] of Object.entries(maxPerOperation)) {
    const matching = outflows.filter(({asset}) => asset.metadata.symbol.toLowerCase() === symbol.toLowerCase())
    const asset = matching[0]?.asset
    if (!asset) continue
    const amount = matching.reduce((sum, outflow) => sum + outflow.amount, 0n)
    const limit = parseAmount(text, asset, {allowZero: true})
    if (amount <= limit) continue
    const problem = `${describeAmount(amount, asset)} could leave the wallet, and the limit is ${describeAmount(limit, asset)}`
    const details = {amountRaw: amount, limitRaw: limit, symbol: asset.metadata.symbol}
    throw refusal('maxPerOperation', problem, details, adviceFor(plan, details.symbol))
  }
}

/** Only new debt is refused: a wallet that is over the limit must still be able to repay. */
export function checkDebt({maxBorrow = {}}: Policy, {after, amount, asset}: DebtChange): void {
  const {symbol} = asset.metadata
  for (const [listed, text] of Object.entries(maxBorrow)) {
    if (amount <= 0n || listed.toLowerCase() !== symbol.toLowerCase()) continue
    const limit = parseAmount(text, asset, {allowZero: true})
    if (after <= limit) continue
    const problem = `the wallet would owe ${describeAmount(after, asset)}, and the limit is ${describeAmount(limit, asset)}`
    throw refusal('maxBorrow', problem, {amountRaw: after, limitRaw: limit, symbol})
  }
}

function checkRecipients({context}: Scope, recipients: readonly Address[]): void {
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

function checkTokens({chain, context}: Scope, plan: Plan, amounts: Iterable<[string, bigint]>): void {
  const assets = assetsByToken(context, chain)
  checkAmounts(
    context.config.policy,
    plan,
    [...amounts].flatMap(([token, amount]) => (assets.has(token) ? [{amount, asset: assets.get(token)!}] : [])),
  )
}

/** An allowance counts as paid to its holder, who can take it at any time. */
function checkRaw(scope: Scope, plan: Plan, logs: Log[]): void {
  const {calls} = plan
  const {address} = scope.context.wallet
  const sent = transfersIn(logs).filter(({from, to}) => sameAddress(from, address) && to !== ZERO_ADDRESS)
  const allowances = [...allowancesInCalls(calls), ...allowancesInLogs(logs, address)]
  checkUnlimited(scope.context.config.policy, allowances)
  checkRecipients(scope, [...sent.map(({to}) => to), ...allowances.map(({spender}) => spender)])
  checkTokens(scope, plan, exposure(calls, logs, address))
}

export function checkWritable({policy}: ActionsConfig): void {
  if (policy.readOnly) throw refusal('readOnly', 'this config allows no writes')
}

/** Checks what the plan declares, and what its calldata shows. */
export function checkPlan(scope: Scope, plan: Plan): void {
  const {config, wallet} = scope.context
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
  checkAmounts(policy, plan, plan.spends)
  if (plan.debtChange) checkDebt(policy, plan.debtChange)
  checkRecipients(scope, plan.recipients ?? [])
  checkUnlimited(policy, allowancesInCalls(plan.calls))
  if (plan.raw) checkRaw(scope, plan, [])
}

/** Checks what would really leave the wallet, whatever the plan declared. */
export function checkSimulation(scope: Scope, plan: Plan, evidence: Evidence): void {
  const {config, wallet} = scope.context
  const {policy} = config
  const {logs} = evidence
  const outflows = [...walletChanges(evidence, wallet.address)].filter(([, change]) => change < 0n)
  checkTokens(
    scope,
    plan,
    outflows.map(([token, change]) => [token, -change]),
  )
  if (!plan.raw) return
  if (!logs) {
    const rule = (['maxPerOperation', 'recipients'] as const).find((name) => policy[name])
    if (rule) throw refusal(rule, 'raw calls cannot be checked on an RPC without eth_simulateV1')
    return
  }

  checkRaw(scope, plan, logs)
  const assets = assetsByToken(scope.context, scope.chain)
  for (const [token, change] of outflows.filter(([token]) => !assets.has(token))) {
    scope.context.warn(
      `${-change} base units of ${token} leave the wallet. It is none of the config's assets, so assetChanges omits it.`,
    )
  }
}

/** A sponsor's fee is not the operator's money, so it has no limit. */
export function checkFee({chain, context}: Scope, {amountRaw, payer}: Fee): void {
  const {maxFee} = context.config.policy
  if (maxFee === undefined || payer === 'paymaster') return
  const coin = nativeAsset(chain)
  const limit = parseAmount(maxFee, coin, {allowZero: true})
  if (amountRaw <= limit) return
  const problem = `the fee could be ${describeAmount(amountRaw, coin)}, and the limit is ${describeAmount(limit, coin)}`
  throw refusal('maxFee', problem, {amountRaw, limitRaw: limit})
}
