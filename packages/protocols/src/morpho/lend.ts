import {
  ActionsError,
  allInOrder,
  describeAmount,
  type Lender,
  marketMismatch,
  sameAddress,
  tokenOn,
} from '@actions-cli/core'
import {SHARE_DRIFT, sharesOf} from '../shared/vault.js'
import {vaultAbi} from './abi.js'
import {explainMorpho} from './errors.js'
import {erc20Abi, type Log, parseEventLogs} from 'viem'
import {morphoProvider} from './lend-provider.js'
import {readEarnings} from './vault-market.js'

/** Rounding adds to `lostAssets` in every vault, so up to one part in this many is no loss. */
const ROUNDING_SHARE = 10n ** 9n

export const lender: Lender = {
  provider: morphoProvider,
  async verify(context, market) {
    const chain = context.chain(market.chainId)
    const token = tokenOn(market.asset, chain.id)
    const vault = {abi: vaultAbi, address: market.address}
    const [held, decimals, lost, total] = await allInOrder([
      chain.read({...vault, functionName: 'asset'}),
      token === 'native' ? undefined : chain.tryRead({abi: erc20Abi, address: token, functionName: 'decimals'}),
      chain.tryRead({...vault, functionName: 'lostAssets'}),
      chain.tryRead({...vault, functionName: 'lastTotalAssets'}),
    ])
    if (!sameAddress(held, token)) throw marketMismatch(market, `the vault takes ${held}, and its asset is ${token}`)
    if (decimals !== undefined && decimals !== market.asset.metadata.decimals) {
      throw marketMismatch(market, `${token} has ${decimals} decimals, not ${market.asset.metadata.decimals}`)
    }
    if (lost && lost > (total ?? 0n) / ROUNDING_SHARE) {
      context.warn(
        `${market.name} has lost ${describeAmount(lost, market.asset)} (its lostAssets), which its share price does not show. Unless somebody covers that, the last to withdraw bear it.`,
      )
    }
  },

  async check(context, market, action, amount) {
    if (action === 'close' || amount === 'max') return void (await lender.verify(context, market))
    const {address, asset} = market
    const chain = context.chain(market.chainId)
    const [, token, shares] = await allInOrder([
      lender.verify(context, market),
      sharesOf(chain, address, asset),
      chain.tryRead({abi: vaultAbi, address, functionName: 'previewDeposit', args: [amount]}),
    ])
    // A vault keeps such a deposit, and does not revert.
    if (shares === 0n) {
      const message = `${describeAmount(amount, asset)} buys none of the vault's shares, and would be lost.`
      throw new ActionsError('onchain', 'amount_too_small', message, {hint: 'Use a larger amount.'})
    }
    const least = (value: bigint): bigint => value - value / SHARE_DRIFT - 1n
    return {gains: [{asset: token, minimum: shares ? least(shares) : 1n, worth: {amount: least(amount), asset}}]}
  },

  async liquidity(context, {address, chainId}) {
    const earnings = await readEarnings(context.chain(chainId), address)
    return earnings?.mayPayMore ? undefined : earnings?.liquidity
  },

  shareAsset: (context, {address, asset, chainId}) => sharesOf(context.chain(chainId), address, asset),

  amountMoved({address}, action, logs) {
    const own = logs.filter((log) => sameAddress(log.address, address)) as Log[]
    const eventName = action === 'open' ? 'Deposit' : 'Withdraw'
    return parseEventLogs({abi: vaultAbi, eventName, logs: own})[0]?.args.assets
  },

  explain: explainMorpho,
}
