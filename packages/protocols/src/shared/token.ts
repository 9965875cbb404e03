import {type Asset, assetsByToken, type Chain, type Context, inertText} from '@actions-cli/core'
import {type Address, erc20Abi} from 'viem'

const MAX_SYMBOL_LENGTH = 42

/** A token as the config describes it, or else as it describes itself. One with no decimals counts in base units. */
export async function assetAt(context: Pick<Context, 'config'>, chain: Chain, token: Address): Promise<Asset> {
  const known = assetsByToken(context, chain)
  const configured = known.get(token.toLowerCase())
  if (configured) return configured
  const [own, decimals = 0] = await Promise.all([
    chain.tryRead({abi: erc20Abi, address: token, functionName: 'symbol'}),
    chain.tryRead({abi: erc20Abi, address: token, functionName: 'decimals'}),
  ])
  const given = inertText(own || token, MAX_SYMBOL_LENGTH)
  // Bridged USDC calls itself USDC too, and must not pass for the config's.
  const isTaken = [...known.values()].some(({metadata}) => metadata.symbol.toLowerCase() === given.toLowerCase())
  const symbol = isTaken ? `${given}-${token.slice(0, 8)}` : given
  return {address: {[chain.id]: token}, metadata: {decimals, name: symbol, symbol}, type: 'erc20'}
}
