import type {Borrower, BorrowProvider, BorrowRequest, Call, Chain, Context} from '@actions-cli/core'
import {addsToPosition} from '@actions-cli/protocols/shared/loans'
import {figuresOf} from './figures.js'

/** Any engine's provider. */
export interface Provider extends BorrowProvider {
  /**
   * Starts the reads that calls like `draft`'s need, such as allowances, so that they share a request with the
   * position. Returns a `getCalls` that has their answers.
   */
  prepareCalls?(draft: BorrowRequest): BorrowProvider['getCalls']
}

/** Asks the chain for each read only once. */
function remembering(chain: Chain): Chain {
  const answers = new Map<string, unknown>()
  const read = (call: Parameters<Chain['read']>[0]): unknown => {
    const key = `${call.address} ${call.functionName} ${JSON.stringify(call.args, (_, arg: unknown) => (typeof arg === 'bigint' ? `${arg}` : arg))}`
    if (!answers.has(key)) answers.set(key, chain.read(call))
    return answers.get(key)
  }
  return {...chain, read: read as Chain['read']}
}

async function callsOf(borrower: Borrower, chain: Chain, request: BorrowRequest, context: Context): Promise<Call[]> {
  const [collateral, debt] = await Promise.all([
    borrower.collateralCalls(chain, request),
    borrower.debtCalls(chain, request, context),
  ])
  // Collateral comes before the debt that it backs, and leaves after it.
  return addsToPosition(request.action)
    ? [...collateral, ...(request.afterDeposit ?? []), ...debt]
    : [...debt, ...collateral]
}

/** The built-in engine's provider for a protocol. */
export function assembleProvider(context: Context, borrower: Borrower): Provider {
  return {
    getMarket: (market) => borrower.getMarket(context.chain(market.chainId), market),

    async getPosition(market, owner) {
      const chain = context.chain(market.chainId)
      const [standing, {borrowApy, liquidationBonus}] = await Promise.all([
        borrower.readStanding(chain, market, owner),
        borrower.getMarket(chain, market),
      ])
      const bonus = standing.liquidationBonus ?? liquidationBonus
      return {...figuresOf(market, standing), borrowApy, liquidationBonus: bonus}
    },

    getCalls: (request) => callsOf(borrower, context.chain(request.market.chainId), request, context),

    prepareCalls(draft) {
      const chain = remembering(context.chain(draft.market.chainId))
      // Only its reads are wanted. One that fails does so again for the real calls.
      callsOf(borrower, chain, draft, {...context, warn() {}}).catch(() => {})
      return (request) => callsOf(borrower, chain, request, context)
    },
  }
}
