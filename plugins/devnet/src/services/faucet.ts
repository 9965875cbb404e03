import {type Address, encodeFunctionData, erc20Abi, type Hex, toHex} from 'viem'

import {addresses} from '../addresses.js'
import type {Rpc} from './rpc.js'

export async function readBalance(rpc: Rpc, owner: Address, token: Address | 'native'): Promise<bigint> {
  if (token === 'native') return BigInt(await rpc<Hex>('eth_getBalance', owner, 'latest'))
  const data = encodeFunctionData({abi: erc20Abi, functionName: 'balanceOf', args: [owner]})
  return BigInt(await rpc<Hex>('eth_call', {to: token, data}, 'latest'))
}

/** Adds to a balance by writing the node's state, which also works for a fork's tokens. Returns the new balance. */
export async function credit(rpc: Rpc, owner: Address, token: Address | 'native', amount: bigint): Promise<bigint> {
  if (token === 'native') await rpc('anvil_addBalance', owner, toHex(amount))
  else await rpc('anvil_dealERC20', owner, token, toHex((await readBalance(rpc, owner, token)) + amount))
  // Wrapped ether can be unwrapped only if the contract holds the ether.
  if (token.toLowerCase() === addresses.baseSepolia.WETH) await rpc('anvil_addBalance', token, toHex(amount))
  return readBalance(rpc, owner, token)
}
