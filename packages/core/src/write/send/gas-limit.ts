import {parseAbi} from 'viem'
import type {Chain} from '../../chain/client.js'
import {MULTICALL3} from '../../chain/multicall.js'
import {quantity} from '../../chain/replies.js'
import {isDeclined} from '../../chain/rpc-errors.js'
import type {Rpc} from '../../chain/rpc.js'
import {ZERO_ADDRESS} from '../../values/address.js'
import {ActionsError} from '../../values/errors.js'

/** EIP-7825: the most gas that one transaction may spend on execution. */
export const MAX_TRANSACTION_GAS: bigint = 2n ** 24n
// PUSH1 1, PUSH1 0, SSTORE.
const WRITE_ONE_SLOT = '0x6001600055'

const abi = parseAbi(['function getCurrentBlockGasLimit() view returns (uint256)'])

/** The most gas that one transaction may have on this chain. */
export async function chainGasLimit(chain: Chain): Promise<bigint> {
  const address = chain.settings.contracts?.multicall3 ?? MULTICALL3
  const block = await chain.tryRead({abi, address, functionName: 'getCurrentBlockGasLimit'})
  return block && block < MAX_TRANSACTION_GAS ? block : MAX_TRANSACTION_GAS
}

/** What a transaction that writes one new storage slot costs: a yardstick for a write that is not planned yet. */
export async function storageGas(rpc: Rpc): Promise<bigint> {
  const estimate = (call: object): Promise<bigint> =>
    rpc.read({method: 'eth_estimateGas', params: [call], parse: quantity})
  try {
    return await estimate({data: WRITE_ONE_SLOT})
  } catch (error) {
    if (!isDeclined(error)) throw error
    // Some chains let only listed senders deploy code. A few empty transactions are the next best measure.
    return (await estimate({to: ZERO_ADDRESS})) * 4n
  }
}

/** Whether a node's message says that a simulation ran out of all the gas that it could have. */
export function isOutOfGas(message: string): boolean {
  return /out ?of ?gas|gas required exceeds|gas cap exhausted|block gas limit reached/i.test(message)
}

/** The error for a write that no transaction on this chain can hold. */
export function overGasLimit(chain: Chain, limit?: bigint): ActionsError {
  const message = `The write needs more gas than one transaction on ${chain.settings.shortname} may have.`
  return new ActionsError('onchain', 'gas_limit_exceeded', `${message} Nothing was signed.`, {
    details: limit === undefined ? undefined : {gasLimit: limit},
    hint: 'Split it into smaller writes. If it is small already, a contract fails in a way that burns all its gas.',
  })
}

/**
 * Measured gas with room to spare, up to `most`: interest that accrues before inclusion writes storage that
 * the simulation did not. `spare` is about what that costs on this chain.
 */
export function padGas(measured: bigint, spare: bigint, most: bigint): bigint {
  const padded = (measured * 3n) / 2n + spare
  return padded < most ? padded : most
}
