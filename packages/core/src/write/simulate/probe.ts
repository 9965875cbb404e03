import {type Address, decodeFunctionResult, encodeFunctionData, type Hex, parseAbi} from 'viem'
import type {Chain} from '../../chain/client.js'
import {MULTICALL3} from '../../chain/multicall.js'
import {word} from '../../keys/smart-address.js'
import type {Token} from '../../values/asset.js'

const BALANCE_OF = '0x70a08231'
const GET_ETH_BALANCE = '0x4d2301cc'

const abi = parseAbi([
  'function aggregate3((address target, bool allowFailure, bytes callData)[]) returns ((bool success, bytes returnData)[])',
])

export interface Holding {
  token: Token
  owner: Address
}

/** How far each balance moved, by `holdingKey`. A token that gave no balance has no entry. */
export type Measured = Map<string, bigint>

/** One call that reads some balances. It runs before and after a write, in the same simulation. */
export interface Probe {
  to: Address
  data: Hex
  /** Takes what the call returned each time. */
  compare(before: Hex, after: Hex): Measured
}

export function holdingKey({owner, token}: Holding): string {
  return `${token}:${owner}`.toLowerCase()
}

function balancesIn(data: Hex): (bigint | undefined)[] {
  try {
    return decodeFunctionResult({abi, data}).map(({returnData, success}) =>
      success && returnData.length >= 66 ? BigInt(returnData.slice(0, 66)) : undefined,
    )
  } catch {
    return []
  }
}

export function balanceProbe({settings}: Pick<Chain, 'settings'>, holdings: Holding[]): Probe {
  const to = settings.contracts?.multicall3 ?? MULTICALL3
  const distinct = [...new Map(holdings.map((holding) => [holdingKey(holding), holding]))]
  const calls = distinct.map(([, {owner, token}]) => ({
    allowFailure: true,
    callData: `${token === 'native' ? GET_ETH_BALANCE : BALANCE_OF}${word(owner)}` as const,
    target: token === 'native' ? to : (token.toLowerCase() as Address),
  }))
  return {
    to,
    data: encodeFunctionData({abi, args: [calls]}),
    compare(before, after) {
      const [first, second] = [balancesIn(before), balancesIn(after)]
      return new Map(
        distinct.flatMap(([key], index) => {
          const [was, is] = [first[index], second[index]]
          return was === undefined || is === undefined ? [] : [[key, is - was] as const]
        }),
      )
    },
  }
}
