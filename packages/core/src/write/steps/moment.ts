import {parseAbi} from 'viem'
import type {Chain} from '../../chain/client.js'
import {MULTICALL3} from '../../chain/multicall.js'
import {ZERO_ADDRESS} from '../../values/address.js'
import type {Moment} from '../intent.js'

const abi = parseAbi(['function getBlockNumber() view returns (uint256)'])
const LONG_AGO = 1n

/**
 * Asks the node to simulate in the distant past. Comparing a simulated time with the latest block's would not do:
 * behind one URL, the two answers may come from nodes that are a block apart.
 */
async function allowsAnyTime(chain: Chain): Promise<boolean> {
  const nothing = {data: '0x', from: ZERO_ADDRESS, to: ZERO_ADDRESS, value: 0n} as const
  const simulated = chain.after([nothing], LONG_AGO).timestamp()
  return (await simulated.catch(() => undefined)) === LONG_AGO
}

/**
 * The block and the time at which all steps are planned. A step must not count on interest that the real block, or
 * the last simulation, will not have, so the time is the earliest that the node allows. For geth that is one second
 * after the block. anvil allows any time, and simulates at the block's own.
 */
export async function momentOf(chain: Chain): Promise<Moment> {
  const address = chain.settings.contracts?.multicall3 ?? MULTICALL3
  const [block, time, isLenient] = await Promise.all([
    chain.read({abi, address, functionName: 'getBlockNumber'}),
    chain.timestamp(),
    allowsAnyTime(chain),
  ])
  return {block, time: isLenient ? time : time + 1n}
}

/**
 * The chain as the first step must see it. Its first reads share the moment's request, and so its block. Later ones
 * are pinned to that block, or they could count on interest that a simulation there has not paid.
 */
export function atMoment(chain: Chain, moment: Promise<Moment>): Chain {
  let view = chain
  moment.then(({block}) => (view = chain.at(block))).catch(() => {})
  return new Proxy(chain, {get: (_, key) => Reflect.get(view, key)})
}
