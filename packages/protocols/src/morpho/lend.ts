import {
  ActionsError,
  allInOrder,
  describeAmount,
  type Lender,
  marketMismatch,
  sameAddress,
  tokenOn,
} from '@actions-cli/core'
import {vaultAbi} from './abi.js'
import {explainMorpho} from './errors.js'
import {erc20Abi, type Log, parseEventLogs} from 'viem'
import {morphoProvider} from './lend-provider.js'

export const lender: Lender = {
  provider: morphoProvider,
  async verify(context, market) {
    const chain = context.chain(market.chainId)
    const token = tokenOn(market.asset, chain.id)
    const [held, decimals] = await allInOrder([
      chain.read({abi: vaultAbi, address: market.address, functionName: 'asset'}),
      token === 'native' ? undefined : chain.tryRead({abi: erc20Abi, address: token, functionName: 'decimals'}),
    ])
    if (!sameAddress(held, token)) throw marketMismatch(market, `the vault takes ${held}, and its asset is ${token}`)
    if (decimals !== undefined && decimals !== market.asset.metadata.decimals) {
      throw marketMismatch(market, `${token} has ${decimals} decimals, not ${market.asset.metadata.decimals}`)
    }
  },

  async check(context, market, action, amount) {
    const vault = {abi: vaultAbi, address: market.address}
    const deposit = action === 'open' && amount !== 'max' ? amount : undefined
    const [, shares] = await allInOrder([
      lender.verify(context, market),
      deposit && context.chain(market.chainId).tryRead({...vault, functionName: 'convertToShares', args: [deposit]}),
    ])
    // A vault keeps such a deposit, and does not revert.
    if (deposit && shares === 0n) {
      const message = `${describeAmount(deposit, market.asset)} buys none of the vault's shares, and would be lost.`
      throw new ActionsError('onchain', 'amount_too_small', message, {hint: 'Use a larger amount.'})
    }
  },

  amountMoved({address}, action, logs) {
    const own = logs.filter((log) => sameAddress(log.address, address)) as Log[]
    const eventName = action === 'open' ? 'Deposit' : 'Withdraw'
    return parseEventLogs({abi: vaultAbi, eventName, logs: own})[0]?.args.assets
  },

  explain: explainMorpho,
}
