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
import {aTokenAbi} from './abi.js'
import {type AaveRefusal, explainAave} from './errors.js'
import {lendingRefusal} from './mode.js'
import {positionMoved} from './moves.js'
import {type AaveAction, aaveOn, amountMoved, obstacle, readReserve, readReserveOf, type Reserve} from './reserve.js'
import {type Side, sidesOf} from './sides.js'
import {readStanding} from './standing.js'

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

function readReserves(chain: Chain, market: AllowedBorrowMarket): Promise<[collateral: Reserve, debt: Reserve]> {
  const {collateral, debt} = sidesOf(market)
  return Promise.all([readReserve(aaveOn(chain), collateral.token), readReserve(aaveOn(chain), debt.token)])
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

  readStanding,

  async cautions(chain, market) {
    const [collateral, debt] = await readReserves(chain, market)
    const named = ({metadata}: Asset, refusal?: AaveRefusal): string[] =>
      refusal ? [`${market.name}: ${metadata.symbol}: ${refusal.message}`] : []
    const {symbol} = market.collateralAsset.metadata
    return [
      ...(collateral.ltv === 0n
        ? [`${market.name}: ${symbol} has an LTV of 0, so Aave lends nothing against it outside an efficiency mode.`]
        : []),
      ...named(market.collateralAsset, obstacle(collateral, 'Supply')),
      ...named(market.borrowAsset, obstacle(debt, 'Borrow') ?? lendingRefusal(debt, undefined)),
    ]
  },

  async ledger(chain, market) {
    const [{aToken, supplyApy}, {debtToken}] = await readReserves(chain, market)
    return {collateralApy: supplyApy, collateralToken: aToken, debtToken}
  },

  async revision(chain, _, owner, {collateralToken, debtToken}) {
    const scaled = [collateralToken!, debtToken!].map((address) =>
      chain.read({abi: aTokenAbi, address, args: [owner], functionName: 'scaledBalanceOf'}),
    )
    return (await Promise.all(scaled)).join()
  },

  setMode: async (...args) => (await import('./set-mode.js')).setMode(...args),

  positionMoved,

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
