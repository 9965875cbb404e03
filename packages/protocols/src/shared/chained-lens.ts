import type {Chain} from '@actions-cli/core'
import {type Hex, parseAbi} from 'viem'

/** chained-lens.yul, compiled. It runs inside an `eth_call`, and is never deployed. */
export const LENS_CODE: Hex =
  '0x6024358060446000376000604082015b82623d09005a11818410161560a8575081518060f01c918160021a60051b9160031a60021b840193600480860191015b8181106084575091602091600080866024979682898b019151622dc6c0f1606b575b010192010190600f565b813d1015806001018252156061578160008483013e6061565b80516040621fffe060db83901c1689010151600460f09290921c880182015201603f565b9150602082520390603f1982016020820152f3'
const WORD = 64
const STATUSES = ['reverted', 'silent', 'answered'] as const

const abi = parseAbi(['function run(bytes calls) view returns (bytes)'])

export interface LensCall {
  /** Hex digits: the target as a word, and then the calldata. */
  body: string
  /** How many words of the result are wanted. */
  words: number
  /** Each puts the first word of an earlier call's result at a byte of `body`. */
  patches: {at: number; call: number}[]
}

export interface LensResult {
  /** A call is silent when it returns too little, as an address without code does. */
  status: (typeof STATUSES)[number]
  data: Hex
}

export const hexDigits = (value: bigint | number, digits: number): string => value.toString(16).padStart(digits, '0')

/** The results of as many calls as the RPC's gas allows, in order. None from an RPC that refuses a lens. */
export async function runLens(chain: Chain, calls: LensCall[]): Promise<LensResult[]> {
  // Each result is a word of status, and then its own words.
  const starts = [0]
  for (const {words} of calls) starts.push(starts.at(-1)! + 1 + words)
  const program = calls.map(({body, patches, words}) => {
    const header = hexDigits(body.length / 2 - 32, 4) + hexDigits(words, 2) + hexDigits(patches.length, 2)
    return header + patches.map(({at, call}) => hexDigits(at, 4) + hexDigits(starts[call]! + 1, 4)).join('') + body
  })

  const args = [`0x${program.join('')}`] as const
  const reply = (await chain.readLens({abi, args, code: LENS_CODE, functionName: 'run'})) ?? '0x'
  return calls.flatMap((_, index) => {
    const [start, end] = [2 + starts[index]! * WORD, 2 + starts[index + 1]! * WORD]
    const status = end <= reply.length && STATUSES[Number(`0x${reply.slice(start, start + WORD)}`)]
    return status ? [{data: `0x${reply.slice(start + WORD, end)}` as const, status}] : []
  })
}
