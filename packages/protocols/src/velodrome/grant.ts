import {approvalRule, type Granter} from '@actions-cli/core'
import {swapRule} from '../shared/grant.js'
import {routerFor, velodromeCall} from './calls.js'

export const granter: Granter = {
  swap: ({chain, holder}, route) => [
    ...approvalRule(chain, route.assetIn, routerFor(chain, route.hops[0]!.market)),
    ...(['in', 'out'] as const).flatMap((exact) =>
      swapRule(route, exact, holder, (trade, terms) => velodromeCall(chain, trade, terms)),
    ),
  ],
}
