import {parseAbi} from 'viem'
import type {Chain} from '../../chain/client.js'
import {MULTICALL3} from '../../chain/multicall.js'
import {hex, quantity, toQuantity} from '../../chain/replies.js'
import {isDeclined} from '../../chain/rpc-errors.js'
import type {Rpc} from '../../chain/rpc.js'
import {ZERO_ADDRESS} from '../../values/address.js'
import {ActionsError} from '../../values/errors.js'
import {smaller} from '../../values/amount.js'

/** EIP-7825: the most gas that one transaction may spend on execution. */
export const MAX_TRANSACTION_GAS: bigint = 2n ** 24n
// PUSH1 1, PUSH1 0, SSTORE.
const WRITE_ONE_SLOT = '0x6001600055'

// GAS, the write above, GAS, SWAP1, SUB, and then RETURN of that word.
const GAS_SEEN_FOR_ONE_SLOT = `0x5a${WRITE_ONE_SLOT.slice(2)}5a900360005260206000f3`
/** What a new storage slot took from a call's own gas before EIP-8037. */
const NEW_SLOT_GAS = 20_000n

const abi = parseAbi(['function getCurrentBlockGasLimit() view returns (uint256)'])

function blockGasLimit(chain: Chain): Promise<bigint | undefined> {
  const address = chain.settings.contracts?.multicall3 ?? MULTICALL3
  return chain.tryRead({abi, address, functionName: 'getCurrentBlockGasLimit'})
}

/** The most gas that one transaction may have on this chain, apart from a reserve for new storage. */
export async function chainGasLimit(chain: Chain): Promise<bigint> {
  const block = await blockGasLimit(chain)
  return block && block < MAX_TRANSACTION_GAS ? block : MAX_TRANSACTION_GAS
}

/**
 * The most gas that one transaction may have under EIP-8037, or undefined on a chain without it. There, the gas above
 * EIP-7825's cap is a reserve that pays for new storage alone. We tell such a chain by giving a call that much gas,
 * and seeing that a new slot takes little from the call's own.
 */
export async function limitWithReserve(chain: Chain): Promise<bigint | undefined> {
  const {rpc} = await chain.connection()
  const params = [{data: GAS_SEEN_FOR_ONE_SLOT, gas: toQuantity(MAX_TRANSACTION_GAS + 2n ** 20n)}, 'latest']
  const [block = 0n, seen = NEW_SLOT_GAS] = await Promise.all([
    blockGasLimit(chain),
    rpc
      .read({method: 'eth_call', params, parse: (result) => BigInt(hex(result).padEnd(3, '0'))})
      .catch((error: unknown) => {
        if (isDeclined(error)) return undefined
        throw error
      }),
  ])
  return seen > 0n && seen < NEW_SLOT_GAS && block > MAX_TRANSACTION_GAS ? block : undefined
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
  return smaller((measured * 3n) / 2n + spare, most)
}
