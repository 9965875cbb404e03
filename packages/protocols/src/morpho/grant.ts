import {approvalRule, CAPPED, FREE, type Granter} from '@actions-cli/core'
import {encodeFunctionData} from 'viem'
import {morphoAbi, vaultAbi} from './abi.js'
import {blueOn, paramsOf} from './loan.js'

export const granter: Granter = {
  abi: [...morphoAbi, ...vaultAbi],

  lend: ({chain, holder}, {address: to, asset}) => [
    ...approvalRule(chain, asset, to),
    {to, asset, data: encodeFunctionData({abi: vaultAbi, functionName: 'deposit', args: [CAPPED, holder]})},
    {to, data: encodeFunctionData({abi: vaultAbi, functionName: 'withdraw', args: [FREE, holder, holder]})},
    {to, data: encodeFunctionData({abi: vaultAbi, functionName: 'redeem', args: [FREE, holder, holder]})},
  ],

  repay({chain, holder, note}, market) {
    const {address: to} = blueOn(chain)
    const asset = market.borrowAsset
    // Shares are pinned to zero: a repayment by shares names no amount for the cap to count.
    const args = [paramsOf(market), CAPPED, 0n, holder, '0x'] as const
    note('On Morpho it repays only a stated amount: repaying with --max cannot be capped, and takes --propose.')
    return [
      ...approvalRule(chain, asset, to),
      {to, asset, data: encodeFunctionData({abi: morphoAbi, functionName: 'repay', args})},
    ]
  },
}
