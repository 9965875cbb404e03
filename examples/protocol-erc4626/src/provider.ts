import {
  approvalCalls,
  type Context,
  describeAmount,
  formatAmount,
  type LendProvider,
  ZERO_ADDRESS,
} from '@actions-cli/core'
import {encodeFunctionData, erc20Abi, erc4626Abi as abi} from 'viem'
import {readApy} from './apy.js'

/** Reads the vault and writes calls. It never signs or sends. */
export function vaultProvider(context: Context): LendProvider {
  return {
    async getMarket({address, chainId, name}) {
      const chain = context.chain(chainId)
      const [totalAssets, totalShares, now, measured] = await Promise.all([
        chain.read({abi, address, functionName: 'totalAssets'}),
        chain.read({abi, address, functionName: 'totalSupply'}),
        chain.timestamp(),
        readApy(chain, address),
      ])
      if (measured === undefined) context.warn(`The APY of ${name} is unknown, not 0: the RPC has no earlier price.`)
      const apy = measured ?? 0
      // The standard has no view of a vault's owner or fee. A share's price is net of the fee.
      return {
        supply: {totalAssets, totalShares},
        apy: {total: apy, native: apy, totalRewards: 0, performanceFee: 0},
        metadata: {owner: ZERO_ADDRESS, curator: ZERO_ADDRESS, fee: 0, lastUpdate: Number(now)},
      }
    },

    async getPosition({address, chainId}, owner) {
      const chain = context.chain(chainId)
      const [shares, decimals] = await Promise.all([
        chain.balanceOf(address, owner),
        chain.read({abi: erc20Abi, address, functionName: 'decimals'}),
      ])
      const balance = shares && (await chain.read({abi, address, functionName: 'previewRedeem', args: [shares]}))
      return {balance, shares, sharesFormatted: formatAmount(shares, decimals)}
    },

    async openPosition({amount, approvalMode: mode, market: {address, asset, chainId, name}, wallet}) {
      const chain = context.chain(chainId)
      const approvals = await approvalCalls({amount, asset, chain, mode, spender: address, spenderName: name, wallet})
      const data = encodeFunctionData({abi, functionName: 'deposit', args: [amount, wallet.address]})
      const description = `Deposit ${describeAmount(amount, asset)} in ${name}`
      return [...approvals, {to: address, data, value: 0n, description}]
    },

    async closePosition({amount, market: {address, asset, name}, position, wallet: {address: owner}}) {
      // Interest accrues until the block, so only a number of shares means "everything".
      const data =
        amount === 'max'
          ? encodeFunctionData({abi, functionName: 'redeem', args: [position.shares, owner, owner]})
          : encodeFunctionData({abi, functionName: 'withdraw', args: [amount, owner, owner]})
      const what = amount === 'max' ? `all ${asset.metadata.symbol}` : describeAmount(amount, asset)
      return [{to: address, data, value: 0n, description: `Withdraw ${what} from ${name}`}]
    },
  }
}
