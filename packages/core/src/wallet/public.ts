import type {WalletContext} from '../context.js'
import type {Approval} from './approvals.js'

export type {Approval}

/**
 * The wallet's approvals on a chain, as `wallet approvals` lists them. Its code loads on the first call.
 * @example
 * for (const {spender, symbol} of await approvalsOn(context, 8453)) console.log(`${spender} may take ${symbol}`)
 */
export async function approvalsOn(context: WalletContext, chainId: number): Promise<Approval[]> {
  return (await import('./approvals.js')).listApprovals(context, [chainId])
}
