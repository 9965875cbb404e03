import {sameAddress} from '../../values/address.js'
import {describeAmount} from '../../values/amount.js'
import {type Asset, tokenOn} from '../../values/asset.js'
import {ActionsError} from '../../values/errors.js'
import type {Scope} from '../account.js'
import {type Evidence, walletChanges} from '../evidence/claims.js'
import type {Plan} from '../intent.js'
import {assetsByToken} from '../report/changes.js'
import type {Trial} from './trial.js'

/** The least that a step is sure to pay the wallet. The next step's `previous` stands for it. */
export interface Payout {
  asset: Asset
  amount: bigint
  /** What the wallet really gets, where the amount is only its worth. */
  shares?: Asset
}

export function invalidPrevious(message: string): ActionsError {
  return new ActionsError('validation', 'invalid_previous', message, {
    hint: '`previous` is what the step before pays the wallet. Pass an amount or a percent, or the max flag.',
  })
}

export function otherAsset({amount, asset}: Payout): ActionsError {
  return invalidPrevious(`The step before pays ${describeAmount(amount, asset)}, and this amount is in another asset.`)
}

/** The error for a step that cannot be planned without the state that earlier ones leave. */
export function cannotFollow(cause: string): ActionsError {
  const message = `It depends on an earlier step, and this RPC has no eth_simulateV1 to show what that leaves. ${cause}`
  return new ActionsError('config', 'simulation_unsupported', message, {
    hint: 'Use an RPC that has eth_simulateV1, or run the steps one at a time.',
  })
}

/** What a plan is sure to pay the wallet. One that states no gains is taken at what its simulation shows. */
export async function payoutOf(scope: Scope, {gains}: Plan, tried: () => Promise<Trial>): Promise<Payout> {
  const {address} = scope.context.wallet
  let payouts = gains
    ?.filter(({owner = address}) => sameAddress(owner, address))
    .map(({asset, minimum, worth}): Payout => (worth ? {...worth, shares: asset} : {amount: minimum, asset}))
  if (!payouts) {
    const evidence = (await tried())?.at(-1)
    if (!evidence) throw cannotFollow('It uses `previous`.')
    const assets = assetsByToken(scope.context, scope.chain)
    payouts = [...walletChanges(evidence, address)].flatMap(([token, amount]) =>
      assets.has(token) ? [{amount, asset: assets.get(token)!}] : [],
    )
  }
  const [payout, other] = payouts.filter(({amount}) => amount > 0n)
  if (payout && !other) return payout
  throw invalidPrevious(`The step before pays the wallet ${other ? 'more than one asset' : 'nothing for sure'}.`)
}

/** `previous` reaches a command as a bare number, so its plan must show that the number was taken in the right asset. */
export function checkPayoutUsed({chain}: Scope, {debtChange, gains = [], spends}: Plan, payout: Payout): void {
  const moved: Payout[] = [
    ...spends,
    ...gains.map(({asset, minimum, worth}) => worth ?? {amount: minimum, asset}),
    ...(debtChange ? [debtChange] : []),
  ]
  // Shares and interest-bearing balances round.
  const slack = payout.amount / 100_000n + 2n
  const matches = ({amount, asset}: Payout): boolean =>
    sameAddress(asset.address[chain.id], tokenOn(payout.asset, chain.id)) &&
    amount <= payout.amount + slack &&
    amount >= payout.amount - slack
  if (moved.length === 0 || moved.some(matches)) return
  throw otherAsset(payout)
}

/** After a deposit, `previous` is what the new shares are worth. The next step must spend those shares, and not the asset. */
export function checkSharesUsed({chain, context}: Scope, {asset, shares}: Payout, evidence: Evidence): void {
  if (!shares) return
  const change = walletChanges(evidence, context.wallet.address).get(tokenOn(shares, chain.id).toLowerCase()) ?? 0n
  if (change < 0n) return
  throw invalidPrevious(
    `The step before pays a deposit's shares, not ${asset.metadata.symbol}, and this step does not use them.`,
  )
}
