import {
  type Asset,
  type ExecutedSwap,
  type Log,
  sameAddress,
  type SwapSought,
  transfersIn,
  wrappedCoin,
} from '@actions-cli/core'
import {type Address, parseAbi, parseEventLogs, type RpcLog} from 'viem'
import {concentratedLeg, executedOver, type Leg, SWAP_EVENT} from '../shared/pool-events.js'
import {asNumber, type Pair, reservePrice} from '../shared/prices.js'
import {GENERATIONS} from './deployments.js'
import {contractIfAny} from './identity.js'
import {basicFee} from './pools.js'

const EVENTS = [
  SWAP_EVENT,
  'event Swap(address indexed sender, address indexed to, uint256 amount0In, uint256 amount1In, uint256 amount0Out, uint256 amount1Out)',
  'event Fees(address indexed sender, uint256 amount0, uint256 amount1)',
  'event Sync(uint256 reserve0, uint256 reserve1)',
] as const

/** What a volatile or stable pool's events say just before its Swap. */
interface Noted {
  fee: bigint
  /** After the swap. */
  reserves?: [bigint, bigint]
}

type BasicSwap = Record<`amount${0 | 1}${'In' | 'Out'}`, bigint>

function basicLeg(address: Address, event: BasicSwap, {fee, reserves = [0n, 0n]}: Noted, pair?: Pair): Leg {
  const [from, to] = event.amount1Out > 0n ? ([0, 1] as const) : ([1, 0] as const)
  const [amountInRaw, amountOutRaw] = [event[`amount${from}In`], event[`amount${to}Out`]]
  const net = amountInRaw - fee
  const [reserveIn, reserveOut] = [reserves[from] - net, reserves[to] + amountOutRaw]
  // No event names the curve, but a volatile pool pays exactly this.
  const stable = amountOutRaw !== (net * reserveOut) / (reserves[from] || 1n)
  const priced = reserveIn > 0n && (pair || !stable)
  return {
    address,
    amountInRaw,
    amountOutRaw,
    version: 'v2',
    fee: (chain) => basicFee(chain, address, stable).catch(() => undefined),
    midPrice: async () =>
      priced ? asNumber(reservePrice(reserveIn, reserveOut, stable ? pair : undefined)) : undefined,
  }
}

/** The swaps up to the one that pays the output. Any later one could be the doing of a recipient that was paid ETH. */
export function executed(logs: Log[], {assetIn, assetOut, chain, markets}: SwapSought): ExecutedSwap | undefined {
  const routers = GENERATIONS.map(({router}) => contractIfAny(chain, router))
  const assets = [assetOut, ...markets.flatMap((market) => market.assets)]
  const transfers = transfersIn(logs)
  /** A pool pays its output before it moves anything else. */
  function paidBy(pool: Address): Asset | undefined {
    const paid = transfers.find(({from}) => sameAddress(from, pool))?.token
    const tokenOf = ({address, type}: Asset): string | undefined =>
      type === 'native' ? wrappedCoin(chain) : address[chain.id]
    return assets.find((asset) => sameAddress(tokenOf(asset), paid))
  }

  const legs: Leg[] = []
  const path: (Asset | undefined)[] = [assetIn]
  let noted: Noted = {fee: 0n}
  for (const {address, args, eventName} of parseEventLogs({abi: parseAbi(EVENTS), logs: logs as RpcLog[]})) {
    if (eventName === 'Fees') noted.fee += args.amount0 + args.amount1
    else if (eventName === 'Sync') noted.reserves = [args.reserve0, args.reserve1]
    else {
      // Other venues' concentrated pools have the same event.
      if ('recipient' in args && !routers.some((router) => sameAddress(router, args.sender))) return undefined
      const [sold, bought] = [path.at(-1), paidBy(address)]
      const pair = sold && bought && {assetIn: sold, assetOut: bought}
      const leg = 'recipient' in args ? concentratedLeg(address, 'v3', args) : basicLeg(address, args, noted, pair)
      legs.push(leg)
      if (bought === assetOut) return executedOver({...leg, amountInRaw: legs[0]!.amountInRaw}, legs, path.slice(1))
      path.push(bought)
      noted = {fee: 0n}
    }
  }
  return undefined
}
