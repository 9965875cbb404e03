import {randomBytes} from 'node:crypto'
import {setTimeout as sleep} from 'node:timers/promises'

import {type Address, encodeFunctionData, erc20Abi, type Hex, parseEther, parseUnits, toHex} from 'viem'

import {addresses, tokensOn} from '../addresses.js'
import type {Request, Rpc} from './rpc.js'

const {WETH} = addresses.baseSepolia
const STARTING_ETH = parseEther('100')
const STARTING_TOKENS = '10000'
const GAS_MONEY = parseEther('1000')
const POLL_MS = 5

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

/** Credits each owner with ETH, and with those of the devnet's tokens that the chain has: a fork may lack some. */
export async function giveStartingFunds(rpc: Rpc, chainId: number, owners: readonly Address[]): Promise<void> {
  const tokens = tokensOn(chainId)
  const codes = await rpc.all(tokens.map(({address}) => ['eth_getCode', address, 'latest']))
  const funds = tokens
    .filter((_, index) => codes[index] !== '0x')
    .map(({address, decimals}) => ({token: address, amount: parseUnits(STARTING_TOKENS, decimals)}))
  const all = [{token: 'native' as const, amount: STARTING_ETH}, ...funds]
  await credit(
    rpc,
    owners.flatMap((owner) => all.map((fund) => ({...fund, owner}))),
  )
}

/**
 * Sends the amount in a transaction, which the owner's history can show, and waits for its block. It may revert.
 * Each payment has a faucet of its own, so that two at once share no nonce and no balance.
 */
export async function pay(rpc: Rpc, {amount, owner, token}: Credit): Promise<void> {
  const faucet = toHex(randomBytes(20))
  await credit(rpc, [{amount, owner: faucet, token}])
  await credit(rpc, [{amount: GAS_MONEY, owner: faucet, token: 'native'}])
  const call =
    token === 'native'
      ? {to: owner, value: toHex(amount)}
      : {to: token, data: encodeFunctionData({abi: erc20Abi, functionName: 'transfer', args: [owner, amount]})}
  await rpc('anvil_impersonateAccount', faucet)
  const hash = await rpc<Hex>('eth_sendTransaction', {from: faucet, ...call})
  if (!(await rpc<boolean>('anvil_getAutomine'))) await rpc('evm_mine')
  while (!(await rpc('eth_getTransactionReceipt', hash))) await sleep(POLL_MS)
}
