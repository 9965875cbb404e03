import type {Chain} from '@actions-cli/core'
import {
  type Abi,
  type Address,
  type ContractFunctionName,
  type ContractFunctionParameters,
  decodeFunctionResult,
  encodeFunctionData,
  type Hex,
  pad,
  parseAbi,
} from 'viem'
import {compileLens, type Script} from './lens-code.js'

/** The part of a chain that a lens can stand in for. */
export type Reader = Pick<Chain, 'read' | 'tryRead'>

/** Starts a lens on its inputs, which are addresses or other 32-byte words. */
export type Lens = (chain: Chain, ...inputs: Hex[]) => Reader

const lensAbi = /* @__PURE__ */ parseAbi(['function look(bytes32[] inputs) view returns (bytes)'])
const HEADER = 64

/** Each call's answer, by its target and calldata. One that reverted has an empty answer. */
function parseRecord(record: Hex = '0x'): Map<string, string> {
  const answers = new Map<string, string>()
  for (let at = 2; at < record.length;) {
    const length = (from: number, to: number): number => 2 * parseInt(record.slice(at + from, at + to), 16)
    const answerAt = at + HEADER + length(40, 48)
    const end = answerAt + length(48, HEADER)
    answers.set(`0x${record.slice(at, at + 40)}0x${record.slice(at + HEADER, answerAt)}`, record.slice(answerAt, end))
    at = end
  }
  return answers
}

function decoded(call: ContractFunctionParameters, answer: string): unknown {
  try {
    return answer ? decodeFunctionResult({...call, data: `0x${answer}`}) : undefined
  } catch {
    return undefined
  }
}

/**
 * A lens is a contract that is never deployed: it makes reads that depend on each other inside one `eth_call`,
 * and records their answers. It decides nothing. Its reader answers from that record, and asks the chain for
 * whatever is not in it, so the same code gives the same result on an RPC that refuses a lens, only later.
 */
export function defineLens<const A extends Abi>(abi: A, script: Script<ContractFunctionName<A>>): Lens {
  let code: Hex | undefined
  return (chain, ...inputs) => {
    code ??= compileLens(abi, script)
    const args = [inputs.map((input) => pad(input))] as const
    const answers = chain.readLens({abi: lensAbi, args, code, functionName: 'look'}).then(parseRecord)
    // A reader that is never asked must not fail the process.
    answers.catch(() => {})

    const answering = (method: keyof Reader) => async (call: ContractFunctionParameters & {address: Address}) => {
      const answer = (await answers).get(call.address.toLowerCase() + encodeFunctionData(call).toLowerCase())
      const value = answer === undefined ? undefined : decoded(call, answer)
      if (value !== undefined || (answer !== undefined && method === 'tryRead')) return value
      // For a read that failed, the chain words the error.
      return chain[method](call)
    }
    return {read: answering('read'), tryRead: answering('tryRead')} as Reader
  }
}
