import {type Address, encodeAbiParameters, type Hex, keccak256, parseAbiParameters, parseEther, parseUnits} from 'viem'

import {addresses} from '../../src/addresses.js'
import type {Artifact} from '../tools/artifacts.js'
import type {Contract, Deployer} from '../tools/deployer.js'

const {admin, baseSepolia: at} = addresses

export const LLTV: bigint = parseEther('0.86')
export const FEE_RECIPIENT = '0x00000000000000000000000000000000000fee00'
export const dollars = (amount: number): bigint => parseUnits(`${amount}`, 6)

/** Loan token, collateral token, oracle, rate model and liquidation LTV. */
export type Market = readonly [Address, Address, Address, Address, bigint]

export function encodeMarket(market: Market): Hex {
  return encodeAbiParameters(parseAbiParameters('address, address, address, address, uint256'), market)
}

export function marketId(market: Market): Hex {
  return keccak256(encodeMarket(market))
}

/** A market that lends dollars against a token of 18 decimals at a fixed price, with the admin's collateral posted. */
export async function createMarket(
  chain: Deployer,
  blue: Contract,
  oracleCode: Artifact,
  {asset, collateral, posted, price}: {asset: Address; collateral: Address; posted: string; price: string},
): Promise<Market> {
  const oracle = await chain.deploy(oracleCode)
  // Morpho scales a price by 36 + the loan's decimals − the collateral's.
  await chain.write(oracle, 'setPrice', [parseUnits(price, 36 + 6 - 18)])
  const market: Market = [asset, collateral, oracle.address, at.irm, LLTV]
  await chain.write(blue, 'createMarket', [market])
  await chain.provide(collateral, parseEther(posted), at.morpho)
  await chain.write(blue, 'supplyCollateral', [market, parseEther(posted), admin, '0x'])
  return market
}
