import {ActionsError, type Call, formatAmount, type Relay, sameAddress, type Token} from '@actions-cli/core'
import {encodeFunctionData, type Hex} from 'viem'
import {rolesAbi} from '../contracts.js'
import {failedInside} from '../owner.js'
import {type Cap, type LiveGrant, periodName} from './read.js'
import {allowanceKey, chargeOf, roleKey, ruleFor} from './rules.js'

export const PROPOSE = 'To ask an owner to run this, repeat it with --propose and hand them the result.'

const CONDITION_VIOLATION = '0xd0a9bf58'
const CALL_FAILED = '0xd27b44a9'
/** Panic 0x11. Roles hides a call's own revert, so this can only be the overflow that ends a grant. */
export const OVERFLOW: Hex = `0x4e487b71${'11'.padStart(64, '0')}`
/** `GS104`, the Safe's answer to a module that it has disabled. */
const DISABLED = '4753313034'

export const dateOf = (seconds: number): string => new Date(seconds * 1000).toISOString().replace('.000', '')

export function capOn({caps}: LiveGrant, token: Token): Cap | undefined {
  return caps.find((cap) => sameAddress(cap.token, token))
}

function expired({expiresAt}: LiveGrant): ActionsError {
  return new ActionsError('policy', 'grant_expired', `The grant expired at ${dateOf(expiresAt)}.`, {
    details: {expiresAt},
    hint: `An owner renews it with \`actions safe grant\`. ${PROPOSE}`,
  })
}

function overCap({expiresAt}: LiveGrant, cap: Cap, needed: bigint): ActionsError {
  const {decimals, limit, period, remaining, resetsAt, symbol} = cap
  const amount = (raw: bigint): string => `${formatAmount(raw, decimals)} ${symbol}`
  const refills = resetsAt < expiresAt ? `It refills at ${dateOf(resetsAt)}` : 'The grant expires before it refills'
  const message = `This could spend ${amount(needed)}, and the grant has ${amount(remaining)} left of its cap of ${amount(limit)} each ${periodName(period)}. ${refills}.`
  const remainingFormatted = formatAmount(remaining, decimals)
  return new ActionsError('policy', 'cap_exceeded', message, {
    details: {symbol, neededRaw: needed, limitRaw: limit, remainingRaw: remaining, remainingFormatted, resetsAt},
    hint: `Spend less${needed <= limit && resetsAt < expiresAt ? ', or wait' : ''}. ${PROPOSE}`,
  })
}

function notGranted({description}: Call, callIndex: number): ActionsError {
  return new ActionsError('policy', 'not_granted', `The grant does not allow this call: ${description}.`, {
    details: {callIndex},
    hint: `\`actions wallet limits\` shows what it allows; an asset without a cap cannot be spent. ${PROPOSE}`,
  })
}

/** The module's own refusal: the grant changed, or was drawn on, after it was read. */
function refusalIn(grant: LiveGrant, data: Hex): ActionsError | undefined {
  const hint = `Read \`actions wallet limits\` again. ${PROPOSE}`
  if (data === OVERFLOW) return expired(grant)
  if (data.includes(DISABLED)) return new ActionsError('policy', 'no_grant', 'The grant has been revoked.', {hint})
  if (!data.startsWith(CONDITION_VIOLATION)) return undefined
  const cap = grant.caps.find((_, index) => data.endsWith(allowanceKey(`cap.${index}`).slice(2)))
  if (!cap) return new ActionsError('policy', 'not_granted', 'The grant does not allow one of the calls.', {hint})
  const message = `Another write has just drawn on the grant's ${cap.symbol} cap, and too little is left.`
  return new ActionsError('policy', 'cap_exceeded', message, {
    details: {symbol: cap.symbol, resetsAt: cap.resetsAt},
    hint,
  })
}

/** Exit 6 says that nothing was sent, so a refusal that was mined is reported as the revert that it is. */
function explain(grant: LiveGrant, data: Hex, mined: boolean): ActionsError | undefined {
  const refusal = refusalIn(grant, data.toLowerCase() as Hex)
  if (!mined) return refusal
  if (!refusal) return data.startsWith(CALL_FAILED) ? failedInside() : undefined
  const {details, hint, message, reason} = refusal
  return new ActionsError('onchain', reason, `The operation reverted. ${message}`, {details, hint})
}

/** Checks the calls as the module will, with the caps on their sum, and addresses each to the module. */
export function grantRelay(grant: LiveGrant, calls: Call[]): Relay {
  if (grant.expired) throw expired(grant)
  const matched = calls.map((call, index) => {
    const rule = ruleFor(grant.rules, call)
    if (!rule) throw notGranted(call, index)
    return {call, rule}
  })
  for (const [index, cap] of grant.caps.entries()) {
    const needed = matched.reduce((sum, {call, rule}) => sum + (rule.cap === index ? chargeOf(rule, call) : 0n), 0n)
    if (needed > cap.remaining) throw overCap(grant, cap, needed)
  }
  return {
    via: 'smart',
    calls: matched.map(({call: {data, description, to, value}, rule}) => {
      const args = [to, value, data, 0, roleKey(rule.role), true] as const
      const wrapped = encodeFunctionData({abi: rolesAbi, functionName: 'execTransactionWithRole', args})
      return {to: grant.module, data: wrapped, value: 0n, description}
    }),
    explain: (data, mined) => explain(grant, data, mined),
  }
}
