import {type Address, checksumAddress} from 'viem'
import type {BareCall} from '../accounts/kind.js'
import type {Deed, Historian, PastWrite} from '../protocol/history.js'
import {sameAddress} from '../values/address.js'
import type {Entry} from './result.js'

type Name = Pick<Entry, 'action' | 'counterparty' | 'market' | 'spenders' | 'steps'>

const ON_WALLET: Record<string, string> = {'0x0f0f3f24': 'add-signer', '0x89625b57': 'remove-signer'}
const ON_TOKEN: Record<string, string> = {'0x2e1a7d4d': 'unwrap', '0xa9059cbb': 'transfer', '0xd0e30db0': 'wrap'}
/** Where the amount is in ERC-20's `approve`, in Permit2's, and in `approveDelegation` and `setAuthorization`. The spender comes just before it. */
const APPROVED_WORD: Record<string, number> = {'0x095ea7b3': 1, '0x87517c45': 2, '0xc04a8a10': 1, '0xeecea000': 1}
/** Commands that do two things, by those two. */
const PAIRS: Record<string, string> = {
  'borrow deposit-collateral, borrow open': 'borrow open',
  'borrow repay, borrow withdraw-collateral': 'borrow close',
  'lend close, lend open': 'lend move',
}

const wordAt = ({data}: BareCall, index: number): string => data.slice(10 + 64 * index, 74 + 64 * index)

function nameOfCall(call: BareCall, wallet: Address): string | undefined {
  const selector = call.data.slice(0, 10).toLowerCase()
  if (selector === '0x') return call.value > 0n ? 'transfer' : undefined
  const place = APPROVED_WORD[selector]
  if (place !== undefined) return /^0{64}$/.test(wordAt(call, place)) ? 'revoke' : 'approve'
  return (sameAddress(call.to, wallet) ? ON_WALLET : ON_TOKEN)[selector]
}

function payeeOf(call: BareCall): Address | undefined {
  const payee = call.data === '0x' ? call.to : `0x${wordAt(call, 0).slice(24)}`
  return payee.length === 42 ? checksumAddress(payee as Address) : undefined
}

function spendersIn(calls: readonly BareCall[]): Address[] {
  const words = calls.map((call) => wordAt(call, APPROVED_WORD[call.data.slice(0, 10).toLowerCase()]! - 1))
  return [...new Set(words.flatMap((word) => (word.length === 64 ? checksumAddress(`0x${word.slice(24)}`) : [])))]
}

function deedsIn(historians: Historian[], write: PastWrite): Deed[] {
  return write.logs.flatMap((log) => historians.flatMap((historian) => historian.deedOf(log, write) ?? []))
}

/** The hops of one swap are one deed, and so are the two halves of a command that has two. */
function merged(deeds: Deed[]): Deed[] {
  const kept: Deed[] = []
  for (const deed of deeds) {
    const last = kept.at(-1)
    const pair = PAIRS[`${last?.command}, ${deed.command}`]
    if (last?.command === deed.command && last.market === deed.market) continue
    if (pair && (pair === 'lend move') !== (last!.market === deed.market)) kept.splice(-1, 1, {...deed, command: pair})
    else kept.push(deed)
  }
  return kept
}

/** Names what others did to the wallet: a liquidation, a loss of any other kind, or a gain. */
export function nameOthers(historians: Historian[], write: PastWrite, isLoss: boolean): Name {
  const liquidation = deedsIn(historians, write).find(({command}) => command === 'liquidated')
  return liquidation ? {action: 'liquidated', market: liquidation.market} : {action: isLoss ? 'taken' : 'receive'}
}

/**
 * Names a write of the wallet by its logs, and else by its calls. Some bundlers hide the calls,
 * and a write that reverted has no logs.
 */
export function nameWrite(historians: Historian[], write: PastWrite, known: {calls: boolean; logs: boolean}): Name {
  const {calls, wallet} = write
  const deeds = merged(deedsIn(historians, write))
  const names = calls.map((call) => nameOfCall(call, wallet))
  const payments = names.filter((name) => name === 'transfer')
  const [deed] = deeds
  if (deed && deeds.length + payments.length === 1) return {action: deed.command, market: deed.market}
  if (deed) return {action: 'run', steps: [...deeds.map(({command}) => command), ...payments]}

  if (!known.calls) return {action: 'unknown'}
  if (calls.length === 0) return {action: 'create'}
  if (names.length === 1 && payments.length === 1) return {action: 'transfer', counterparty: payeeOf(calls[0]!)}
  if (names.length === payments.length) return {action: 'run', steps: payments}
  if (names.every((name) => name === 'revoke')) return {action: 'revoke', spenders: spendersIn(calls)}
  // Some tokens take an approval only after one of zero.
  if (names.every((name) => name === 'approve' || name === 'revoke'))
    return {action: 'approve', spenders: spendersIn(calls)}
  if (names.length === 1 && names[0]) return {action: names[0]}
  if (!known.logs) return {action: 'unknown'}
  return {action: calls.length === 1 ? 'send' : 'send-batch'}
}
