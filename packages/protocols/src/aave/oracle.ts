import {type Oracle, ZERO_ADDRESS} from '@actions-cli/core'
import {aaveGatewayAbi, aaveOracleAbi} from './abi.js'
import {aaveOn, hasAave} from './reserve.js'

export const oracle: Oracle = {
  async priceOf(chain, token) {
    if (!hasAave(chain)) return undefined
    const aave = aaveOn(chain)
    const feed = {abi: aaveOracleAbi, address: aave.contract('aaveOracle')}
    const gateway = {abi: aaveGatewayAbi, address: aave.contract('aaveWethGateway')}
    const asset = token === 'native' ? await aave.tryRead({...gateway, functionName: 'getWETHAddress'}) : token
    const [raw, currency, unit] = await Promise.all([
      asset && aave.tryRead({...feed, args: [asset], functionName: 'getAssetPrice'}),
      aave.tryRead({...feed, functionName: 'BASE_CURRENCY'}),
      aave.tryRead({...feed, functionName: 'BASE_CURRENCY_UNIT'}),
    ])
    // The zero address stands for the dollar.
    return raw && unit && currency === ZERO_ADDRESS ? {decimals: `${unit}`.length - 1, raw} : undefined
  },
}
