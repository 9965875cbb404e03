import type {Address} from 'viem'
import {describeAmount, MAX_UINT256} from '../../values/amount.js'
import {type Asset, tokenOn} from '../../values/asset.js'
import type {Chain} from '../../chain/client.js'
import type {ApprovalMode} from '../../config/types.js'
import {word} from '../../keys/smart-address.js'
import type {Wallet} from '../../keys/wallet.js'
import type {Call} from '../../chain/call.js'

/** No real amount is this large, so an allowance from here up is unlimited in effect. */
export const UNLIMITED: bigint = 2n ** 128n - 1n

const allowanceAbi = [
  {
    type: 'function',
    name: 'allowance',
    stateMutability: 'view',
    inputs: [{type: 'address'}, {type: 'address'}],
    outputs: [{type: 'uint256'}],
  },
] as const

export interface Approval {
  chain: Chain
  wallet: Wallet
  asset: Asset
  spender: Address
  /** What the call's description calls the spender. */
  spenderName: string
  amount: bigint
  mode?: ApprovalMode
}

/**
 * The calls, if any, that let `spender` take `amount`.
 * @example
 * await approvalCalls({amount, asset, chain, mode: 'exact', spender: vault, spenderName: 'Savings', wallet})
 */
export async function approvalCalls({
  amount,
  asset,
  chain,
  mode,
  spender,
  spenderName,
  wallet,
}: Approval): Promise<Call[]> {
  const token = tokenOn(asset, chain.id)
  if (token === 'native') return []
  const args = [wallet.address, spender] as const
  const allowance = await chain.read({abi: allowanceAbi, address: token, args, functionName: 'allowance'})
  // A parallel write could use up a finite allowance first. A smart wallet can cheaply approve again in its batch.
  if (allowance >= amount && (wallet.account === 'eoa' || allowance >= UNLIMITED)) return []

  const approve = (value: bigint, description: string): Call => ({
    to: token,
    data: `0x095ea7b3${word(spender)}${word(value)}`,
    value: 0n,
    description,
  })
  const {symbol} = asset.metadata
  return [
    // USDT and its like refuse to change one non-zero allowance into another.
    ...(allowance > 0n ? [approve(0n, `Clear ${spenderName}'s ${symbol} allowance`)] : []),
    mode === 'max'
      ? approve(MAX_UINT256, `Approve unlimited ${symbol} for ${spenderName}`)
      : approve(amount, `Approve ${describeAmount(amount, asset)} for ${spenderName}`),
  ]
}
