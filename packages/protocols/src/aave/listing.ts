import {type Asset, type Chain, type Context, isActionsError} from '@actions-cli/core'
import type {Address} from 'viem'
import {assetAt} from '../shared/token.js'
import {aavePoolAbi} from './abi.js'
import {aaveOn, hasAave, readReserve, type Reserve} from './reserve.js'

/** The token of every reserve in the pool, whatever the config names. Empty where the chain has no pool. */
export async function reserveTokens(chain: Chain): Promise<readonly Address[]> {
  if (!hasAave(chain)) return []
  const address = aaveOn(chain).contract('aavePool')
  try {
    return await chain.read({abi: aavePoolAbi, address, functionName: 'getReservesList'})
  } catch (error) {
    if (isActionsError(error) && error.reason === 'contract_missing') return []
    throw error
  }
}

export interface Listed {
  asset: Asset
  reserve: Reserve
}

/** A reserve, and its token as an asset. Amounts are in the pool's decimals, whatever the config says. */
export async function readListed(context: Pick<Context, 'config'>, chain: Chain, token: Address): Promise<Listed> {
  const [reserve, asset] = await Promise.all([readReserve(aaveOn(chain), token), assetAt(context, chain, token)])
  return {asset: {...asset, metadata: {...asset.metadata, decimals: reserve.decimals}}, reserve}
}
