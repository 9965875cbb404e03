import {type AllowedBorrowMarket, type Asset, marketMismatch, tokenOn} from '@actions-cli/core'
import type {Address} from 'viem'

/** One of a market's two reserves. */
export interface Side {
  asset: Asset
  token: Address
  native: boolean
}

export function sidesOf(market: AllowedBorrowMarket): {collateral: Side; debt: Side} {
  const {aave, borrowAsset, chainId, collateralAsset} = market
  if (!aave) throw marketMismatch(market, 'it names no Aave reserves')
  const side = (asset: Asset, token: Address): Side => ({asset, native: tokenOn(asset, chainId) === 'native', token})
  const collateral = side(collateralAsset, aave.collateralReserve)
  if ((aave.collateralUsesWethGateway ?? collateral.native) !== collateral.native) {
    throw marketMismatch(market, 'collateralUsesWethGateway must be true for ETH, and only for ETH')
  }
  return {collateral, debt: side(borrowAsset, aave.debtReserve)}
}
