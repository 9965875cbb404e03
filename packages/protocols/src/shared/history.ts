// What the protocols' readers of past writes share.
import {type Log, type PastWrite, sameAddress, transfersIn, ZERO_ADDRESS} from '@actions-cli/core'
import {type Address, decodeAbiParameters, type Hex, parseAbiParameters, toEventSelector} from 'viem'
import {CALLER, ROUTER} from './pool.js'
import type {Step} from './router-commands.js'

const EXECUTE = '0x3593564c'
const UNWRAP = 0x0c
const WRAPPING = ['Deposit(address,uint256)', 'Withdrawal(address,uint256)'].map((event) => toEventSelector(event))

type Made = PastWrite['calls'][number]

/** Whether a word of an event or of calldata is one of these addresses. */
export function isOneOf(word: string | undefined, addresses: readonly (string | undefined)[]): boolean {
  return word !== undefined && addresses.some((address) => sameAddress(address, `0x${word.slice(-40)}`))
}

/** A word of ABI-encoded data that has no selector. */
export const wordOf = (data: Hex, index: number): string => data.slice(2 + 64 * index, 66 + 64 * index)

export function callsTo({calls}: PastWrite, contracts: readonly (Address | undefined)[]): Made[] {
  return calls.filter(({to}) => isOneOf(to, contracts))
}

/** The codes and inputs of a universal router's commands, or of Uniswap v4's actions. */
export function stepsIn(data: Hex): Step[] {
  try {
    const [codes, inputs] = decodeAbiParameters(parseAbiParameters('bytes, bytes[]'), data)
    return inputs.map((input, index) => [Number.parseInt(codes.slice(2 + 2 * index, 4 + 2 * index), 16) & 0x7f, input])
  } catch {
    return []
  }
}

/** Undefined for a call that is not a universal router's. */
export function commandsIn({data}: Made): Step[] | undefined {
  return data.startsWith(EXECUTE) ? stepsIn(`0x${data.slice(10)}`) : undefined
}

/** Those to whom a universal router's commands unwrap ETH, as words. */
export function unwrapPayees(commands: Step[]): string[] {
  return commands.flatMap(([code, input]) => (code === UNWRAP ? [wordOf(input, 0)] : []))
}

/** Whether a universal router's payee is the wallet, or the router itself on the way there. */
export const isForWallet = (payee: string, wallet: Address): boolean => isOneOf(payee, [CALLER, ROUTER, wallet])

/** The ETH that some contracts got by unwrapping, less what they wrapped. */
export function unwrappedBy(logs: Log[], contracts: readonly (Address | undefined)[]): bigint {
  const own = logs.filter(({topics}) => WRAPPING.includes(topics[0]!) && isOneOf(topics[1], contracts))
  return transfersIn(own).reduce((sum, {amount, to}) => sum + (to === ZERO_ADDRESS ? amount : -amount), 0n)
}

/**
 * The ETH that a router paid the wallet, given that it keeps none: what it was sent, plus what the pools `released`,
 * which is negative where they took ETH. A refund goes to the caller, and an output to the recipient.
 */
export function paidByRouter(calls: Made[], released: bigint, paysWallet: (call: Made) => boolean): bigint {
  if (calls.length === 0 || released === 0n) return 0n
  const sent = calls.reduce((sum, {value}) => sum + value, 0n)
  const left = sent + released
  return left > 0n && (released < 0n || calls.every(paysWallet)) ? left : 0n
}
