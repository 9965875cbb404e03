import {type Address, checksumAddress} from 'viem'
import type {Call} from '../../chain/call.js'
import type {Log} from '../../chain/replies.js'
import {sameAddress} from '../../values/address.js'
import {describeAmount, formatAmount, sum} from '../../values/amount.js'
import {type Asset, tokenOn} from '../../values/asset.js'
import {ActionsError} from '../../values/errors.js'
import type {Scope, Simulation} from '../account.js'
import type {Gain, Plan} from '../intent.js'
import {assetsByToken, netChanges, transfersIn} from '../report/changes.js'
import {balanceProbe, type Holding, holdingKey, type Probe} from '../simulate/probe.js'

const TRANSFER_SELECTOR = '0xa9059cbb'

/** What a simulation or a receipt shows. */
export type Evidence = Pick<Simulation, 'logs' | 'measured'>

/** The part of a plan that makes claims. A replay has only the calls. */
export type Claimant = Partial<Pick<Plan, 'gains' | 'spends'>> & {calls: readonly (Pick<Call, 'to'> & Partial<Call>)[]}

/** How far one balance must rise. */
export interface Claim extends Holding {
  asset: Pick<Asset, 'metadata'>
  minimum: bigint
  expected?: bigint
  /** What the same write may take from this balance, which hides as much of the gain. */
  spent: bigint
  /** Read from a `transfer` call, and not stated by the plan. */
  implied?: boolean
}

/** The payment that a call makes, if it is a token's `transfer`. */
export function paymentIn({data = '0x', to}: Claimant['calls'][number]): (Holding & {amount: bigint}) | undefined {
  if (data.slice(0, 10).toLowerCase() !== TRANSFER_SELECTOR) return undefined
  // Old contracts read missing calldata as zeros.
  const words = data.slice(10, 138).padEnd(128, '0').toLowerCase()
  return {amount: BigInt(`0x${words.slice(64)}`), owner: checksumAddress(`0x${words.slice(24, 64)}`), token: to}
}

export function holdingOf({chain, context}: Scope, {asset, owner}: Pick<Gain, 'asset' | 'owner'>): Holding {
  return {owner: owner ?? context.wallet.address, token: tokenOn(asset, chain.id)}
}

/** A plan's gains, one claim a balance. A `transfer` call claims to pay something, whoever wrote it. */
export function claimsOf(scope: Scope, {calls, gains = [], spends = []}: Claimant): Claim[] {
  const keyOf = (entry: Pick<Gain, 'asset' | 'owner'>): string => holdingKey(holdingOf(scope, entry))
  const assets = assetsByToken(scope.context, scope.chain)
  const claims = new Map<string, Claim>()
  for (const {amount, ...holding} of calls.flatMap((call) => paymentIn(call) ?? [])) {
    if (amount === 0n || sameAddress(holding.owner, scope.context.wallet.address)) continue
    const metadata = {decimals: 0, name: holding.token, symbol: `base units of ${holding.token}`}
    const asset = assets.get(holding.token.toLowerCase()) ?? {metadata}
    claims.set(holdingKey(holding), {...holding, asset, implied: true, minimum: 1n, spent: 0n})
  }
  for (const gain of gains) {
    const same = gains.filter((other) => keyOf(other) === keyOf(gain))
    const expects = same.some(({expected}) => expected !== undefined)
    claims.set(keyOf(gain), {
      ...holdingOf(scope, gain),
      asset: gain.asset,
      expected: expects ? sum(same.map(({expected, minimum}) => expected ?? minimum)) : undefined,
      minimum: sum(same.map(({minimum}) => minimum)),
      spent: sum(spends.filter((spend) => keyOf(spend) === keyOf(gain)).map(({amount}) => amount)),
    })
  }
  return [...claims.values()]
}

/** Watches the wallet's balance of each configured asset, and each balance that the plans make a claim on. */
export function probeFor(scope: Scope, plans: Claimant[]): Probe {
  const owner = scope.context.wallet.address
  const spent = plans.flatMap(({spends = []}) => spends.map(({asset}) => asset))
  const assets = [...assetsByToken(scope.context, scope.chain).values(), ...spent]
  return balanceProbe(scope.chain, [
    ...assets.map((asset) => holdingOf(scope, {asset})),
    ...plans.flatMap((plan) => claimsOf(scope, plan)).flatMap((claim) => [claim, {owner, token: claim.token}]),
  ])
}

export function hasNativeLogs(logs: readonly Log[]): boolean {
  return transfersIn(logs).some(({token}) => token === 'native')
}

/** The wallet's net changes, by token in lower case. A token's balance outranks its logs; the node's own trace of ETH does not need to. */
export function walletChanges({logs = [], measured}: Evidence, wallet: Address): Map<string, bigint> {
  const changes = netChanges(logs, wallet)
  for (const [key, change] of measured ?? []) {
    const [token, owner] = key.split(':') as [string, string]
    if (sameAddress(owner, wallet) && !(token === 'native' && hasNativeLogs(logs))) changes.set(token, change)
  }
  return changes
}

/** What the logs say reached a holding. Another's is not netted, since a payee may pass its payment on. */
export function logged({owner, token}: Holding, logs: readonly Log[], wallet: Address): bigint {
  if (sameAddress(owner, wallet)) return netChanges(logs, wallet).get(token.toLowerCase()) ?? 0n
  const paid = transfersIn(logs).filter((move) => sameAddress(move.token, token) && sameAddress(move.to, owner))
  return sum(paid.map(({amount}) => amount))
}

/** What reached a holding in a simulation. Undefined where nothing shows it. */
export function arrived(holding: Holding, {logs, measured}: Evidence, wallet: Address): bigint | undefined {
  const change = measured?.get(holdingKey(holding))
  const isTraced = holding.token === 'native' && logs && hasNativeLogs(logs)
  return change !== undefined && !isTraced ? change : logs && logged(holding, logs, wallet)
}

/** The error for a claim that is not met. `sent` says whether a receipt shows it, or only a simulation. */
export function shortfall({asset, minimum, owner}: Claim, received: bigint, sent: boolean): ActionsError {
  const amount = received > 0n ? describeAmount(received, asset) : `no ${asset.metadata.symbol}`
  const least = minimum > 1n ? `, and the minimum is ${describeAmount(minimum, asset)}` : ''
  const {decimals, symbol} = asset.metadata
  const details = {
    owner,
    symbol,
    received: formatAmount(received, decimals),
    receivedRaw: received,
    minimum: formatAmount(minimum, decimals),
    minimumRaw: minimum,
  }
  return sent
    ? new ActionsError('onchain', 'landed_short', `The write ran, but ${owner} received ${amount}${least}.`, {
        details,
        hint: 'It cannot be undone. See details.assetChanges for what left the wallet before you send anything again.',
      })
    : new ActionsError('onchain', 'gain_too_small', `In the simulation ${owner} receives ${amount}${least}.`, {
        details,
        hint: 'Nothing was sent. The token may keep part of each transfer, or refuse one without reverting.',
      })
}

/** A `transfer` call is taken at its word unless nothing at all bears it out: a later call may move the payment on. */
function isPaid(claim: Claim, evidence: Evidence, wallet: Address): boolean {
  const {logs, measured} = evidence
  const change = measured?.get(holdingKey(claim))
  // Without a balance it may be no token at all.
  if (change === undefined || change > 0n) return true
  if (logs) return logged(claim, logs, wallet) > 0n
  return walletChanges(evidence, wallet).get(claim.token.toLowerCase()) !== 0n
}

/** Refuses a plan whose simulation does not bear out its claims. */
export function checkGains(scope: Scope, plan: Claimant, evidence: Evidence): void {
  const {wallet, warn} = scope.context
  for (const claim of claimsOf(scope, plan)) {
    const received = arrived(claim, evidence, wallet.address)
    if (received === undefined) {
      warn('This RPC has neither eth_simulateV1 nor state overrides, so only the receipt can show what arrives.')
    } else if (claim.implied ? !isPaid(claim, evidence, wallet.address) : received + claim.spent < claim.minimum) {
      throw shortfall(claim, received, false)
    }
  }
}
