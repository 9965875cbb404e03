import {
  ActionsError,
  amountToSpend,
  describeAmount,
  formatAmount,
  type Planning,
  type Portion,
  portionOf,
  type WalletContext,
} from '@actions-cli/core'
import {SHARE_DRIFT, toAssets, toShares} from '@actions-cli/protocols/shared/vault'
import type {Address} from 'viem'
import type {Loan} from './markets.js'

/** Collateral in the token that the market holds, and in the collateral asset. */
export interface Collateral {
  shares: bigint
  amount: bigint
}

function tooFewShares(
  context: WalletContext,
  {market}: Loan,
  vault: Address,
  worth: bigint,
  typed?: bigint,
): ActionsError {
  const asset = market.collateralAsset
  const {decimals, symbol} = asset.metadata
  const holds = `The collateral is shares of the vault ${vault}. The wallet's are worth ${describeAmount(worth, asset)}`
  const shortfall = typed && {needed: formatAmount(typed, decimals), neededRaw: typed}
  const message = `${holds}${typed ? `, and it needs ${describeAmount(typed, asset)}` : ''}.`
  const held = {held: formatAmount(worth, decimals), heldRaw: worth}
  return new ActionsError('onchain', 'insufficient_balance', message, {
    details: {address: context.wallet.address, symbol, vault, ...held, ...(shortfall || {})},
    hint: `Get shares first: actions wallet lend open --market ${vault} --amount <${symbol}>.`,
  })
}

/** What a deposit takes from the wallet. A vault's shares are not a listed asset, so core cannot check that it has them. */
export async function toDeposit(
  context: WalletContext,
  loan: Loan,
  portion: Portion,
  {asStep}: Planning,
): Promise<Collateral> {
  const {chainId, collateralAsset: asset} = loan.market
  const chain = context.chain(chainId)
  const vault = loan.protocol.collateralVault(loan.market)
  if (!vault) {
    const amount = await amountToSpend(context, chainId, asset, portion)
    return {amount, shares: amount}
  }
  const typed = typeof portion === 'bigint' ? portion : undefined
  const [held, needed] = await Promise.all([
    chain.balanceOf(vault, context.wallet.address),
    typed ? toShares(chain, vault, typed) : 1n,
  ])
  if (typed && held >= needed) return {amount: typed, shares: needed}
  // An earlier step that lent this very amount is sure of a hair fewer shares, and those are what is meant.
  const isNearly = asStep && typed && held > 0n && held >= needed - (2n * needed) / SHARE_DRIFT
  if (held < needed && !isNearly) throw tooFewShares(context, loan, vault, await toAssets(chain, vault, held), typed)
  const part = typed ? 'max' : portionOf(portion, held, asset)
  const shares = part === 'max' ? held : part
  return {amount: await toAssets(chain, vault, shares), shares}
}
