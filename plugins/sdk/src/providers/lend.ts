import {type Call, describeAmount, type LendOpenRequest, type LendProvider} from '@actions-cli/core'
import {toCalls} from '../calls.js'
import {type Engine, openMarket} from '../engine.js'
import {unsupported} from '../errors.js'
import {toFloat} from '../floats.js'

async function write(
  engine: Engine,
  method: 'closePosition' | 'openPosition',
  request: LendOpenRequest,
): Promise<Call[]> {
  const {amount, approvalMode, market, wallet} = request
  const {asset, name} = market
  const params = {amount: toFloat(amount, asset), asset, marketId: market, walletAddress: wallet.address}
  const {transactionData} = await openMarket(engine, 'lend', market)((lend) => lend[method](params))
  const what = describeAmount(amount, asset)
  return toCalls([transactionData.approval, transactionData.position], {
    assets: [asset],
    chain: engine.context.chain(market.chainId),
    descriptions: [method === 'openPosition' ? `Supply ${what} to ${name}` : `Withdraw ${what} from ${name}`],
    mode: approvalMode,
    spenderName: name,
    wallet,
  })
}

export function lendProvider(engine: Engine): LendProvider {
  return {
    async getMarket(market) {
      const {apy, metadata, supply} = await openMarket(engine, 'lend', market)((lend) => lend.getMarket(market))
      const {native, performanceFee, total, totalRewards} = apy
      return {supply, apy: {total, native, totalRewards, performanceFee}, metadata}
    },
    async getPosition(market, owner) {
      const ask = openMarket(engine, 'lend', market)
      const {balance, shares, sharesFormatted} = await ask((lend) => lend.getPosition(owner, market))
      return {balance, shares, sharesFormatted}
    },
    openPosition: (request) => write(engine, 'openPosition', request),
    async closePosition({amount, ...request}) {
      if (amount === 'max')
        throw unsupported('The Actions SDK withdraws only a fixed amount, so --max would leave dust.')
      return write(engine, 'closePosition', {...request, amount})
    },
  }
}
