import {approvalCalls, type Context, describeAmount, formatAmount, type LendProvider} from '@actions-cli/core'
import {vaultAbi} from './abi.js'
import {encodeFunctionData} from 'viem'
import {readVaultMarket} from './vault-market.js'

/**
 * The price of this many shares can be read together with the balance, which saves a round trip.
 * Rounded up and scaled down, it gives the vault's own answer while shares × supply stays below it.
 */
const MANY_SHARES = 2n ** 232n

export function morphoProvider(context: Context): LendProvider {
  return {
    getMarket: ({address, chainId}) => readVaultMarket(context.chain(chainId), address),

    async getPosition({address, chainId}, owner) {
      const chain = context.chain(chainId)
      const vault = {abi: vaultAbi, address}
      const [shares, supply, decimals, price] = await Promise.all([
        chain.balanceOf(address, owner),
        chain.read({...vault, functionName: 'totalSupply'}),
        chain.read({...vault, functionName: 'decimals'}),
        chain.tryRead({...vault, functionName: 'convertToAssets', args: [MANY_SHARES]}),
      ])
      // Twice the supply leaves room for the fee's and the virtual shares.
      const balance =
        price !== undefined && shares * supply * 2n < MANY_SHARES
          ? (shares * (price + 1n)) / MANY_SHARES
          : shares && (await chain.read({...vault, functionName: 'convertToAssets', args: [shares]}))
      return {balance, shares, sharesFormatted: formatAmount(shares, decimals)}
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
