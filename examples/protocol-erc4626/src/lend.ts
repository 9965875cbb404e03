import {ActionsError, describeAmount, type Lender, sameAddress} from '@actions-cli/core'
import {erc4626Abi as abi, type Log, parseEventLogs} from 'viem'
import {vaultProvider} from './provider.js'
import {verifyVault} from './setup.js'

export const lender: Lender = {
  provider: vaultProvider,

  verify: (context, market) => verifyVault(context.chain(market.chainId), market),

  async check(context, market, action, amount) {
    const chain = context.chain(market.chainId)
    await verifyVault(chain, market)
    if (action === 'close' || amount === 'max') return
    const shares = await chain.read({abi, address: market.address, functionName: 'previewDeposit', args: [amount]})
    if (shares > 0n) return
    // A vault may keep such a deposit, and not revert.
    const message = `${describeAmount(amount, market.asset)} buys none of the vault's shares, and would be lost.`
    throw new ActionsError('onchain', 'amount_too_small', message, {hint: 'Use a larger amount.'})
  },

  amountMoved({address}, action, logs) {
    const own = logs.filter((log) => sameAddress(log.address, address)) as Log[]
    return parseEventLogs({abi, eventName: action === 'open' ? 'Deposit' : 'Withdraw', logs: own})[0]?.args.assets
  },

  // The standard defines no errors, so a revert is reported as the vault gave it.
  explain: () => undefined,
}
