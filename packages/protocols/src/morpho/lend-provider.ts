import {approvalCalls, type Context, describeAmount, formatAmount, type LendProvider} from '@actions-cli/core'
import {DepositLens} from '../generated/DepositLens.js'
import {throughLens} from '../shared/lens.js'
import {SHARE_DRIFT, sharesOf, toAssets} from '../shared/vault.js'
import {vaultAbi, vaultV2Abi} from './abi.js'
import {encodeFunctionData} from 'viem'
import {readVaultMarket} from './vault-market.js'

export function morphoProvider(context: Context): LendProvider {
  return {
    getMarket: (market) => readVaultMarket(context, market),

    async getPosition({address, asset, chainId}, owner) {
      const chain = context.chain(chainId)
      const lens = throughLens(chain, DepositLens, address, owner)
      const [shares, {metadata}] = await Promise.all([chain.balanceOf(address, owner), sharesOf(chain, address, asset)])
      const [balance, paid, fee] = await Promise.all([
        toAssets(lens, address, shares),
        shares && lens.tryRead({abi: vaultAbi, address, args: [shares], functionName: 'previewRedeem'}),
        shares && lens.tryRead({abi: vaultV2Abi, address, functionName: 'managementFee'}),
      ])
      // A management fee can lower the price of a share before the block.
      const redeemable = (paid ?? balance) - (fee && paid ? paid / SHARE_DRIFT + 1n : 0n)
      return {balance, redeemable, shares, sharesFormatted: formatAmount(shares, metadata.decimals)}
    },

    async openPosition({amount, approvalMode: mode, market: {address, asset, chainId, name}, wallet}) {
      const chain = context.chain(chainId)
      const approvals = await approvalCalls({amount, asset, chain, mode, spender: address, spenderName: name, wallet})
      const data = encodeFunctionData({abi: vaultAbi, functionName: 'deposit', args: [amount, wallet.address]})
      const description = `Deposit ${describeAmount(amount, asset)} in ${name}`
      return [...approvals, {to: address, data, value: 0n, description}]
    },

    closePosition({amount, market: {address, asset, name}, position, wallet: {address: owner}}) {
      // Only a number of shares still means "everything" when the call lands.
      const data =
        amount === 'max'
          ? encodeFunctionData({abi: vaultAbi, functionName: 'redeem', args: [position.shares, owner, owner]})
          : encodeFunctionData({abi: vaultAbi, functionName: 'withdraw', args: [amount, owner, owner]})
      const label = amount === 'max' ? `all ${asset.metadata.symbol}` : describeAmount(amount, asset)
      return Promise.resolve([{to: address, data, value: 0n, description: `Withdraw ${label} from ${name}`}])
    },
  }
}
