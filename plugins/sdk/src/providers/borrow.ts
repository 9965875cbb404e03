import type {BorrowProvider} from '@actions-cli/core'
import {borrowWrite, liquidationPriceOf} from '../loan.js'
import {toCalls} from '../calls.js'
import {type Engine, openMarket} from '../engine.js'

export function borrowProvider(engine: Engine): BorrowProvider {
  return {
    async getMarket(market) {
      const state = await openMarket(engine, 'borrow', market)((borrow) => borrow.getMarket(market))
      const {borrowApy, liquidationBonus, maxLtv, totalBorrowed, totalCollateral} = state
      return {borrowApy, maxLtv, liquidationBonus, totalBorrowed, totalCollateral}
    },
    async getPosition(market, walletAddress) {
      const ask = openMarket(engine, 'borrow', market)
      const state = await ask((borrow) => borrow.getPosition({marketId: market, walletAddress}))
      const {borrowAmount, borrowApy, collateralShares, healthFactor, liquidationBonus, ltv, maxLtv} = state
      const chain = engine.context.chain(market.chainId)
      const liquidationPrice = await liquidationPriceOf(chain, market, state.liquidationPrice)
      return {collateralShares, borrowAmount, ltv, healthFactor, liquidationPrice, borrowApy, maxLtv, liquidationBonus}
    },
    async getCalls(request) {
      const {approvalMode, borrowAmount, collateralShares, market, wallet} = request
      const {amounts, descriptions, method} = borrowWrite(request)
      const ask = openMarket(engine, 'borrow', market)
      const {execution} = await ask((borrow) => borrow[method]({...amounts, market, walletAddress: wallet.address}))
      return toCalls(execution.transactions, {
        assets: [market.collateralAsset, market.borrowAsset],
        chain: engine.context.chain(market.chainId),
        descriptions,
        growing: borrowAmount === 'max' || collateralShares === 'max',
        mode: approvalMode,
        spenderName: market.name,
        wallet,
      })
    },
  }
}
