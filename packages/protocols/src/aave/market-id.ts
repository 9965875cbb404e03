import {type Address, encodeAbiParameters, type Hex, keccak256} from 'viem'

/** Aave has no id for a pair of reserves. This is the one that the Actions SDK gives it. */
export function aaveMarketId(chainId: number, collateral: Address, debt: Address): Hex {
  const types = [{type: 'uint256'}, {type: 'address'}, {type: 'address'}] as const
  return keccak256(encodeAbiParameters(types, [BigInt(chainId), collateral, debt]))
}
