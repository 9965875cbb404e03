import {
  type AllowedBorrowMarket,
  approvalCalls,
  type Asset,
  type Borrower,
  type BorrowMarketState,
  type BorrowRequest,
  type Call,
  type Chain,
  withInterestMargin,
} from '@actions-cli/core'
import {addsToPosition, labelOf} from '../shared/loans.js'
import {morphoAbi as abi} from './abi.js'
import {liquidationBonus, rateToApy} from './math.js'
import {encodeFunctionData, type Hex} from 'viem'
import {blueOn, loan, paramsOf, readMarket} from './loan.js'

function callTo(chain: Chain, data: Hex, description: string): Call {
  return {to: blueOn(chain).address, data, value: 0n, description}
}

function approve(chain: Chain, {approvalMode, wallet}: BorrowRequest, asset: Asset, amount: bigint): Promise<Call[]> {
  const spender = blueOn(chain).address
  return approvalCalls({amount, asset, chain, mode: approvalMode, spender, spenderName: 'Morpho', wallet})
}

async function collateralCalls(chain: Chain, request: BorrowRequest): Promise<Call[]> {
  const {action, collateralShares, market, position, wallet} = request
  if (collateralShares === undefined) return []
  const asset = request.shares ?? market.collateralAsset
  const shares = collateralShares === 'max' ? position.collateralShares : collateralShares
  const head = [paramsOf(market), shares, wallet.address] as const
  if (!addsToPosition(action)) {
    const data = encodeFunctionData({abi, functionName: 'withdrawCollateral', args: [...head, wallet.address]})
    return [callTo(chain, data, `Withdraw ${labelOf(shares, asset)} from Morpho`)]
  }
  const data = encodeFunctionData({abi, functionName: 'supplyCollateral', args: [...head, '0x']})
  const description = `Deposit ${labelOf(shares, asset)} in Morpho as collateral`
  return [...(await approve(chain, request, asset, shares)), callTo(chain, data, description)]
}

async function debtCalls(chain: Chain, request: BorrowRequest): Promise<Call[]> {
  const {action, borrowAmount: amount, market, position, wallet} = request
  if (amount === undefined) return []
  const [params, owner, label] = [paramsOf(market), wallet.address, labelOf(amount, market.borrowAsset)]
  if (action === 'open' && amount !== 'max') {
    const data = encodeFunctionData({abi, functionName: 'borrow', args: [params, amount, 0n, owner, owner]})
    return [callTo(chain, data, `Borrow ${label} from Morpho`)]
  }
  // Only a number of shares still means "everything" when the call lands.
  const [approvals, all] = await Promise.all([
    approve(chain, request, market.borrowAsset, amount === 'max' ? withInterestMargin(position.borrowAmount) : amount),
    amount === 'max'
      ? chain.read({...blueOn(chain), functionName: 'position', args: [market.marketId, owner]})
      : undefined,
  ])
  const args = [params, amount === 'max' ? 0n : amount, all?.borrowShares ?? 0n, owner, '0x'] as const
  return [
    ...approvals,
    callTo(chain, encodeFunctionData({abi, functionName: 'repay', args}), `Repay ${label} to Morpho`),
  ]
}

async function getMarket(chain: Chain, market: AllowedBorrowMarket): Promise<BorrowMarketState> {
  const {lltv} = paramsOf(market)
  const {borrowRate, totalBorrowAssets} = await readMarket(chain, market)
  return {
    borrowApy: rateToApy(borrowRate),
    maxLtv: Number(lltv) / 1e18,
    liquidationBonus: liquidationBonus(lltv),
    totalBorrowed: totalBorrowAssets,
    totalCollateral: 0n,
  }
}

export const borrower: Borrower = {...loan, collateralCalls, debtCalls, getMarket}
