import type {Borrower, BorrowProvider, Context} from '@actions-cli/core'
import {addsToPosition} from '@actions-cli/protocols/shared/loans'
import {figuresOf} from './figures.js'

/** The built-in engine's provider for a protocol. */
export function assembleProvider(context: Context, borrower: Borrower): BorrowProvider {
  return {
    getMarket: (market) => borrower.getMarket(context.chain(market.chainId), market),

    async getPosition(market, owner) {
      const chain = context.chain(market.chainId)
      const [standing, {borrowApy, liquidationBonus}] = await Promise.all([
        borrower.readStanding(chain, market, owner),
        borrower.getMarket(chain, market),
      ])
      return {
        ...figuresOf(market, standing),
        borrowApy,
        liquidationBonus: standing.liquidationBonus ?? liquidationBonus,
      }
    },

    async getCalls(request) {
      const chain = context.chain(request.market.chainId)
      const [collateral, debt] = await Promise.all([
        borrower.collateralCalls(chain, request),
        borrower.debtCalls(chain, request, context),
      ])
      // Collateral comes before the debt that it backs, and leaves after it.
      return addsToPosition(request.action)
        ? [...collateral, ...(request.afterDeposit ?? []), ...debt]
        : [...debt, ...collateral]
    },
  }
}
