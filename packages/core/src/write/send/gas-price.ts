import {type Address, parseAbi} from 'viem'
import {larger, smaller} from '../../values/amount.js'
import type {Chain} from '../../chain/client.js'
import {list, quantity, record} from '../../chain/replies.js'
import {isDeclined} from '../../chain/rpc-errors.js'
import type {Rpc} from '../../chain/rpc.js'

const GAS_PRICE_ORACLE: Address = '0x420000000000000000000000000000000000000F'
// What OP Stack nodes suggest when blocks are not full.
const MIN_TIP = 1_000_000n

const oracleAbi = parseAbi(['function getL1FeeUpperBound(uint256 size) view returns (uint256)'])

export interface GasPrice {
  maxFeePerGas: bigint
  maxPriorityFeePerGas: bigint
}

interface History {
  baseFee: bigint
  tip: bigint
}

function parseHistory(result: unknown): History {
  const {baseFeePerGas, reward} = record(result)
  const tips = list(reward ?? [])
    .map((block) => quantity(list(block)[0] ?? 0))
    .sort((a, b) => Number(a - b))
  return {baseFee: quantity(list(baseFeePerGas).at(-1)), tip: tips[tips.length >> 1] ?? 0n}
}

function unlessDeclined(error: unknown): undefined {
  if (isDeclined(error)) return undefined
  throw error
}

/** The median recent tip, or the node's own if that is higher, with room for the base fee to double. */
export async function nodeGasPrice(rpc: Rpc): Promise<GasPrice> {
  // Empty blocks show no tips, and the node may still have a minimum.
  const suggesting = rpc.read({
    method: 'eth_maxPriorityFeePerGas',
    parse: (result) => (result === null ? 0n : quantity(result)),
  })
  const [history, suggested = 0n] = await Promise.all([
    rpc.read({method: 'eth_feeHistory', params: ['0x5', 'latest', [50]], parse: parseHistory}).catch(unlessDeclined),
    suggesting.catch(unlessDeclined),
  ])
  if (!history) {
    const price = await rpc.read({method: 'eth_gasPrice', parse: quantity})
    return {maxFeePerGas: price * 2n, maxPriorityFeePerGas: price}
  }
  const tip = larger(larger(history.tip, suggested), MIN_TIP)
  return {maxFeePerGas: history.baseFee * 2n + tip, maxPriorityFeePerGas: tip}
}

/** Whether no block can take a transaction at this price now. `market` is from `nodeGasPrice`. */
export function isUnderBaseFee(offer: GasPrice, market: GasPrice): boolean {
  return offer.maxFeePerGas < (market.maxFeePerGas - market.maxPriorityFeePerGas) / 2n
}

/** Whether its tip is far under the market's. */
export function isTipStarved(offer: GasPrice, market: GasPrice): boolean {
  return offer.maxPriorityFeePerGas * 4n < market.maxPriorityFeePerGas
}

/** Whether no block is likely to take it. */
export function isOutbid(offer: GasPrice, market: GasPrice): boolean {
  return isUnderBaseFee(offer, market) || isTipStarved(offer, market)
}

/** The market's price, with a tip no higher than any of these. */
export function withTipAtMost(market: GasPrice, others: GasPrice[]): GasPrice {
  const tips = [market, ...others].map(({maxPriorityFeePerGas}) => maxPriorityFeePerGas)
  return {...market, maxPriorityFeePerGas: tips.reduce(smaller)}
}

/** The market's price, and at least an eighth over the old one: pools want a tenth more of both figures. */
export function replacementPrice(old: GasPrice, market: GasPrice): GasPrice {
  const raise = (figure: bigint): bigint => figure + figure / 8n + 1n
  const tip = larger(market.maxPriorityFeePerGas, raise(old.maxPriorityFeePerGas))
  const cap = market.maxFeePerGas - market.maxPriorityFeePerGas + tip
  return {maxFeePerGas: larger(cap, raise(old.maxFeePerGas)), maxPriorityFeePerGas: tip}
}

/** The most that an OP Stack chain charges to post this many bytes; zero on other chains. */
export async function l1FeeBound(chain: Chain, bytes: number): Promise<bigint> {
  const args = [BigInt(bytes)] as const
  return (
    (await chain.tryRead({abi: oracleAbi, address: GAS_PRICE_ORACLE, args, functionName: 'getL1FeeUpperBound'})) ?? 0n
  )
}
