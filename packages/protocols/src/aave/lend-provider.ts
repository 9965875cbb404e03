import {
  type AllowedLendMarket,
  approvalCalls,
  type Asset,
  type Call,
  type Context,
  describeAmount,
  formatAmount,
  type LendCloseRequest,
  type LendProvider,
  tokenOn,
  type Wallet,
  withInterestMargin,
} from '@actions-cli/core'
import type {Address} from 'viem'
import {aaveDataProviderAbi} from './abi.js'
import {readHolding} from './account.js'
import {type Leg, supplyCall, withdrawCalls} from './calls.js'
import {aaveOn, readLiquidity, readReserve} from './reserve.js'

function legOf<Amount extends 'max' | bigint>(market: AllowedLendMarket, wallet: Wallet, amount: Amount): Leg<Amount> {
  const {address, asset, chainId} = market
  const label = typeof amount === 'bigint' ? describeAmount(amount, asset) : `all ${asset.metadata.symbol}`
  return {amount, label, native: tokenOn(asset, chainId) === 'native', owner: wallet.address, token: address}
}

/** The token that records a deposit, as an asset. */
export function aTokenOf({asset, chainId}: AllowedLendMarket, aToken: Address): Asset {
  const symbol = `${asset.type === 'native' ? 'aW' : 'a'}${asset.metadata.symbol}`
  return {address: {[chainId]: aToken}, metadata: {...asset.metadata, symbol}, type: 'erc20'}
}

async function approveGateway(context: Context, request: LendCloseRequest): Promise<Call[]> {
  const {approvalMode: mode, market, position, wallet} = request
  const aave = aaveOn(context.chain(market.chainId))
  const {aToken} = await readReserve(aave, market.address)
  return approvalCalls({
    amount: withInterestMargin(position.balance),
    asset: aTokenOf(market, aToken),
    chain: context.chain(market.chainId),
    mode,
    spender: aave.contract('aaveWethGateway'),
    spenderName: "Aave's gateway",
    wallet,
  })
}

export function aaveProvider(context: Context): LendProvider {
  return {
    async getMarket({address, chainId}) {
      const aave = aaveOn(context.chain(chainId))
      const pool = aave.contract('aavePool')
      const data = {abi: aaveDataProviderAbi, address: aave.contract('aaveDataProvider')}
      const [{supplyApy}, supplied, liquidity, now] = await Promise.all([
        readReserve(aave, address),
        aave.read({...data, functionName: 'getATokenTotalSupply', args: [address]}),
        readLiquidity(aave, address),
        context.chain(chainId).timestamp(),
      ])
      return {
        supply: {totalAssets: supplied, totalShares: supplied},
        liquidity,
        // The supply rate is already net of the reserve factor.
        apy: {total: supplyApy, native: supplyApy, totalRewards: 0, performanceFee: 0},
        metadata: {owner: pool, curator: pool, fee: 0, lastUpdate: Number(now)},
      }
    },

    async getPosition({address, asset, chainId}, owner) {
      const {supplied} = await readHolding(aaveOn(context.chain(chainId)), address, owner)
      return {balance: supplied, shares: supplied, sharesFormatted: formatAmount(supplied, asset.metadata.decimals)}
    },

    async openPosition({amount, approvalMode: mode, market, wallet}) {
      const {asset, chainId} = market
      const aave = aaveOn(context.chain(chainId))
      const spender = {spender: aave.contract('aavePool'), spenderName: 'Aave'}
      const approvals = await approvalCalls({...spender, amount, asset, chain: context.chain(chainId), mode, wallet})
      return [...approvals, supplyCall(aave, legOf(market, wallet, amount))]
    },

    async closePosition(request) {
      const leg = legOf(request.market, request.wallet, request.amount)
      const approvals = leg.native && leg.amount === 'max' ? await approveGateway(context, request) : []
      return [...approvals, ...withdrawCalls(aaveOn(context.chain(request.market.chainId)), leg)]
    },
  }
}
