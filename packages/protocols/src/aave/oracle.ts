import {type Chain, type Oracle, ZERO_ADDRESS} from '@actions-cli/core'
import {aaveGatewayAbi, aaveOracleAbi} from './abi.js'
import {aaveOn, hasAave} from './reserve.js'

/** The decimals of the oracle's prices. Undefined where there is no oracle, or its prices are not in dollars. */
export async function readUsdDecimals(chain: Chain): Promise<number | undefined> {
  if (!hasAave(chain)) return undefined
  const feed = {abi: aaveOracleAbi, address: aaveOn(chain).contract('aaveOracle')}
  const [currency, unit] = await Promise.all([
    chain.tryRead({...feed, functionName: 'BASE_CURRENCY'}),
    chain.tryRead({...feed, functionName: 'BASE_CURRENCY_UNIT'}),
  ])
  // The zero address stands for the dollar.
  return unit && currency === ZERO_ADDRESS ? `${unit}`.length - 1 : undefined
}

export const oracle: Oracle = {
  async priceOf(chain, token) {
    if (!hasAave(chain)) return undefined
    const aave = aaveOn(chain)
    const feed = {abi: aaveOracleAbi, address: aave.contract('aaveOracle')}
    const gateway = {abi: aaveGatewayAbi, address: aave.contract('aaveWethGateway')}
    const asset = token === 'native' ? await aave.tryRead({...gateway, functionName: 'getWETHAddress'}) : token
    const [raw, decimals] = await Promise.all([
      asset && aave.tryRead({...feed, args: [asset], functionName: 'getAssetPrice'}),
      readUsdDecimals(chain),
    ])
    return raw && decimals !== undefined ? {decimals, raw} : undefined
  },
}
