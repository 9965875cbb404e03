import {type Asset, type BorrowAction, describeAmount} from '@actions-cli/core'

export function addsToPosition(action: BorrowAction): boolean {
  return action === 'open' || action === 'depositCollateral'
}

/** An amount for a call's description. */
export function labelOf(amount: 'max' | bigint, asset: Asset): string {
  return amount === 'max' ? `all ${asset.metadata.symbol}` : describeAmount(amount, asset)
}
