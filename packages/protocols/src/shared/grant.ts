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

/** The rule for one side of a route, from the router's own encoder. The cap counts the most that the swap can pay. */
export function swapRule(
  route: RuleRoute,
  exact: SwapRoute['exact'],
  recipient: Address,
  encode: (route: SwapRoute, terms: SwapTerms) => SwapExecution | undefined,
): Rule[] {
  const [amountRaw, limitRaw] = exact === 'in' ? [CAPPED, FREE] : [FREE, CAPPED]
  const call = encode({...route, amountRaw, exact}, {deadline: Number(FREE), limitRaw, recipient})
  return call ? [{asset: route.assetIn, data: call.swapCalldata, to: call.routerAddress, value: call.value}] : []
}
