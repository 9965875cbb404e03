import {
  type AllowedBorrowMarket,
  type Asset,
  type BorrowAction,
  type BorrowMarketState,
  type BorrowProvider,
  type BorrowRequest,
  type Call,
  type Chain,
  type Context,
  describeAmount,
} from '@actions-cli/core'
import {figuresOf} from './figures.js'
import type {BorrowProtocol} from './protocols/types.js'

/** What differs between the built-in providers. Each list of calls is empty when the request leaves that side alone. */
export interface ProviderParts {
  protocol: BorrowProtocol
  getMarket(chain: Chain, market: AllowedBorrowMarket): Promise<BorrowMarketState>
  collateralCalls(chain: Chain, request: BorrowRequest): Promise<Call[]>
  debtCalls(chain: Chain, request: BorrowRequest, context: Context): Promise<Call[]>
}

export function addsToPosition(action: BorrowAction): boolean {
  return action === 'open' || action === 'depositCollateral'
}

/** An amount for a call's description. */
export function labelOf(amount: 'max' | bigint, asset: Asset): string {
  return amount === 'max' ? `all ${asset.metadata.symbol}` : describeAmount(amount, asset)
}

export function assembleProvider(context: Context, parts: ProviderParts): BorrowProvider {
  return {
    getMarket: (market) => parts.getMarket(context.chain(market.chainId), market),

    async getPosition(market, owner) {
      const chain = context.chain(market.chainId)
      const [standing, {borrowApy, liquidationBonus}] = await Promise.all([
        parts.protocol.readStanding(chain, market, owner),
        parts.getMarket(chain, market),
      ])
      return {...figuresOf(market, standing), borrowApy, liquidationBonus}
    },

    async getCalls(request) {
      const chain = context.chain(request.market.chainId)
      const [collateral, debt] = await Promise.all([
        parts.collateralCalls(chain, request),
        parts.debtCalls(chain, request, context),
      ])
      // Collateral comes before the debt that it backs, and leaves after it.
      return addsToPosition(request.action) ? [...collateral, ...debt] : [...debt, ...collateral]
    },
  }
}
