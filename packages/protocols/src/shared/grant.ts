import {
  CAPPED,
  FREE,
  type Rule,
  type RuleRoute,
  type SwapExecution,
  type SwapRoute,
  type SwapTerms,
} from '@actions-cli/core'
import type {Address} from 'viem'

/** A route's rule, from the router's own encoder, after its approvals. The cap counts the most that the swap can pay. */
export function swapRules(
  route: RuleRoute,
  recipient: Address,
  approvals: Rule[],
  encode: (route: SwapRoute, terms: SwapTerms) => SwapExecution | undefined,
): Rule[] {
  const [amountRaw, limitRaw] = route.exact === 'in' ? [CAPPED, FREE] : [FREE, CAPPED]
  const call = encode({...route, amountRaw}, {deadline: Number(FREE), limitRaw, recipient})
  if (!call) return []
  return [...approvals, {asset: route.assetIn, data: call.swapCalldata, to: call.routerAddress, value: call.value}]
}
