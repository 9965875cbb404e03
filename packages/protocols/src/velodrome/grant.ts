import {approvalRule, type Granter} from '@actions-cli/core'
import {parseAbi} from 'viem'
import {swapRules} from '../shared/grant.js'
import {routerFor, velodromeCall} from './calls.js'

const ROUTES = ['(address, address, bool)[]', '(address, address, bool, address)[]']
const SINGLE = '(address, address, int24, address, uint256, uint256, uint256, uint160) swap'
const PATH = '(bytes, address, uint256, uint256, uint256) swap'

const signatures: string[] = [
  ...ROUTES.flatMap((routes) => [
    `function swapExactTokensForTokens(uint256 amountIn, uint256 minOut, ${routes} routes, address to, uint256 deadline)`,
    `function swapExactTokensForETH(uint256 amountIn, uint256 minOut, ${routes} routes, address to, uint256 deadline)`,
    `function swapExactETHForTokens(uint256 minOut, ${routes} routes, address to, uint256 deadline)`,
  ]),
  ...['Input', 'Output'].flatMap((side) => [
    `function exact${side}Single(${SINGLE})`,
    `function exact${side}(${PATH})`,
  ]),
]

export const granter: Granter = {
  abi: parseAbi(signatures),

  swap({chain, holder}, route) {
    const approvals = approvalRule(chain, route.assetIn, routerFor(chain, route.hops[0]!.market))
    return swapRules(route, holder, approvals, (trade, terms) => velodromeCall(chain, trade, terms))
  },
}
