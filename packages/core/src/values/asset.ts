import type {Address} from 'viem'
import {ActionsError} from './errors.js'
import * as shape from './shape.js'

/** An ERC-20 token's address, or the chain's own coin. */
export type Token = 'native' | Address

export interface Asset {
  /** By chain id. */
  address: Record<string, Token>
  metadata: {symbol: string; name: string; decimals: number}
  type: 'erc20' | 'native'
}

export const tokenShape: shape.Shape<Token> = shape.union(shape.address(), shape.literal('native'))

export const assetShape: shape.Shape<Asset> = shape.object({
  address: shape.record(tokenShape),
  metadata: shape.object({symbol: shape.text(), name: shape.text(), decimals: shape.integer()}),
  type: shape.literal('erc20', 'native'),
})

/** The asset's token on one chain. */
export function tokenOn(asset: Asset, chainId: number): Token {
  const token = asset.address[chainId]
  if (token) return token
  throw new ActionsError('validation', 'asset_not_on_chain', `${asset.metadata.symbol} is not on chain ${chainId}.`, {
    hint: `It is on: ${Object.keys(asset.address).join(', ')}.`,
  })
}
