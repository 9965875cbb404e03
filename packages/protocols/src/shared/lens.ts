// Some reads depend on others: a vault's markets, and then each market's rate. Each such step would cost a round trip.
//
// A lens is a contract that is never deployed. The RPC runs its code within one `eth_call`, where it makes all those
// reads and returns a record of them. A lens decides nothing. Our TypeScript asks the same questions as it would without
// one, and is answered from the record, or else by the chain. So an RPC that refuses a lens gives the same result later.
//
// Each lens is a Solidity file beside the code that uses it. The build compiles it into `../generated`.
import type {Chain} from '@actions-cli/core'
import {type Abi, type ContractFunctionParameters, decodeFunctionResult, encodeFunctionData, type Hex} from 'viem'

export interface Lens {
  abi: Abi
  code: Hex
}

/** One call that a lens made, as Lens.sol records it. */
export interface Answer {
  target: Hex
  question: Hex
  success: boolean
  data: Hex
}

/** The part of a chain that a lens can stand in for. */
export type Reader = Pick<Chain, 'read' | 'tryRead'>

/** Each answer is the target in 20 bytes, `success` in 1, two lengths in 4 each, and then the question and the data. */
function unpack(record: Hex): Answer[] {
  let at = 2
  const take = (bytes: number): Hex => `0x${record.slice(at, (at += 2 * bytes))}`
  const answers: Answer[] = []
  while (at < record.length) {
    const [target, success, asked, answered] = [take(20), take(1), take(4), take(4)]
    const [question, data] = [take(Number(asked)), take(Number(answered))]
    answers.push({data, question, success: success === '0x01', target})
  }
  return answers
}

/** Runs a lens in the same request as the chain's other reads. The record is empty where the RPC refuses it. */
export async function look(chain: Chain, lens: Lens, args: unknown[]): Promise<Answer[]> {
  const record = (await chain.readLens({...lens, args, functionName: 'look'})) as Hex | undefined
  return unpack(record ?? '0x')
}

/** Undefined for a call that failed, or whose answer is not of the right form. */
export function decoded(call: ContractFunctionParameters, {data, success}: Answer): unknown {
  try {
    return success && data !== '0x' ? decodeFunctionResult({...call, data}) : undefined
  } catch {
    return undefined
  }
}

/**
 * Starts a lens on some addresses or ids, and returns a reader that answers from its record.
 * @example
 * const reader = throughLens(chain, DepositLens, vault, owner)
 * const shares = await reader.read({abi: vaultAbi, address: vault, functionName: 'balanceOf', args: [owner]})
 */
export function throughLens(chain: Chain, lens: Lens, ...inputs: Hex[]): Reader {
  const keyOf = (target: Hex, question: Hex): string => (target + question).toLowerCase()
  const record = look(chain, lens, inputs.map(BigInt)).then(
    (answers) => new Map(answers.map((answer) => [keyOf(answer.target, answer.question), answer])),
  )
  // A reader that is never asked must not fail the process.
  record.catch(() => {})

  const answering = (method: keyof Reader) => async (call: ContractFunctionParameters) => {
    const answer = (await record).get(keyOf(call.address, encodeFunctionData(call)))
    const value = answer && decoded(call, answer)
    // A `read` that failed is asked again, so that the chain words its error.
    return value !== undefined || (answer && method === 'tryRead') ? value : chain[method](call)
  }
  return {read: answering('read'), tryRead: answering('tryRead')} as Reader
}
