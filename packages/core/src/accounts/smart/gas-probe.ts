import {decodeErrorResult, decodeFunctionResult, encodeFunctionData, type Hex, parseAbi} from 'viem'
import type {Call} from '../../chain/call.js'
import {MULTICALL3} from '../../chain/multicall.js'
import {hex, toQuantity} from '../../chain/replies.js'
import {ENTRY_POINT} from '../../keys/smart-address.js'
import {ZERO_ADDRESS} from '../../values/address.js'
import type {Job} from '../../write/account.js'
import {type Message, simulateInOrder} from '../../write/simulate/simulate.js'
import {entryPointAbi} from './abi.js'
import {batchCall, nonceKey, type Operation} from './operation.js'

const multicallAbi = parseAbi([
  'function aggregate3((address target, bool allowFailure, bytes callData)[]) returns ((bool success, bytes returnData)[])',
])

export interface Trial {
  draft: Operation
  calls: Call[]
  /** The call limits to try, from the lowest. */
  limits: bigint[]
  verificationGasLimit: bigint
  /** For the whole probe. Above EIP-7825's cap, EIP-8037 pays for storage from a reserve that `gasleft()` hides. */
  gas: bigint
}

export interface Findings {
  /** What deploying and validating used. Absent if they failed. */
  verification?: bigint
  /** The lowest limit under which the calls ran. */
  passed?: bigint
  /** The EntryPoint's revert, if they failed. */
  refusal: Hex
  /** Its `AA…` code. */
  code?: string
}

export interface GasProbe {
  message: Message & {gas: bigint}
  read(returnData: Hex): Findings
}

function decode(data: Hex): ReturnType<typeof decodeErrorResult<typeof entryPointAbi>> | undefined {
  try {
    return decodeErrorResult({abi: entryPointAbi, data})
  } catch {
    return undefined
  }
}

/**
 * Runs an unsigned operation through `simulateHandleOp` once for each limit. Each run reverts, so none affects the
 * next. The EntryPoint does not say whether the calls passed, so a last call raises the nonce, which it then reads.
 */
export function gasProbe({chain}: Pick<Job, 'chain'>, trial: Trial): GasProbe {
  const {calls, draft, gas, limits, verificationGasLimit} = trial
  const key = nonceKey(undefined)
  const raise = encodeFunctionData({abi: entryPointAbi, args: [key], functionName: 'incrementNonce'})
  const look = encodeFunctionData({abi: entryPointAbi, args: [draft.sender, key], functionName: 'getNonce'})
  const op = {...draft, callData: batchCall([...calls, {data: raise, to: ENTRY_POINT, value: 0n}]), nonce: key << 64n}
  const runs = limits.map((callGasLimit) => ({
    allowFailure: true,
    callData: encodeFunctionData({
      abi: entryPointAbi,
      args: [{...op, callGasLimit, verificationGasLimit}, ENTRY_POINT, look],
      functionName: 'simulateHandleOp',
    }),
    target: ENTRY_POINT,
  }))
  const to = chain.settings.contracts?.multicall3 ?? MULTICALL3
  const data = encodeFunctionData({abi: multicallAbi, args: [runs]})

  return {
    message: {data, from: ZERO_ADDRESS, gas, mayRevert: true, to, value: 0n},
    read(returnData) {
      const answers = decodeFunctionResult({abi: multicallAbi, data: returnData}).map((run) => run.returnData)
      const errors = answers.map(decode)
      const results = errors.map((error) => (error?.errorName === 'ExecutionResult' ? error.args : undefined))
      return {
        code: errors[0]?.errorName === 'FailedOp' ? errors[0].args[1].slice(0, 4) : undefined,
        passed: limits.find((_, index) => BigInt(results[index]?.[5] ?? 0) === op.nonce + 2n),
        refusal: answers[0]!,
        verification: results[0]?.[0],
      }
    },
  }
}

/** Runs a probe in a request of its own. */
export async function callProbe(job: Job, {message, read}: GasProbe): Promise<Findings> {
  // `eth_call` runs at the time of the latest block, before the interest that a plan of steps counts on.
  const planned = job.plannedAt?.()
  const [step] = (planned && (await simulateInOrder(job, [message], planned))) ?? []
  if (step?.success) return read(step.returnData)
  const call = {data: message.data, gas: toQuantity(message.gas), to: message.to}
  return job.rpc.read({method: 'eth_call', params: [call, 'latest'], parse: (result) => read(hex(result))})
}
