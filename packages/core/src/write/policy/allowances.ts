import type {Address, Hex} from 'viem'
import {sameAddress} from '../../values/address.js'
import {MAX_UINT256} from '../../values/amount.js'
import type {Log} from '../../chain/replies.js'
import type {Call} from '../../chain/call.js'

export const APPROVAL: Hex = '0x8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b925'

/** Leave for `spender` to take tokens later, which no simulated transfer shows. In lower case. */
export interface Allowance {
  token: string
  spender: Address
  amount: bigint
}

// A contract reads only the low 20 bytes of an address word.
const asAddress = (word: string): Address => `0x${word.slice(-40).toLowerCase()}`

function allowanceIn({data, to}: Pick<Call, 'data' | 'to'>): Allowance | undefined {
  // Old contracts read missing calldata as zeros.
  const argument = (index: number): string => data.slice(10 + index * 64, 74 + index * 64).padEnd(64, '0')
  const amount = (index: number): bigint => BigInt(`0x${argument(index)}`)
  switch (data.slice(0, 10).toLowerCase()) {
    case '0x095ea7b3': // approve
    case '0x39509351': // increaseAllowance
      return {amount: amount(1), spender: asAddress(argument(0)), token: to.toLowerCase()}
    case '0x87517c45': // Permit2's approve
      return {amount: amount(2), spender: asAddress(argument(1)), token: asAddress(argument(0))}
    case '0xa22cb465': // setApprovalForAll
      return {amount: amount(1) && MAX_UINT256, spender: asAddress(argument(0)), token: to.toLowerCase()}
    default:
      return undefined
  }
}

/** The approvals that calls make directly. */
export function allowancesInCalls(calls: readonly Call[]): Allowance[] {
  return calls.flatMap((call) => allowanceIn(call) ?? []).filter(({amount}) => amount > 0n)
}

/** The ERC-20 approvals that `owner` made, however it made them. */
export function allowancesInLogs(logs: readonly Log[], owner: Address): Allowance[] {
  return logs
    .flatMap(({address, data, topics: [event, from, spender]}) =>
      event === APPROVAL && from && spender && data.length === 66 && sameAddress(asAddress(from), owner)
        ? [{amount: BigInt(data), spender: asAddress(spender), token: address.toLowerCase()}]
        : [],
    )
    .filter(({amount}) => amount > 0n)
}
