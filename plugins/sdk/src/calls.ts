import {
  approvalCalls,
  type ApprovalMode,
  type Asset,
  type Call,
  type Chain,
  inertText,
  sameAddress,
  type Wallet,
} from '@actions-cli/core'
import {type Address, decodeFunctionData, parseAbi} from 'viem'
import type {Transaction} from './types.js'

const APPROVE = '0x095ea7b3'
const approveAbi = parseAbi(['function approve(address spender, uint256 amount)'])
const tokenAbi = parseAbi(['function symbol() view returns (string)', 'function decimals() view returns (uint8)'])

export interface CallOptions {
  chain: Chain
  wallet: Wallet
  mode: ApprovalMode
  /** What an approval may be for. */
  assets: Asset[]
  spenderName: string
  /** Describes each call that is not an approval, by its position among them. */
  descriptions: string[]
  /** The SDK approves a whole debt or deposit as it last stood, though interest runs until the calls land. */
  growing?: boolean
}

/** A token that the config does not describe: a vault's shares, or an Aave deposit. */
async function readToken(chain: Chain, address: Address): Promise<Asset> {
  const [text, decimals] = await Promise.all([
    chain.read({abi: tokenAbi, address, functionName: 'symbol'}),
    chain.read({abi: tokenAbi, address, functionName: 'decimals'}),
  ])
  const symbol = inertText(text, 32)
  return {address: {[chain.id]: address}, metadata: {symbol, name: symbol, decimals}, type: 'erc20'}
}

/** The SDK's transactions as calls. Token approvals are remade by core, which knows about USDT-like tokens. */
export async function toCalls(transactions: (Transaction | undefined)[], options: CallOptions): Promise<Call[]> {
  const {assets, chain, descriptions, growing, ...approval} = options
  const remaining = [...descriptions]

  async function convert({data, to, value}: Transaction): Promise<Call[]> {
    if (!data.startsWith(APPROVE)) return [{to, data, value, description: remaining.shift()!}]
    const [spender, amount] = decodeFunctionData({abi: approveAbi, data}).args
    const asset = assets.find(({address}) => sameAddress(address[chain.id], to)) ?? (await readToken(chain, to))
    return approvalCalls({...approval, amount: growing ? amount + amount / 100n + 1n : amount, asset, chain, spender})
  }
  return (await Promise.all(transactions.filter((transaction) => transaction !== undefined).map(convert))).flat()
}
