import {type Address, concat, encodeAbiParameters, type Hex, keccak256, pad, parseAbi, parseAbiParameters} from 'viem'

export const POOL_KEY = '(address, address, uint24, int24, address)'
const POOLS_SLOT = pad('0x06')

/** The two currencies in order, the fee, the tick spacing and the hooks. */
export type PoolKey = readonly [Address, Address, number, number, Address]

export const poolManagerAbi = parseAbi(['function extsload(bytes32 slot) view returns (uint256)'])

export function poolIdOf(key: PoolKey): Hex {
  return keccak256(encodeAbiParameters(parseAbiParameters(POOL_KEY), [key]))
}

/** The pool manager's word that holds a pool's price, which is zero until the pool is made. */
export function priceSlotOf(key: PoolKey): Hex {
  return keccak256(concat([poolIdOf(key), POOLS_SLOT]))
}
