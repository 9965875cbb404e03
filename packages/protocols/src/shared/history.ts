// What the protocols' readers of past writes share.
import {
  type Historian,
  larger,
  type Log,
  type PastWrite,
  sameAddress,
  sum,
  transfersIn,
  ZERO_ADDRESS,
} from '@actions-cli/core'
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

/** The ETH that some contracts got from each of their unwrappings. It is negative where they wrapped. */
export function unwrappings(logs: Log[], contracts: readonly (Address | undefined)[]): bigint[] {
  const own = logs.filter(({topics}) => WRAPPING.includes(topics[0]!) && isOneOf(topics[1], contracts))
  return transfersIn(own).map(({amount, to}) => (to === ZERO_ADDRESS ? amount : -amount))
}

/** What a write shows of the ETH that went through a protocol's routers. */
export interface Routing {
  /** The wallet's calls to them. */
  calls: Made[]
  /** Each amount of ETH that the routers got from a pool or by unwrapping, in order. Negative where they gave it. */
  releases: bigint[]
  /** Those to whom a call pays ETH, in order, as words. */
  payeesOf(call: Made): string[]
}

/** The ETH that swaps paid to others. Undefined where the swaps' outputs cannot be paired with their recipients. */
function sentBy({calls, payeesOf, releases}: Routing, wallet: Address): {to: Address; amount: bigint}[] | undefined {
  // A call that pays in ETH gets none out, but for its refund.
  const payees = calls.flatMap((call) => (call.value > 0n ? [] : payeesOf(call))).filter((to) => !isOneOf(to, [ROUTER]))
  const isOther = (payee: string): boolean => !isOneOf(payee, [CALLER, wallet])
  if (!payees.some(isOther)) return []
  const outputs = releases.filter((amount) => amount > 0n)
  if (outputs.length !== payees.length) return undefined
  return payees.flatMap((to, index) => (isOther(to) ? {amount: outputs[index]!, to: `0x${to.slice(-40)}`} : []))
}

/** A router keeps no ETH. So the wallet gets what it sent and what was released, less what went to others. */
export function routedCoin(routingOf: (write: PastWrite) => Routing): Pick<Historian, 'nativePaid' | 'nativeSent'> {
  return {
    nativeSent: (write) => sentBy(routingOf(write), write.wallet) ?? [],
    nativePaid(write) {
      const routing = routingOf(write)
      const {calls, releases} = routing
      const sent = sentBy(routing, write.wallet)
      if (!sent || calls.length === 0 || releases.length === 0) return 0n
      const left = sum([...calls.map(({value}) => value), ...releases, ...sent.map(({amount}) => -amount)])
      return larger(left, 0n)
    },
  }
}
