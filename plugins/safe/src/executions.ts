// Reads back what a Safe was asked to run, from the calldata that carried it.
import {type BareCall, sameAddress} from '@actions-cli/core'
import {type Address, decodeFunctionData, type Hex} from 'viem'
import {CONTRACTS, rolesAbi, safeAbi} from './contracts.js'

export const [CALL, DELEGATE_CALL] = [0, 1]

export type Transaction = BareCall & {operation: number}

/** One transaction of a Safe. */
export interface Execution {
  /** Absent where it ran code that we cannot follow. */
  calls?: BareCall[]
  /** How an owner's transaction pays for its own gas, if it does. */
  refund?: {gasToken: Address; refundReceiver: Address}
}

/** Safe's MultiSend and MultiSendCallOnly, of 1.4.1 and of 1.3.0's two deployments. Other code may only look like them. */
const MULTI_SENDS: Address[] = [
  CONTRACTS.MultiSendCallOnly,
  '0x38869bf66a61cF6bDB996A6aE40D5853Fd43B526',
  '0x40A2aCCbd92BCA938b02010E17A5b8929b49130D',
  '0xA1dabEF33b3B82c7814B6D82A79e50F4AC44102B',
  '0xA238CBeb142c10Ef7Ad8442C6D1f9E89e07e7761',
  '0x998739BFdAAdde7C933B942a68053933098f9EDa',
]

/** Each packed call is an operation, an address, a value, a length and the data. */
function unpack(packed: Hex): BareCall[] | undefined {
  const calls: BareCall[] = []
  let rest = packed.slice(2)
  while (rest) {
    const end = 170 + 2 * Number(`0x${rest.slice(106, 170)}`)
    if (Number(`0x${rest.slice(0, 2)}`) !== CALL || !(end <= rest.length)) return undefined
    calls.push({
      to: `0x${rest.slice(2, 42)}`,
      value: BigInt(`0x${rest.slice(42, 106)}`),
      data: `0x${rest.slice(170, end)}`,
    })
    rest = rest.slice(end)
  }
  return calls
}

function decoded(
  data: Hex,
): ReturnType<typeof decodeFunctionData<[...typeof rolesAbi, ...typeof safeAbi]>> | undefined {
  try {
    return decodeFunctionData({abi: [...rolesAbi, ...safeAbi], data})
  } catch {
    return undefined
  }
}

/** The calls that a transaction makes as the Safe. Undefined for a delegate call to anything but a MultiSend. */
export function callsIn({data, operation, to, value}: Transaction): BareCall[] | undefined {
  if (operation === CALL) return [{data, to, value}]
  const batch = MULTI_SENDS.some((address) => sameAddress(address, to)) ? decoded(data) : undefined
  return batch?.functionName === 'multiSend' ? unpack(batch.args[0]) : undefined
}

/** The transactions that some calls ask a Safe to run, as its owner or through a grant. */
export function executionsSent(sent: BareCall[]): Execution[] {
  return sent.flatMap((made) => {
    const call = decoded(made.data)
    if (call?.functionName !== 'execTransactionWithRole' && call?.functionName !== 'execTransaction') return []
    const [to, value, data, operation] = call.args
    const refund =
      call.functionName === 'execTransaction' ? {gasToken: call.args[7], refundReceiver: call.args[8]} : undefined
    return [{calls: callsIn({data, operation, to, value}), refund}]
  })
}
