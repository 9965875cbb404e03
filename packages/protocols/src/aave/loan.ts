import {
  ActionsError,
  allInOrder,
  type AllowedBorrowMarket,
  type Asset,
  type Borrower,
  type Chain,
  marketMismatch,
  sameAddress,
  tokenOn,
  transfersIn,
  ZERO_ADDRESS,
} from '@actions-cli/core'
import {readExposure} from './account.js'
import {explainAave} from './errors.js'
import {type AaveAction, aaveOn, amountMoved, obstacle, readReserveOf} from './reserve.js'
import type {Address} from 'viem'

/** One of a market's two reserves. */
export interface Side {
  asset: Asset
  token: Address
  native: boolean
}

export function sidesOf(market: AllowedBorrowMarket): {collateral: Side; debt: Side} {
  const {aave, borrowAsset, chainId, collateralAsset} = market
  if (!aave) throw marketMismatch(market, 'it names no Aave reserves')
  const side = (asset: Asset, token: Address): Side => ({asset, native: tokenOn(asset, chainId) === 'native', token})
  const collateral = side(collateralAsset, aave.collateralReserve)
  if ((aave.collateralUsesWethGateway ?? collateral.native) !== collateral.native) {
    throw marketMismatch(market, 'collateralUsesWethGateway must be true for ETH, and only for ETH')
  }
  return {collateral, debt: side(borrowAsset, aave.debtReserve)}
}

function actionsOf(adds: boolean): {collateral: AaveAction; debt: AaveAction} {
  return adds ? {collateral: 'Supply', debt: 'Borrow'} : {collateral: 'Withdraw', debt: 'Repay'}
}

async function checkSide(chain: Chain, market: AllowedBorrowMarket, side: Side, action?: AaveAction): Promise<void> {
  const {decimals, symbol} = side.asset.metadata
  const reserve = await readReserveOf(aaveOn(chain), side.token, {decimals, token: tokenOn(side.asset, chain.id)})
  if (typeof reserve === 'string') throw marketMismatch(market, reserve)
  const refusal = action && obstacle(reserve, action)
  if (!refusal) return
  throw new ActionsError('onchain', refusal.reason, `${symbol}: ${refusal.message}`, {
    details: {symbol},
    hint: refusal.hint,
  })
}

export const loan: Omit<Borrower, 'collateralCalls' | 'debtCalls' | 'getMarket'> = {
  collateralVault: () => undefined,

  async check(chain, market, change) {
    const sides = sidesOf(market)
    await allInOrder(
      (['collateral', 'debt'] as const).map((name) =>
        checkSide(chain, market, sides[name], change?.[name] ? actionsOf(change.adds)[name] : undefined),
      ),
    )
  },

  async readStanding(chain, market, owner) {
    const sides = sidesOf(market)
    const exposure = await readExposure(aaveOn(chain), owner, sides.collateral.token, sides.debt.token)
    const {collateral, debt} = exposure
    return {collateralShares: collateral, collateralAmount: collateral, borrowAmount: debt, exposure}
  },

  amountsMoved(market, {adds}, logs) {
    const {collateral, debt} = sidesOf(market)
    const actions = actionsOf(adds)
    return {
      debt: amountMoved(logs, debt.token, actions.debt),
      collateralShares: amountMoved(logs, collateral.token, actions.collateral),
    }
  },

  nativeChange(market, owner, logs) {
    const {collateral, debt} = sidesOf(market)
    const coin = ({native, token}: Side, action: AaveAction): bigint =>
      (native && amountMoved(logs, token, action)) || 0n
    const received = coin(collateral, 'Withdraw') + coin(debt, 'Borrow')
    // Core sees in the calls what a write only pays.
    if (received === 0n) return undefined
    const wrapped = transfersIn(logs).find(
      ({from, to, token}) =>
        debt.native && from === ZERO_ADDRESS && sameAddress(to, owner) && sameAddress(token, debt.token),
    )
    return received - coin(collateral, 'Supply') - (wrapped?.amount ?? 0n)
  },

  explain: (revert, {adds, collateral, debt}) => explainAave(revert, (adds ? debt : collateral) !== undefined),
}
