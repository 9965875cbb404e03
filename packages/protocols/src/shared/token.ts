import {type Asset, assetsByToken, type Chain, type Context, inertText} from '@actions-cli/core'
import {type Address, erc20Abi} from 'viem'

const MAX_SYMBOL_LENGTH = 42

/** A token as the config describes it, or else as it describes itself. One with no decimals counts in base units. */
export async function assetAt(context: Pick<Context, 'config'>, chain: Chain, token: Address): Promise<Asset> {
  const configured = assetsByToken(context, chain).get(token.toLowerCase())
  if (configured) return configured
  const [own, decimals = 0] = await Promise.all([
    chain.tryRead({abi: erc20Abi, address: token, functionName: 'symbol'}),
    chain.tryRead({abi: erc20Abi, address: token, functionName: 'decimals'}),
  ])
  const symbol = inertText(own || token, MAX_SYMBOL_LENGTH)
  return {address: {[chain.id]: token}, metadata: {decimals, name: symbol, symbol}, type: 'erc20'}
}
