import {
  approvalCalls,
  type Asset,
  type Call,
  type Chain,
  describeAmount,
  type SwapApproval,
  tokenOn,
} from '@actions-cli/core'
import {type Address, encodeFunctionData, maxUint160, parseAbi} from 'viem'
import {PERMIT2} from './deployments.js'

const abi = parseAbi([
  'function allowance(address owner, address token, address spender) view returns (uint160, uint48, uint48)',
  'function approve(address token, address spender, uint160 amount, uint48 expiration)',
])

/** The calls that let Uniswap's router draw a token: the token approves Permit2, and Permit2 the router. */
export async function permit2Calls(
  chain: Chain,
  asset: Asset,
  router: Address,
  approval: SwapApproval,
): Promise<Call[]> {
  const token = tokenOn(asset, chain.id)
  if (token === 'native') return []
  const {amountRaw: amount, deadline, expiresAt, mode, wallet} = approval
  const permit2 = chain.settings.contracts?.permit2 ?? PERMIT2
  const [calls, [allowed, expiration]] = await Promise.all([
    approvalCalls({amount, asset, chain, mode, spender: permit2, spenderName: 'Permit2', wallet}),
    chain.read({abi, address: permit2, args: [wallet.address, token, router], functionName: 'allowance'}),
  ])
  // As with a token's own allowance, a smart wallet does not count on one that a parallel swap could use up.
  const enough = wallet.account === 'eoa' ? allowed >= amount : allowed === maxUint160
  if (enough && expiration >= deadline) return calls

  const what = mode === 'max' ? `unlimited ${asset.metadata.symbol}` : describeAmount(amount, asset)
  const args = [token, router, mode === 'max' ? maxUint160 : amount, expiresAt] as const
  return [
    ...calls,
    {
      to: permit2,
      data: encodeFunctionData({abi, args, functionName: 'approve'}),
      value: 0n,
      description: `Approve ${what} for Uniswap's router through Permit2, until ${new Date(expiresAt * 1000).toISOString()}`,
    },
  ]
}
