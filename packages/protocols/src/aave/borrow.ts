import {
  type AllowedBorrowMarket,
  approvalCalls,
  type Borrower,
  type BorrowMarketState,
  type BorrowRequest,
  type Call,
  type Chain,
  type Context,
  describeAmount,
  withInterestMargin,
} from '@actions-cli/core'
import {addsToPosition, labelOf} from '../shared/loans.js'
import {aaveDataProviderAbi} from './abi.js'
import {borrowCalls, type Leg, repayCall, supplyCall, withdrawCalls, wrapCall} from './calls.js'
import {aaveOn, readReserve} from './reserve.js'
import type {Address} from 'viem'
import {loan} from './loan.js'
import {type Side, sidesOf} from './sides.js'

function legOf<Amount extends 'max' | bigint>({wallet}: BorrowRequest, side: Side, amount: Amount): Leg<Amount> {
  return {amount, label: labelOf(amount, side.asset), native: side.native, owner: wallet.address, token: side.token}
}

/** Approves a token that stands for the side's asset, such as its wrapped form, whose symbol has this prefix. */
function approve(
  chain: Chain,
  {approvalMode: mode, wallet}: BorrowRequest,
  {asset: {metadata}}: Side,
  grant: {amount: bigint; prefix: string; spender: Address; token: Address},
): Promise<Call[]> {
  const {amount, prefix, spender, token} = grant
  const renamed = {...metadata, symbol: prefix + metadata.symbol}
  const asset = {address: {[chain.id]: token}, metadata: renamed, type: 'erc20'} as const
  return approvalCalls({amount, asset, chain, mode, spender, spenderName: 'Aave', wallet})
}

async function collateralCalls(chain: Chain, request: BorrowRequest): Promise<Call[]> {
  const {action, collateralShares: amount, market, position} = request
  if (amount === undefined) return []
  const site = aaveOn(chain)
  const side = sidesOf(market).collateral
  if (addsToPosition(action) && amount !== 'max') {
    const grant = {amount, prefix: '', spender: site.contract('aavePool'), token: side.token}
    const approvals = side.native ? [] : await approve(chain, request, side, grant)
    return [...approvals, supplyCall(site, legOf(request, side, amount))]
  }
  const withdrawal = withdrawCalls(site, legOf(request, side, amount))
  if (!side.native || amount !== 'max') return withdrawal
  const approvals = await approve(chain, request, side, {
    amount: withInterestMargin(position.collateralShares),
    prefix: 'aW',
    spender: site.contract('aaveWethGateway'),
    token: (await readReserve(site, side.token)).aToken,
  })
  return [...approvals, ...withdrawal]
}

async function debtCalls(chain: Chain, request: BorrowRequest, context: Context): Promise<Call[]> {
  const {action, borrowAmount: amount, market, position} = request
  if (amount === undefined) return []
  const site = aaveOn(chain)
  const side = sidesOf(market).debt
  if (action === 'open' && amount !== 'max') return borrowCalls(site, legOf(request, side, amount))

  const most = amount === 'max' ? withInterestMargin(position.borrowAmount) : amount
  const grant = {amount: most, prefix: side.native ? 'W' : '', spender: site.contract('aavePool'), token: side.token}
  // A grant charges its cap by the number in the call. The pool takes no more than the debt, whatever that is.
  const leg = {...legOf(request, side, amount), ...(request.wallet.sender && {amount: most})}
  const calls = [...(await approve(chain, request, side, grant)), repayCall(site, leg)]
  if (!side.native) return calls
  if (amount === 'max') {
    const spare = describeAmount(most - position.borrowAmount, side.asset)
    context.warn(`Up to ${spare}, wrapped in case of more interest, stays in the wallet as the token ${side.token}.`)
  }
  return [wrapCall(side.token, most, labelOf(most, side.asset)), ...calls]
}

async function getMarket(chain: Chain, market: AllowedBorrowMarket): Promise<BorrowMarketState> {
  const site = aaveOn(chain)
  const {collateral, debt} = sidesOf(market)
  const data = {abi: aaveDataProviderAbi, address: site.contract('aaveDataProvider')}
  const [{liquidationBonus, liquidationThreshold}, {borrowApy}, totalBorrowed, totalCollateral] = await Promise.all([
    readReserve(site, collateral.token),
    readReserve(site, debt.token),
    site.read({...data, functionName: 'getTotalDebt', args: [debt.token]}),
    site.read({...data, functionName: 'getATokenTotalSupply', args: [collateral.token]}),
  ])
  return {borrowApy, maxLtv: Number(liquidationThreshold) / 10_000, liquidationBonus, totalBorrowed, totalCollateral}
}

export const borrower: Borrower = {...loan, collateralCalls, debtCalls, getMarket}
