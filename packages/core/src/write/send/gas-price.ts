import {type Address, parseAbi} from 'viem'
import {larger} from '../../values/amount.js'
import type {Chain} from '../../chain/client.js'
import {list, quantity, record} from '../../chain/replies.js'
import {isRpcError} from '../../chain/rpc-errors.js'
import type {Rpc} from '../../chain/rpc.js'

const GAS_PRICE_ORACLE: Address = '0x420000000000000000000000000000000000000F'
// What OP Stack nodes suggest when blocks are not full.
const MIN_TIP = 1_000_000n

const oracleAbi = parseAbi(['function getL1FeeUpperBound(uint256 size) view returns (uint256)'])

export interface GasPrice {
  maxFeePerGas: bigint
  maxPriorityFeePerGas: bigint
}

function parseHistory(result: unknown): GasPrice {
  const {baseFeePerGas, reward} = record(result)
  const tips = list(reward ?? [])
    .map((block) => quantity(list(block)[0]))
    .sort((a, b) => Number(a - b))
  const tip = larger(tips[tips.length >> 1] ?? 0n, MIN_TIP)
  return {maxFeePerGas: quantity(list(baseFeePerGas).at(-1)) * 2n + tip, maxPriorityFeePerGas: tip}
}

/** The median recent tip, with room for the base fee to double. */
export async function nodeGasPrice(rpc: Rpc): Promise<GasPrice> {
  try {
    return await rpc.read({method: 'eth_feeHistory', params: ['0x5', 'latest', [50]], parse: parseHistory})
  } catch (error) {
    if (!isRpcError(error)) throw error
    const price = await rpc.read({method: 'eth_gasPrice', parse: quantity})
    return {maxFeePerGas: price * 2n, maxPriorityFeePerGas: price}
  }
}

/** The most that an OP Stack chain charges to post this many bytes; zero on other chains. */
export async function l1FeeBound(chain: Chain, bytes: number): Promise<bigint> {
  const args = [BigInt(bytes)] as const
  return (
    (await chain.tryRead({abi: oracleAbi, address: GAS_PRICE_ORACLE, args, functionName: 'getL1FeeUpperBound'})) ?? 0n
  )
}
