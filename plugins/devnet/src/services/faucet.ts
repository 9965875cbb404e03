import {type Address, encodeFunctionData, erc20Abi, type Hex, toHex} from 'viem'

import {addresses} from '../addresses.js'
import type {Request, Rpc} from './rpc.js'

const {WETH} = addresses.baseSepolia

export interface Credit {
  owner: Address
  token: Address | 'native'
  amount: bigint
}

function balanceRequest({owner, token}: Omit<Credit, 'amount'>): Request {
  if (token === 'native') return ['eth_getBalance', owner, 'latest']
  const data = encodeFunctionData({abi: erc20Abi, functionName: 'balanceOf', args: [owner]})
  return ['eth_call', {to: token, data}, 'latest']
}

export async function readBalance(rpc: Rpc, owner: Address, token: Address | 'native'): Promise<bigint> {
  return BigInt(await rpc<Hex>(...balanceRequest({owner, token})))
}

/** Adds to balances by writing the node's state, which also works for a fork's tokens. Name each balance once. */
export async function credit(rpc: Rpc, credits: readonly Credit[]): Promise<void> {
  const held = await rpc.all<Hex>(credits.map(balanceRequest))
  await rpc.all(
    credits.map(({amount, owner, token}, index): Request =>
      token === 'native'
        ? ['anvil_addBalance', owner, toHex(amount)]
        : ['anvil_dealERC20', owner, token, toHex(BigInt(held[index]!) + amount)],
    ),
  )
  // Wrapped ether can be unwrapped only if the contract holds the ether.
  const wrapped = credits.reduce((sum, {amount, token}) => (token.toLowerCase() === WETH ? sum + amount : sum), 0n)
  if (wrapped > 0n) await rpc('anvil_addBalance', WETH, toHex(wrapped))
}
