// Translates borrowing between core's terms and the SDK's.
import {type BorrowMarketConfig, type BorrowRequest, type Chain, describeAmount, sameAddress} from '@actions-cli/core'
import {parseAbi} from 'viem'
import type {BorrowAmount, BorrowAmounts, BorrowMethod} from './types.js'

const ORACLE_SCALE = 10n ** 36n
const vaultAbi = parseAbi(['function convertToShares(uint256 assets) view returns (uint256)'])

export interface BorrowWrite {
  method: BorrowMethod
  amounts: BorrowAmounts
  /** One for each call that is not an approval, in the SDK's order. */
  descriptions: string[]
}

// Unlike lend and swap, the SDK's borrow takes exact amounts.
function exact(amount: 'max' | bigint | undefined): BorrowAmount | undefined {
  if (amount === undefined) return undefined
  return amount === 'max' ? {max: true} : {amountRaw: amount}
}

/** The SDK's method for a request. It goes by the amounts, since the SDK's `closePosition` always repays. */
export function borrowWrite({action, borrowAmount, collateralShares, market}: BorrowRequest): BorrowWrite {
  const [debt, collateral] = [exact(borrowAmount), exact(collateralShares)]
  const owed = typeof borrowAmount === 'bigint' ? describeAmount(borrowAmount, market.borrowAsset) : 'the whole debt'
  const both = {borrowAmount: debt, collateralAmount: collateral}

  if (action === 'open' || action === 'depositCollateral') {
    const deposit = collateral ? [`Deposit collateral in ${market.name}`] : []
    if (!debt) return {method: 'depositCollateral', amounts: {amount: collateral}, descriptions: deposit}
    return {method: 'openPosition', amounts: both, descriptions: [...deposit, `Borrow ${owed} from ${market.name}`]}
  }
  const [repay, withdraw] = [`Repay ${owed} to ${market.name}`, `Withdraw collateral from ${market.name}`]
  if (!debt) return {method: 'withdrawCollateral', amounts: {amount: collateral}, descriptions: [withdraw]}
  if (!collateral) return {method: 'repay', amounts: {amount: debt}, descriptions: [repay]}
  return {method: 'closePosition', amounts: both, descriptions: [repay, withdraw]}
}

/** The price of one whole collateral asset. On Morpho the SDK gives the oracle's figure, which may price a share. */
export async function liquidationPriceOf(chain: Chain, market: BorrowMarketConfig, price: bigint): Promise<bigint> {
  if (market.kind !== 'morpho-blue' || price === 0n) return price
  const {address, metadata} = market.collateralAsset
  const held = market.marketParams!.collateralToken
  const one = 10n ** BigInt(metadata.decimals)
  const units = sameAddress(held, address[chain.id])
    ? one
    : await chain.read({abi: vaultAbi, address: held, args: [one], functionName: 'convertToShares'})
  return (price * units) / ORACLE_SCALE
}
