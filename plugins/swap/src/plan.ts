import {
  ActionsError,
  amountToSpend,
  describeAmount,
  type Plan,
  type Planning,
  sameAddress,
  type SwapExecution,
  type Wallet,
  type WalletContext,
  ZERO_ADDRESS,
} from '@actions-cli/core'
import {CALLER, ROUTER} from '@actions-cli/protocols/shared/pool'
import {DEADLINE_PASSED, SLIPPAGE_EXCEEDED} from '@actions-cli/protocols/shared/pool-reverts'
import {chooseOffer} from './choice.js'
import {type Candidate, executionOf} from './offers.js'
import type {SwapOrder} from './order.js'
import type {Trade} from './request.js'
import {isTighter} from './slippage.js'

const MAX_APPROVAL_SECONDS = 30 * 86_400
/** A proposal waits for a person. Its limit still guards the price. */
const PROPOSAL_SECONDS = 86_400

export interface SwapPlan extends Plan {
  candidate: Candidate
  /** The one in the calldata. */
  limitRaw: bigint
  asStep?: boolean
}

/** The tighter of the slippage's limit and the caller's own, so that no flag gets round the slippage ceiling. */
function chooseLimit({assetIn, assetOut, exact, limitRaw}: SwapOrder, candidate: Candidate): bigint {
  if (limitRaw === undefined || !isTighter(exact, limitRaw, candidate.limitRaw)) return candidate.limitRaw
  const {amountInRaw, amountOutRaw} = candidate.offer
  if (!isTighter(exact, limitRaw, exact === 'in' ? amountOutRaw : amountInRaw)) return limitRaw
  const message =
    exact === 'in'
      ? `The swap would pay out ${describeAmount(amountOutRaw, assetOut)}, and --min-out is ${describeAmount(limitRaw, assetOut)}.`
      : `The swap would cost ${describeAmount(amountInRaw, assetIn)}, and --max-in is ${describeAmount(limitRaw, assetIn)}.`
  throw new ActionsError('onchain', SLIPPAGE_EXCEEDED.reason, message, {
    details: {amountInRaw, amountOutRaw, limitRaw},
    hint: SLIPPAGE_EXCEEDED.hint,
  })
}

function chooseDeadline({deadline}: SwapOrder, candidate: Candidate, wallet: Wallet): number {
  const waits = wallet.signer === ZERO_ADDRESS && candidate.settings.quoteExpirationSeconds === undefined
  if (deadline === undefined) return waits ? candidate.quotedAt + PROPOSAL_SECONDS : candidate.deadline
  if (deadline > candidate.quotedAt) return deadline
  const message = `--deadline ${deadline} has passed: the Unix time is ${candidate.quotedAt}.`
  throw new ActionsError('validation', DEADLINE_PASSED.reason, message, {hint: DEADLINE_PASSED.hint})
}

/** What is paid to one of the swap's own contracts, or to a router's alias, is lost or goes elsewhere. */
function checkRecipient(order: SwapOrder, {hops, offer}: Candidate, {routerAddress}: SwapExecution): void {
  const {assetIn, assetOut, chainId, recipient} = order
  const tokens = [assetIn, assetOut, ...hops.flatMap(({market}) => market.assets)].map(({address}) => address[chainId])
  const contracts = [CALLER, ROUTER, routerAddress, ...tokens, ...offer.pools.map(({address}) => address)]
  if (!contracts.some((address) => sameAddress(address, recipient.address))) return
  const message = `--recipient ${recipient.address} is the swap's token, pool or router, or a router's alias.`
  throw new ActionsError('validation', 'invalid_recipient', message, {hint: 'Pass an address that somebody controls.'})
}

function describeSwap({amountRaw, assetIn, assetOut, exact}: Trade, limitRaw: bigint): string {
  return exact === 'in'
    ? `Swap ${describeAmount(amountRaw, assetIn)} for at least ${describeAmount(limitRaw, assetOut)}`
    : `Swap at most ${describeAmount(limitRaw, assetIn)} for ${describeAmount(amountRaw, assetOut)}`
}

/** Quotes afresh, and takes the best route. */
export async function planSwap(context: WalletContext, order: SwapOrder, {asStep}: Planning = {}): Promise<SwapPlan> {
  const {wallet} = context
  const {assetIn, assetOut, chainId, exact} = order
  const recipient = order.recipient.address
  const trade = {...order, amountRaw: await amountToSpend(context, chainId, assetIn, order.amount)}
  const candidate = await chooseOffer(context, trade, recipient)
  const {name, offer, quotedAt, settings} = candidate
  const deadline = chooseDeadline(order, candidate, wallet)
  const swap = await executionOf(trade, candidate, {deadline, limitRaw: chooseLimit(order, candidate), recipient})
  if (!swap) throw new Error(`${candidate.provider} made no call for the swap`)
  checkRecipient(order, candidate, swap)

  const {limitRaw} = swap
  const [amountRaw, leastOutput] = exact === 'in' ? [trade.amountRaw, limitRaw] : [limitRaw, trade.amountRaw]
  const mode = order.approvalMode ?? settings.approvalMode ?? 'exact'
  const lifetime = settings.permit2ExpirationSeconds ?? (mode === 'max' ? MAX_APPROVAL_SECONDS : 0)
  const expiresAt = Math.max(deadline, quotedAt + Math.ceil(lifetime))
  const approvals = await offer.approvals({amountRaw, deadline, expiresAt, mode, wallet})
  const toOther = !sameAddress(recipient, wallet.address)
  const description = `${describeSwap(trade, limitRaw)} on ${name}${toOther ? `, paid to ${recipient}` : ''}`
  return {
    asStep,
    calls: [...approvals, {to: swap.routerAddress, data: swap.swapCalldata, value: swap.value, description}],
    candidate,
    gains: [{asset: assetOut, expected: offer.amountOutRaw, minimum: leastOutput, owner: recipient}],
    limitRaw,
    priceImpact: offer.priceImpact,
    recipients: toOther ? [recipient] : [],
    // ETH is sent in full and refunded, whereas a token is as a rule drawn only as needed.
    spends: [{amount: amountRaw, asset: assetIn, minimum: swap.prepaid ? amountRaw : swap.value || offer.amountInRaw}],
  }
}
