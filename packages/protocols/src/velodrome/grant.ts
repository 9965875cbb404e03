import {approvalRule, type Granter} from '@actions-cli/core'
import {swapRules} from '../shared/grant.js'
import {routerFor, velodromeCall} from './calls.js'

export const granter: Granter = {
  swap({chain, holder}, route) {
    const approvals = approvalRule(chain, route.assetIn, routerFor(chain, route.hops[0]!.market))
    return swapRules(route, holder, approvals, (trade, terms) => velodromeCall(chain, trade, terms))
  },
}
