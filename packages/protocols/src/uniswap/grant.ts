import {approvalRule, type Asset, type Chain, FREE, type Granter, type Rule, tokenOn} from '@actions-cli/core'
import {encodeFunctionData, parseAbi} from 'viem'
import {swapRules} from '../shared/grant.js'
import {uniswapCall} from './calls.js'
import {PERMIT2} from './deployments.js'
import {contract, poolHop} from './identity.js'
import {runsOf} from './runs.js'

const abi = parseAbi([
  'function approve(address token, address spender, uint160 amount, uint48 expiration)',
  'function execute(bytes commands, bytes[] inputs, uint256 deadline) payable',
])

function approvals(chain: Chain, asset: Asset): Rule[] {
  const token = tokenOn(asset, chain.id)
  if (token === 'native') return []
  const to = chain.settings.contracts?.permit2 ?? PERMIT2
  const args = [token, contract(chain, 'uniswapRouter'), FREE, Number(FREE)] as const
  return [
    ...approvalRule(chain, asset, to),
    {asset, data: encodeFunctionData({abi, functionName: 'approve', args}), to},
  ]
}

export const granter: Granter = {
  abi,

  swap({chain, holder}, route) {
    // An exact output through both v3 and v4 takes one of two shapes, depending on the price.
    if (route.exact === 'out' && runsOf(route.hops.map((hop) => poolHop(chain, hop))).length > 1) return []
    return swapRules(route, holder, approvals(chain, route.assetIn), (trade, terms) => uniswapCall(chain, trade, terms))
  },
}
