import type {AllowedLendMarket, Context, Explanation, Log, Revert, WalletContext} from '@actions-cli/core'

export type LendAction = 'close' | 'open'

/** What the plugin itself knows of a protocol, so that it holds whichever engine writes the calls. */
export interface LendProtocol {
  /** Fails if the chain contradicts the market's config. */
  verify(context: Context, market: AllowedLendMarket): Promise<unknown>
  /** As `verify`, and refuses a write that cannot work or is not safe. */
  check(context: WalletContext, market: AllowedLendMarket, action: LendAction, amount: 'max' | bigint): Promise<void>
  /** What a write deposited or withdrew, by the protocol's events. */
  amountMoved(market: AllowedLendMarket, action: LendAction, logs: Log[]): bigint | undefined
  explain(revert: Revert, action: LendAction): Explanation | undefined
}
